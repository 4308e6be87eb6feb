#include "scoring/published/song_terms.h"

#include "base/numeric.h"

namespace whorl {

MatchPlaces placeMatches(const SearchSpace& space, const PairEvidence& evidence,
                         std::span<const Pair> matched) {
    const std::string_view sequence = space.view(evidence.protein).sequence;
    const Enzyme& enzyme = space.digest().enzyme;
    ResidueSet cutAfter;
    for (const CleavageRule& rule : enzyme.rules)
        cutAfter = cutAfter | rule.p1;
    std::vector<std::size_t> cuts;
    cuts.reserve(sequence.size() / 4);
    for (std::size_t position = 1; position < sequence.size(); ++position) {
        if (cutAfter.contains(sequence[position - 1]) && enzyme.cutsBefore(sequence, position))
            cuts.push_back(position);
    }
    MatchPlaces places{{}, cuts.size() + 1};
    for (const Pair& pair : matched)
        places.fragments.push_back(lowerIndex(cuts, (*evidence.digest)[pair.peptide].stretch.begin + 1));
    std::ranges::sort(places.fragments);
    places.fragments.erase(std::unique(places.fragments.begin(), places.fragments.end()),
                           places.fragments.end());
    return places;
}

std::vector<double> logisticIntensities(const Query& query) {
    const double count = toDouble(query.peaks.size());
    double mean = 0;
    for (const QueryPeak& peak : query.peaks)
        mean += peak.intensity / count;
    double variance = 0;
    for (const QueryPeak& peak : query.peaks)
        variance += square(peak.intensity - mean) / count;
    const bool allEqual = variance <= square(1e-9 * mean);
    std::vector<double> scaled;
    for (const QueryPeak& peak : query.peaks)
        scaled.push_back(allEqual ? 0.5 : 1 / (1 + std::exp(-(peak.intensity - mean) / std::sqrt(variance))));
    return scaled;
}

} // namespace whorl
