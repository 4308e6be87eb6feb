#include "base/numeric.h"
#include "statistics/cleavage_statistics.h"
#include "statistics/mass_occurrence.h"
#include "statistics/weighted_hmm.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class CleavageStatisticsTest : public QObject {
    Q_OBJECT

    /// One letter of each class. The last has two masses, as a variable modification gives.
    static WeightedAlphabet toy() {
        return {{{0.35, false, false, {{1, 1}}},
                 {0.3, true, false, {{2, 1}}},
                 {0.2, false, true, {{3, 1}}},
                 {0.15, true, true, {{1, 0.75}, {4, 0.25}}}}};
    }

    static WeightedAlphabet tryptic(double precisionDa) {
        return proteinAlphabet({.enzyme = Catalogue::builtIn().enzyme("Trypsin")}, swissProtFrequencies(),
                               precisionDa);
    }

    struct Fragment {
        std::size_t length = 0;
        std::size_t mass = 0;
    };
    using Visit = std::function<void(const std::vector<Fragment>&, double probability)>;

    /// Every weighted string of this length, cut into its fragments.
    static void enumerate(std::size_t length, const Visit& visit) {
        std::vector<std::pair<Letter, Letter::Weight>> symbols;
        for (const Letter& letter : toy().letters) {
            for (const Letter::Weight& weight : letter.weights)
                symbols.emplace_back(letter, weight);
        }
        for (std::size_t code = 0; code < static_cast<std::size_t>(std::pow(symbols.size(), length));
             ++code) {
            std::vector<Fragment> fragments(1);
            double probability = 1;
            bool afterCleavage = false;
            for (std::size_t i = 0, rest = code; i < length; ++i, rest /= symbols.size()) {
                const auto& [letter, weight] = symbols[rest % symbols.size()];
                if (afterCleavage && !letter.prohibits)
                    fragments.emplace_back();
                ++fragments.back().length;
                fragments.back().mass += weight.mass;
                probability *= letter.probability * weight.probability;
                afterCleavage = letter.cleaves;
            }
            visit(fragments, probability);
        }
    }

    static bool holdsMass(const std::vector<Fragment>& fragments, std::size_t mass) {
        return std::ranges::count(fragments, mass, &Fragment::mass) > 0;
    }

private slots:
    void example6_12() {
        for (const auto& [start, mean] :
             {std::pair{FragmentStart::First, 9.39}, {FragmentStart::Following, 9.34}}) {
            VERIFY_NEAR(meanFragmentLength(tryptic(1), start), mean, 0.015);
            const std::vector<double> lengths = fragmentLengths(tryptic(1), start, 400);
            double variance = 0;
            for (std::size_t length = 0; length < lengths.size(); ++length)
                variance += lengths[length] * square(toDouble(length) - mean);
            VERIFY_NEAR(std::sqrt(variance), 8.88, 0.02);
        }
    }

    void lengthsCutsAndCountsAgreeWithEnumeration() {
        constexpr std::size_t length = 7;
        std::vector<double> first(length + 1);
        std::vector<double> secondCut(length + 1);
        std::vector<double> counts(length + 1);
        enumerate(length, [&](const std::vector<Fragment>& fragments, double probability) {
            first[fragments[0].length] += probability;
            counts[fragments.size()] += probability;
            if (fragments.size() > 2)
                secondCut[fragments[0].length + fragments[1].length] += probability;
        });
        for (std::size_t i = 1; i < length; ++i) {
            VERIFY_NEAR(fragmentLengths(toy(), FragmentStart::First, length)[i], first[i], 1e-12);
            VERIFY_NEAR(cleavagePoints(toy(), 2, length)[i], secondCut[i], 1e-12);
            VERIFY_NEAR(fragmentCounts(toy(), length).at(i), counts[i], 1e-12);
        }
    }

    void lengthAndMassAgreeWithEnumeration() {
        const LengthMass computed = computeLengthMass(toy(), FragmentEnd::Cut, 4, 16);
        LengthMassTable first(7, 28);
        LengthMassTable second(7, 28);
        double firstIsOneLetter = 0;
        enumerate(7, [&](const std::vector<Fragment>& fragments, double probability) {
            first.row(fragments[0].length)[fragments[0].mass] += static_cast<float>(probability);
            if (fragments[0].length == 1) {
                firstIsOneLetter += probability;
                second.row(fragments[1].length)[fragments[1].mass] += static_cast<float>(probability);
            }
        });
        for (std::size_t length = 1; length <= 4; ++length) {
            for (std::size_t mass = 0; mass <= 16; ++mass) {
                VERIFY_NEAR(computed.first.row(length)[mass], first.row(length)[mass], 5e-5);
                VERIFY_NEAR(computed.following.row(length)[mass], second.row(length)[mass] / firstIsOneLetter,
                            5e-5);
            }
        }
    }

    void hmmAgreesWithRecurrences() {
        for (const WeightedAlphabet& alphabet : {toy(), tryptic(1)}) {
            for (const FragmentEnd end : {FragmentEnd::Cut, FragmentEnd::StringEnd}) {
                for (const FragmentStart start : {FragmentStart::First, FragmentStart::Following}) {
                    const LengthMass recurrence = computeLengthMass(alphabet, end, 10, 1200);
                    const LengthMassTable hmm =
                        WeightedHmm::forFragments(alphabet, start).lengthMass(end, 10, 1200);
                    double total = 0;
                    for (std::size_t length = 1; length <= 10; ++length) {
                        for (std::size_t mass = 0; mass <= 1200; ++mass) {
                            VERIFY_NEAR(hmm.row(length)[mass], recurrence.of(start).row(length)[mass], 1e-6);
                            total += hmm.row(length)[mass];
                        }
                    }
                    QVERIFY(total > 0.5);
                }
            }
        }
    }

    void occurrenceAgreesWithEnumeration() {
        constexpr std::size_t parentMass = 7;
        const OccurrenceByLength byLength(toy(), 8);
        std::vector<double> withParent(9);
        double ofParent = 0;
        for (std::size_t length = 1; length <= parentMass; ++length) {
            std::vector<double> occurs(9);
            enumerate(length, [&](const std::vector<Fragment>& fragments, double probability) {
                std::size_t wholeMass = 0;
                for (const Fragment& fragment : fragments)
                    wholeMass += fragment.mass;
                ofParent += wholeMass == parentMass ? probability : 0;
                for (std::size_t mass = 1; mass <= 8; ++mass) {
                    occurs[mass] += holdsMass(fragments, mass) ? probability : 0;
                    withParent[mass] +=
                        wholeMass == parentMass && holdsMass(fragments, mass) ? probability : 0;
                }
            });
            for (std::size_t mass = 1; mass <= 8; ++mass)
                VERIFY_NEAR(byLength.probability(length, mass), occurs[mass], 1e-6);
        }
        for (std::size_t mass = 1; mass <= 8; ++mass)
            VERIFY_NEAR(OccurrenceByParentMass(toy(), 8).probability(parentMass, mass),
                        withParent[mass] / ofParent, 1e-6);
    }

    void section7_4() {
        // By simulation 23.1 +- 4.5; the thesis prints 22.0 +- 6.07.
        const std::vector<double> counts = fragmentCounts(tryptic(1), 207);
        double mean = 0;
        double squares = 0;
        for (std::size_t count = 0; count < counts.size(); ++count) {
            mean += counts[count] * toDouble(count);
            squares += counts[count] * square(toDouble(count));
        }
        VERIFY_NEAR(mean, 23.1, 0.1);
        VERIFY_NEAR(std::sqrt(squares - square(mean)), 4.5, 0.1);
    }

    void occurrenceAgreesWithSimulatedProteins() {
        constexpr int proteins = 20'000;
        constexpr std::size_t length = 600;
        const WeightedAlphabet alphabet = tryptic(1);
        std::vector<double> cumulative;
        for (const Letter& letter : alphabet.letters)
            cumulative.push_back((cumulative.empty() ? 0 : cumulative.back()) + letter.probability);
        Random random(1);
        std::map<std::size_t, int> seen;
        for (int protein = 0; protein < proteins; ++protein) {
            std::set<std::size_t> masses;
            std::size_t mass = 0;
            bool afterCleavage = false;
            for (std::size_t i = 0; i < length; ++i) {
                const Letter& letter =
                    alphabet
                        .letters[std::min(cumulative.size() - 1, lowerIndex(cumulative, random.uniform()))];
                if (afterCleavage && !letter.prohibits)
                    masses.insert(std::exchange(mass, 0));
                mass += letter.weights[0].mass;
                afterCleavage = letter.cleaves;
            }
            masses.insert(mass);
            for (const std::size_t each : masses)
                ++seen[each];
        }
        const OccurrenceByLength model(alphabet, 2000);
        for (const std::size_t mass : {128U, 241U, 500U, 1000U, 1999U}) {
            const double expected = proteins * model.probability(length, mass);
            VERIFY_NEAR(seen[mass], expected, 4 * std::sqrt(expected));
        }
    }

    void occurrenceTableIsCompact() {
        const OccurrenceByLength table(tryptic(0.1), 35'000);
        qInfo("%.1f MB", toDouble(table.storedBytes()) / 1e6);
        QVERIFY(table.storedBytes() < 100'000'000);
        QVERIFY(table.probability(30'000, 10'005) > table.probability(300, 10'005));
    }
};

WHORL_TEST(CleavageStatisticsTest);

} // namespace whorl::test

#include "cleavage_statistics_test.moc"
