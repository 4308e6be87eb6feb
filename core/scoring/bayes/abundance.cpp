#include "scoring/bayes/abundance.h"

#include "base/numeric.h"
#include "scoring/bayes/model.h"

namespace whorl {
namespace {

/// The threshold is equally likely at any factor of the intensity, so a wide gap is a likely place.
StrongPeaks strongPeaksOf(std::span<const QueryPeak> peaks, std::span<const double> freedom,
                          std::size_t mostAboveCut) {
    const Abundance above = abundanceByRank(peaks, freedom, [](double rank) {
        return model::strongShare / (1 + rank / model::strongHalvingRank);
    });
    const std::vector<std::size_t> order = strongestFirst(peaks);
    StrongPeaks strong{.odds = above.odds};
    double rank = 0;
    double logUnseen = 0;
    for (std::size_t i = 0; i + 1 < order.size() && i < mostAboveCut && rank < model::mostStrongPeaks; ++i) {
        const double intensity = peaks[order[i]].intensity;
        const double next = peaks[order[i + 1]].intensity;
        const double gap = intensity == next ? 0
                           : next <= 0       ? model::widestGapInLog
                                             : std::min(model::widestGapInLog, std::log(intensity / next));
        rank += freedom[order[i]];
        logUnseen -= std::log1p(above.odds[order[i]]);
        strong.cuts.push_back({static_cast<std::uint32_t>(order[i]),
                               gap / (1 + std::pow(model::fewestStrongPeaks / rank, model::fewPeaksFalloff)),
                               logUnseen});
    }
    while (!strong.cuts.empty() && strong.cuts.back().prior == 0)
        strong.cuts.pop_back();
    return strong;
}

} // namespace

std::vector<std::size_t> strongestFirst(std::span<const QueryPeak> peaks) {
    std::vector<double> intensities;
    for (const QueryPeak& peak : peaks)
        intensities.push_back(peak.intensity);
    return descendingOrder(intensities);
}

Abundance abundanceByRank(std::span<const QueryPeak> peaks, std::span<const double> freedom,
                          const std::function<double(double)>& shareAt) {
    const std::vector<std::size_t> order = strongestFirst(peaks);
    Abundance abundance{.odds = std::vector<float>(peaks.size())};
    double rank = 0;
    for (std::size_t first = 0, end = 0; first < order.size(); first = end) {
        // Peaks of equal intensity could stand at any of their ranks.
        double shares = 0;
        for (; end < order.size() && peaks[order[end]].intensity == peaks[order[first]].intensity; ++end) {
            shares += shareAt(rank + freedom[order[end]] / 2);
            rank += freedom[order[end]];
        }
        for (const std::size_t peak : std::span(order).subspan(first, end - first)) {
            const double share = freedom[peak] * shares / toDouble(end - first);
            abundance.odds[peak] = static_cast<float>(share / (1 - share));
            abundance.logUnseen += std::log1p(-share);
        }
    }
    return abundance;
}

Abundances possibleAbundances(std::span<const QueryPeak> peaks, std::span<const double> freedom,
                              std::size_t mostAboveCut) {
    const double freePeaks = std::max(1.0, sum(freedom));
    Abundances abundances{.strong = strongPeaksOf(peaks, freedom, mostAboveCut)};
    std::vector<StrongPeaks::Cut>& cuts = abundances.strong.cuts;
    const double cutsPrior = cuts.empty() ? 0 : freePeaks / (freePeaks + model::noisyListPeaks);
    double gaps = 0;
    for (const StrongPeaks::Cut& cut : cuts)
        gaps += cut.prior;
    for (StrongPeaks::Cut& cut : cuts) {
        cut.prior *= cutsPrior / gaps;
        cut.logWeight += std::log(cut.prior);
    }

    const double least = std::min(model::traceShare, model::tracePeaks / freePeaks);
    const double range = model::dominantShare / least;
    const int steps = range > model::widestShareStep ? 3 : 2;
    for (int step = 0; step < steps; ++step) {
        const double share = least * std::pow(range, toDouble(step) / (steps - 1));
        abundances.spread.push_back(abundanceByRank(peaks, freedom, [&](double rank) {
            return tiltedShare(share, model::intensityTilt, rank / freePeaks);
        }));
        abundances.spread.back().prior = (1 - cutsPrior) / steps;
    }
    return abundances;
}

double tiltedShare(double share, double tilt, double depth) {
    const double odds = share / (1 - share) * std::exp(tilt * (0.5 - depth));
    return odds / (1 + odds);
}

} // namespace whorl
