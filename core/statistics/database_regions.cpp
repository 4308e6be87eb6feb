#include "statistics/database_regions.h"

#include "base/numeric.h"
#include "chemistry/isotopes.h"

namespace whorl {
namespace {

double peptidesBelow(const SearchSpace& space, int dalton) {
    double count = 0;
    for (const SpaceBlock& block : space.blocks())
        count += toDouble(block.index.countBelow(dalton)) * block.searched / block.size;
    return count;
}

/// The sorted masses of searched proteins in a range, from an even sample of the blocks.
std::vector<double> sampleMasses(const SearchSpace& space, MassRange rangeDa) {
    constexpr std::size_t enoughProteins = 30'000;
    std::vector<double> masses;
    for (std::size_t i = 0; i < space.blocks().size(); i += 1 + space.searchedCount() / enoughProteins) {
        const SpaceBlock& block = space.blocks()[i];
        block.index.forEach(rangeDa, [&](IndexEntry entry, double massDa) {
            if (block.isSearched[entry.protein()] != 0)
                masses.push_back(massDa);
        });
    }
    std::ranges::sort(masses);
    return masses;
}

/// The paper draws 100 masses from every 20th cluster; all their masses give the same mean without the noise.
double measureDelta(const SearchSpace& space, MassRange regionDa, const Tolerance& tolerance) {
    constexpr double clustersSampled = 40;
    const double spacingDa = convertMass(clusterSpacingDa, MassType::Monoisotopic, space.digest().massType);
    const auto first = static_cast<int>(std::ceil(regionDa.low / spacingDa));
    const auto last = static_cast<int>(regionDa.high / spacingDa);
    const int stride =
        space.searchedCount() < 1000 ? 1 : 1 + static_cast<int>((last - first) / clustersSampled);
    double shares = 0;
    double drawn = 0;
    for (int cluster = first; cluster <= last; cluster += stride) {
        const double centreDa = cluster * spacingDa;
        const double toleranceDa = tolerance.daAt(centreDa);
        const std::vector<double> masses =
            sampleMasses(space, {centreDa - 0.5 - toleranceDa, centreDa + 0.5 + toleranceDa});
        const std::size_t begin = lowerIndex(masses, centreDa - 0.5);
        const std::size_t end = lowerIndex(masses, centreDa + 0.5);
        for (std::size_t i = begin; i < end && end - begin > 1; ++i) {
            const std::size_t others =
                lowerIndex(masses, masses[i] + toleranceDa) - lowerIndex(masses, masses[i] - toleranceDa) - 1;
            shares += toDouble(others) / toDouble(end - begin - 1);
            ++drawn;
        }
    }
    return shares > 0 ? shares / drawn : 1;
}

} // namespace

std::vector<int> equalShareBounds(const SearchSpace& space, int regions) {
    const IndexBlock& any = space.blocks().front().index;
    const double total = peptidesBelow(space, any.endDa());
    std::vector<int> daltons(static_cast<std::size_t>(any.endDa() - any.firstDa()));
    std::iota(daltons.begin(), daltons.end(), any.firstDa());
    std::vector<int> bounds{any.firstDa()};
    for (int region = 1; region < regions; ++region) {
        const auto below = lowerIndex(daltons, total * region / regions,
                                      [&](int dalton) { return peptidesBelow(space, dalton); });
        bounds.push_back(std::clamp(any.firstDa() + static_cast<int>(below), bounds.back() + 1,
                                    any.endDa() - (regions - region)));
    }
    bounds.push_back(any.endDa());
    return bounds;
}

std::vector<MassRegion> measureRegions(const SearchSpace& space, std::span<const int> boundsDa,
                                       const Tolerance& tolerance) {
    const double total = std::max(1.0, peptidesBelow(space, std::numeric_limits<int>::max()));
    std::vector<MassRegion> regions;
    for (std::size_t i = 1; i < boundsDa.size(); ++i) {
        const MassRange rangeDa{toDouble(boundsDa[i - 1]), toDouble(boundsDa[i])};
        const double peptides = peptidesBelow(space, boundsDa[i]) - peptidesBelow(space, boundsDa[i - 1]);
        regions.push_back({rangeDa, peptides / total, measureDelta(space, rangeDa, tolerance)});
    }
    return regions;
}

std::vector<ProteinClass> classifyProteins(const SearchSpace& space) {
    std::vector<double> counts;
    space.forEachSearched([&](ProteinId protein) {
        const std::size_t peptides = space.peptideCount(protein);
        counts.resize(std::max(counts.size(), peptides + 1));
        ++counts[peptides];
    });
    std::vector<ProteinClass> classes;
    for (std::size_t peptides = 0; peptides < counts.size(); ++peptides) {
        if (counts[peptides] > 0)
            classes.push_back({toDouble(peptides), counts[peptides]});
    }
    return classes;
}

std::vector<ProteinClass> mergeSimilar(std::span<const ProteinClass> classes) {
    std::vector<ProteinClass> merged;
    double openedAt = 0;
    for (const ProteinClass& each : classes) {
        if (merged.empty() || each.peptides > 1.02 * openedAt) {
            merged.push_back(each);
            openedAt = each.peptides;
        } else {
            ProteinClass& open = merged.back();
            open.proteins += each.proteins;
            open.peptides += (each.peptides - open.peptides) * each.proteins / open.proteins;
        }
    }
    return merged;
}

} // namespace whorl
