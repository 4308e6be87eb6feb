#include "workspace/calibrant_spots.h"

#include "base/numeric.h"
#include "base/text.h"
#include "chemistry/known_peptides.h"
#include "system/qt_text.h"
#include "workspace/spots.h"

namespace whorl {
namespace {

/// An instrument that needs its calibrant spots can be this far off.
constexpr double calibrantSpotWindowPpm = 1000;

struct Lender {
    const Sample* sample = nullptr;
    Calibration calibration;
};

/// In spots. Without places, by the order of the list.
double distanceBetween(const Sample& a, const Sample& b) {
    const std::optional<Well> first = wellOf(*a.spectrum);
    const std::optional<Well> second = wellOf(*b.spectrum);
    if (first && second)
        return std::hypot(first->row - second->row, first->column - second->column);
    return std::abs(parseNumber(a.spectrum->spot).value_or(a.id) -
                    parseNumber(b.spectrum->spot).value_or(b.id));
}

/// Finding a calibration again on peaks that were corrected by it can change its last digits.
bool isSameCalibration(const std::optional<ExternalCalibration>& a,
                       const std::optional<ExternalCalibration>& b) {
    constexpr double samePpm = 0.1;
    if (!a || !b)
        return a == b;
    const Calibration difference = a->calibration + -b->calibration;
    return a->spot == b->spot && std::hypot(difference.offsetPpm, difference.slopePpmPerKda) < samePpm;
}

} // namespace

LentCalibrations lendCalibrations(std::span<const Sample> samples) {
    LentCalibrations lent;
    std::map<std::string, std::vector<Lender>> lendersOfRuns;
    for (const Sample& sample : samples) {
        if (sample.facts.type != SampleType::Calibrant)
            continue;
        const std::vector<double>& own = sample.processing.calibrantMz;
        const PeakList peaks = uncalibratedPeaks(*sample.processed);
        const InternalCalibration standards =
            calibrate(peaks, standardMixCalibrants(), calibrantSpotWindowPpm);
        const InternalCalibration found =
            std::max(calibrate(peaks, own, calibrantSpotWindowPpm), standards,
                     [](const auto& a, const auto& b) { return a.matches.size() < b.matches.size(); });
        if (found.matches.empty())
            lent.notes.append(
                Text::tr("%1 is marked as a calibrant spot, but shows too few calibrants and is not used.")
                    .arg(labelOf(sample)));
        else
            lendersOfRuns[sample.run.key].push_back({&sample, found.calibration});
    }
    std::size_t calibrated = 0;
    for (const Sample& sample : samples) {
        std::optional<ExternalCalibration> wanted;
        // A mean is made of masses that were corrected already.
        if (const auto& lenders = lendersOfRuns[sample.run.key];
            !lenders.empty() && sample.spectrum->averagedFrom.empty()) {
            const Lender nearest = std::ranges::min(
                lenders, {}, [&](const Lender& each) { return distanceBetween(sample, *each.sample); });
            wanted = {nearest.calibration, labelOf(*nearest.sample).toStdString()};
        }
        if (isSameCalibration(wanted, sample.processing.external))
            continue;
        calibrated += wanted ? 1 : 0;
        lent.changed.emplace(sample.id, std::move(wanted));
    }
    if (calibrated > 0)
        lent.notes.append(
            Text::tr("Spectra that took the calibration of the nearest calibrant spot: %1.").arg(calibrated));
    return lent;
}

} // namespace whorl
