#include "spectrum/artefacts.h"

#include "base/numeric.h"
#include "chemistry/glycans.h"
#include "spectrum/mass_series.h"
#include "spectrum/polymers.h"

namespace whorl {
namespace {

/// Clusters lie 0.3 Da below any peptide, so the window can allow for a poor calibration.
constexpr double clusterTolerancePpm = 150;

std::string clusterPart(int count, const std::string& name) {
    if (count == 0)
        return {};
    return " + " + (count > 1 ? std::to_string(count) + ' ' : "") + name;
}

std::vector<MatrixCluster> listMatrixClusters() {
    const double matrixDa = knownMass("C10H7NO3").monoisotopicDa;
    std::vector<MatrixCluster> clusters;
    for (int molecules = 2; molecules <= 9; ++molecules) {
        for (int sodium = 0; sodium <= molecules + 1; ++sodium) {
            for (int potassium = 0; sodium + potassium <= molecules + 1; ++potassium) {
                clusters.push_back({molecules * matrixDa + protonDa + sodium * sodiumShiftDa() +
                                        potassium * potassiumShiftDa(),
                                    std::to_string(molecules) + " CHCA" + clusterPart(sodium, "Na") +
                                        clusterPart(potassium, "K")});
            }
        }
    }
    std::ranges::sort(clusters, {}, &MatrixCluster::mz);
    return clusters;
}

const std::vector<MatrixCluster>& matrixClusters() {
    static const std::vector<MatrixCluster> clusters = listMatrixClusters();
    return clusters;
}

/// A whole series tells its members under any calibration.
void flagSeries(PeakList& peaks, std::span<const double> membersMz, PeakFlag flag) {
    constexpr double windowPpm = 45;
    constexpr double reachPpm = 1000;
    constexpr double mostChance = 1e-6;
    constexpr std::size_t mostJudged = 60;
    std::vector<Peak*> open;
    for (Peak& peak : peaks) {
        if (peak.status == PeakStatus::Used && peak.flag == PeakFlag::None &&
            peak.kind != Peak::Kind::Average && peak.mz > membersMz.front() - 1 &&
            peak.mz < membersMz.back() + 1)
            open.push_back(&peak);
    }
    std::ranges::stable_sort(open, std::greater{}, &Peak::intensity);
    std::vector<double> strongestMz;
    for (const Peak* peak : std::span(open).first(std::min(open.size(), mostJudged)))
        strongestMz.push_back(peak->mz);
    std::ranges::sort(strongestMz);
    const SeriesFit fit = fitSeries(strongestMz, membersMz, windowPpm, reachPpm);
    if (fit.chance > mostChance)
        return;
    for (Peak* peak : open) {
        const double mz = peak->mz / (1 + fit.offsetPpm * ppm);
        if (std::abs(membersMz[nearestIndex(membersMz, mz)] - mz) <= windowPpm * ppm * mz)
            peak->flag = flag;
    }
}

void flagKnownSeries(PeakList& peaks) {
    static const std::array glycansMz{releasedGlycansMz(false), releasedGlycansMz(true)};
    static const std::vector<double> clustersMz = [] {
        std::vector<double> masses;
        std::ranges::transform(matrixClusters(), std::back_inserter(masses), &MatrixCluster::mz);
        return masses;
    }();
    for (const std::vector<double>& series : glycansMz)
        flagSeries(peaks, series, PeakFlag::Glycan);
    flagSeries(peaks, clustersMz, PeakFlag::MatrixCluster);
}

} // namespace

double sodiumShiftDa() {
    static const double shiftDa = knownMass("Na H-1").monoisotopicDa;
    return shiftDa;
}

double potassiumShiftDa() {
    static const double shiftDa = knownMass("K H-1").monoisotopicDa;
    return shiftDa;
}

std::optional<MatrixCluster> findMatrixCluster(double mz) {
    const std::vector<MatrixCluster>& clusters = matrixClusters();
    const MatrixCluster& nearest = clusters[nearestIndex(clusters, mz, &MatrixCluster::mz)];
    // Clusters with much potassium come near the peptides of the dalton below.
    const double fromPeptidesDa = std::abs(std::remainder(mz, clusterSpacingDa));
    if (std::abs(nearest.mz - mz) > std::min(clusterTolerancePpm * ppm * mz, fromPeptidesDa / 2))
        return std::nullopt;
    return nearest;
}

std::optional<std::size_t> findPeakBelow(const PeakList& peaks, const Peak& peak, double shiftDa) {
    const double toleranceDa = 0.005 + 12 * ppm * peak.mz;
    for (std::size_t i = lowerIndex(peaks, peak.mz - shiftDa - toleranceDa, &Peak::mz);
         i < peaks.size() && peaks[i].mz <= peak.mz - shiftDa + toleranceDa; ++i) {
        if (peaks[i].status == PeakStatus::Used)
            return i;
    }
    return std::nullopt;
}

PeakList flagArtefacts(PeakList peaks) {
    flagKnownSeries(peaks);
    peaks = flagPolymers(std::move(peaks));
    for (Peak& peak : peaks) {
        const auto isAdduct = [&](double shiftDa) {
            const auto parent = findPeakBelow(peaks, peak, shiftDa);
            return parent && peaks[*parent].intensity > peak.intensity;
        };
        if (peak.status == PeakStatus::Isotope || peak.status == PeakStatus::DoublyCharged ||
            peak.flag != PeakFlag::None || peak.kind == Peak::Kind::Average)
            continue;
        if (findMatrixCluster(peak.mz))
            peak.flag = PeakFlag::MatrixCluster;
        else if (isAdduct(sodiumShiftDa()))
            peak.flag = PeakFlag::SodiumAdduct;
        else if (isAdduct(potassiumShiftDa()))
            peak.flag = PeakFlag::PotassiumAdduct;
    }
    return peaks;
}

} // namespace whorl
