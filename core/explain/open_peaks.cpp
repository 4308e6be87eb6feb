#include "explain/open_peaks.h"

#include "base/numeric.h"
#include "result/near_masses.h"
#include "result/peak_roles.h"

namespace whorl {

OpenPeaks::OpenPeaks(const Result& result, Hit& hit)
    : m_hit(hit), m_scatterPpm(std::max(5.0, 1.1 * precisionWindowPpm(result, hit, Calibration::pivotMz) /
                                                 scattersPerWindow)) {
    constexpr double spreadOfLogIntensity = 0.8;
    const auto logIntensityOf = [&](std::uint32_t peak) {
        return std::log(std::max(1e-9, result.peaks[peak].intensity));
    };
    std::vector<double> matched;
    for (const Match& match : hit.matches) {
        if (match.isProbable()) {
            matched.push_back(logIntensityOf(match.peak));
            m_heaviestMatchDa = std::max(m_heaviestMatchDa, match.peptide.massDa);
        }
    }
    const std::vector<PeakRole> roles = assignPeakRoles(result, nullptr);
    std::vector<double> others;
    // Glycopeptides can lie above the range that is searched.
    for (std::uint32_t peak = 0; peak < roles.size(); ++peak) {
        if (roles[peak].kind >= PeakRole::Kind::Unmatched && result.peaks[peak].status == PeakStatus::Used &&
            result.peaks[peak].flag == PeakFlag::None &&
            result.peaks[peak].mz >= result.settings.rangeMz.low) {
            m_open.push_back({hit.calibration.corrected(result.neutralMassDa(peak)), peak});
            others.push_back(logIntensityOf(peak));
        }
    }
    const double ofMatched = median(matched);
    const double ofOthers = std::min(ofMatched, median(others));
    for (Open& open : m_open)
        open.intensityRatio =
            std::clamp(std::exp((ofMatched - ofOthers) *
                                (logIntensityOf(open.peak) - std::midpoint(ofMatched, ofOthers)) /
                                square(spreadOfLogIntensity)),
                       0.1, 8.0);
    std::ranges::sort(m_open, {}, &Open::massDa);
}

double OpenPeaks::scatterDaAt(double massDa) const {
    // The calibration holds less well beyond the matches.
    constexpr double doublingDa = 1500;
    return m_scatterPpm * ppm * massDa * (1 + std::max(0.0, massDa - m_heaviestMatchDa) / doublingDa);
}

double OpenPeaks::peaksPerDaAt(double massDa) const {
    constexpr double aroundDa = 400;
    // The masses of peptides crowd into clusters, one for each dalton.
    constexpr double clusterSdDa = 0.12;
    const double crowding = std::max(1.0, normalDensity(0, std::hypot(clusterSdDa, scatterDaAt(massDa))));
    const std::size_t around = lowerIndex(m_open, massDa + aroundDa, &Open::massDa) -
                               lowerIndex(m_open, massDa - aroundDa, &Open::massDa);
    return crowding * toDouble(around + 1) / (2 * aroundDa);
}

double OpenPeaks::chanceAt(double massDa) const {
    return -std::expm1(-2 * scattersPerWindow * scatterDaAt(massDa) * peaksPerDaAt(massDa));
}

OpenPeaks::Sighting OpenPeaks::at(double massDa) const {
    const double scatterDa = scatterDaAt(massDa);
    const Open* nearest =
        std::isnan(massDa) ? nullptr : nearestWithin(m_open, massDa, 4 * scatterDa, &Open::massDa);
    if (!nearest)
        return {};
    return {nearest->peak, nearest->intensityRatio * normalDensity(nearest->massDa - massDa, scatterDa) /
                               peaksPerDaAt(massDa)};
}

void OpenPeaks::explain(Sighting sighting, const Peptide& peptide, std::string name) {
    if (sighting.ratio > 0 &&
        std::erase_if(m_open, [&](const Open& open) { return open.peak == sighting.peak; }) > 0)
        m_hit.secondPass.push_back({{sighting.peak, peptide}, std::move(name)});
}

} // namespace whorl
