#include "spectrum/processing.h"

#include "base/numeric.h"
#include "spectrum/artefacts.h"
#include "spectrum/deisotoping.h"
#include "spectrum/precursors.h"

namespace whorl {
namespace {

/// An edit finds its peak again if other settings moved the centroid by no more than this.
constexpr double editReachPpm = 30;

Ion ionOf(const Spectrum& spectrum) {
    return spectrum.isNegative ? Ion::Deprotonated : Ion::Protonated;
}

PeakList listedPeaks(const Spectrum& spectrum, const ProcessingSettings& settings) {
    if (settings.useVendorPeaks && spectrum.vendorPeaks)
        return *spectrum.vendorPeaks;
    PeakList peaks;
    for (std::size_t i = 0; i < spectrum.points.size(); ++i) {
        // A repeated line is no second peak.
        if (peaks.empty() || peaks.back().mz != spectrum.points.mz[i])
            peaks.push_back({.mz = spectrum.points.mz[i], .intensity = spectrum.points.intensity[i]});
        peaks.back().intensity = std::max(peaks.back().intensity, spectrum.points.intensity[i]);
    }
    return peaks;
}

void pick(const Spectrum& spectrum, const ProcessingSettings& settings, const Job& job, Processed& result) {
    Centroids centroids = pickCentroids(spectrum.points, settings.picking, job);
    result.peaks = settings.deisotoping == Deisotoping::Never
                       ? centroids.peaks
                       : deisotopeCentroids(centroids.peaks, ionOf(spectrum));
    for (Peak& peak : result.peaks) {
        if (peak.status == PeakStatus::Used && peak.signalToNoise < settings.minSignalToNoise)
            peak.status = PeakStatus::Weak;
    }
    result.typicalResolution = median(centroids.resolution.knots().intensity);
    result.baseline = std::move(centroids.baseline);
    result.noise = std::move(centroids.noise);
}

Peak peakAddedAt(double mz, const Spectrum& spectrum, const Processed& processed) {
    Peak peak{.mz = mz};
    if (processed.kind == PointKind::Profile && !spectrum.points.empty()) {
        peak.intensity = std::max(0.0, spectrum.points.intensity[nearestIndex(spectrum.points.mz, mz)] -
                                           processed.baseline.at(mz));
        const double noise = processed.noise.at(mz);
        peak.signalToNoise = noise > 0 ? peak.intensity / noise : 0;
    } else if (!spectrum.points.empty()) {
        peak.intensity = median(spectrum.points.intensity);
    }
    return peak;
}

void applyEdit(const PeakEdit& edit, const Spectrum& spectrum, Processed& processed) {
    PeakList& peaks = processed.peaks;
    auto nearest = peaks.end();
    if (!peaks.empty()) {
        nearest = peaks.begin() + static_cast<std::ptrdiff_t>(nearestIndex(peaks, edit.mz, &Peak::mz));
        if (std::abs(nearest->mz - edit.mz) > editReachPpm * ppm * edit.mz)
            nearest = peaks.end();
    }
    if (nearest == peaks.end()) {
        if (edit.action == PeakEdit::Action::Add)
            peaks.insert(std::ranges::lower_bound(peaks, edit.mz, {}, &Peak::mz),
                         peakAddedAt(edit.mz, spectrum, processed));
    } else if (edit.action == PeakEdit::Action::Remove) {
        peaks.erase(nearest);
    } else {
        // Whoever takes up a peak of a doubly charged envelope holds it to be singly charged.
        if (nearest->status == PeakStatus::DoublyCharged || nearest->status == PeakStatus::Isotope)
            nearest->charge = 1;
        nearest->status = edit.action == PeakEdit::Action::Exclude ? PeakStatus::Excluded : PeakStatus::Used;
    }
}

} // namespace

Processed findPeaks(const Spectrum& spectrum, const ProcessingSettings& settings, const Job& job) {
    Processed result;
    result.kind = settings.kind.value_or(spectrum.kind);
    if (result.kind == PointKind::Profile && !(settings.useVendorPeaks && spectrum.vendorPeaks)) {
        pick(spectrum, settings, job, result);
    } else {
        result.peaks = listedPeaks(spectrum, settings);
        if (settings.deisotoping == Deisotoping::Always ||
            (settings.deisotoping == Deisotoping::Automatic && holdsIsotopes(result.peaks)))
            result.peaks = deisotopeList(std::move(result.peaks), ionOf(spectrum));
    }
    return result;
}

Processed finishPeaks(const Spectrum& spectrum, const ProcessingSettings& settings, Processed result) {
    keepPrecursorPeaks(spectrum, result.peaks);
    for (const PeakEdit& edit : settings.edits)
        applyEdit(edit, spectrum, result);

    const Calibration external = settings.external ? settings.external->calibration : Calibration{};
    PeakList corrected = result.peaks;
    for (Peak& peak : corrected)
        peak.mz = external.corrected(peak.mz);
    result.internal = calibrate(corrected, settings.calibrantMz, settings.calibrantWindowPpm);
    result.internal.calibration = result.internal.calibration + external;
    for (Peak& peak : result.peaks)
        peak.mz = result.internal.calibration.corrected(peak.mz);
    result.peaks = flagArtefacts(std::move(result.peaks));
    return result;
}

Processed process(const Spectrum& spectrum, const ProcessingSettings& settings, const Job& job) {
    return finishPeaks(spectrum, settings, findPeaks(spectrum, settings, job));
}

PeakList uncalibratedPeaks(const Processed& processed) {
    PeakList peaks = processed.peaks;
    for (Peak& peak : peaks)
        peak.mz = processed.internal.calibration.measured(peak.mz);
    return peaks;
}

std::size_t countUsed(const PeakList& peaks) {
    return static_cast<std::size_t>(std::ranges::count(peaks, PeakStatus::Used, &Peak::status));
}

} // namespace whorl
