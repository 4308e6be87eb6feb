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

bool sharesPeptides(std::span<const Match> member, std::span<const Match> lead) {
    constexpr double sameMassDa = 1e-5;
    std::size_t shared = 0;
    std::size_t own = 0;
    auto other = lead.begin();
    for (const Match& match : member) {
        while (other != lead.end() && other->peak < match.peak)
            ++other;
        if (other != lead.end() && other->peak == match.peak &&
            std::abs(other->peptide.massDa - match.peptide.massDa) < sameMassDa)
            ++shared;
        else if (match.isProbable())
            ++own;
    }
    // Unrelated proteins often share one short peptide's composition, and now and then two.
    return shared >= 2 && (own == 0 || (shared >= 3 && shared >= own));
}

} // namespace whorl
