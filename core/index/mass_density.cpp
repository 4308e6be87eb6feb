#include "index/mass_density.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"

namespace whorl {
namespace {

constexpr auto fineBinsPerDa = static_cast<std::size_t>(MassDensity::binsPerDa);
/// Enough peptides to show a cluster's shape to about a tenth.
constexpr double peptidesPerShape = 2000;
constexpr int widestPoolDa = 40;
constexpr std::size_t meanReachDa = 25;
constexpr double densitySmoothingPpm = 12;

/// Running means whose half-width, in bins, may change along the way.
template <class Reach>
std::vector<double> runningMean(std::span<const double> values, Reach reachAt) {
    std::vector<double> cumulative(values.size() + 1);
    std::partial_sum(values.begin(), values.end(), cumulative.begin() + 1);
    std::vector<double> means(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        const std::size_t reach = reachAt(i);
        const std::size_t begin = i - std::min(i, reach);
        const std::size_t end = std::min(values.size(), i + reach + 1);
        means[i] = (cumulative[end] - cumulative[begin]) / toDouble(end - begin);
    }
    return means;
}

std::vector<double> poolClusters(std::span<const double> histogram, std::span<const double> peptidesPerDa,
                                 double spacingDa) {
    std::vector<double> pooled(histogram.size());
    for (std::size_t dalton = 0; dalton < peptidesPerDa.size(); ++dalton) {
        const auto target = std::span(pooled).subspan(dalton * fineBinsPerDa, fineBinsPerDa);
        const double wanted = peptidesPerShape / std::max(peptidesPerDa[dalton], 1.0);
        const int reach = std::min(widestPoolDa, static_cast<int>(wanted / 2));
        double clusters = 0;
        for (int shift = -reach; shift <= reach; ++shift) {
            const double first = std::round((toDouble(dalton) + shift * spacingDa) * MassDensity::binsPerDa);
            if (first < 0 || first + MassDensity::binsPerDa > toDouble(histogram.size()))
                continue;
            const auto source = histogram.subspan(static_cast<std::size_t>(first), fineBinsPerDa);
            std::ranges::transform(target, source, target.begin(), std::plus{});
            ++clusters;
        }
        for (double& value : target)
            value /= clusters;
    }
    return pooled;
}

} // namespace

DensityTables smoothDensity(std::span<const double> histogram, std::span<const double> peptidesPerDa,
                            double firstDa, MassType type) {
    const auto meanReach = [](std::size_t) { return meanReachDa; };
    const double total = std::max(sum(histogram), 1e-30);
    std::vector<double> perDa(peptidesPerDa.size());
    for (std::size_t dalton = 0; dalton < perDa.size(); ++dalton)
        perDa[dalton] = sum(histogram.subspan(dalton * fineBinsPerDa, fineBinsPerDa)) / total;

    std::vector<double> fine = poolClusters(histogram, runningMean(peptidesPerDa, meanReach),
                                            convertMass(clusterSpacingDa, MassType::Monoisotopic, type));
    for (int pass = 0; pass < 2; ++pass) {
        fine = runningMean(fine, [&](std::size_t bin) {
            return static_cast<std::size_t>(1 + densitySmoothingPpm * ppm *
                                                    (firstDa * MassDensity::binsPerDa + toDouble(bin)));
        });
    }

    // As if a few peptides were spread evenly: a tiny database must not make any mass look impossible.
    constexpr double evenPeptides = 100;
    const double evenShare = evenPeptides / (evenPeptides + sum(peptidesPerDa));
    const double even = evenShare / toDouble(perDa.size());
    DensityTables tables;
    tables.fine.reserve(fine.size());
    for (const double value : fine)
        tables.fine.push_back(
            static_cast<float>((1 - evenShare) * value * MassDensity::binsPerDa / total + even));
    for (const double value : runningMean(perDa, meanReach))
        tables.mean.push_back(static_cast<float>((1 - evenShare) * value + even));
    return tables;
}

} // namespace whorl
