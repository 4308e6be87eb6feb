#include "scoring/bayes/fragment_evidence.h"

#include "scoring/bayes/model.h"

namespace whorl {

FragmentEvidence::FragmentEvidence(std::span<const SearchedFragments> spectra) {
    for (const SearchedFragments& spectrum : spectra) {
        // A spectrum that could not be searched says nothing, for or against.
        if (!spectrum.result.peak || spectrum.result.hits.empty())
            continue;
        m_byPeak.emplace(*spectrum.result.peak, &spectrum);
        m_favoured.insert(m_favoured.end(), spectrum.favoured.begin(), spectrum.favoured.end());
    }
    std::ranges::sort(m_favoured);
    m_favoured.erase(std::ranges::unique(m_favoured).begin(), m_favoured.end());
}

double FragmentEvidence::chanceOf(std::uint32_t peak, ProteinView protein, const Peptide& peptide,
                                  FragmentScorer::Scratch& scratch) const {
    double least = 1;
    for (auto [entry, end] = m_byPeak.equal_range(peak); entry != end; ++entry) {
        const SearchedFragments& spectrum = *entry->second;
        const double chance = spectrum.judge(protein, peptide, 0, scratch).chance;
        // Where a sure peptide fits far better, this one's fit is borrowed from its likeness to that.
        const PeptideHit& best = spectrum.result.hits.front();
        least = std::min(least, chance * std::max(1.0, std::min(chance / best.chance, 1 / best.expect)));
    }
    // Two spectra of one precursor are no two witnesses.
    return std::min(1.0, least * toDouble(m_byPeak.count(peak)));
}

double FragmentEvidence::ratioOf(double chance) {
    constexpr double exponent = 1 / model::usualFragmentNats;
    return model::poorFragmentShare +
           (1 - model::poorFragmentShare) * exponent * std::pow(std::max(chance, 1e-200), exponent - 1);
}

double FragmentEvidence::drawChance(bool isTrue, Random& random) {
    const double uniform = 1 - random.uniform();
    return isTrue && random.uniform() >= model::poorFragmentShare
               ? std::pow(uniform, model::usualFragmentNats)
               : uniform;
}

} // namespace whorl
