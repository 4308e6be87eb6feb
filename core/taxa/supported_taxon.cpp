#include "taxa/supported_taxon.h"

#include "base/text.h"
#include "chemistry/collagen.h"
#include "scoring/scorer.h"
#include "taxa/peak_odds.h"

#include <map>
#include <ranges>
#include <set>

namespace whorl {
namespace {

/// How many substitutions part a typical tryptic peptide of two species that meet in a taxon of this rank.
constexpr double divergenceWithin(Rank rank) {
    constexpr std::array byRank{2.0, 2.0, 2.0, 1.6, 1.2, 0.7, 0.6, 0.5, 0.35, 0.2, 0.15, 0.0, 0.0, 0.0};
    return byRank.at(static_cast<std::size_t>(rank));
}
/// Against a typical protein.
constexpr double collagenRate = 0.1;
/// The prior of the species that a taxon lacks in the database, against one that is there, for each square
/// root of their number: a sample is likelier of a well-studied species.
constexpr double missingSpeciesPrior = 0.3;
/// For all the entries together that the taxonomy cannot place.
constexpr double unplacedPrior = 0.02;
/// Sequences have errors, and individuals differ: each organism gets this share of its relatives' peptides.
constexpr double sharedVariants = 0.05;
/// A shorter sequence is a fragment, whose missing peaks say nothing.
constexpr double leastCompleteness = 0.8;
constexpr std::size_t listedOrganisms = 6;
constexpr double decidingNats = 1;

/// ln of the probability that none of the matched peptides has changed in a species that diverged so far.
/// Proteins change at different rates, and two species of one taxon can have parted long after it arose, so
/// the number of changes is negative binomial.
double logUnchanged(double changesPerDivergence, double divergence) {
    const double shape = 1 + 2 * divergence;
    return -shape * std::log1p(changesPerDivergence * divergence / shape);
}

double addLogs(double a, double b) {
    return std::max(a, b) == noScore ? noScore : std::max(a, b) + std::log1p(std::exp(-std::abs(a - b)));
}

using Gains = PeakOdds::Gains;
/// By gene; empty where there is no sequence.
using GeneGains = std::vector<Gains>;

void addScaled(Gains& total, const Gains& part, double factor) {
    total.resize(std::max(total.size(), part.size()));
    for (std::size_t i = 0; i < part.size(); ++i)
        total[i] += factor * part[i];
}

/// One chain of one relative.
struct Chain {
    ProteinId protein;
    ProteinView view;
    std::size_t gene = 0;
    std::optional<Taxon> organism;
};

std::size_t knownResiduesOf(const Chain& chain) {
    return chain.view.sequence.size() -
           static_cast<std::size_t>(std::ranges::count(chain.view.sequence, 'X'));
}

Chain chainOf(ProteinId protein, const SearchSpace& space) {
    const std::optional<Taxon> taxon =
        space.taxonomy()->withNumber(space.parts()[protein.part].describe(protein.index).taxonId);
    return {protein, space.view(protein), 0, taxon ? std::optional(taxon->withoutStrain()) : std::nullopt};
}

/// Each is held against the first of its gene.
std::vector<Chain> withoutFragments(std::vector<Chain> chains) {
    std::map<std::size_t, double> usualLengths;
    for (const Chain& chain : chains)
        usualLengths.try_emplace(chain.gene, toDouble(knownResiduesOf(chain)));
    std::erase_if(chains, [&](const Chain& chain) {
        return toDouble(knownResiduesOf(chain)) < leastCompleteness * usualLengths[chain.gene];
    });
    return chains;
}

std::vector<Chain> collagenChainsOf(const SearchSpace& space) {
    std::vector<Chain> chains;
    space.forEachSearched([&](ProteinId species) {
        if (space.isContaminant(species))
            return;
        const Chain joined = chainOf(species, space);
        for (const std::string_view chain : split(joined.view.sequence, stopMark))
            chains.emplace_back(joined).view = {chain, {}};
    });
    std::ranges::stable_sort(chains, std::greater{}, knownResiduesOf);
    std::vector<std::string_view> sequences;
    for (const Chain& chain : chains)
        sequences.push_back(chain.view.sequence);
    const std::vector<std::size_t> genes = groupCollagenChains(sequences);
    for (std::size_t i = 0; i < chains.size(); ++i)
        chains[i].gene = genes[i];
    return withoutFragments(std::move(chains));
}

/// The part of the tree of life that holds the relatives' organisms.
class RelativesTree {
public:
    RelativesTree(const Result& result, const Hit& hit, std::span<const Chain> chains, double rateOfChange,
                  const SearchSpace& space)
        : m_space(space), m_odds(result, hit, space),
          m_changesPerDivergence(toDouble(countPeptides(hit.matches)) * rateOfChange) {
        for (const Chain& chain : chains)
            addChain(chain);
        if (m_nodes.empty())
            return;
        averageUpwards();
        weighDownwards();
        sumUpwards();
    }

    [[nodiscard]] std::optional<Placement> placement() {
        const std::optional<Taxon> supported = narrowestSupported();
        if (!supported)
            return std::nullopt;
        std::vector<Taxon> organisms;
        for (const auto& [taxon, node] : m_nodes) {
            if (!node.chains.empty())
                organisms.push_back(taxon);
        }
        // The best is looked for within the supported taxon, where a tie can otherwise fall outside.
        std::ranges::stable_sort(organisms, std::greater{},
                                 [&](Taxon taxon) { return m_nodes.at(taxon).logRatio; });
        const auto isInside = [&](Taxon taxon) { return supported->contains(taxon); };
        const Taxon best = *std::ranges::find_if(organisms, isInside);
        const auto rival = std::ranges::find_if_not(organisms, isInside);
        std::set<Taxon> listed(organisms.begin(),
                               organisms.begin() +
                                   std::min<std::ptrdiff_t>(std::ssize(organisms), listedOrganisms));
        listed.insert({best, *supported, rival == organisms.end() ? best : *rival});
        addForksAndRanks(listed);

        Placement placement;
        list(*listed.begin(), 0, listed, best, placement.tree);
        const auto indexOf = [&](Taxon taxon) {
            return static_cast<std::uint32_t>(
                std::ranges::find(placement.tree, taxon.id(), &TaxonSupport::id) - placement.tree.begin());
        };
        placement.supported = indexOf(*supported);
        placement.best = indexOf(best);
        if (rival != organisms.end())
            placement.rival = indexOf(*rival);
        return placement;
    }

private:
    struct Node {
        /// Those placed just here.
        std::vector<const Chain*> chains;
        GeneGains own;
        /// Over its children, each counting the same.
        GeneGains mean;
        std::vector<double> childrenWithGene;
        double children = 0;
        double speciesInChildren = 0;
        /// Of the mean, and summed over the children's means.
        double meanLogRatio = noScore;
        double childrenLogRatio = noScore;
        double divergence = divergenceWithin(Rank::Domain);
        /// Of the organism that is placed here.
        Gains gains;
        double logRatio = noScore;
        /// Of it, and of the species here that the database lacks.
        std::array<double, 2> logWeights{noScore, noScore};
        double probability = 0;
    };

    void addChain(const Chain& chain) {
        const Gains gains = m_odds.gainsOf(chain.view);
        if (!chain.organism) {
            m_unplaced.push_back(gains);
            return;
        }
        Node& node = m_nodes[*chain.organism];
        node.chains.push_back(&chain);
        node.own.resize(std::max(node.own.size(), chain.gene + 1));
        // An organism's strains and isoforms are all its own.
        node.own[chain.gene].resize(gains.size());
        std::ranges::transform(node.own[chain.gene], gains, node.own[chain.gene].begin(), std::ranges::max);
        for (std::optional<Taxon> above = chain.organism->parent();
             above && m_nodes.try_emplace(*above).second;)
            above = above->parent();
    }

    static void addChild(Node& parent, const GeneGains& child) {
        parent.mean.resize(std::max(parent.mean.size(), child.size()));
        parent.childrenWithGene.resize(parent.mean.size());
        for (std::size_t gene = 0; gene < child.size(); ++gene) {
            addScaled(parent.mean[gene], child[gene], 1);
            parent.childrenWithGene[gene] += child[gene].empty() ? 0 : 1;
        }
    }

    void averageUpwards() {
        for (auto& [taxon, node] : std::views::reverse(m_nodes)) {
            addChild(node, node.own);
            for (std::size_t gene = 0; gene < node.mean.size(); ++gene) {
                for (double& gain : node.mean[gene])
                    gain /= node.childrenWithGene[gene];
            }
            if (const std::optional<Taxon> parent = taxon.parent()) {
                addChild(m_nodes.at(*parent), node.mean);
                m_nodes.at(*parent).speciesInChildren += taxon.speciesCount();
            }
        }
    }

    [[nodiscard]] Gains totalOf(const GeneGains& genes) const {
        Gains total(m_odds.peaks().size());
        for (const Gains& gene : genes)
            addScaled(total, gene, 1);
        return total;
    }

    /// A gene that the database lacks for a taxon is taken to be like that of its relatives in the same
    /// order.
    static void fillGenes(GeneGains& genes, const Node& above) {
        if (above.divergence > divergenceWithin(Rank::Order))
            return;
        genes.resize(std::max(genes.size(), above.mean.size()));
        for (std::size_t gene = 0; gene < above.mean.size(); ++gene)
            genes[gene] = genes[gene].empty() ? above.mean[gene] : genes[gene];
    }

    void weighDownwards() {
        Gains common(m_odds.peaks().size());
        const auto organisms =
            std::ranges::count_if(m_nodes, [](const auto& each) { return !each.second.chains.empty(); });
        for (const auto& [taxon, node] : m_nodes)
            addScaled(common, totalOf(node.own), sharedVariants / toDouble(organisms));
        const auto withCommon = [&](const Gains& own) {
            Gains gains = common;
            addScaled(gains, own, 1 - sharedVariants);
            return gains;
        };
        for (auto& [taxon, node] : m_nodes) {
            if (const std::optional<Taxon> parent = taxon.parent()) {
                const Node& above = m_nodes.at(*parent);
                node.divergence =
                    taxon.rank() == Rank::Unranked ? above.divergence : divergenceWithin(taxon.rank());
                fillGenes(node.mean, above);
            }
            if (!node.chains.empty()) {
                fillGenes(node.own, node);
                node.gains = withCommon(totalOf(node.own));
                node.logWeights[0] = node.logRatio = m_odds.logRatio(node.gains);
            }
            node.meanLogRatio = m_odds.logRatio(withCommon(totalOf(node.mean)));
            if (const std::optional<Taxon> parent = taxon.parent()) {
                Node& above = m_nodes.at(*parent);
                above.childrenLogRatio = addLogs(above.childrenLogRatio, node.meanLogRatio);
                ++above.children;
            }
        }
        // A missing species is like the whole of its taxon, or else the sister of one of its children.
        for (auto& [taxon, node] : m_nodes) {
            const double missing = taxon.speciesCount() - node.speciesInChildren;
            if (missing <= 0 || taxon.rank() == Rank::Species)
                continue;
            double asSister =
                node.children > 0 ? node.childrenLogRatio - std::log(node.children) : node.meanLogRatio;
            // The species of a genus are often all alike. Where peaks part those at hand, they would part a
            // missing one too.
            if (node.divergence == 0)
                asSister -= std::log1p(std::max(0.0, asSister - node.meanLogRatio));
            node.logWeights[1] = std::log(missingSpeciesPrior * std::sqrt(missing) / 2) +
                                 logUnchanged(m_changesPerDivergence, node.divergence) +
                                 addLogs(node.meanLogRatio, asSister);
        }
        for (const Gains& gains : m_unplaced)
            m_unplacedLogWeight =
                std::max(m_unplacedLogWeight, std::log(unplacedPrior) + m_odds.logRatio(withCommon(gains)));
    }

    void sumUpwards() {
        double highest = m_unplacedLogWeight;
        for (const auto& [taxon, node] : m_nodes)
            highest = std::max(highest, std::ranges::max(node.logWeights));
        for (auto& [taxon, node] : std::views::reverse(m_nodes)) {
            node.probability +=
                std::exp(node.logWeights[0] - highest) + std::exp(node.logWeights[1] - highest);
            if (const std::optional<Taxon> parent = taxon.parent())
                m_nodes.at(*parent).probability += node.probability;
        }
        const double total = m_nodes.begin()->second.probability + std::exp(m_unplacedLogWeight - highest);
        for (auto& [taxon, node] : m_nodes)
            node.probability /= total;
    }

    [[nodiscard]] std::optional<Taxon> narrowestSupported() const {
        std::optional<Taxon> supported;
        for (const auto& [taxon, node] : m_nodes) {
            if (node.probability >= supportedProbability &&
                (node.probability >= supportedGenusProbability || !taxon.ancestorOfRank(Rank::Genus)))
                supported = taxon;
        }
        // The root and "cellular organisms" say nothing.
        if (!supported || !supported->parent() ||
            (supported->rank() == Rank::Unranked && !supported->parent()->parent()))
            return std::nullopt;
        // A species must have been told from another of its genus, and subgenera mean little to most.
        const std::optional<Taxon> genus = supported->ancestorOfRank(Rank::Genus);
        const bool hasRival = genus && std::ranges::any_of(m_nodes, [&](const auto& each) {
                                  return !each.second.chains.empty() && genus->contains(each.first) &&
                                         !supported->contains(each.first);
                              });
        if (supported->rank() == Rank::Species)
            return hasRival ? supported : genus ? genus : supported->parent();
        return genus ? genus : supported;
    }

    /// The taxa where their lineages part, and below the widest of those the ranks that everyone knows.
    static void addForksAndRanks(std::set<Taxon>& listed) {
        const std::vector<Taxon> tips(listed.begin(), listed.end());
        for (std::size_t i = 1; i < tips.size(); ++i)
            listed.insert(commonAncestor(tips[i - 1], tips[i]));
        for (const Taxon tip : tips) {
            for (const Rank rank : {Rank::Genus, Rank::Family, Rank::Order}) {
                if (const std::optional<Taxon> ancestor = tip.ancestorOfRank(rank);
                    ancestor && listed.begin()->contains(*ancestor))
                    listed.insert(*ancestor);
            }
        }
    }

    void list(Taxon taxon, int depth, const std::set<Taxon>& listed, Taxon best,
              std::vector<TaxonSupport>& tree) {
        const Node& node = m_nodes.at(taxon);
        tree.push_back({taxon.id(), std::string(taxon.name()), std::string(taxon.commonName()), taxon.rank(),
                        depth, node.probability});
        if (!node.chains.empty()) {
            const ProteinId protein = node.chains.front()->protein;
            tree.back().accession = m_space.parts()[protein.part].describe(protein.index).accession;
            tree.back().deciding = decidingPeaks(m_nodes.at(best), node);
        }
        std::vector<Taxon> children;
        for (const Taxon other : listed) {
            if (other != taxon && taxon.contains(other) &&
                (children.empty() || !children.back().contains(other)))
                children.push_back(other);
        }
        std::ranges::stable_sort(children, std::greater{},
                                 [&](Taxon child) { return m_nodes.at(child).probability; });
        for (const Taxon child : children)
            list(child, depth + 1, listed, best, tree);
    }

    std::vector<DecidingPeak> decidingPeaks(const Node& best, const Node& rival) {
        if (&best == &rival)
            return {};
        const std::array peptides{peptidesOf(best), peptidesOf(rival)};
        std::vector<double> nats;
        for (std::size_t i = 0; i < best.gains.size(); ++i)
            nats.push_back(
                std::abs(m_odds.logRatioAt(i, best.gains[i]) - m_odds.logRatioAt(i, rival.gains[i])));
        std::vector<DecidingPeak> deciding;
        for (const std::size_t i : descendingOrder(nats)) {
            const bool favoursRival = rival.gains[i] > best.gains[i];
            if (const std::string_view peptide = peptides[favoursRival ? 1 : 0][i];
                nats[i] >= decidingNats && !peptide.empty())
                deciding.push_back({m_odds.peaks()[i], std::string(peptide), favoursRival});
        }
        return deciding;
    }

    /// For each peak; empty where the organism has none.
    std::vector<std::string_view> peptidesOf(const Node& node) {
        std::vector<std::string_view> peptides(m_odds.peaks().size());
        Gains highest(peptides.size());
        std::vector<Stretch> stretches(peptides.size());
        for (const Chain* chain : node.chains) {
            const Gains gains = m_odds.gainsOf(chain->view, &stretches);
            for (std::size_t i = 0; i < gains.size(); ++i) {
                if (gains[i] > std::exchange(highest[i], std::max(highest[i], gains[i])))
                    peptides[i] = stretches[i].of(chain->view.sequence);
            }
        }
        return peptides;
    }

    const SearchSpace& m_space;
    PeakOdds m_odds;
    double m_changesPerDivergence;
    std::map<Taxon, Node> m_nodes;
    std::vector<Gains> m_unplaced;
    double m_unplacedLogWeight = noScore;
};

} // namespace

std::optional<Placement> placeInTree(const Result& result, const Hit& hit,
                                     std::span<const ProteinId> relatives, const SearchSpace& space) {
    if (!space.taxonomy() || relatives.empty() || hit.matches.empty())
        return std::nullopt;
    std::vector<Chain> chains;
    for (const ProteinId protein : relatives)
        chains.push_back(chainOf(protein, space));
    return RelativesTree(result, hit, withoutFragments(std::move(chains)), 1, space).placement();
}

std::optional<Placement> placeAmongSpecies(const Result& result, const Hit& hit, const SearchSpace& space) {
    if (!space.taxonomy() || hit.matches.empty())
        return std::nullopt;
    const auto chains =
        space.derived<std::vector<Chain>>("collagen chains", [&] { return collagenChainsOf(space); });
    return RelativesTree(result, hit, *chains, collagenRate, space).placement();
}

} // namespace whorl
