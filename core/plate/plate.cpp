#include "plate/plate.h"

#include "base/numeric.h"
#include "base/text.h"
#include "chemistry/isotopes.h"
#include "result/near_masses.h"

#include <map>

namespace whorl {

void RecurringMasses::add(const PeakList& peaks, std::span<const double> explainedMz) {
    long previous = -1;
    for (const Peak& peak : peaks) {
        const long cluster = std::lround(peak.mz / clusterSpacingDa);
        // A hit's drift can have been removed from the masses since they were explained.
        if (peak.status == PeakStatus::Used && std::exchange(previous, cluster) != cluster)
            m_byCluster[cluster].push_back(
                {peak.mz, m_spectra, nearestWithin(explainedMz, peak.mz, 0.4, std::identity{}) != nullptr});
    }
    ++m_spectra;
}

std::vector<double> RecurringMasses::background(std::optional<std::size_t> leftOut) const {
    // One protein fills a few spots of a gel, and a cluster of peptide masses is hit in a few percent by
    // chance.
    constexpr double recurringShare = 0.15;
    constexpr double fewestSpectra = 6;
    const double least = std::max(fewestSpectra, recurringShare * (toDouble(m_spectra) - (leftOut ? 1 : 0)));
    const auto countOf = [&](const std::vector<Occurrence>& all) {
        return toDouble(all.size()) -
               (leftOut && std::ranges::binary_search(all, *leftOut, {}, &Occurrence::spectrum) ? 1 : 0);
    };
    std::vector<double> background;
    for (const auto& [cluster, occurrences] : m_byCluster) {
        if (countOf(occurrences) < least)
            continue;
        // Where peaks are dense, chance alone fills some clusters often.
        constexpr long reach = 40;
        double usual = 0;
        for (auto beside = m_byCluster.lower_bound(cluster - reach);
             beside != m_byCluster.upper_bound(cluster + reach); ++beside)
            usual += beside->first == cluster ? 0 : countOf(beside->second) / (2 * reach);
        std::vector<double> masses;
        for (const Occurrence& occurrence : occurrences) {
            if (occurrence.spectrum != leftOut && !occurrence.isExplained)
                masses.push_back(occurrence.mz);
        }
        // A protein that fills a plate is too weak to be identified in some of its spots.
        if (toDouble(masses.size()) >=
            std::max({least, usual + 6 * std::sqrt(usual) + 2, 0.75 * countOf(occurrences)}))
            background.push_back(median(masses));
    }
    return background;
}

std::vector<double> learnBackground(std::span<const PeakList* const> spectra) {
    RecurringMasses recurring;
    for (const PeakList* peaks : spectra)
        recurring.add(*peaks);
    return recurring.background();
}

std::vector<double> plateQValues(Results results) {
    std::vector<double> expects;
    for (const Result* result : results)
        expects.push_back(result->bestExpect());
    return qValues(expects);
}

std::vector<std::optional<double>> qValuesIfPlate(Results results) {
    if (results.size() < 2)
        return std::vector<std::optional<double>>(results.size());
    const std::vector<double> qValues = plateQValues(results);
    return {qValues.begin(), qValues.end()};
}

std::optional<Well> findWell(std::string_view text) {
    constexpr int rows = 16;
    constexpr int columns = 24;
    const auto isWordAt = [&](std::size_t i) {
        return i < text.size() && (isDigit(text[i]) || isUpper(text[i]) || isLower(text[i]));
    };
    std::optional<Well> found;
    for (std::size_t start = 0; start < text.size(); ++start) {
        if (text[start] < 'A' || text[start] >= 'A' + rows || isWordAt(start - 1))
            continue;
        int column = 0;
        std::size_t end = start + 1;
        for (; end < text.size() && end < start + 3 && isDigit(text[end]); ++end)
            column = 10 * column + text[end] - '0';
        if (column >= 1 && column <= columns && !isWordAt(end))
            found = Well{text[start] - 'A', column - 1};
    }
    return found;
}

std::optional<Well> wellOf(const Spectrum& spectrum) {
    // An average is named after its first source, but is of no one spot.
    if (!spectrum.averagedFrom.empty())
        return std::nullopt;
    const std::string_view fileName =
        std::string_view(spectrum.source).substr(spectrum.source.find_last_of("/\\") + 1);
    for (const std::string_view text :
         {std::string_view(spectrum.spot), std::string_view(spectrum.id), fileName}) {
        if (const auto well = findWell(text))
            return well;
    }
    return std::nullopt;
}

} // namespace whorl
