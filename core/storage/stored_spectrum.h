#pragma once

#include "spectrum/processing.h"
#include "storage/json_archive.h"

namespace whorl {

// clang-format off
constexpr auto namesOf(PeakStatus) { return enumNames("used", "weak", "isotope", "excluded", "doubly_charged"); }
constexpr auto namesOf(PeakFlag) { return enumNames("none", "matrix", "sodium", "potassium", "background", "polymer", "glycan"); }
constexpr auto namesOf(Peak::Kind) { return enumNames("listed", "mono", "average"); }
constexpr auto namesOf(PointKind) { return enumNames("profile", "peaks"); }
constexpr auto namesOf(Deisotoping) { return enumNames("auto", "on", "off"); }
constexpr auto namesOf(PeakEdit::Action) { return enumNames("add", "remove", "exclude", "restore"); }

void fields(auto& a, Peak& v) {
    a("mz", v.mz)("intensity", v.intensity)("sn", v.signalToNoise)("width", v.widthDa)("status", v.status)
     ("flag", v.flag)("kind", v.kind)("charge", v.charge)("saturated", v.isSaturated);
}

void fields(auto& a, Profile& v) {
    a("mz", v.mz)("intensity", v.intensity);
    if (v.mz.size() != v.intensity.size())
        refuseDamagedFile();
}

void fields(auto& a, Curve& v) {
    Profile knots = v.knots();
    fields(a, knots);
    if (a.isReading)
        v = Curve(std::move(knots));
}

void fields(auto& a, PickingSettings& v) {
    a("baseline_window_da", v.baselineWindowDa)("noise_window_da", v.noiseWindowDa)("smoothing", v.smoothing)
     ("resolution", v.resolution);
}

void fields(auto& a, Calibration& v) { a("offset_ppm", v.offsetPpm)("slope_ppm_per_kda", v.slopePpmPerKda); }
void fields(auto& a, PeakEdit& v) { a("action", v.action)("mz", v.mz); }

void fields(auto& a, ExternalCalibration& v) { a("calibration", v.calibration)("spot", v.spot); }
void fields(auto& a, ProcessingSettings& v) {
    a("kind", v.kind)("vendor_peaks", v.useVendorPeaks)("picking", v.picking)("min_sn", v.minSignalToNoise)
     ("deisotoping", v.deisotoping)("calibrants", v.calibrantMz)("calibrant_window_ppm", v.calibrantWindowPpm)
     ("edits", v.edits)("hit_drift", v.hitDrift)("external", v.external);
}

void fields(auto& a, CalibrantMatch& v) {
    a("exact", v.exactMz)("measured", v.measuredMz)("before_ppm", v.errorBeforePpm)("after_ppm", v.errorAfterPpm);
}

void fields(auto& a, InternalCalibration& v) { a("calibration", v.calibration)("matches", v.matches)("too_few", v.tooFew); }

void fields(auto& a, Processed& v) {
    a("kind", v.kind)("peaks", v.peaks)("baseline", v.baseline)("noise", v.noise)
     ("resolution", v.typicalResolution)("internal", v.internal);
}

void fields(auto& a, StatedParameter& v) { a("key", v.key)("value", v.value); }
void fields(auto& a, Replicate& v) { a("spectrum", v.spectrum)("shift", v.shift); }

void fields(auto& a, Acquisition& v) {
    a("date", v.date)("instrument", v.instrument)("mode", v.mode)("shots", v.shots)("comment", v.comment)("target", v.target);
}
void fields(auto& a, Provenance& v) {
    a("member", v.member)("native_id", v.nativeId)("folder", v.statedFolder)("parent", v.parentId)("block", v.block);
}

/// The points of these two are stored beside them, in binary.
void fields(auto& a, FragmentSpectrum& v) {
    a("source", v.source)("id", v.id)("spot", v.spot)("format", v.format)("calibration", v.calibration)
     ("precursor_mz", v.precursorMz)("precursor_intensity", v.precursorIntensity)("kind", v.kind)
     ("acquisition", v.acquisition)("provenance", v.provenance);
}
void fields(auto& a, Spectrum& v) {
    a("source", v.source)("id", v.id)("spot", v.spot)("format", v.format)("calibration", v.calibration)
     ("negative", v.isNegative)("kind", v.kind)("vendor_peaks", v.vendorPeaks)("stated", v.stated)
     ("precursors_only", v.isPrecursorsOnly)("averaged_from", v.averagedFrom)
     ("acquisition", v.acquisition)("provenance", v.provenance);
}
// clang-format on

} // namespace whorl
