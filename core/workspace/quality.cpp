#include "workspace/quality.h"

#include "base/numeric.h"
#include "result/peak_roles.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

/// As measured, before any calibration of Whorl's.
std::vector<double> errorsPpmOf(const Sample& sample, const Result& result,
                                std::vector<double>& residualsPpm) {
    std::vector<double> errorsPpm;
    const auto add = [&](double mz, double errorPpm) {
        const double fileMz =
            sample.processed->internal.calibration.measured(sample.shownDrift().measured(mz));
        errorsPpm.push_back(errorPpm + (fileMz / mz - 1) / ppm);
    };
    const auto hit = std::ranges::find_if(result.hits, [](const Hit& each) { return each.component > 0; });
    for (const SeenCalibrant& calibrant : result.makeup.calibrants)
        add(calibrant.mz, calibrant.errorPpm);
    if (!errorsPpm.empty() || hit == result.hits.end()) {
        const double shared = median(errorsPpm);
        for (const double each : errorsPpm)
            residualsPpm.push_back(each - shared);
        return errorsPpm;
    }
    for (const Match& match : hit->matches) {
        if (match.isProbable()) {
            add(result.peaks[match.peak].mz, result.errorPpm(match));
            residualsPpm.push_back(result.residualPpm(*hit, match));
        }
    }
    return errorsPpm;
}

std::optional<double> ifPositive(double value) {
    return value > 0 ? std::optional(value) : std::nullopt;
}

} // namespace

std::array<MeasureInfo, measureCount> measureInfos() {
    return {{{"error_ppm", Text::tr("Mass error"),
              Text::tr("The median error of the matched peaks as the instrument gave them, in ppm.")},
             {"scatter_ppm", Text::tr("Scatter"),
              Text::tr("How far the matched peaks lie from their calibration, in ppm (root mean square).")},
             {"resolution", Text::tr("Resolution"),
              Text::tr("A typical peak's m/z over its width at half height."), true},
             {"signal_to_noise", Text::tr("S/N"),
              Text::tr("The median signal-to-noise ratio of the ten strongest peaks."), true},
             {"contaminant_percent", Text::tr("Contaminants"),
              Text::tr("The percent of the intensity in trypsin, keratin, matrix and polymers.")}}};
}

Quality qualityOf(const Sample& sample) {
    constexpr std::size_t strongestPeaks = 10;
    std::vector<double> signalsToNoise;
    for (const Peak& peak : sample.processed->peaks)
        signalsToNoise.push_back(peak.status == PeakStatus::Used ? peak.signalToNoise : 0);
    std::erase(signalsToNoise, 0.0);
    std::ranges::sort(signalsToNoise, std::greater{});
    signalsToNoise.resize(std::min(signalsToNoise.size(), strongestPeaks));
    Quality quality{{std::nullopt, std::nullopt, ifPositive(sample.processed->typicalResolution),
                     ifPositive(median(signalsToNoise)), std::nullopt}};
    if (!sample.result)
        return quality;
    const Result& result = *sample.result;
    quality.isRecognised = result.verdict.kind <= Verdict::Kind::Mixture || !result.makeup.calibrants.empty();
    std::vector<double> residualsPpm;
    if (const std::vector<double> errorsPpm = errorsPpmOf(sample, result, residualsPpm); !errorsPpm.empty())
        quality.values[0] = median(errorsPpm);
    if (residualsPpm.size() > 2)
        quality.values[1] = std::sqrt(
            std::inner_product(residualsPpm.begin(), residualsPpm.end(), residualsPpm.begin(), 0.0) /
            toDouble(residualsPpm.size() - 2));
    const std::vector<PeakRole> roles = assignPeakRoles(result, nullptr);
    double total = 0;
    double foreign = 0;
    for (const std::uint32_t index : result.searched) {
        const Peak& peak = result.peaks[index];
        const bool isArtefact =
            !roles[index].match && (peak.flag == PeakFlag::Polymer || peak.flag == PeakFlag::MatrixCluster);
        total += peak.intensity;
        foreign += roles[index].kind == PeakRole::Kind::Contaminant || isArtefact ? peak.intensity : 0;
    }
    if (total > 0)
        quality.values.back() = 100 * foreign / total;
    return quality;
}

QStringList failuresOf(const Quality& quality, const QualityLimits& limits) {
    QStringList failures;
    if (!quality.isRecognised)
        failures.append(Text::tr("not recognised"));
    const std::array<MeasureInfo, measureCount> infos = measureInfos();
    for (std::size_t i = 0; i < measureCount; ++i) {
        const double value = std::abs(quality.values[i].value_or(limits[i]));
        if (limits[i] > 0 && (infos[i].isBetterHigh ? value < limits[i] : value > limits[i]))
            failures.append(infos[i].title);
    }
    return failures;
}

} // namespace whorl
