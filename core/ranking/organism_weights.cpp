#include "ranking/organism_weights.h"

namespace whorl {
namespace {

struct OrganismGroups {
    std::map<std::string, std::uint32_t> numbers;
    /// By part, and by the number that ProteinSet::Facts holds.
    std::vector<std::vector<std::uint32_t>> groupOf;
};

std::shared_ptr<const OrganismGroups> organismGroupsOf(const SearchSpace& space) {
    return space.derived<OrganismGroups>("organism groups", [&] {
        OrganismGroups groups;
        for (const SpacePart& part : space.parts()) {
            std::vector<std::uint32_t>& own = groups.groupOf.emplace_back();
            for (const Organism& organism : part.organisms())
                own.push_back(groups.numbers
                                  .try_emplace(plateOrganismKey(organism.taxon, organism.name),
                                               static_cast<std::uint32_t>(groups.numbers.size()))
                                  .first->second);
        }
        return groups;
    });
}

class WeighedScorer final : public Scorer {
public:
    WeighedScorer(std::unique_ptr<Scorer> plain, const SearchSpace& space, const PlateLessons& lessons)
        : m_plain(std::move(plain)), m_space(space), m_groups(organismGroupsOf(space)),
          m_logWeights(m_groups->numbers.size(), static_cast<float>(std::log(lessons.strangerWeight))) {
        for (const PlateOrganism& organism : lessons.organisms) {
            if (const auto group = m_groups->numbers.find(organism.name); group != m_groups->numbers.end())
                m_logWeights[group->second] = static_cast<float>(std::log(organism.weight));
        }
        m_highestLogWeight = std::max(0.0F, std::ranges::max(m_logWeights));
    }

    [[nodiscard]] Traits traits() const override { return m_plain->traits(); }
    [[nodiscard]] std::unique_ptr<Worker> makeWorker() const override {
        return std::make_unique<WeighedWorker>(*this);
    }
    [[nodiscard]] std::vector<Figure> figures(const Candidate& candidate) const override {
        return {{"plate_weight", std::exp(logWeightOf(candidate.protein))}};
    }

private:
    class WeighedWorker final : public Worker {
    public:
        explicit WeighedWorker(const WeighedScorer& scorer)
            : m_scorer(scorer), m_plain(scorer.m_plain->makeWorker()) {}

        void estimate(const SpaceBlock& block, float floor, std::vector<BlockEstimate>& estimates) override {
            const std::size_t first = estimates.size();
            m_plain->estimate(block, floor - m_scorer.m_highestLogWeight, estimates);
            for (BlockEstimate& estimate : std::span(estimates).subspan(first))
                estimate.score += m_scorer.logWeightOf(block.idOf(estimate.protein));
        }
        Candidate score(ProteinId protein) override {
            Candidate candidate = m_plain->score(protein);
            candidate.score += decibansPerNat * m_scorer.logWeightOf(protein);
            return candidate;
        }
        ChanceDraw drawChance(const ChanceRecipe& recipe, Random& random) override {
            return m_plain->drawChance(recipe, random);
        }

    private:
        const WeighedScorer& m_scorer;
        std::unique_ptr<Worker> m_plain;
    };

    [[nodiscard]] float logWeightOf(ProteinId protein) const {
        return m_space.isContaminant(protein)
                   ? 0
                   : m_logWeights[m_groups->groupOf[protein.part][m_space.parts()[protein.part]
                                                                      .proteins->facts(protein.index)
                                                                      .organism]];
    }

    std::unique_ptr<Scorer> m_plain;
    const SearchSpace& m_space;
    std::shared_ptr<const OrganismGroups> m_groups;
    std::vector<float> m_logWeights;
    float m_highestLogWeight = 0;
};

} // namespace

std::string plateOrganismKey(const std::optional<Taxon>& taxon, const std::string& name) {
    const std::optional<Taxon> species = taxon ? taxon->ancestorOfRank(Rank::Species) : std::nullopt;
    return species ? std::string(species->name()) : name.empty() && taxon ? std::string(taxon->name()) : name;
}

std::shared_ptr<const std::map<std::string, double>> organismSharesOf(const SearchSpace& space) {
    return space.derived<std::map<std::string, double>>("organism shares", [&] {
        const auto groups = organismGroupsOf(space);
        std::vector<double> proteins(groups->numbers.size());
        space.forEachSearched([&](ProteinId id) {
            proteins[groups->groupOf[id.part][space.parts()[id.part].proteins->facts(id.index).organism]] +=
                space.isContaminant(id) ? 0 : 1;
        });
        const double total = sum(proteins);
        std::map<std::string, double> shares;
        for (const auto& [name, number] : groups->numbers) {
            if (proteins[number] > 0)
                shares.emplace_hint(shares.end(), name, proteins[number] / total);
        }
        return shares;
    });
}

std::unique_ptr<Scorer> weighedByOrganism(std::unique_ptr<Scorer> scorer, const SearchSpace& space,
                                          const PlateLessons& lessons) {
    return std::make_unique<WeighedScorer>(std::move(scorer), space, lessons);
}

double weighNull(NullCurve& null, const SearchSpace& space, const PlateLessons& lessons) {
    const auto shares = organismSharesOf(space);
    std::vector<double> weights{lessons.strangerWeight, 1};
    double meanWeight = lessons.strangerWeight;
    for (const PlateOrganism& organism : lessons.organisms) {
        weights.push_back(organism.weight);
        meanWeight += shares->contains(organism.name)
                          ? shares->at(organism.name) * (organism.weight - lessons.strangerWeight)
                          : 0;
    }
    // A plain curve falls about as fast as the ratio rises, so the weights nearly agree on this one.
    const NullCurve plain = null;
    null.knots.clear();
    for (const NullCurve::Knot& knot : plain.knots) {
        double expect = 0;
        for (const double weight : weights)
            expect = std::max(expect, plain.expect(knot.score - decibansPerNat * std::log(weight)) / weight);
        null.append(knot.score, std::log(expect));
    }
    return std::min(1.0, meanWeight);
}

} // namespace whorl
