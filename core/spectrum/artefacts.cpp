#include "spectrum/artefacts.h"

#include "base/numeric.h"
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
    for (int molecules = 2; molecules <= 7; ++molecules) {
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
    static const std::vector<MatrixCluster> clusters = listMatrixClusters();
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
    peaks = flagPolymers(std::move(peaks));
    for (Peak& peak : peaks) {
        const auto isAdduct = [&](double shiftDa) {
            const auto parent = findPeakBelow(peaks, peak, shiftDa);
            return parent && peaks[*parent].intensity > peak.intensity;
        };
        if (peak.status == PeakStatus::Isotope || peak.status == PeakStatus::DoublyCharged ||
            peak.flag == PeakFlag::Polymer || peak.kind == Peak::Kind::Average)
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
