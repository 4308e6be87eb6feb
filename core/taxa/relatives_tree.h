#pragma once

#include "scoring/scorer.h"
#include "taxa/peak_odds.h"

#include <functional>
#include <map>
#include <set>

namespace whorl {

/// By gene, or by any other part of a sequence; empty where it is unknown.
using GeneGains = std::vector<PeakOdds::Gains>;

/// One entry that the peaks are held against.
struct Relative {
    /// None if the taxonomy cannot place it.
    std::optional<Taxon> organism;
    GeneGains gains;
    /// None for an animal that only its markers make known.
    std::optional<ProteinId> protein;
};

/// How readily a taxon is named.
struct TaxonCaution {
    /// The prior of the species that a taxon lacks in the database, against one that is there, for each
    /// square root of their number: a sample is likelier of a well-studied species.
    double missingSpeciesPrior = 0;
    /// A taxon is named from this probability on. A genus or a species must be surer, for a missing sister
    /// genus is often no different at all. Among given candidates none is missing.
    double ofTaxon = 0;
    double ofGenus = 0;
};

/// Collagen's rate of change is known, and a database of it holds most families. Neither is so of any other
/// protein.
constexpr TaxonCaution cautionForBones{0.3, 0.8, 0.95};
constexpr TaxonCaution cautionForProteins{0.6, 0.965, 0.98};

/// Its species, if the taxonomy can place it.
std::optional<Taxon> organismOf(ProteinId protein, const SearchSpace& space);

/// The part of the tree of life that holds the relatives' organisms, weighed against each other and against
/// the species that the database lacks. docs/taxa.md gives the model.
class RelativesTree {
public:
    /// ln of how much likelier the peaks are if the protein is of a relative with so many substitutions in a
    /// typical peptide, than if it is that of the database.
    using LogLikelihood = std::function<double(double divergence)>;

    /// With any `possible`, the sample is of one of those. The first three must outlive it.
    RelativesTree(std::span<const Relative> relatives, PeakOdds& odds, const SearchSpace& space,
                  const LogLikelihood& ofDivergence, std::span<const Taxon> possible, TaxonCaution caution);

    /// None where the peaks support no taxon. It is wider than the rank `above`, if that is given.
    [[nodiscard]] std::optional<Placement> placement(std::optional<Rank> above = {});
    [[nodiscard]] double missingProbability() const { return m_missingProbability; }
    /// That the sample is of none of the possible taxa, had they not been given.
    [[nodiscard]] double impossibleProbability() const { return m_impossibleProbability; }
    /// The organisms, the one that fits best first; the impossible ones last.
    [[nodiscard]] std::vector<Taxon> ranking() const;
    [[nodiscard]] const PeakOdds::Gains& gainsOf(Taxon organism) const { return m_nodes.at(organism).gains; }

private:
    using Gains = PeakOdds::Gains;

    struct Node {
        /// Those placed just here.
        std::vector<const Relative*> relatives;
        GeneGains own;
        /// Over its children, each counting the same.
        GeneGains mean;
        std::vector<double> childrenWithGene;
        double children = 0;
        double speciesInChildren = 0;
        /// Of the mean, and summed over the children's means.
        double meanLogRatio = noScore;
        double childrenLogRatio = noScore;
        double divergence = 0;
        /// Of the organism that is placed here.
        Gains gains;
        double logRatio = noScore;
        /// Of it, and of the species here that the database lacks.
        std::array<double, 2> logWeights{noScore, noScore};
        double probability = 0;
    };

    Node& addNode(Taxon taxon);
    void addRelative(const Relative& relative);
    static void addChild(Node& parent, const GeneGains& child);
    static void fillGenes(GeneGains& genes, const Node& above);
    void averageUpwards();

    void weighOrganisms();
    void weighMissingSpecies(const LogLikelihood& ofDivergence);
    [[nodiscard]] bool isPossible(Taxon taxon) const;
    void sumUpwards();
    [[nodiscard]] std::optional<Taxon> narrowestSupported(std::optional<Rank> above) const;
    void listGenera(Taxon supported, std::span<const Taxon> ranked, Placement& placement) const;
    void list(Taxon taxon, int depth, const std::set<Taxon>& listed, Taxon best,
              std::vector<TaxonSupport>& tree);
    std::vector<DecidingPeak> decidingPeaks(Taxon best, Taxon rival);
    const std::vector<std::string_view>& peptidesOf(Taxon organism);

    const SearchSpace& m_space;
    PeakOdds& m_odds;
    TaxonCaution m_caution;
    std::vector<Taxon> m_possible;
    std::map<Taxon, Node> m_nodes;
    std::map<Taxon, std::vector<std::string_view>> m_peptides;
    std::vector<const Relative*> m_unplaced;
    double m_unplacedLogWeight = noScore;
    double m_missingProbability = 0;
    double m_impossibleProbability = 0;
};

} // namespace whorl
