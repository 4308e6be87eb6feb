#include "taxa/relatives_tree.h"

#include "base/numeric.h"
#include "base/text.h"

#include <ranges>

namespace whorl {
namespace {

/// How many substitutions part a typical tryptic peptide of two species that meet in a taxon of this rank.
constexpr double divergenceWithin(Rank rank) {
    constexpr std::array byRank{2.0, 2.0, 2.0, 1.6, 1.2, 0.7, 0.6, 0.5, 0.35, 0.2, 0.15, 0.0, 0.0, 0.0};
    return byRank.at(static_cast<std::size_t>(rank));
}
/// For all the entries together that the taxonomy cannot place.
constexpr double unplacedPrior = 0.02;
/// Sequences have errors, and individuals differ: each organism gets this share of its relatives' peptides.
constexpr double sharedVariants = 0.05;
constexpr std::size_t listedOrganisms = 6;
constexpr double decidingNats = 1;
/// An organism this far behind the best, in ln of the likelihood, is excluded.
constexpr double excludingNats = 3;

double addLogs(double a, double b) {
    return std::max(a, b) == noScore ? noScore : std::max(a, b) + std::log1p(std::exp(-std::abs(a - b)));
}

void addScaled(PeakOdds::Gains& total, const PeakOdds::Gains& part, double factor) {
    total.resize(std::max(total.size(), part.size()));
    for (std::size_t i = 0; i < part.size(); ++i)
        total[i] += factor * part[i];
}

/// The taxa where their lineages part, and below the widest of those the ranks that everyone knows.
void addForksAndRanks(std::set<Taxon>& listed) {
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

} // namespace

std::optional<Taxon> organismOf(ProteinId protein, const SearchSpace& space) {
    const std::optional<Taxon> taxon =
        space.taxonomy()->withNumber(space.parts()[protein.part].describe(protein.index).taxonId);
    return taxon ? std::optional(taxon->withoutStrain()) : std::nullopt;
}

RelativesTree::RelativesTree(std::span<const Relative> relatives, PeakOdds& odds, const SearchSpace& space,
                             const LogLikelihood& ofDivergence, std::span<const Taxon> possible,
                             TaxonCaution caution)
    : m_space(space), m_odds(odds), m_caution(caution) {
    for (const Relative& relative : relatives)
        addRelative(relative);
    if (m_nodes.empty())
        return;
    for (const Taxon taxon : possible)
        addNode(m_possible.emplace_back(taxon.withoutStrain()));
    averageUpwards();
    weighOrganisms();
    weighMissingSpecies(ofDivergence);
    sumUpwards();
}

RelativesTree::Node& RelativesTree::addNode(Taxon taxon) {
    for (std::optional<Taxon> above = taxon; above && m_nodes.try_emplace(*above).second;)
        above = above->parent();
    return m_nodes.at(taxon);
}

void RelativesTree::addRelative(const Relative& relative) {
    if (!relative.organism) {
        m_unplaced.push_back(&relative);
        return;
    }
    Node& node = addNode(*relative.organism);
    node.relatives.push_back(&relative);
    node.own.resize(std::max(node.own.size(), relative.gains.size()));
    // An organism's strains and isoforms are all its own.
    for (std::size_t gene = 0; gene < relative.gains.size(); ++gene) {
        const Gains& gains = relative.gains[gene];
        node.own[gene].resize(std::max(node.own[gene].size(), gains.size()));
        std::ranges::transform(gains, node.own[gene], node.own[gene].begin(), std::ranges::max);
    }
}

void RelativesTree::addChild(Node& parent, const GeneGains& child) {
    parent.mean.resize(std::max(parent.mean.size(), child.size()));
    parent.childrenWithGene.resize(parent.mean.size());
    for (std::size_t gene = 0; gene < child.size(); ++gene) {
        addScaled(parent.mean[gene], child[gene], 1);
        parent.childrenWithGene[gene] += child[gene].empty() ? 0 : 1;
    }
}

void RelativesTree::averageUpwards() {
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

/// A gene that the database lacks for a taxon is taken to be like that of its relatives in the same
/// order.
void RelativesTree::fillGenes(GeneGains& genes, const Node& above) {
    if (above.divergence > divergenceWithin(Rank::Order))
        return;
    genes.resize(std::max(genes.size(), above.mean.size()));
    for (std::size_t gene = 0; gene < above.mean.size(); ++gene)
        genes[gene] = genes[gene].empty() ? above.mean[gene] : genes[gene];
}

void RelativesTree::weighOrganisms() {
    Gains common(m_odds.peaks().size());
    const auto organisms =
        std::ranges::count_if(m_nodes, [](const auto& each) { return !each.second.relatives.empty(); });
    for (const auto& [taxon, node] : m_nodes) {
        for (const Gains& gene : node.own)
            addScaled(common, gene, sharedVariants / toDouble(organisms));
    }
    const auto withCommon = [&](const GeneGains& genes) {
        Gains gains = common;
        for (const Gains& gene : genes)
            addScaled(gains, gene, 1 - sharedVariants);
        return gains;
    };
    for (auto& [taxon, node] : m_nodes) {
        const std::optional<Taxon> parent = taxon.parent();
        Node* above = parent ? &m_nodes.at(*parent) : nullptr;
        node.divergence =
            above && taxon.rank() == Rank::Unranked ? above->divergence : divergenceWithin(taxon.rank());
        if (above)
            fillGenes(node.mean, *above);
        if (!node.relatives.empty()) {
            fillGenes(node.own, node);
            node.gains = withCommon(node.own);
            node.logWeights[0] = node.logRatio = m_odds.logRatio(node.gains);
        }
        node.meanLogRatio = m_odds.logRatio(withCommon(node.mean));
        if (above) {
            above->childrenLogRatio = addLogs(above->childrenLogRatio, node.meanLogRatio);
            ++above->children;
        }
    }
    for (const Relative* relative : m_unplaced)
        m_unplacedLogWeight = std::max(m_unplacedLogWeight, std::log(unplacedPrior) +
                                                                m_odds.logRatio(withCommon(relative->gains)));
}

/// A missing species is like the whole of its taxon, or else the sister of one of its children.
void RelativesTree::weighMissingSpecies(const LogLikelihood& ofDivergence) {
    std::map<double, double> logLikelihoods;
    for (auto& [taxon, node] : m_nodes) {
        const double missing = taxon.speciesCount() - node.speciesInChildren;
        if (missing <= 0 || (taxon.rank() == Rank::Species && !node.relatives.empty()))
            continue;
        double asSister =
            node.children > 0 ? node.childrenLogRatio - std::log(node.children) : node.meanLogRatio;
        // The species of a genus are often all alike. Where peaks part those at hand, they would part a
        // missing one too.
        if (node.divergence == 0)
            asSister -= std::log1p(std::max(0.0, asSister - node.meanLogRatio));
        if (!logLikelihoods.contains(node.divergence))
            logLikelihoods[node.divergence] = ofDivergence(node.divergence);
        node.logWeights[1] = std::log(m_caution.missingSpeciesPrior * std::sqrt(missing) / 2) +
                             logLikelihoods[node.divergence] + addLogs(node.meanLogRatio, asSister);
    }
}

bool RelativesTree::isPossible(Taxon taxon) const {
    return m_possible.empty() ||
           std::ranges::any_of(m_possible, [&](Taxon each) { return each.contains(taxon); });
}

void RelativesTree::sumUpwards() {
    double possible = m_possible.empty() ? m_unplacedLogWeight : noScore;
    double impossible = noScore;
    for (const auto& [taxon, node] : m_nodes) {
        double& total = isPossible(taxon) ? possible : impossible;
        total = addLogs(total, addLogs(node.logWeights[0], node.logWeights[1]));
    }
    m_impossibleProbability = std::exp(impossible - addLogs(possible, impossible));
    for (auto& [taxon, node] : std::views::reverse(m_nodes)) {
        if (isPossible(taxon) && possible > noScore) {
            node.probability +=
                std::exp(node.logWeights[0] - possible) + std::exp(node.logWeights[1] - possible);
            m_missingProbability += std::exp(node.logWeights[1] - possible);
        }
        if (const std::optional<Taxon> parent = taxon.parent())
            m_nodes.at(*parent).probability += node.probability;
    }
}

std::optional<Taxon> RelativesTree::narrowestSupported(std::optional<Rank> above) const {
    std::optional<Taxon> supported;
    for (const auto& [taxon, node] : m_nodes) {
        if (node.probability >= m_caution.ofTaxon &&
            (node.probability >= m_caution.ofGenus || !taxon.ancestorOfRank(Rank::Genus) ||
             !m_possible.empty()) &&
            (!above || !taxon.ancestorOfRank(*above)))
            supported = taxon;
    }
    // A domain says nothing, and no more does a clade between it and the kingdoms.
    const bool isTelling =
        supported &&
        std::ranges::any_of(
            std::array{Rank::Kingdom, Rank::Phylum, Rank::Class, Rank::Order, Rank::Family, Rank::Genus},
            [&](Rank rank) { return supported->ancestorOfRank(rank).has_value(); });
    if (!isTelling)
        return std::nullopt;
    // A species must have been told from another of its genus, and subgenera mean little to most.
    const std::optional<Taxon> genus = supported->ancestorOfRank(Rank::Genus);
    const bool hasRival = genus && std::ranges::any_of(m_nodes, [&](const auto& each) {
                              return !each.second.relatives.empty() && genus->contains(each.first) &&
                                     !supported->contains(each.first) && isPossible(each.first);
                          });
    if (supported->rank() == Rank::Species)
        return hasRival ? supported : genus ? genus : supported->parent();
    return genus ? genus : supported;
}

std::vector<Taxon> RelativesTree::ranking() const {
    std::vector<Taxon> organisms;
    for (const auto& [taxon, node] : m_nodes) {
        if (!node.relatives.empty())
            organisms.push_back(taxon);
    }
    std::ranges::stable_sort(organisms, std::greater{}, [&](Taxon taxon) {
        return std::pair(isPossible(taxon), m_nodes.at(taxon).logRatio);
    });
    return organisms;
}

void RelativesTree::listGenera(Taxon supported, std::span<const Taxon> ranked, Placement& placement) const {
    const std::optional<Taxon> family = supported.ancestorOfRank(Rank::Family);
    std::set<Taxon> seen;
    for (const Taxon organism : ranked) {
        const std::optional<Taxon> genus = organism.ancestorOfRank(Rank::Genus);
        if (!genus || !family.value_or(supported).contains(organism) || !isPossible(organism) ||
            !seen.insert(*genus).second)
            continue;
        if (m_nodes.at(organism).logRatio < m_nodes.at(ranked.front()).logRatio - excludingNats)
            placement.excluded.emplace_back(genus->name());
        else if (supported.contains(organism))
            placement.remaining.emplace_back(genus->name());
    }
    placement.excluded.resize(std::min(placement.excluded.size(), listedOrganisms));
}

std::optional<Placement> RelativesTree::placement(std::optional<Rank> above) {
    const std::optional<Taxon> supported = narrowestSupported(above);
    if (!supported)
        return std::nullopt;
    const std::vector<Taxon> organisms = ranking();
    // The best is looked for within the supported taxon, where a tie can otherwise fall outside.
    const auto isInside = [&](Taxon taxon) { return supported->contains(taxon); };
    const auto inside = std::ranges::find_if(organisms, isInside);
    const Taxon best = inside == organisms.end() ? organisms.front() : *inside;
    const auto rival =
        std::ranges::find_if(organisms, [&](Taxon taxon) { return !isInside(taxon) && isPossible(taxon); });
    std::set<Taxon> listed{best, *supported, rival == organisms.end() ? best : *rival};
    std::ranges::copy_if(std::span(organisms).first(std::min(organisms.size(), listedOrganisms)),
                         std::inserter(listed, listed.end()), [&](Taxon taxon) { return isPossible(taxon); });
    addForksAndRanks(listed);
    Placement placement;
    list(*listed.begin(), 0, listed, best, placement.tree);
    const auto indexOf = [&](Taxon taxon) {
        return static_cast<std::uint32_t>(std::ranges::find(placement.tree, taxon.id(), &TaxonSupport::id) -
                                          placement.tree.begin());
    };
    placement.supported = indexOf(*supported);
    placement.best = indexOf(best);
    if (rival != organisms.end())
        placement.rival = indexOf(*rival);
    listGenera(*supported, organisms, placement);
    return placement;
}

void RelativesTree::list(Taxon taxon, int depth, const std::set<Taxon>& listed, Taxon best,
                         std::vector<TaxonSupport>& tree) {
    const Node& node = m_nodes.at(taxon);
    tree.push_back({taxon.id(), std::string(taxon.name()), std::string(taxon.commonName()), taxon.rank(),
                    depth, std::min(1.0, node.probability)});
    if (!node.relatives.empty()) {
        const std::optional<ProteinId> protein = node.relatives.front()->protein;
        tree.back().accession = protein ? m_space.parts()[protein->part].describe(protein->index).accession
                                        : translate("Core", "markers");
        tree.back().deciding = decidingPeaks(best, taxon);
    }
    std::vector<Taxon> children;
    for (const Taxon other : listed) {
        if (other != taxon && taxon.contains(other) && (children.empty() || !children.back().contains(other)))
            children.push_back(other);
    }
    std::ranges::stable_sort(children, std::greater{},
                             [&](Taxon child) { return m_nodes.at(child).probability; });
    for (const Taxon child : children)
        list(child, depth + 1, listed, best, tree);
}

std::vector<DecidingPeak> RelativesTree::decidingPeaks(Taxon best, Taxon rival) {
    if (best == rival)
        return {};
    const Gains& ofBest = gainsOf(best);
    const Gains& ofRival = gainsOf(rival);
    std::vector<double> nats;
    for (std::size_t i = 0; i < ofBest.size(); ++i)
        nats.push_back(std::abs(m_odds.logRatioAt(i, ofBest[i]) - m_odds.logRatioAt(i, ofRival[i])));
    std::vector<DecidingPeak> deciding;
    for (const std::size_t i : descendingOrder(nats)) {
        if (nats[i] < decidingNats)
            break;
        const bool favoursRival = ofRival[i] > ofBest[i];
        const Taxon owner = favoursRival ? rival : best;
        if (const std::string_view peptide = peptidesOf(owner)[i];
            !peptide.empty() || !m_nodes.at(owner).relatives.front()->protein)
            deciding.push_back({m_odds.peaks()[i], std::string(peptide), favoursRival});
    }
    return deciding;
}

/// For each peak; empty where the organism has none.
const std::vector<std::string_view>& RelativesTree::peptidesOf(Taxon organism) {
    const auto [entry, isNew] = m_peptides.try_emplace(organism, m_odds.peaks().size());
    std::vector<std::string_view>& peptides = entry->second;
    Gains highest(peptides.size());
    std::vector<Stretch> stretches(peptides.size());
    for (const Relative* relative : m_nodes.at(organism).relatives) {
        if (!isNew || !relative->protein)
            continue;
        const ProteinView view = m_space.view(*relative->protein);
        const Gains gains = m_odds.gainsOf(view, &stretches);
        for (std::size_t i = 0; i < gains.size(); ++i) {
            if (gains[i] > std::exchange(highest[i], std::max(highest[i], gains[i])))
                peptides[i] = stretches[i].of(view.sequence);
        }
    }
    return peptides;
}

} // namespace whorl
