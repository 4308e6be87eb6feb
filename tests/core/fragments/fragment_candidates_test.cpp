#include "fragments/fragment_candidates.h"
#include "support/search_inputs.h"

namespace whorl::test {

class FragmentCandidatesTest : public QObject {
    Q_OBJECT

    static constexpr double precursorDa = 1478.788;

    std::shared_ptr<const SearchSpace> m_space;
    PrecursorPrior m_prior{precursorDa, 350};
    BondTable m_bonds;
    /// By digesting every protein whole.
    std::vector<LocatedPeptide> m_all;

    [[nodiscard]] FragmentCandidates gathered(std::size_t others, unsigned threads) const {
        std::vector<PrecursorPrior> priors{m_prior};
        while (priors.size() <= others)
            priors.emplace_back(900.45 + toDouble(priors.size()) * 5.0025, 350);
        std::vector<FragmentCandidates> all;
        for (const PrecursorPrior& prior : priors)
            all.emplace_back(m_bonds, &prior == priors.data() ? m_prior : prior);
        gatherCandidates(all, *m_space, {.threads = threads});
        return all.front();
    }

private slots:
    void initTestCase() {
        m_space = provider().open(amongRandomProteins(), {});
        Random random(1);
        std::vector<double> peaksMz;
        std::vector<double> nats;
        while (peaksMz.size() < 100) {
            peaksMz.push_back(random.uniform(60, 1400));
            nats.push_back(random.uniform(1, 6));
        }
        m_bonds = BondTable(peaksMz, nats, precursorDa + protonDa);
        Digester digester(m_space->digest());
        m_space->forEachSearched([&](ProteinId protein) {
            for (const Peptide& peptide : digester.digest(m_space->view(protein))) {
                if (std::abs(precursorDa / peptide.massDa - 1) <= 350e-6)
                    m_all.push_back({protein, peptide});
            }
        });
        QCOMPARE_GT(m_all.size(), 120U);
    }

    void everyPeptideOfTheMassIsACandidate() {
        // The index serves few precursors, and is passed over for many.
        QCOMPARE(gathered(0, 1).count(), m_all.size());
        QCOMPARE(gathered(300, 2).count(), m_all.size());
    }

    void theBestAreKept() {
        LadderEstimator ladders(m_space->digest());
        const auto meritOf = [&](const LocatedPeptide& place) {
            return ladders.estimate(m_bonds, m_space->view(place.protein), place.peptide) +
                   std::log(m_prior.of(place.peptide));
        };
        const FragmentCandidates candidates = gathered(0, 1);
        QCOMPARE(candidates.best().size(), 60U);
        float worstKept = HUGE_VALF;
        for (const FragmentCandidates::Candidate& candidate : candidates.best())
            worstKept = std::min(worstKept, meritOf(candidate.places.at(0)));
        // Their logarithms are rough.
        QCOMPARE_LT(
            std::ranges::count_if(m_all, [&](const auto& each) { return meritOf(each) > worstKept + 0.07; }),
            60);
    }

    void eachIsSampledAsOftenAsItsPriorSays() {
        const FragmentCandidates candidates = gathered(0, 1);
        QCOMPARE_GE(candidates.sample().size(), 128U);
        for (const LocatedPeptide& each : m_all) {
            const auto drawn = std::ranges::count_if(candidates.sample(), [&](const LocatedPeptide& place) {
                return place.protein == each.protein && place.peptide == each.peptide;
            });
            VERIFY_NEAR(toDouble(drawn),
                        toDouble(candidates.sample().size()) * m_prior.of(each.peptide) /
                            candidates.summedPrior(),
                        1.1);
        }
    }

    void otherPrecursorsAndThreadsChangeNothing() {
        const FragmentCandidates alone = gathered(0, 1);
        const FragmentCandidates together = gathered(300, 3);
        QVERIFY(together.summedPrior() == alone.summedPrior());
        QVERIFY(std::ranges::equal(together.sample(), alone.sample(), {}, &LocatedPeptide::peptide,
                                   &LocatedPeptide::peptide));
    }
};

WHORL_TEST(FragmentCandidatesTest);

} // namespace whorl::test

#include "fragment_candidates_test.moc"
