#pragma once

#include "chemistry/collagen_markers.h"
#include "taxa/relatives_tree.h"

namespace whorl {

/// The animals of a space of collagens, prepared once for all bones.
class Animals {
public:
    static std::shared_ptr<const Animals> of(const SearchSpace& space);
    explicit Animals(const SearchSpace& space);

    /// Where there are animals known only by markers, each marker's place is a gene of its own, so that they
    /// can have their relatives' other peptides.
    [[nodiscard]] std::vector<Relative> relativesFor(const PeakOdds& odds) const;
    /// From its sequence, and else from a table.
    [[nodiscard]] MarkerMasses markersOf(Taxon organism) const;
    /// The peptide at this marker's place; empty if it is unknown.
    [[nodiscard]] std::string_view peptideOf(Taxon organism, std::size_t place) const;
    /// Whether any of them has this mass for this marker.
    [[nodiscard]] bool isKnown(std::size_t marker, double massDa) const;

private:
    struct Chain {
        ProteinId protein;
        std::optional<Taxon> organism;
        std::string_view sequence;
        std::size_t gene = 0;
        std::vector<Peptide> peptides;
        std::array<Stretch, markerPlaces.size()> places{};
    };

    void findChains(const SearchSpace& space);
    [[nodiscard]] PeakOdds::Gains gainsOfListed(const MarkerTaxon& listed, std::size_t place,
                                                const PeakOdds& odds) const;

    std::vector<Chain> m_chains;
    std::size_t m_genes = 0;
    /// Those without a sequence.
    std::vector<MarkerTaxon> m_listed;
    std::map<Taxon, MarkerMasses> m_markers;
    /// For each place, a chain for each peptide that occurs there.
    std::array<std::map<std::string_view, std::size_t>, markerPlaces.size()> m_variants;
};

/// Tables give masses to a tenth of a dalton, and often cut them off there.
constexpr double listedMassErrorDa = 0.16;

} // namespace whorl
