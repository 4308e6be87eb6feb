#include "search/plate.h"

#include "base/numeric.h"
#include "base/text.h"
#include "chemistry/isotopes.h"

#include <map>

namespace whorl {

std::vector<double> learnBackground(std::span<const PeakList* const> spectra) {
    // One protein fills a few spots of a gel, and a cluster of peptide masses is hit in a few percent by
    // chance.
    constexpr double recurringShare = 0.15;
    constexpr double fewestSpectra = 6;
    std::map<long, std::vector<double>> byCluster;
    for (const PeakList* peaks : spectra) {
        long previous = -1;
        for (const Peak& peak : *peaks) {
            const long cluster = std::lround(peak.mz / clusterSpacingDa);
            if (peak.status == PeakStatus::Used && std::exchange(previous, cluster) != cluster)
                byCluster[cluster].push_back(peak.mz);
        }
    }
    std::vector<double> background;
    for (const auto& [cluster, masses] : byCluster) {
        // Where peaks are dense, chance alone fills some clusters often.
        constexpr long reach = 40;
        double usual = 0;
        for (auto near = byCluster.lower_bound(cluster - reach);
             near != byCluster.upper_bound(cluster + reach); ++near)
            usual += near->first == cluster ? 0 : toDouble(near->second.size()) / (2 * reach);
        if (toDouble(masses.size()) >= std::max({fewestSpectra, recurringShare * toDouble(spectra.size()),
                                                 usual + 6 * std::sqrt(usual) + 2}))
            background.push_back(median(masses));
    }
    return background;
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
