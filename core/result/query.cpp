#include "result/query.h"

#include "base/numeric.h"
#include "base/text.h"

namespace whorl {
namespace {

/// Spots of one plate differ in calibration by about this much.
constexpr double backgroundWindowPpm = 200;

bool isSearchable(const Peak& peak, const SearchSettings& settings) {
    return peak.status == PeakStatus::Used && settings.rangeMz.contains(peak.mz);
}

} // namespace

PeakList flagBackground(PeakList peaks, std::span<const double> backgroundMz) {
    for (Peak& peak : peaks) {
        const auto isNear = [&](double mz) { return std::abs(errorPpm(peak.mz, mz)) <= backgroundWindowPpm; };
        if (peak.flag == PeakFlag::None && std::ranges::any_of(backgroundMz, isNear))
            peak.flag = PeakFlag::PlateBackground;
    }
    return peaks;
}

void keepStrongest(Query& query, std::size_t count) {
    if (query.peaks.size() <= count)
        return;
    std::ranges::stable_sort(query.peaks, std::greater{}, &QueryPeak::intensity);
    query.peaks.resize(count);
    std::ranges::sort(query.peaks, {}, &QueryPeak::peak);
}

Query makeQuery(const PeakList& peaks, const SearchSettings& settings) {
    Query query;
    for (std::uint32_t i = 0; i < peaks.size(); ++i) {
        if (isSearchable(peaks[i], settings))
            query.peaks.push_back({searchedMassDa(peaks[i], settings), peaks[i].intensity, peaks[i].flag, i});
    }
    keepStrongest(query, mostSearchedPeaks);
    // Converting an average mass can move it past a monoisotopic neighbour, and both orders must agree.
    double previousDa = 0;
    std::erase_if(query.peaks, [&](const QueryPeak& peak) {
        previousDa = std::max(previousDa, peak.massDa);
        return peak.massDa < previousDa;
    });
    return query;
}

Query makeQuery(const Result& result) {
    constexpr std::ptrdiff_t shortestMatrixSeries = 8;
    Query query = makeQuery(result.peaks, result.settings);
    const bool hasMatrixSeries =
        std::ranges::count(query.peaks, PeakFlag::MatrixCluster, &QueryPeak::flag) >= shortestMatrixSeries;
    std::erase_if(query.peaks, [&](const QueryPeak& peak) {
        return (peak.flag == PeakFlag::Polymer || peak.flag == PeakFlag::Glycan ||
                (peak.flag == PeakFlag::MatrixCluster && hasMatrixSeries)) &&
               !result.fragmentsOf(peak.peak);
    });
    if (result.context.lessons)
        query.expectedCalibration = result.context.lessons->calibration;
    return query;
}

std::vector<std::string> queryWarnings(const PeakList& peaks, const Query& query,
                                       const SearchSettings& settings) {
    std::vector<std::string> warnings;
    if (settings.enzyme.caution != Enzyme::Caution::None)
        warnings.push_back(settings.enzyme.cautionText());
    const auto searchable = static_cast<std::size_t>(
        std::ranges::count_if(peaks, [&](const Peak& peak) { return isSearchable(peak, settings); }));
    if (searchable > mostSearchedPeaks) {
        warnings.push_back(fill(translate("Core", "Only the strongest %1 of %2 peaks were searched."),
                                {std::to_string(mostSearchedPeaks), std::to_string(searchable)}));
    }
    const auto isAverage = [&](const QueryPeak& peak) {
        return peaks[peak.peak].kind == Peak::Kind::Average;
    };
    if (settings.massType == MassType::Monoisotopic &&
        2 * toDouble(std::ranges::count_if(query.peaks, isAverage)) > toDouble(query.peaks.size())) {
        warnings.push_back(
            translate("Core", "The isotopes are not resolved, so monoisotopic masses were estimated. "
                              "Average masses and a tolerance of about 500 ppm suit this spectrum better."));
    }
    const auto isResolved = [&](const QueryPeak& peak) {
        return peaks[peak.peak].kind == Peak::Kind::Monoisotopic;
    };
    if (settings.massType == MassType::Average && !query.peaks.empty() &&
        std::ranges::all_of(query.peaks, isResolved))
        warnings.push_back(translate("Core", "The isotopes are resolved, but average masses were searched. "
                                             "Monoisotopic masses suit this spectrum better."));

    // Gonnet & Cannarozzi's check. Their score has no tolerance, and takes a thousandth of the mass as close.
    for (std::size_t i = 1; i < query.peaks.size(); ++i) {
        const double massDa = query.peaks[i].massDa;
        const double closeDa =
            settings.score == "gonnet" ? 1e-3 * massDa : settings.scoring.tolerance.daAt(massDa);
        if (massDa - query.peaks[i - 1].massDa < closeDa) {
            warnings.push_back(fill(
                translate(
                    "Core",
                    "The masses %1 and %2 are suspiciously close together: one peptide could match both."),
                {formatFixed(peaks[query.peaks[i - 1].peak].mz, 3),
                 formatFixed(peaks[query.peaks[i].peak].mz, 3)}));
            break;
        }
    }
    return warnings;
}

} // namespace whorl
