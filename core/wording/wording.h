#pragma once

#include "explain/suggestions.h"
#include "result/peak_roles.h"
#include "spectrum/processing.h"

#include <QStringList>

namespace whorl {

// All text here is translated and plain, never markup.

/// Accession, title, organism, mass, pI and coverage in one line.
QString describeHit(const Hit& hit);

/// The description, else the name, else the accession.
QString proteinTitle(const ProteinRecord& protein);

QString titleAndOrganism(const ProteinRecord& protein);

QString fastaOf(const ProteinRecord& protein);

/// "2e-33", "0.04" or "12".
QString formatExpect(double expect);

/// What a peak is, in a word or two.
QString roleLabel(const Peak& peak, const PeakRole& role);
QString flagLabel(PeakFlag flag);

/// The variable modifications of a peptide, and the artefact that the second pass found.
QString modificationsOf(const std::vector<Modification>& variable, const Peptide& peptide,
                        const SecondPassMatch* secondPass);

QString suggestionLabel(Suggestion::Kind kind);

/// A score's own figures, such as "n = 15, k = 9".
QString figuresText(const std::vector<Figure>& figures);

/// The file's name, or the spot, without the folders.
QString shortLabel(const Spectrum& spectrum);

} // namespace whorl
