#include "taxa/animals.h"

#include "base/numeric.h"
#include "base/text.h"
#include "chemistry/collagen.h"
#include "taxa/supported_taxon.h"

namespace whorl {

std::shared_ptr<const Animals> Animals::of(const SearchSpace& space) {
    return space.derived<Animals>("animals", [&] { return Animals(space); });
}

void Animals::findChains(const SearchSpace& space) {
    space.forEachSearched([&](ProteinId species) {
        if (space.isContaminant(species))
            return;
        const std::optional<Taxon> organism = organismOf(species, space);
        for (const std::string_view sequence : split(space.view(species).sequence, stopMark))
            m_chains.push_back({species, organism, sequence});
    });
    std::ranges::stable_sort(m_chains, std::greater{},
                             [](const Chain& chain) { return knownResiduesOf(chain.sequence); });
    bool areTypeOne = true;
    for (Chain& chain : m_chains) {
        const std::optional<TypeOneChain> typeOne = recogniseChain(chain.sequence);
        areTypeOne &= typeOne.has_value();
        chain.gene = typeOne ? static_cast<std::size_t>(typeOne->chain) - 1 : 0;
        for (std::size_t place = 0; typeOne && place < markerPlaces.size(); ++place)
            chain.places[place] = typeOne->stretchOf(markerPlaces[place], chain.sequence.size());
    }
    if (!areTypeOne) {
        std::vector<std::string_view> sequences(m_chains.size());
        std::ranges::transform(m_chains, sequences.begin(), &Chain::sequence);
        for (auto chain = m_chains.begin(); const std::size_t gene : groupCollagenChains(sequences))
            chain++->gene = gene;
    }
    std::map<std::size_t, double> usualLengths;
    for (const Chain& chain : m_chains)
        usualLengths.try_emplace(chain.gene, toDouble(knownResiduesOf(chain.sequence)));
    std::erase_if(m_chains, [&](const Chain& chain) {
        return toDouble(knownResiduesOf(chain.sequence)) < leastCompleteness * usualLengths[chain.gene];
    });
    m_genes = usualLengths.empty() ? 0 : usualLengths.rbegin()->first + 1;
}

Animals::Animals(const SearchSpace& space) {
    findChains(space);
    Digester digester(space.digest());
    for (std::size_t i = 0; i < m_chains.size(); ++i) {
        Chain& chain = m_chains[i];
        chain.peptides = digester.digest({chain.sequence, {}});
        for (std::size_t marker = 0; marker < collagenMarkers.size(); ++marker) {
            const std::size_t place = collagenMarkers[marker].place;
            const std::string_view peptide = chain.places[place].of(chain.sequence);
            const double massDa = markerMassDa(collagenMarkers[marker], peptide);
            if (massDa == 0)
                continue;
            m_variants[place].try_emplace(peptide, i);
            if (chain.organism)
                m_markers[*chain.organism][marker] = massDa;
        }
    }
    for (const MarkerTaxon& listed : space.hints().markerTaxa) {
        // A sequence says more, also of the whole genus.
        const Taxon genus = listed.taxon.ancestorOfRank(Rank::Genus).value_or(listed.taxon);
        if (std::ranges::none_of(
                m_chains,
                [&](const Chain& chain) { return chain.organism && genus.contains(*chain.organism); }) &&
            m_markers.try_emplace(listed.taxon, listed.massesDa).second)
            m_listed.push_back(listed);
    }
}

PeakOdds::Gains Animals::gainsOfListed(const MarkerTaxon& listed, std::size_t place,
                                       const PeakOdds& odds) const {
    std::vector<std::size_t> markers;
    for (std::size_t marker = 0; marker < collagenMarkers.size(); ++marker) {
        if (collagenMarkers[marker].place == place && listed.massesDa[marker] > 0)
            markers.push_back(marker);
    }
    if (markers.empty() || m_variants[place].empty())
        return {};
    // A known peptide of that mass has the exact one, and its forms. Else any peptide of the place lends its
    // forms.
    const auto offDaOf = [&](const auto& variant) {
        return listed.massesDa[markers.back()] - markerMassDa(collagenMarkers[markers.back()], variant.first);
    };
    const auto nearest = std::ranges::min_element(
        m_variants[place], {}, [&](const auto& variant) { return std::abs(offDaOf(variant)); });
    const bool isSame = std::abs(offDaOf(*nearest)) <= listedMassErrorDa;
    const Chain& chain = m_chains[nearest->second];
    PeakOdds::Gains gains(odds.peaks().size());
    for (Peptide form : chain.peptides) {
        form.massDa += isSame ? 0 : offDaOf(*nearest);
        if (form.stretch == chain.places[place])
            odds.addGains(form, chain.sequence, gains, isSame ? 0 : listedMassErrorDa / 4);
    }
    return gains;
}

std::vector<Relative> Animals::relativesFor(const PeakOdds& odds) const {
    const std::size_t places = m_listed.empty() ? 0 : markerPlaces.size();
    std::vector<Relative> relatives;
    std::map<ProteinId, std::size_t> indices;
    for (const Chain& chain : m_chains) {
        const auto [entry, isNew] = indices.try_emplace(chain.protein, relatives.size());
        if (isNew)
            relatives.push_back({chain.organism, GeneGains(m_genes + places), chain.protein});
        GeneGains& genes = relatives[entry->second].gains;
        const auto own = std::span(chain.places).first(places);
        for (const Peptide& peptide : chain.peptides) {
            const auto place =
                static_cast<std::size_t>(std::ranges::find(own, peptide.stretch) - own.begin());
            PeakOdds::Gains& gains = genes[place < places ? m_genes + place : chain.gene];
            gains.resize(odds.peaks().size());
            odds.addGains(peptide, chain.sequence, gains);
        }
    }
    for (const MarkerTaxon& listed : m_listed) {
        Relative& relative = relatives.emplace_back(Relative{listed.taxon, GeneGains(m_genes)});
        for (std::size_t place = 0; place < places; ++place)
            relative.gains.push_back(gainsOfListed(listed, place, odds));
    }
    return relatives;
}

MarkerMasses Animals::markersOf(Taxon organism) const {
    const auto found = m_markers.find(organism);
    return found == m_markers.end() ? MarkerMasses{} : found->second;
}

std::string_view Animals::peptideOf(Taxon organism, std::size_t place) const {
    const auto found = std::ranges::find_if(m_chains, [&](const Chain& chain) {
        return chain.organism == organism && chain.places[place].length() > 0;
    });
    return found == m_chains.end() ? std::string_view() : found->places[place].of(found->sequence);
}

bool Animals::isKnown(std::size_t marker, double massDa) const {
    return std::ranges::any_of(m_markers, [&](const auto& each) {
        return std::abs(each.second[marker] - massDa) <= listedMassErrorDa;
    });
}

} // namespace whorl
