#pragma once

#include "spectrum/spectrum.h"

#include <QStringList>

namespace whorl {

/// Where a spectrum lies among the files, as far as that tells of its run.
struct Location {
    /// Absolute, with forward slashes, and on into an archive. For Bruker it is the acquisition's folder.
    QString file;
    /// The folder that holds that file, or that holds Bruker's folders of spots.
    QString folder;
    bool isInSpotFolder = false;

    explicit Location(const Spectrum& spectrum);

    [[nodiscard]] QString fileName() const { return file.section(u'/', -1); }
    /// Without ".gz" and the suffix.
    [[nodiscard]] QString baseName() const;
};

/// How many folders lie on the way from one to the other.
qsizetype stepsBetween(const QString& folder, const QString& other);

/// Gives files whose names hold a well beyond P24 their spot, where the names beside them show that it is
/// one.
void nameWellsOfLargeTargets(std::span<Spectrum> spectra);

} // namespace whorl
