#include "statistics/mass_occurrence.h"

#include "base/numeric.h"
#include "statistics/cleavage_statistics.h"

#include <Eigen/Core>

namespace whorl {
namespace {

/// Masses are independent of each other, so a chunk of them is carried through all lengths while it is in the
/// cache.
constexpr std::size_t massesPerChunk = 64;
using Chunk = Eigen::Array<double, massesPerChunk, 1>;

std::vector<Chunk> chunkOf(const LengthMassTable& table, std::size_t firstMass) {
    std::vector<Chunk> rows(table.maxLength() + 1, Chunk::Zero());
    for (std::size_t length = 0; length < rows.size(); ++length) {
        const auto values = table.row(length).subspan(firstMass);
        std::copy_n(values.begin(), std::min(massesPerChunk, values.size()), rows[length].begin());
    }
    return rows;
}

/// Theorem 9.2 for the probabilities of occurrence: the first fragment has the mass, or it has another and
/// the rest of the string holds it. The sum over all its lengths comes from the constant-order recurrence.
std::vector<Chunk> occurrenceOfChunk(const WeightedAlphabet& alphabet, const LengthMass& cut,
                                     const LengthMass& last, std::size_t firstMass, std::size_t lengths) {
    const std::vector<Chunk> firstCut = chunkOf(cut.first, firstMass);
    const std::vector<Chunk> followingCut = chunkOf(cut.following, firstMass);
    const std::vector<Chunk> firstLast = chunkOf(last.first, firstMass);
    const std::vector<Chunk> followingLast = chunkOf(last.following, firstMass);
    std::vector<std::size_t> possibleLengths;
    for (std::size_t length = 1; length < firstCut.size(); ++length) {
        if (firstCut[length].maxCoeff() > 0)
            possibleLengths.push_back(length);
    }

    std::vector<Chunk> inString(lengths, Chunk::Zero());
    std::vector<Chunk> inSuffix(lengths, Chunk::Zero());
    LengthConvolver<Chunk> anyFragment(alphabet, Chunk::Zero());
    for (std::size_t length = 1; length < lengths; ++length) {
        anyFragment.push(inSuffix[length - 1]);
        inString[length] = anyFragment.first();
        inSuffix[length] = anyFragment.following();
        if (length < firstLast.size()) {
            inString[length] += firstLast[length];
            inSuffix[length] += followingLast[length];
        }
        for (const std::size_t fragment : possibleLengths) {
            if (fragment >= length)
                break;
            inString[length] += firstCut[fragment] * (1 - inSuffix[length - fragment]);
            inSuffix[length] += followingCut[fragment] * (1 - inSuffix[length - fragment]);
        }
    }
    return inString;
}

double rateOf(double probability) {
    return probability < 1e-4 ? probability * (1 + probability / 2)
                              : -std::log1p(-std::min(probability, 1 - 1e-15));
}

} // namespace

OccurrenceByLength::OccurrenceByLength(const WeightedAlphabet& alphabet, std::size_t maxMass)
    : m_decay(maxMass + 1) {
    constexpr std::size_t settlingLengths = 48;
    constexpr std::size_t decayMeasuredOver = 8;
    const std::size_t longestFragment = maxMass / alphabet.lightest();
    m_storedLengths = 2 * longestFragment + settlingLengths;
    m_rates.resize(m_storedLengths * (maxMass + 1));
    const LengthMass cut = computeLengthMass(alphabet, FragmentEnd::Cut, longestFragment, maxMass);
    const LengthMass last = computeLengthMass(alphabet, FragmentEnd::StringEnd, longestFragment, maxMass);
    for (std::size_t firstMass = 0; firstMass <= maxMass; firstMass += massesPerChunk) {
        const std::vector<Chunk> chunk = occurrenceOfChunk(alphabet, cut, last, firstMass, m_storedLengths);
        for (std::size_t mass = firstMass; mass <= std::min(maxMass, firstMass + massesPerChunk - 1);
             ++mass) {
            const auto rateAt = [&](std::size_t length) {
                return rateOf(chunk[length](static_cast<Eigen::Index>(mass - firstMass)));
            };
            for (std::size_t length = 0; length < m_storedLengths; ++length)
                m_rates[length * (maxMass + 1) + mass] = static_cast<float>(rateAt(length));
            m_decay[mass] = static_cast<float>(
                std::max(0.0, rateAt(m_storedLengths - 1) - rateAt(m_storedLengths - 1 - decayMeasuredOver)) /
                decayMeasuredOver);
        }
    }
}

double OccurrenceByLength::rate(std::size_t length, std::size_t mass) const {
    const std::size_t stored = std::min(length, m_storedLengths - 1);
    return m_rates[stored * m_decay.size() + mass] + toDouble(length - stored) * m_decay[mass];
}

double OccurrenceByLength::probability(std::size_t length, std::size_t mass) const {
    return -std::expm1(-rate(length, mass));
}

OccurrenceByParentMass::OccurrenceByParentMass(const WeightedAlphabet& alphabet, std::size_t maxFragmentMass)
    : m_alphabet(alphabet) {
    const std::size_t longestFragment = maxFragmentMass / alphabet.lightest();
    const LengthMass cut = computeLengthMass(alphabet, FragmentEnd::Cut, longestFragment, maxFragmentMass);
    const LengthMass last =
        computeLengthMass(alphabet, FragmentEnd::StringEnd, longestFragment, maxFragmentMass);
    m_firstCut = cut.first.massDistribution();
    m_followingCut = cut.following.massDistribution();
    m_firstWhole = last.first.massDistribution();
    m_followingLast = last.following.massDistribution();
}

/// The summed probability of the strings of this mass that lack the fragment; with a fragment mass of 0, of
/// all. Theorem 9.5 sums over whole fragments. Going letter by letter takes linear time instead.
double OccurrenceByParentMass::weightWithout(std::size_t parentMass, std::size_t fragmentMass) const {
    const double allowing = m_alphabet.notProhibiting();
    // Prefixes by mass: ending in a plain letter; in a cleavage letter; and of those, the ones that may be
    // cut there.
    std::vector<double> plain(parentMass + 1);
    std::vector<double> cleaving(parentMass + 1);
    std::vector<double> cuttable(parentMass + 1);
    const auto forbidden = [&](std::size_t mass, double asFirst, double asFollowing) {
        if (fragmentMass == 0 || mass < fragmentMass)
            return 0.0;
        return mass == fragmentMass ? asFirst : cuttable[mass - fragmentMass] * asFollowing;
    };
    plain[0] = 1;
    for (std::size_t mass = 1; mass <= parentMass; ++mass) {
        for (const Letter& letter : m_alphabet.letters) {
            for (const auto [weight, probability] : letter.weights) {
                if (weight <= mass)
                    (letter.cleaves ? cleaving : plain)[mass] +=
                        letter.probability * probability *
                        (plain[mass - weight] + (letter.prohibits ? cleaving : cuttable)[mass - weight]);
            }
        }
        cuttable[mass] = cleaving[mass] - forbidden(mass, m_firstCut.at(fragmentMass) / allowing,
                                                    m_followingCut[fragmentMass]);
    }
    return plain[parentMass] + cleaving[parentMass] -
           forbidden(parentMass, m_firstWhole[fragmentMass], m_followingLast[fragmentMass] * allowing);
}

double OccurrenceByParentMass::probability(std::size_t parentMass, std::size_t fragmentMass) const {
    return 1 - weightWithout(parentMass, fragmentMass) / weightWithout(parentMass, 0);
}

} // namespace whorl
