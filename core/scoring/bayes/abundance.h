#pragma once

#include "scoring/scorer.h"

namespace whorl {

// What the default score does not know of a protein that is there: how much of the spectrum it gives, and how
// near the top of the list its peaks stand. `freedom` is as in SpectrumEvidence.

/// The protein's peaks are spread through the list.
struct Abundance {
    double prior = 0;
    /// For each peak, the odds that it is the protein's.
    std::vector<float> odds;
    /// The logarithm of the probability that none is.
    double logUnseen = 0;
};

/// The protein gives most of the peaks above some intensity, and what lies under them says nothing.
struct StrongPeaks {
    /// The threshold lies just under this peak.
    struct Cut {
        std::uint32_t peak = 0;
        double prior = 0;
        /// ln of the prior times the probability that none of the peaks down to here is the protein's.
        double logWeight = 0;
    };

    /// Strongest first. None if the intensities are all equal.
    std::vector<Cut> cuts;
    /// For each peak above the threshold, the odds that it is the protein's.
    std::vector<float> odds;
};

/// Their priors sum to 1.
struct Abundances {
    std::vector<Abundance> spread;
    StrongPeaks strong;
};

Abundances possibleAbundances(std::span<const QueryPeak> peaks, std::span<const double> freedom,
                              std::size_t mostAboveCut);

/// For a protein that gives `shareAt(rank)` of the free peaks at each rank, counted from the strongest.
Abundance abundanceByRank(std::span<const QueryPeak> peaks, std::span<const double> freedom,
                          const std::function<double(double)>& shareAt);

/// The share at `depth`, from 0 at the top of a list to 1 at its end, where ln of the odds falls by `tilt` in
/// all.
double tiltedShare(double share, double tilt, double depth);

std::vector<std::size_t> strongestFirst(std::span<const QueryPeak> peaks);

} // namespace whorl
