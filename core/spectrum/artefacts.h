#pragma once

#include "spectrum/peak.h"

#include <optional>
#include <string>

namespace whorl {

struct MatrixCluster {
    double mz = 0;
    /// Such as "4 CHCA + Na + 2 K".
    std::string composition;
};

/// The cluster of alpha-cyano-4-hydroxycinnamic acid with sodium and potassium that lies at this m/z, if any.
std::optional<MatrixCluster> findMatrixCluster(double mz);

/// What replacing a proton by the metal adds.
double sodiumShiftDa();
double potassiumShiftDa();

/// The index of a used peak that lies `shiftDa` below `peak`, within what one spectrum's precision allows.
std::optional<std::size_t> findPeakBelow(const PeakList& peaks, const Peak& peak, double shiftDa);

/// Flags polymers, released glycans, matrix clusters, and adducts of stronger peaks.
PeakList flagArtefacts(PeakList peaks);

} // namespace whorl
