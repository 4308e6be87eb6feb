#pragma once

#include "formats/reading/reading.h"

namespace whorl {

struct ReadFailure {
    /// The file, which for a folder or an archive is one inside it.
    QString path;
    QString cause;
    /// Not empty if choosing the columns would help.
    QList<QStringList> preview;
    /// With a preview, the table as text, to try choices on.
    QByteArray table;

    [[nodiscard]] QString message() const { return path + QStringLiteral(": ") + cause; }
};

struct ReadOutcome {
    std::vector<Spectrum> spectra;
    /// Each names its file.
    QStringList notes;
    std::vector<ReadFailure> failures;
};

/// Reads every spectrum of a file, folder or archive, choosing readers by content. MS/MS spectra come in
/// spectra made of their precursors, which takeIn() joins to fingerprints. One bad file does not stop the
/// others, and gives none of its own spectra.
ReadOutcome readSpectra(const QString& path, const TableChoice& choice = {}, const Job& job = {});

/// The same for a file's content, such as pasted text.
ReadOutcome readSpectraFrom(const QByteArray& bytes, const QString& name, const TableChoice& choice = {},
                            const Job& job = {});

} // namespace whorl
