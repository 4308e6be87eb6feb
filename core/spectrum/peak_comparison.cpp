#include "spectrum/peak_comparison.h"

#include "base/numeric.h"

namespace whorl {
namespace {

constexpr std::size_t landmarkPeaks = 40;
constexpr std::size_t fewestLandmarks = 4;
constexpr double widestShiftPpm = 500;
/// How far apart the peaks of one mass can lie.
constexpr double alignedReachPpm = 50;
constexpr double unalignedReachPpm = 200;
constexpr double notableRatio = 3;

std::vector<double> landmarksOf(PeakList peaks) {
    std::erase_if(peaks, [](const Peak& peak) { return peak.status != PeakStatus::Used; });
    std::ranges::stable_sort(peaks, std::greater{}, &Peak::intensity);
    std::vector<double> mz(std::min(peaks.size(), landmarkPeaks));
    std::ranges::transform(std::span(peaks).first(mz.size()), mz.begin(), &Peak::mz);
    return mz;
}

double strongestOf(const PeakComparison::SharedMass& mass) {
    return std::ranges::max(mass.intensities).value_or(0);
}

} // namespace

std::size_t PeakComparison::SharedMass::timesSeen() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(intensities, [](std::optional<double> each) { return each > 0.0; }));
}

double PeakComparison::SharedMass::ratio() const {
    double weakest = strongestOf(*this);
    for (const std::optional<double> intensity : intensities)
        weakest = std::min(weakest, intensity.value_or(weakest));
    return weakest > 0 ? strongestOf(*this) / weakest : std::numeric_limits<double>::infinity();
}

PeakComparison::PeakComparison(std::span<const List> lists, bool aligns)
    : m_shifts(lists.size()), m_scales(lists.size(), 1) {
    if (aligns && !lists.empty())
        align(lists);
    group(lists);
    scale();
}

void PeakComparison::align(std::span<const List> lists) {
    const std::vector<double> landmarks = landmarksOf(*lists.front().peaks);
    m_shifts.front() = Calibration{};
    Calibration total;
    double aligned = 1;
    for (std::size_t i = 1; i < lists.size(); ++i) {
        const InternalCalibration found = calibrate(*lists[i].peaks, landmarks, widestShiftPpm);
        if (found.matches.size() >= fewestLandmarks) {
            m_shifts[i] = found.calibration;
            total = total + found.calibration;
            ++aligned;
        }
    }
    for (std::optional<Calibration>& shift : m_shifts) {
        if (shift)
            shift = *shift + -Calibration{total.offsetPpm / aligned, total.slopePpmPerKda / aligned};
    }
}

void PeakComparison::group(std::span<const List> lists) {
    struct Owned {
        Peak peak;
        std::size_t list = 0;
        bool isTaken = false;
    };
    std::vector<Owned> all;
    for (std::size_t list = 0; list < lists.size(); ++list) {
        for (Peak peak : *lists[list].peaks) {
            peak.mz = m_shifts[list].value_or(Calibration{}).corrected(peak.mz);
            peak.intensity = std::max(peak.intensity, std::numeric_limits<double>::min());
            if (peak.status == PeakStatus::Used || peak.status == PeakStatus::Weak)
                all.push_back({peak, list});
        }
    }
    const auto mzOf = [](const Owned& each) { return each.peak.mz; };
    std::ranges::stable_sort(all, {}, mzOf);
    std::vector<double> intensities(all.size());
    std::ranges::transform(all, intensities.begin(), [](const Owned& each) { return each.peak.intensity; });
    const double reachPpm = std::ranges::all_of(m_shifts, &std::optional<Calibration>::has_value)
                                ? alignedReachPpm
                                : unalignedReachPpm;

    // The strongest peaks are placed best, so they gather the others.
    for (const std::size_t seed : descendingOrder(intensities)) {
        const Peak& lead = all[seed].peak;
        if (all[seed].isTaken || lead.status != PeakStatus::Used)
            continue;
        SharedMass& mass = m_masses.emplace_back();
        for (const List& list : lists)
            mass.intensities.push_back(list.rangeMz.contains(lead.mz) ? std::optional(0.0) : std::nullopt);
        const double reachDa = std::max(reachPpm * ppm * lead.mz, lead.widthDa / 2);
        double total = 0;
        for (std::size_t i = lowerIndex(all, lead.mz - reachDa, mzOf);
             i < all.size() && all[i].peak.mz <= lead.mz + reachDa; ++i) {
            if (std::exchange(all[i].isTaken, true))
                continue;
            const double weight = all[i].peak.intensity / lead.intensity;
            mass.intensities[all[i].list] = mass.intensities[all[i].list].value_or(0) + all[i].peak.intensity;
            mass.mz += weight * all[i].peak.mz;
            total += weight;
        }
        mass.mz /= total;
    }
    std::ranges::sort(m_masses, {}, &SharedMass::mz);
}

void PeakComparison::scale() {
    constexpr std::size_t fewestShared = 5;
    // A peak that is listed with 0 has less than this.
    constexpr double faintest = 1e-300;
    for (std::size_t list = 0; list < m_scales.size(); ++list) {
        double strongest = 0;
        std::vector<double> ratios;
        for (const SharedMass& mass : m_masses) {
            const double own = mass.intensities[list].value_or(0);
            strongest = std::max(strongest, own);
            if (own > faintest && mass.intensities.front() > 0.0)
                ratios.push_back(mass.intensities.front().value_or(0) / own);
        }
        // The strongest peak could be the very one that differs.
        m_scales[list] = list > 0 && ratios.size() >= fewestShared ? median(ratios)
                         : strongest > faintest                    ? 100 / strongest
                                                                   : 1;
        for (SharedMass& mass : m_masses) {
            if (std::optional<double>& intensity = mass.intensities[list])
                *intensity *= m_scales[list];
        }
    }
}

std::vector<PeakComparison::SharedMass> PeakComparison::differences() const {
    std::vector<SharedMass> differing;
    std::ranges::copy_if(m_masses, std::back_inserter(differing),
                         [](const SharedMass& mass) { return mass.ratio() >= notableRatio; });
    std::ranges::stable_sort(differing, std::greater{}, strongestOf);
    return differing;
}

} // namespace whorl
