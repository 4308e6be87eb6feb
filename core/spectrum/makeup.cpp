#include "spectrum/makeup.h"

#include "base/numeric.h"
#include "chemistry/known_peptides.h"
#include "chemistry/tolerance.h"
#include "spectrum/mass_series.h"

namespace whorl {
namespace {

/// Polymers and matrix lie over many a weak digest, so they must be most of the peaks and of the intensity.
constexpr double mostOfThePeaks = 0.7;
constexpr double mostOfTheIntensity = 0.5;
/// Few peptides of a digest are heavier.
constexpr double lightestProteinMz = 4000;

struct PeakShare {
    double ofPeaks = 0;
    double ofIntensity = 0;
};

PeakShare shareOfPeaks(const PeakList& peaks, const auto& isCounted) {
    PeakShare share;
    double total = 0;
    for (const Peak& peak : peaks) {
        total += std::max(0.0, peak.intensity);
        share.ofPeaks += isCounted(peak) ? 1 / toDouble(peaks.size()) : 0;
        share.ofIntensity += isCounted(peak) ? std::max(0.0, peak.intensity) : 0;
    }
    share.ofIntensity = total > 0 ? share.ofIntensity / total : share.ofPeaks;
    return share;
}

/// None unless they give most of the intensity.
std::vector<SeenCalibrant> dominantCalibrants(const PeakList& peaks) {
    constexpr std::size_t mostJudged = 30;
    constexpr double mostChance = 1e-4;
    // One standard alone shows no common error, so it must lie near its mass.
    constexpr double loneWindowPpm = 60;
    std::vector<KnownPeptide> standards(standardPeptides().begin(), standardPeptides().end());
    std::ranges::sort(standards, {}, &KnownPeptide::massDa);
    std::vector<double> standardsMz;
    for (const KnownPeptide& standard : standards)
        standardsMz.push_back(standard.massDa() + protonDa);
    PeakList strongest = peaks;
    std::ranges::stable_sort(strongest, std::greater{}, &Peak::intensity);
    strongest.resize(std::min(strongest.size(), mostJudged));
    std::vector<double> peaksMz;
    std::ranges::transform(strongest, std::back_inserter(peaksMz), &Peak::mz);
    std::ranges::sort(peaksMz);
    SeriesFit fit = fitSeries(peaksMz, standardsMz, 100, 1000);
    if (fit.chance > mostChance) {
        peaksMz = {strongest.front().mz};
        fit = fitSeries(peaksMz, standardsMz, loneWindowPpm, loneWindowPpm);
    }
    std::vector<SeenCalibrant> seen;
    for (const Peak& peak : strongest) {
        for (const auto [index, member] : fit.sightings) {
            if (peaksMz[index] == peak.mz)
                seen.push_back(
                    {std::string(standards[member].name), peak.mz, errorPpm(peak.mz, standardsMz[member])});
        }
    }
    const PeakShare share = shareOfPeaks(
        peaks, [&](const Peak& peak) { return std::ranges::count(seen, peak.mz, &SeenCalibrant::mz) > 0; });
    return share.ofIntensity > mostOfTheIntensity ? seen : std::vector<SeenCalibrant>();
}

SpectrumKind kindByFlags(const PeakList& peaks) {
    const auto shareOf = [&](PeakFlag flag) {
        return shareOfPeaks(peaks, [&](const Peak& peak) { return peak.flag == flag; });
    };
    const auto isMost = [](PeakShare share) {
        return share.ofPeaks >= mostOfThePeaks && share.ofIntensity >= mostOfTheIntensity;
    };
    constexpr std::size_t fewestClusters = 5;
    if (shareOf(PeakFlag::Glycan).ofIntensity >= mostOfTheIntensity)
        return SpectrumKind::Glycans;
    if (isMost(shareOf(PeakFlag::Polymer)))
        return SpectrumKind::Polymer;
    if (isMost(shareOf(PeakFlag::MatrixCluster)) && peaks.size() >= fewestClusters)
        return SpectrumKind::Matrix;
    // A linear spectrum has more and taller peaks towards its low end, whatever it is of.
    const PeakShare heavy = shareOfPeaks(peaks, [](const Peak& peak) { return peak.mz > lightestProteinMz; });
    return std::max(heavy.ofPeaks, heavy.ofIntensity) >= 0.5 ? SpectrumKind::Intact : SpectrumKind::Digest;
}

} // namespace

Makeup makeupOf(const PeakList& peaks, double lowestMz) {
    PeakList used;
    std::ranges::copy_if(peaks, std::back_inserter(used), [&](const Peak& peak) {
        return peak.status == PeakStatus::Used && peak.mz >= lowestMz;
    });
    if (used.empty())
        return {};
    Makeup makeup{kindByFlags(used), polymerIn(used)};
    if (makeup.kind == SpectrumKind::Digest) {
        makeup.calibrants = dominantCalibrants(used);
        makeup.kind = makeup.calibrants.empty() ? SpectrumKind::Digest : SpectrumKind::Calibrants;
    }
    return makeup;
}

void setAsideDoublyCharged(PeakList& peaks, double highestMz) {
    constexpr double windowPpm = 600;
    for (Peak& peak : peaks) {
        const double singleMz = 2 * peak.mz - protonDa;
        const Peak& single = peaks[nearestIndex(peaks, singleMz, &Peak::mz)];
        if (peak.status == PeakStatus::Used && peak.mz <= highestMz &&
            std::abs(errorPpm(single.mz, singleMz)) < windowPpm)
            peak.status = PeakStatus::DoublyCharged;
    }
}

} // namespace whorl
