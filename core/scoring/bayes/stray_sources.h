#pragma once

#include "index/search_space.h"
#include "scoring/stray_peak.h"

#include <string>
#include <vector>

namespace whorl {

struct StrayPeptide {
    double massDa = 0;
    double odds = 0;
    std::string sequence;
};

struct StraySource {
    StrayKind kind = StrayKind::Trypsin;
    /// The share of spectra that hold it.
    double prevalence = 0;
    /// By ascending mass.
    std::vector<StrayPeptide> peptides;
};

/// Trypsin, calibration standards and the skin keratins, the last digested as the space is.
std::shared_ptr<const std::vector<StraySource>> straySources(const SearchSpace& space);

} // namespace whorl
