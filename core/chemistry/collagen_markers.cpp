#include "chemistry/collagen_markers.h"

#include "base/numeric.h"
#include "base/text.h"
#include "chemistry/residues.h"

#include <map>

namespace whorl {
namespace {

/// Alpha 1 has only two markers, and type II collagen is much like it.
constexpr auto furtherOfFirstChain = std::to_array<std::string_view>(
    {"GSAGPPGATGFPGAAGR", "DGLNGLPGPIGPPGPR", "GANGAPGIAGAPGFPGAR", "DGEAGAQGPPGPAGPAGER",
     "TGPPGPAGQDGRPGPPGPPGAR", "GFPGADGVAGPKGPAGER", "GFSGLQGPPGPPGSPGEQGPSGASGPAGPR", "GQAGVMGFPGPK"});
/// Fishes have more than these, and an unrelated helix has less.
constexpr std::array leastLikeness{0.77, 0.7};

struct BestFit {
    std::ptrdiff_t at = 0;
    std::size_t identical = 0;
};

BestFit bestFitOf(std::string_view peptide, std::string_view sequence) {
    const std::size_t glycine = peptide.find('G');
    BestFit best;
    for (std::size_t at = 0; at + peptide.size() <= sequence.size(); ++at) {
        if (sequence[at + glycine] != 'G')
            continue;
        std::size_t identical = 0;
        for (std::size_t i = 0; i < peptide.size(); ++i)
            identical += sequence[at + i] == peptide[i] ? 1 : 0;
        best = identical > best.identical ? BestFit{static_cast<std::ptrdiff_t>(at), identical} : best;
    }
    return best;
}

} // namespace

Stretch TypeOneChain::stretchOf(const MarkerPlace& place, std::size_t length) const {
    const std::ptrdiff_t begin = helixStart + place.first - 1;
    const std::ptrdiff_t end = helixStart + place.last();
    if (place.chain != chain || begin < 0 || end > static_cast<std::ptrdiff_t>(length))
        return {};
    return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
}

std::optional<TypeOneChain> recogniseChain(std::string_view sequence, int chain) {
    std::size_t identical = 0;
    std::size_t compared = 0;
    std::map<std::ptrdiff_t, double> votesForStarts;
    for (const MarkerPlace& place : markerPlaces) {
        if (place.chain != chain)
            continue;
        const BestFit fit = bestFitOf(place.sequence, sequence);
        identical += fit.identical;
        compared += place.sequence.size();
        votesForStarts[fit.at + 1 - place.first] +=
            square(toDouble(fit.identical) / toDouble(place.sequence.size()));
    }
    for (const std::string_view peptide :
         std::span(furtherOfFirstChain).first(chain == 1 ? furtherOfFirstChain.size() : 0)) {
        identical += bestFitOf(peptide, sequence).identical;
        compared += peptide.size();
    }
    const double likeness = toDouble(identical) / toDouble(compared);
    if (likeness < leastLikeness.at(static_cast<std::size_t>(chain) - 1))
        return std::nullopt;
    return TypeOneChain{
        chain,
        std::ranges::max_element(votesForStarts, {}, [](const auto& each) { return each.second; })->first,
        likeness};
}

std::optional<TypeOneChain> recogniseChain(std::string_view sequence) {
    const std::optional<TypeOneChain> first = recogniseChain(sequence, 1);
    const std::optional<TypeOneChain> second = recogniseChain(sequence, 2);
    return !first || (second && second->likeness > first->likeness) ? second : first;
}

double markerMassDa(const Marker& marker, std::string_view peptide) {
    static const double oxygenDa = knownMass("O").monoisotopicDa;
    double massDa = waterMass().monoisotopicDa;
    int hydroxylations = marker.furtherHydroxylations;
    for (std::size_t i = 0; i < peptide.size(); ++i) {
        const std::optional<Mass> residue = residueMass(peptide[i]);
        if (!residue)
            return 0;
        massDa += residue->monoisotopicDa;
        hydroxylations += peptide.substr(i, 2) == "PG" ? 1 : 0;
    }
    return peptide.empty() || hydroxylations < 0 ? 0 : massDa + hydroxylations * oxygenDa;
}

std::string helixPlaceName(int chain, std::ptrdiff_t first, std::ptrdiff_t last) {
    return "α" + std::to_string(chain) + ' ' + std::to_string(first) + "–" + std::to_string(last);
}

std::string helixPlaceName(const MarkerPlace& place) {
    return helixPlaceName(place.chain, place.first, place.last());
}

HelixNumbering::HelixNumbering(std::string_view chains) {
    std::uint32_t start = 0;
    for (const std::string_view sequence : split(chains, stopMark)) {
        const auto end = static_cast<std::uint32_t>(start + sequence.size());
        if (const std::optional<TypeOneChain> chain = recogniseChain(sequence))
            m_chains.emplace_back(Stretch{start, end}, *chain);
        start = end + 1;
    }
}

std::string HelixNumbering::placeOf(Stretch peptide) const {
    for (const auto& [stretch, chain] : m_chains) {
        const std::ptrdiff_t first = std::ptrdiff_t{peptide.begin} - stretch.begin - chain.helixStart + 1;
        if (peptide.begin >= stretch.begin && peptide.end <= stretch.end && first > 0)
            return helixPlaceName(chain.chain, first, first + peptide.length() - 1);
    }
    return {};
}

} // namespace whorl
