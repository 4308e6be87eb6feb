#include "base/numeric.h"
#include "base/text.h"
#include "chemistry/digester.h"
#include "explain/findings.h"
#include "result/peak_roles.h"

#include <map>

namespace whorl {
namespace {

/// That a protein ends early, for each end. One that is checked against its sequence is under suspicion.
constexpr double earlyEndPrior = 0.05;
constexpr double earlyEndPriorOfConstruct = 0.2;
/// This share of it lies near the end, where tags and signals are cut.
constexpr double nearEndShare = 0.25;
constexpr double nearEndResidues = 35;
/// That the new terminal peptide is seen: fully cut, with a missed cleavage, and one residue off.
constexpr std::array seenByMissed{0.7, 0.08};
constexpr double raggedProbability = 0.05;
/// That of an end includes its lying a few residues further on.
constexpr double mostChanceOfEnd = 0.2;
constexpr double mostChanceOfGap = 0.01;

/// Weighs every place where one end of the protein could be.
class EndFinder {
public:
    EndFinder(const Result& result, Hit& hit, OpenPeaks& open, bool isCTerminus)
        : m_hit(hit), m_open(open), m_digest(result.settings.digest()), m_digester(m_digest),
          m_length(static_cast<std::uint32_t>(hit.protein.sequence.size())), m_isCTerminus(isCTerminus),
          m_prior(result.question == QuestionKind::Construct ? earlyEndPriorOfConstruct : earlyEndPrior) {
        std::map<Stretch, Predicted> byStretch;
        for (const Peptide& form : predictedPeptides(result, hit)) {
            Predicted& own = byStretch[form.stretch];
            own.reach = reachOf(form.stretch);
            own.weight = std::max(own.weight, std::pow(double{form.detectability}, 0.7));
            own.chance = std::min(0.3, own.chance + std::max(0.005, open.chanceAt(form.massDa)));
        }
        for (const PeakRole& role : matchesOf(hit)) {
            if (const auto own = byStretch.find(role.match->peptide.stretch);
                own != byStretch.end() && role.match->isProbable()) {
                own->second.isSeen = true;
                own->second.chance = role.match->isConfirmed() ? 1e-4 : own->second.chance;
            }
        }
        for (const auto& each : byStretch)
            m_predicted.push_back(each.second);
        std::ranges::sort(m_predicted, {}, &Predicted::reach);
    }

    void find() {
        const std::vector<double> ofKept = likelihoodsOfKept();
        std::vector<double> weights(m_length + 1);
        double total = 1;

        double bestWeight = 0;
        std::uint32_t best = 0;
        std::uint32_t furthestSeen = 0;
        double bestGap = 0;
        for (std::uint32_t kept = 1; kept + 1 < m_length; ++kept) {
            const std::size_t there = lowerIndex(m_predicted, kept + 0.5, &Predicted::reach);
            const double gap = ofKept[there];
            const double weight = weights[kept] = priorOf(kept) * gap * oddsOfNewPeptide(kept);
            total += weight;

            if (gap > std::exchange(bestGap, std::max(bestGap, gap)))
                furthestSeen = kept;
            if (weight > std::exchange(bestWeight, std::max(bestWeight, weight)))
                best = kept;
        }
        // The places of a ragged end share its weight.
        double ofBest = 0;
        for (std::uint32_t kept = std::max(best, 2U) - 1; best > 0 && kept <= best + 1 && kept + 1 < m_length;
             ++kept)
            ofBest += kept == best || isSeenAt(kept) ? weights[kept] : 0;
        if (best > 0 && 1 - ofBest / total <= mostChanceOfEnd && isSeenAt(best)) {
            for (const std::uint32_t kept : {best, best - 1, best + 1})
                state(kept, 1 - ofBest / total, kept == best ? seenByMissed[0] : raggedProbability);
        } else if (1 / total <= mostChanceOfGap) {
            m_hit.findings.push_back(
                {m_isCTerminus ? ProteinFinding::Kind::NothingAfter : ProteinFinding::Kind::NothingBefore,
                 {},
                 keptStretch(furthestSeen),
                 0,
                 1 / total});
        }
    }

private:
    struct Predicted {
        /// How many residues must be kept, counted from the other end, for it to be there.
        std::uint32_t reach = 0;
        double weight = 0;
        double chance = 0;
        bool isSeen = false;
    };

    [[nodiscard]] std::uint32_t reachOf(Stretch stretch) const {
        return m_isCTerminus ? stretch.end : m_length - stretch.begin;
    }
    [[nodiscard]] Stretch keptStretch(std::uint32_t kept) const {
        return m_isCTerminus ? Stretch{0, kept} : Stretch{m_length - kept, m_length};
    }
    [[nodiscard]] std::uint32_t bondOf(std::uint32_t kept) const {
        return m_isCTerminus ? kept : m_length - kept;
    }

    /// Of what is seen and unseen if only the first so many peptides are there, against all. The abundance is
    /// unknown.
    [[nodiscard]] std::vector<double> likelihoodsOfKept() const {
        constexpr int abundances = 12;
        constexpr double highestDetection = 0.85;
        std::vector<std::vector<double>> logs;
        double highest = -HUGE_VAL;
        for (int step = 0; step < abundances; ++step) {
            std::vector<double>& own = logs.emplace_back(1);
            for (const Predicted& peptide : m_predicted) {
                const double odds = 0.02 * std::pow(1.8, step) * peptide.weight;
                const double shown = highestDetection * odds / (1 + odds);
                own.push_back(own.back() + (peptide.isSeen
                                                ? std::log1p(shown * (1 - peptide.chance) / peptide.chance)
                                                : std::log1p(-shown)));
            }
            highest = std::max(highest, largestOf(own));
        }
        std::vector<double> likelihoods(m_predicted.size() + 1);
        for (const std::vector<double>& own : logs) {
            for (std::size_t i = 0; i < own.size(); ++i)
                likelihoods[i] += std::exp(own[i] - highest);
        }
        const double ofWhole = std::max(1e-200, likelihoods.back());
        for (double& each : likelihoods)
            each /= ofWhole;
        return likelihoods;
    }

    [[nodiscard]] double priorOf(std::uint32_t kept) const {

        return m_prior * ((1 - nearEndShare) / m_length +
                          (m_length - kept <= nearEndResidues ? nearEndShare / nearEndResidues : 0));
    }

    /// With a mass of 0 where the enzyme or the database gives that end anyway, and outside the range.
    [[nodiscard]] Peptide newPeptide(std::uint32_t kept, std::size_t missed) const {
        const auto isCut = [&](std::uint32_t at) {
            return at == 0 || m_digest.enzyme.cutsBefore(m_hit.protein.sequence, bondOf(at));
        };
        if (kept == 0 || kept + 1 >= m_length || isCut(kept) ||
            std::ranges::any_of(m_hit.protein.removed, [&](Stretch each) {
                return each.begin == bondOf(kept) || each.end == bondOf(kept);
            }))
            return {};
        std::uint32_t from = kept;
        for (std::size_t cuts = 0; cuts <= missed; cuts += isCut(--from) ? 1 : 0) {
            if (from == 0 || kept - from > UINT8_MAX)
                return {};
        }
        const Stretch stretch{std::min(bondOf(from), bondOf(kept)), std::max(bondOf(from), bondOf(kept))};
        const double massDa = m_digester.massDa(m_hit.protein.view(), stretch);
        return massDa >= m_digest.rangeDa.low && massDa <= m_digest.rangeDa.high
                   ? Peptide{massDa, stretch, 0, static_cast<std::uint8_t>(missed)}
                   : Peptide{};
    }

    [[nodiscard]] double oddsOf(const Peptide& peptide, double probability) const {
        return peptide.massDa > 0 ? m_open.at(peptide.massDa).odds(probability) : 1;
    }

    [[nodiscard]] double oddsOfNewPeptide(std::uint32_t kept) const {
        const double own =
            oddsOf(newPeptide(kept, 0), seenByMissed[0]) * oddsOf(newPeptide(kept, 1), seenByMissed[1]);
        return own <= 1 ? own
                        : own * oddsOf(newPeptide(kept - 1, 0), raggedProbability) *
                              oddsOf(newPeptide(kept + 1, 0), raggedProbability);
    }

    [[nodiscard]] bool isSeenAt(std::uint32_t kept) const {
        return oddsOf(newPeptide(kept, 0), seenByMissed[0]) * oddsOf(newPeptide(kept, 1), seenByMissed[1]) >
               1;
    }

    void state(std::uint32_t kept, double chance, double probability) {
        bool isStated = false;
        for (const std::size_t missed : {0, 1}) {
            const Peptide peptide = newPeptide(kept, missed);
            const OpenPeaks::Sighting sighting = m_open.at(peptide.massDa);
            if (sighting.posterior(probability * seenByMissed[missed] / seenByMissed[0]) <
                (probability == raggedProbability ? 1 - mostChanceOfFinding / 2 : 0.5))
                continue;
            m_open.explain(sighting, peptide,
                           m_isCTerminus ? translate("Core", "New C-terminus")
                                         : translate("Core", "New N-terminus"));
            if (!std::exchange(isStated, true))
                m_hit.findings.push_back(
                    {m_isCTerminus ? ProteinFinding::Kind::CTerminus : ProteinFinding::Kind::NTerminus,
                     std::string(peptide.stretch.of(m_hit.protein.sequence)), keptStretch(kept), 0, chance});
        }
    }

    Hit& m_hit;
    OpenPeaks& m_open;
    DigestSettings m_digest;
    Digester m_digester;
    std::uint32_t m_length;
    bool m_isCTerminus;
    double m_prior;
    std::vector<Predicted> m_predicted;
};

} // namespace

void findEnds(const Result& result, Hit& hit, OpenPeaks& open) {
    if (contains(hit.protein.sequence, {&stopMark, 1}))
        return;
    for (const bool isCTerminus : {false, true})
        EndFinder(result, hit, open, isCTerminus).find();
}

} // namespace whorl
