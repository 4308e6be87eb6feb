#include "plate/plate.h"

#include "base/numeric.h"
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

} // namespace whorl
