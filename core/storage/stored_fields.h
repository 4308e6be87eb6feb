#pragma once

// The names under which values are stored in workspaces and settings. They are part of those formats: add
// freely, but never rename or reuse one.

#include "search/result.h"
#include "spectrum/processing.h"
#include "storage/json_archive.h"

#include <array>

namespace whorl {

template <class... Names>
constexpr auto enumNames(Names... names) {
    return std::array{std::string_view(names)...};
}

// clang-format off
constexpr auto namesOf(MassType) { return enumNames("mono", "average"); }
constexpr auto namesOf(Ion) { return enumNames("MH+", "M", "M-H-"); }
constexpr auto namesOf(Tolerance::Unit) { return enumNames("ppm", "Da"); }
constexpr auto namesOf(AlignmentScheme) { return enumNames("counting", "A", "B"); }
constexpr auto namesOf(Enzyme::Caution) {
    return enumNames("none", "incomplete", "side-reactions", "few-fragments", "small-proteins");
}
constexpr auto namesOf(PeakStatus) { return enumNames("used", "weak", "isotope", "excluded"); }
constexpr auto namesOf(PeakFlag) { return enumNames("none", "matrix", "sodium", "potassium", "background"); }
constexpr auto namesOf(Peak::Kind) { return enumNames("listed", "mono", "average"); }
constexpr auto namesOf(PointKind) { return enumNames("profile", "peaks"); }
constexpr auto namesOf(Deisotoping) { return enumNames("auto", "on", "off"); }
constexpr auto namesOf(PeakEdit::Action) { return enumNames("add", "remove", "exclude", "restore"); }
constexpr auto namesOf(StrayKind) { return enumNames("trypsin", "keratin", "standard"); }

void fields(auto& a, MassRange& v) { a("low", v.low)("high", v.high); }
void fields(auto& a, Tolerance& v) { a("value", v.value)("unit", v.unit); }

void fields(auto& a, Modification& v) {
    a("name", v.name)("change", v.change)("unimod", v.unimodRecord);
    if (a.isReading)
        v = Modification::define(v.name, v.change, v.unimodRecord);
}

void fields(auto& a, Enzyme& v) {
    a("name", v.name)("rules", v.ruleText)("fixed", v.fixed)("variable", v.variable)("proteins", v.proteins)
     ("caution", v.caution);
    if (a.isReading)
        v.rules = Enzyme::define(v.name, v.ruleText).rules;
}

void fields(auto& a, ScoreSettings& v) {
    a("tolerance", v.tolerance)("drift_ppm", v.driftPpm)("min_coverage", v.minCoveragePercent)
     ("gel_kda", v.gelMassKda)("gel_pi", v.gelIsoelectricPoint)("mass_regions", v.massRegions)
     ("largest_only", v.largestProteinsOnly)("exact_probability", v.exactProbability)
     ("use_intensities", v.useIntensities)("scheme", v.scheme)("many_to_one", v.manyToOne);
}

void fields(auto& a, SearchSettings& v) {
    a("databases", v.databases)("organism", v.organism)("protein_kda", v.proteinMassKda)("decoy", v.decoy)
     ("enzyme", v.enzyme)("missed", v.missedCleavages)("fixed", v.fixed)("variable", v.variable)
     ("mass", v.massType)("ion", v.ion)("mass_range", v.rangeMz)("deuteration", v.deuteration)
     ("score", v.score)("scoring", v.scoring)("alpha", v.alpha)("top", v.top)("components", v.components)
     ("background_mz", v.backgroundMz);
}

void fields(auto& a, Peak& v) {
    a("mz", v.mz)("intensity", v.intensity)("sn", v.signalToNoise)("width", v.widthDa)("status", v.status)
     ("flag", v.flag)("kind", v.kind);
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

void fields(auto& a, PeakEdit& v) { a("action", v.action)("mz", v.mz); }

void fields(auto& a, ProcessingSettings& v) {
    a("kind", v.kind)("vendor_peaks", v.useVendorPeaks)("picking", v.picking)("min_sn", v.minSignalToNoise)
     ("deisotoping", v.deisotoping)("calibrants", v.calibrantMz)("calibrant_window_ppm", v.calibrantWindowPpm)
     ("edits", v.edits);
}

void fields(auto& a, Calibration& v) { a("offset_ppm", v.offsetPpm)("slope_ppm_per_kda", v.slopePpmPerKda); }

void fields(auto& a, CalibrantMatch& v) {
    a("exact", v.exactMz)("measured", v.measuredMz)("before_ppm", v.errorBeforePpm)("after_ppm", v.errorAfterPpm);
}

void fields(auto& a, InternalCalibration& v) { a("calibration", v.calibration)("matches", v.matches); }

void fields(auto& a, Processed& v) {
    a("kind", v.kind)("peaks", v.peaks)("baseline", v.baseline)("noise", v.noise)
     ("resolution", v.typicalResolution)("internal", v.internal);
}

/// The points are stored beside this, in binary.
void fields(auto& a, Spectrum& v) {
    a("source", v.source)("id", v.id)("spot", v.spot)("format", v.format)("calibration", v.calibration)
     ("negative", v.isNegative)("kind", v.kind)("vendor_peaks", v.vendorPeaks);
}

void fields(auto& a, Stretch& v) { a("begin", v.begin)("end", v.end); }

void fields(auto& a, ProteinRecord& v) {
    a("accession", v.accession)("name", v.name)("description", v.description)("organism", v.organism)
     ("sequence", v.sequence)("removed", v.removed);
}

void fields(auto& a, DatabaseInfo& v) {
    a("name", v.name)("source", v.source)("release", v.release)("sha256", v.checksum)("proteins", v.proteins)
     ("decoys", v.decoys)("translated", v.isTranslated);
}

void fields(auto& a, Match& v) {
    fields(a, v.peptide.stretch);
    a("peak", v.peak)("mass", v.peptide.massDa)("mods", v.peptide.modifications)
     ("missed", v.peptide.missedCleavages)("detectability", v.peptide.detectability)("p", v.probability);
}

void fields(auto& a, Figure& v) { a("key", v.key)("value", v.value); }

void fields(auto& a, Hit& v) {
    a("protein", v.protein)("score", v.score)("expect", v.expect)("significant", v.isSignificant)
     ("component", v.component)("contaminant", v.isContaminant)("round", v.round)("calibration", v.calibration)
     ("matches", v.matches)("coverage", v.coveragePercent)("figures", v.figures)("homologues", v.homologues);
}

void fields(auto& a, NullCurve::Knot& v) { a("score", v.score)("log_expect", v.logExpect); }
void fields(auto& a, NullCurve& v) { a("knots", v.knots)("tail_decay", v.tailDecay); }
void fields(auto& a, Round& v) { a("peaks", v.peaksSearched)("scores", v.scores)("null", v.null); }
void fields(auto& a, StrayPeak& v) { a("peak", v.peak)("kind", v.kind)("sequence", v.sequence)("mass", v.massDa); }

void fields(auto& a, Result& v) {
    a("spectrum", v.spectrum)("settings", v.settings)("databases", v.databases)("proteins", v.proteinsSearched)
     ("peaks", v.peaks)("searched", v.searched)("hits", v.hits)("strays", v.strayPeaks)("rounds", v.rounds)
     ("scored_with", v.scoredWith)("warnings", v.warnings);
}
// clang-format on

} // namespace whorl
