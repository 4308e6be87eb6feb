#include "spectrum/charge_partners.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"

#include <array>

namespace whorl {
namespace {

/// How far two charges of one peptide may disagree, on a mass scale that is not quite straight.
constexpr double resolvedPpm = 100;
constexpr double unresolvedPpm = 300;

double singlyChargedMz(double doublyChargedMz, Ion ion) {
    return 2 * doublyChargedMz - ionShiftDa(ion);
}

/// The tallest peak that can be this monoisotopic m/z.
const Peak* findMass(const PeakList& peaks, double mz, double tolerancePpm) {
    const double averageMz = convertMass(mz, MassType::Monoisotopic, MassType::Average);
    const Peak* partner = nullptr;
    for (std::size_t i = lowerIndex(peaks, mz * (1 - tolerancePpm * ppm), &Peak::mz);
         i < peaks.size() && peaks[i].mz <= averageMz * (1 + unresolvedPpm * ppm); ++i) {
        const Peak& peak = peaks[i];
        const bool fits = peak.kind == Peak::Kind::Average ? peak.mz >= averageMz * (1 - unresolvedPpm * ppm)
                                                           : peak.mz <= mz * (1 + tolerancePpm * ppm);
        if (fits && peak.status == PeakStatus::Used && (!partner || peak.intensity > partner->intensity))
            partner = &peak;
    }
    return partner;
}

/// Whether a picked peak is a whole doubly charged envelope whose isotopes have merged. Only the mass of a
/// much taller peak can tell.
bool isBlurredDouble(const PeakList& peaks, const Peak& peak, Ion ion) {
    if (peak.kind == Peak::Kind::AsListed || peak.status != PeakStatus::Used ||
        peak.widthDa <= blurringWidthDa)
        return false;
    const double isotopeMz = peak.mz + isotopeSpacingDa;
    if (peak.kind == Peak::Kind::Monoisotopic &&
        std::abs(peaks[nearestIndex(peaks, isotopeMz, &Peak::mz)].mz - isotopeMz) < blurringWidthDa)
        return false;
    const double mz = convertMass(singlyChargedMz(peak.mz, ion), MassType::Average, MassType::Monoisotopic);
    const Peak* partner = findMass(peaks, mz, unresolvedPpm);
    if (!partner)
        return false;
    constexpr double leastRatio = 3;
    const double shareOfTallest = partner->kind == Peak::Kind::Average ? 1 : isotopeEnvelope(mz).front();
    return partner->intensity > leastRatio * shareOfTallest * peak.intensity;
}

/// A faint envelope can be begun an isotope early or late. It then falls within its taller partner's.
bool liesInTallerEnvelope(const PeakList& peaks, double mz, double intensity) {
    return !peaks.empty() &&
           std::ranges::any_of(std::array{mz, mz + isotopeSpacingDa}, [&](double isotopeMz) {
               const Peak& nearest = peaks[nearestIndex(peaks, isotopeMz, &Peak::mz)];
               return std::abs(nearest.mz - isotopeMz) <= resolvedPpm * ppm * mz &&
                      nearest.intensity > intensity;
           });
}

} // namespace

const Peak* findPartner(const PeakList& peaks, double doublyChargedMz, Ion ion) {
    return findMass(peaks, singlyChargedMz(doublyChargedMz, ion), resolvedPpm);
}

PeakList joinCharges(const PeakList& singly, const PeakList& doubly, Ion ion) {
    PeakList joined = singly;
    for (Peak& peak : joined) {
        if (isBlurredDouble(singly, peak, ion)) {
            peak.status = PeakStatus::DoublyCharged;
            peak.charge = 2;
        }
    }
    for (const Peak& peak : doubly) {
        joined.push_back(peak);
        if (peak.status != PeakStatus::DoublyCharged)
            continue;
        if (const Peak* partner = findPartner(singly, peak.mz, ion)) {
            // The peptide is searched if either of its ions is clear enough.
            Peak& measured = joined[static_cast<std::size_t>(partner - singly.data())];
            measured.signalToNoise = std::max(measured.signalToNoise, peak.signalToNoise);
            continue;
        }
        const double mz = singlyChargedMz(peak.mz, ion);
        if (liesInTallerEnvelope(singly, mz, peak.intensity))
            continue;
        joined.push_back(peak);
        joined.back().mz = mz;
        joined.back().widthDa *= 2;
        joined.back().status = PeakStatus::Used;
    }
    std::ranges::stable_sort(joined, {}, &Peak::mz);
    return joined;
}

} // namespace whorl
