#pragma once

#include "search/peak_roles.h"
#include "search/suggestions.h"
#include "spectrum/processing.h"

#include <QStringList>

namespace whorl {

/// A result in plain words. All text here is translated and plain, never markup.
struct Verdict {
    enum class Kind : std::uint8_t { Identified, Mixture, ContaminantOnly, NoMatch, TooFewPeaks };

    Kind kind = Kind::NoMatch;
    /// What is it?
    QString headline;
    /// Can I trust that, or what should I try next?
    QString advice;
};

Verdict verdictOf(const Result& result);
Verdict::Kind verdictKindOf(const Result& result);

/// Null if there is none. A few peaks of the enzyme are in almost every spectrum, and no finding.
const Hit* notableContaminant(const Result& result);

/// Accession, title, organism, mass, pI and coverage in one line.
QString describeHit(const Hit& hit);

/// One or two words.
QString verdictLabel(Verdict::Kind kind);

/// The description, else the name, else the accession.
QString proteinTitle(const ProteinRecord& protein);

QString titleAndOrganism(const ProteinRecord& protein);

/// "Identified", "Homologue of P02769" and the like. `lead` is the hit that it is folded under, or null.
QString hitStatus(const Hit& hit, const Hit* lead);

/// "2e-33", "0.04" or "12".
QString formatExpect(double expect);

/// Which peaks tell a hit from its nearest homologue, or that none do; empty if it has none.
QString homologueSentence(const Result& result, const Hit& hit);

/// What a peak is, in a word or two.
QString roleLabel(const Peak& peak, const PeakRole& role);
QString flagLabel(PeakFlag flag);

QString suggestionLabel(Suggestion::Kind kind);

/// A score's own figures, such as "n = 15, k = 9".
QString figuresText(const std::vector<Figure>& figures);

/// The file's name, or the spot, without the folders.
QString shortLabel(const Spectrum& spectrum);

} // namespace whorl
