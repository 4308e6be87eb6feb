#pragma once

#include "spectrum/spectrum.h"

#include <QString>

namespace whorl {

/// The folder that Bruker's software makes for a spot, such as "0_B2" in "gel/0_B2/1/1SRef".
struct SpotFolder {
    /// The path above it, with forward slashes.
    QString above;
    std::string spot;
};

/// The last one in a path. Slashes may be of either kind, or escaped as msconvert does.
std::optional<SpotFolder> findSpotFolder(QString path);

/// "B2", or "chip 1 B2" on any chip but the first.
std::string spotOnChip(const std::string& chip, const std::string& position);

/// Fills in the spot and the target from a title or id as Bruker's and Sciex's exports write them.
void readStatedPlace(Spectrum& spectrum);

/// "2014-05-06 12:56" from an ISO 8601 time, without changing its zone; empty if it is none.
std::string statedDate(const QString& isoTime);

} // namespace whorl
