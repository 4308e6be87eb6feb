#pragma once

#include "chemistry/peptide.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace whorl {

/// A tryptic peptide of type I collagen that ZooMS tells animals by (Buckley et al. 2009; Brown et al. 2021).
struct MarkerPlace {
    /// 1 or 2, for the chains alpha 1 and alpha 2.
    int chain = 1;
    /// Its first residue, counted from 1 in the chain's helix.
    std::uint32_t first = 0;
    /// That of cattle, by which it is found in other animals.
    std::string_view sequence;

    [[nodiscard]] std::uint32_t last() const {
        return first + static_cast<std::uint32_t>(sequence.size()) - 1;
    }
};

/// One form of such a peptide: A and A′ differ by a hydroxylation.
struct Marker {
    std::string_view name;
    std::size_t place = 0;
    /// Beyond one for each proline before a glycine.
    int furtherHydroxylations = 0;
};

inline constexpr auto markerPlaces = std::to_array<MarkerPlace>({
    {1, 508, "GVQGPPGPAGPR"},
    {2, 978, "IGQPGAVGPAGIR"},
    {2, 484, "GIPGEFGLPGPAGAR"},
    {2, 502, "GPPGESGAAGPTGPIGSR"},
    {2, 292, "GSTGEIGPAGPPGPPGLR"},
    {2, 793, "GLPGVAGSVGEPGPLGIAGPPGAR"},
    {2, 454, "GEQGPAGPPGFQGLPGPAGTAGEAGKPGER"},
    {1, 586, "GLTGPIGPPGPAGAPGDKGEAGPSGPAGPTGAR"},
    {2, 757, "GPSGEPGTAGPPGTPGPQGLLGAPGFLGLPGSR"},
});

/// In the order of published tables.
inline constexpr auto collagenMarkers = std::to_array<Marker>({
    {"P1", 0},
    {"A", 1, -1},
    {"A′", 1},
    {"B", 2},
    {"C", 3},
    {"P2", 4},
    {"D", 5},
    {"E", 6},
    {"F", 7},
    {"F′", 7, 1},
    {"G", 8, -1},
    {"G′", 8},
});

/// One animal's neutral, monoisotopic mass for each marker; 0 where it is unknown.
using MarkerMasses = std::array<double, collagenMarkers.size()>;

/// Which chain of type I collagen a sequence is, and where its helix lies.
struct TypeOneChain {
    int chain = 1;
    /// The index of the helix's first residue. It is negative in a sequence that starts later.
    std::ptrdiff_t helixStart = 0;
    /// The share of known peptides' residues that it has too.
    double likeness = 0;

    /// Empty if the marker is of the other chain, or the sequence does not reach it.
    [[nodiscard]] Stretch stretchOf(const MarkerPlace& place, std::size_t length) const;
};

/// As chain 1 or 2; none if it is too unlike that of cattle, as the other collagens are.
std::optional<TypeOneChain> recogniseChain(std::string_view sequence, int chain);
/// As whichever it is more like.
std::optional<TypeOneChain> recogniseChain(std::string_view sequence);
/// 0 if the peptide has an unknown residue.
double markerMassDa(const Marker& marker, std::string_view peptide);
/// Such as "α1 508–519".
std::string helixPlaceName(int chain, std::ptrdiff_t first, std::ptrdiff_t last);
std::string helixPlaceName(const MarkerPlace& place);

/// Counts residues as ZooMS does, in each chain from the start of its helix.
class HelixNumbering {
public:
    /// Of one animal's chains, with a stop between each two.
    explicit HelixNumbering(std::string_view chains);

    /// Empty outside the chains of type I.
    [[nodiscard]] std::string placeOf(Stretch peptide) const;

private:
    std::vector<std::pair<Stretch, TypeOneChain>> m_chains;
};

} // namespace whorl
