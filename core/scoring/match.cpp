#include "scoring/match.h"

#include "base/numeric.h"

namespace whorl {

std::size_t countPeptides(std::span<const Match> matches) {
    std::size_t count = 0;
    for (auto match = matches.begin(); match != matches.end(); ++match) {
        const auto isSame = [&](const Match& other) {
            return other.isProbable() && other.peptide.stretch == match->peptide.stretch;
        };
        count += match->isProbable() && std::none_of(matches.begin(), match, isSame) ? 1 : 0;
    }
    return count;
}

std::size_t countConfirmed(std::span<const Match> matches) {
    std::vector<Match> confirmed;
    std::ranges::copy_if(matches, std::back_inserter(confirmed), &Match::isConfirmed);
    return countPeptides(confirmed);
}

double coveragePercent(std::span<const Match> matches, std::size_t proteinLength) {
    std::vector<Stretch> stretches;
    for (const Match& match : matches) {
        if (match.isProbable())
            stretches.push_back(match.peptide.stretch);
    }
    std::ranges::sort(stretches);
    std::uint32_t covered = 0;
    std::uint32_t reached = 0;
    for (const Stretch stretch : stretches) {
        covered += std::max(reached, stretch.end) - std::max(reached, stretch.begin);
        reached = std::max(reached, stretch.end);
    }
    return proteinLength > 0 ? 100.0 * covered / toDouble(proteinLength) : 0;
}

bool sharesPeptides(MatchedProtein member, MatchedProtein lead) {
    std::size_t shared = 0;
    std::size_t own = 0;
    auto other = lead.matches.begin();
    for (const Match& match : member.matches) {
        while (other != lead.matches.end() && other->peak < match.peak)
            ++other;
        if (other != lead.matches.end() && other->peak == match.peak &&
            isSamePeptide(match.peptide.stretch.of(member.sequence),
                          other->peptide.stretch.of(lead.sequence)))
            ++shared;
        else if (match.isProbable())
            ++own;
    }
    return shared >= 2 && (own == 0 || (shared >= 3 && shared >= own));
}

} // namespace whorl
