#include "statistics/digest_statistics.h"

#include "base/numeric.h"
#include "base/text.h"
#include "chemistry/digester.h"
#include "chemistry/isotopes.h"
#include "statistics/cleavage_statistics.h"
#include "statistics/mass_occurrence.h"

#include <set>

namespace whorl {
namespace {

constexpr std::size_t daltonsPerBand = 50;
constexpr std::size_t plottedCut = 5;
constexpr std::size_t peptidesToIdentify = 5;

/// The contaminants are no part of the user's database.
std::vector<ProteinId> sampleProteins(const SearchSpace& space, std::size_t most) {
    const std::size_t stride = 1 + space.searchedCount() / most;
    std::vector<ProteinId> sample;
    std::size_t seen = 0;
    space.forEachSearched([&](ProteinId protein) {
        if (!space.isContaminant(protein) && seen++ % stride == 0)
            sample.push_back(protein);
    });
    return sample;
}

/// Counts observations, and pairs their shares with the model's values.
class Tally {
public:
    explicit Tally(std::size_t bins) : m_counts(bins) {}

    void count(std::size_t bin, double weight = 1) {
        if (bin < m_counts.size())
            m_counts[bin] += weight;
    }
    void addCase() { ++m_cases; }
    void addCase(std::size_t bin) {
        addCase();
        count(bin);
    }
    [[nodiscard]] std::size_t size() const { return m_counts.size(); }

    [[nodiscard]] ModelCurve against(std::vector<double> model, double firstX = 0, double stepX = 1) const {
        model.resize(size());
        ModelCurve curve{{}, std::move(model), {}};
        for (std::size_t bin = 0; bin < size(); ++bin) {
            curve.x.push_back(firstX + toDouble(bin) * stepX);
            curve.observed.push_back(m_counts[bin] / std::max(1.0, m_cases));
        }
        return curve;
    }

private:
    std::vector<double> m_counts;
    double m_cases = 0;
};

class DigestSurvey {
public:
    DigestSurvey(const DigestSettings& digest, WeightedAlphabet alphabet, DigestStatistics& statistics)
        : m_digest(digest), m_digester(digest), m_alphabet(std::move(alphabet)), m_statistics(statistics),
          m_unitDa(unitDa(digest)),
          m_bands(static_cast<std::size_t>(digest.rangeDa.high) / daltonsPerBand + 1), m_length(spanOf(6)),
          m_mass(m_bands), m_fifthCut(spanOf(3 * plottedCut)),
          m_count(2 + static_cast<std::size_t>(2.5 * toDouble(statistics.typicalLength) / meanLength()) + 5),
          m_byLength(m_bands), m_byMass(m_bands) {}

    /// The model works in nominal masses.
    static double unitDa(const DigestSettings& digest) {
        return convertMass(clusterSpacingDa, MassType::Monoisotopic, digest.massType);
    }

    void add(ProteinView protein, double massDa) {
        std::set<std::size_t> masses;
        std::size_t fragments = 0;
        std::size_t visible = 0;
        for (std::uint32_t begin = 0, end = 1; end <= protein.sequence.size(); ++end) {
            const bool isLast = end == protein.sequence.size();
            if (!isLast && !m_digest.enzyme.cutsBefore(protein.sequence, end))
                continue;
            const Stretch stretch{std::exchange(begin, end), end};
            const double fragmentDa = m_digester.massDa(protein, stretch);
            if (++fragments == plottedCut && !isLast)
                m_fifthCut.addCase(end);
            if (std::isnan(fragmentDa))
                continue;
            const auto nominal = static_cast<std::size_t>(
                std::lround(std::max(0.0, fragmentDa - m_digester.terminiDa()) / m_unitDa));
            masses.insert(nominal);
            if (fragments > 1 && !isLast) {
                m_length.addCase(stretch.length());
                m_mass.addCase(nominal / daltonsPerBand);
            }
            visible += m_digest.rangeDa.contains(fragmentDa) ? 1 : 0;
            m_visibleResidues += m_digest.rangeDa.contains(fragmentDa) ? stretch.length() : 0;
        }
        m_residues += toDouble(protein.sequence.size());
        m_statistics.peptidesInRangePerProtein += toDouble(visible) / toDouble(m_statistics.proteinsSampled);
        m_statistics.identifiablePercent +=
            visible >= peptidesToIdentify ? 100 / toDouble(m_statistics.proteinsSampled) : 0;
        if (isNear(toDouble(protein.sequence.size()), toDouble(m_statistics.typicalLength))) {
            m_count.addCase(fragments);
            addOccurrences(masses, m_byLength);
        }
        if (isNear(massDa, m_statistics.typicalMassDa))
            addOccurrences(masses, m_byMass);
    }

    void finish(const Job& job) {
        const std::size_t maxMass = m_bands * daltonsPerBand - 1;
        const double firstDa = m_digester.terminiDa() + m_unitDa * daltonsPerBand / 2;
        const auto byBand = [&](const Tally& tally, const auto& modelOfBand) {
            std::vector<double> model;
            for (std::size_t band = 0; band < m_bands; ++band) {
                job.throwIfStopped();
                model.push_back(modelOfBand(band * daltonsPerBand));
            }
            return tally.against(std::move(model), firstDa, m_unitDa * daltonsPerBand);
        };
        const auto meanOver = [](std::size_t firstMass, std::size_t step, const auto& probability) {
            double total = 0;
            for (std::size_t mass = firstMass + step / 2; mass < firstMass + daltonsPerBand; mass += step)
                total += probability(mass);
            return total * toDouble(step) / daltonsPerBand;
        };
        DigestStatistics& s = m_statistics;
        s.coveragePercent = 100 * m_visibleResidues / std::max(1.0, m_residues);
        s.length = m_length.against(fragmentLengths(m_alphabet, FragmentStart::Following, m_length.size()));
        s.fifthCut = m_fifthCut.against(cleavagePoints(m_alphabet, plottedCut, m_fifthCut.size()));
        s.fragmentCount = m_count.against(fragmentCounts(m_alphabet, s.typicalLength));
        const std::vector<double> masses =
            computeLengthMass(m_alphabet, FragmentEnd::Cut, maxMass / m_alphabet.lightest(), maxMass)
                .following.massDistribution();
        s.mass = byBand(
            m_mass, [&](std::size_t first) { return sum(std::span(masses).subspan(first, daltonsPerBand)); });
        const OccurrenceByLength byLength(m_alphabet, maxMass);
        s.occurrenceByLength = byBand(m_byLength, [&](std::size_t first) {
            return meanOver(first, 1,
                            [&](std::size_t mass) { return byLength.probability(s.typicalLength, mass); });
        });
        // Each mass takes a pass over the parent's, so the smooth upper bands are sampled.
        const OccurrenceByParentMass byParent(m_alphabet, maxMass);
        const auto parent = static_cast<std::size_t>(s.typicalMassDa / m_unitDa);
        s.occurrenceByParentMass = byBand(m_byMass, [&](std::size_t first) {
            return meanOver(first, first < 500 ? 1 : 25, [&](std::size_t mass) {
                const double probability = byParent.probability(parent, mass);
                return std::isnan(probability) ? 0 : probability;
            });
        });
    }

private:
    static bool isNear(double value, double typical) { return std::abs(value - typical) <= 0.1 * typical; }

    static void addOccurrences(const std::set<std::size_t>& masses, Tally& tally) {
        tally.addCase();
        for (const std::size_t mass : masses)
            tally.count(mass / daltonsPerBand, 1.0 / daltonsPerBand);
    }

    [[nodiscard]] double meanLength() const {
        return meanFragmentLength(m_alphabet, FragmentStart::Following);
    }
    [[nodiscard]] std::size_t spanOf(double fragments) const {
        return 10 + clampedIndex(fragments * meanLength(), 2000);
    }

    const DigestSettings& m_digest;
    Digester m_digester;
    WeightedAlphabet m_alphabet;
    DigestStatistics& m_statistics;
    double m_unitDa;
    std::size_t m_bands;
    Tally m_length;
    Tally m_mass;
    Tally m_fifthCut;
    Tally m_count;
    Tally m_byLength;
    Tally m_byMass;
    double m_residues = 0;
    double m_visibleResidues = 0;
};

} // namespace

PerResidue<double> measureFrequencies(const SearchSpace& space) {
    // A little of Swiss-Prot's keeps every residue possible in a tiny database.
    PerResidue<double> counts = swissProtFrequencies();
    for (const ProteinId protein : sampleProteins(space, 5000)) {
        for (const char residue : space.view(protein).sequence)
            counts[slotOf(residue)] += ResidueSet(standardResidues).contains(residue) ? 1 : 0;
    }
    const double total = sum(counts);
    for (double& count : counts)
        count /= total;
    return counts;
}

DigestStatistics computeDigestStatistics(const SearchSpace& space, DigestSettings digest, const Job& job) {
    digest.missedCleavages = 0;
    const std::vector<ProteinId> sample = sampleProteins(space, 30'000);
    std::vector<double> lengths;
    std::vector<double> masses;
    for (const ProteinId protein : sample) {
        lengths.push_back(toDouble(space.length(protein)));
        masses.push_back(space.massDa(protein));
    }
    DigestStatistics statistics{.enzyme = digest.enzyme.name,
                                .modelIsExact = schemeOf(digest.enzyme).isExact,
                                .proteinsSampled = sample.size(),
                                .typicalLength = static_cast<std::size_t>(median(lengths)),
                                .typicalMassDa = median(masses)};
    DigestSurvey survey(
        digest, proteinAlphabet(digest, measureFrequencies(space), DigestSurvey::unitDa(digest)), statistics);
    for (std::size_t i = 0; i < sample.size(); ++i) {
        if (i % 1024 == 0)
            job.report(translate("Core", "Digesting"), toDouble(i) / toDouble(sample.size()));
        survey.add(space.view(sample[i]), masses[i]);
    }
    survey.finish(job);
    return statistics;
}

} // namespace whorl
