#include "fragments/fragment_scorer.h"

#include "base/numeric.h"
#include "base/random.h"
#include "fragments/fragment_model.h"

namespace whorl {
namespace {

constexpr double pairReachDa = 0.7;
constexpr double placedProbability = 0.9;
constexpr std::size_t mostSiteChoices = 24;

/// The calibrations and precisions that are averaged over, as columns so that the compiler can use vectors.
struct FitGrid {
    static constexpr int steps = 5;
    static constexpr std::size_t size = fragment_model::scattersDa.size() * steps * steps;
    /// The offset is that at this mass, where most fragments lie.
    static constexpr float pivotKda = 0.6F;

    std::array<float, size> offsetDa{};
    std::array<float, size> slopeDaPerKda{};
    std::array<float, size> perScatter{};
    std::array<double, size> prior{};

    FitGrid() {
        // Binomial weights, near those of a normal distribution.
        constexpr std::array<double, steps> weights{1, 4, 6, 4, 1};
        std::size_t cell = 0;
        for (const double scatterDa : fragment_model::scattersDa) {
            for (std::size_t offset = 0; offset < steps; ++offset) {
                for (std::size_t slope = 0; slope < steps; ++slope, ++cell) {
                    offsetDa[cell] = static_cast<float>((toDouble(offset) - 2) * 1.2 * scatterDa);
                    slopeDaPerKda[cell] = static_cast<float>((toDouble(slope) - 2) * 2 * scatterDa);
                    perScatter[cell] = static_cast<float>(1 / scatterDa);
                    prior[cell] = weights[offset] * weights[slope] / 256 / fragment_model::scattersDa.size();
                }
            }
        }
    }
};

/// Student's t with 7 degrees of freedom, which needs no exponential.
inline float fragmentErrorDensity(float scatters) {
    const float spread = 1 + scatters * scatters * (1.0F / 7);
    return 0.385F / (spread * spread * spread * spread);
}

/// A tryptic peptide of just this mass: one residue in its middle takes up the difference.
void makeRandomPeptide(double residuesTotalDa, Random& random, std::string& sequence,
                       std::vector<double>& residuesDa) {
    static const auto pool = [] {
        std::vector<std::pair<char, double>> residues;
        for (const char residue : standardResidues) {
            const double share = residueFrequency(residue) * (residue == 'K' || residue == 'R' ? 0.3 : 1);
            residues.insert(residues.end(), static_cast<std::size_t>(500 * share),
                            {residue, residueMass(residue)->monoisotopicDa});
        }
        return residues;
    }();
    constexpr std::size_t longest = 200;
    const char last = random.below(2) == 0 ? 'K' : 'R';
    double leftDa = residuesTotalDa - residueMass(last)->monoisotopicDa;
    sequence.clear();
    residuesDa.clear();
    while (sequence.empty() || (leftDa > 55 && sequence.size() < longest)) {
        const auto [residue, massDa] = pool[random.below(pool.size())];
        sequence += residue;
        residuesDa.push_back(massDa);
        leftDa -= massDa;
    }
    residuesDa[residuesDa.size() / 2] += leftDa;
    sequence += last;
    residuesDa.push_back(residueMass(last)->monoisotopicDa);
}

/// For each class of peaks: the weight to the power of 3/2, 1 and 3/4.
std::array<float, 3> classWeightsOf(const FragmentIon& ion) {
    const float root = std::sqrt(ion.weight);
    return {ion.weight * root, ion.weight, root * std::sqrt(root)};
}

std::array<float, 3> totalWeightsOf(std::span<const FragmentIon> ions) {
    std::array<float, 3> totals{};
    for (const FragmentIon& ion : ions)
        std::ranges::transform(totals, classWeightsOf(ion), totals.begin(), std::plus{});
    return totals;
}

std::vector<double> blendedWithNeighbours(std::span<const double> shares, double least) {
    constexpr std::size_t reach = 15;
    constexpr double smoothShare = 0.5;
    std::vector<double> running(shares.size() + 1);
    std::partial_sum(shares.begin(), shares.end(), running.begin() + 1);
    std::vector<double> blended;
    for (std::size_t bin = 0; bin < shares.size(); ++bin) {
        const std::size_t first = bin - std::min(bin, reach);
        const std::size_t end = std::min(shares.size(), bin + reach + 1);
        blended.push_back(
            std::lerp(shares[bin], (running[end] - running[first]) / toDouble(end - first), smoothShare) +
            least);
    }
    return blended;
}

} // namespace

FragmentScorer FragmentScorer::withPrecursor(double mz) const {
    FragmentScorer other = *this;
    other.m_precursorMz = std::min(mz, m_precursorMz);
    other.m_bonds = BondTable(m_peaks.mz, m_natsOfPeaks, other.m_precursorMz);
    return other;
}

FragmentScorer::FragmentScorer(Profile peaks, double precursorMz)
    : m_peaks(std::move(peaks)), m_precursorMz(std::min(precursorMz, 2 * maxPeptideMassDa)) {
    m_firstPeaks.resize(static_cast<std::size_t>(m_precursorMz) + 2);
    const auto chance = chanceShares();
    m_gains.resize(m_peaks.size());
    m_classes.resize(m_peaks.size());
    // About what one y ion has of a peptide's signal.
    const double usualShare = 35 / m_precursorMz;
    for (std::size_t peak = 0; peak < m_peaks.size(); ++peak) {
        const double mz = m_peaks.mz[peak];
        double rank = 0;
        double neighbours = 0;
        for (std::size_t other = 0; other < m_peaks.size(); ++other) {
            // Peaks of equal intensity could stand in any order.
            const double stronger = other == peak || m_peaks.intensity[other] < m_peaks.intensity[peak] ? 0
                                    : m_peaks.intensity[other] > m_peaks.intensity[peak]                ? 1
                                                                                                        : 0.5;
            rank += m_peaks.mz[other] > fragment_model::lowMassDa ? stronger : 0;
            neighbours += std::abs(m_peaks.mz[other] - mz) < fragment_model::neighbourhoodDa ? stronger : 0;
        }
        m_classes[peak] = static_cast<std::uint8_t>(lowerIndex(fragment_model::classRanks, rank + 0.5));
        const double share = fragment_model::strongestShare / (1 + rank / fragment_model::shareHalvingRank) /
                             (1 + neighbours / fragment_model::shareHalvingNeighbours) *
                             (mz > fragment_model::lowMassDa ? 1 : fragment_model::lowMassShare);
        const double gain = share / (1 - share) / chance[m_classes[peak]][binOf(mz)];
        m_gains[peak] = gain * (fragment_model::clusterWidthDa + fragment_model::clusterWidthPerDa * mz);
        m_logUnseen += std::log1p(-share);
        m_natsOfPeaks.push_back(std::log1p(2 * gain * usualShare));
    }
    m_bonds = BondTable(m_peaks.mz, m_natsOfPeaks, m_precursorMz);
    for (std::size_t bin = 0; bin < m_firstPeaks.size(); ++bin)
        m_firstPeaks[bin] = static_cast<std::uint16_t>(
            lowerIndex(m_peaks.mz, (toDouble(bin) - 0.5) * clusterSpacingDa - pairReachDa));
}

std::size_t FragmentScorer::binOf(double mz) const {
    return clampedIndex(mz * (1 / clusterSpacingDa) + 0.5, m_firstPeaks.size());
}

std::array<std::vector<double>, 3> FragmentScorer::chanceShares() const {
    // Nearly every peptide has some ions, such as 86 or 175, so those peaks tell little.
    constexpr int peptides = 200;
    std::array<std::vector<double>, 3> shares;
    shares.fill(std::vector<double>(m_firstPeaks.size()));
    Random random(1);
    std::string sequence;
    std::vector<double> residuesDa;
    std::vector<FragmentIon> ions;
    for (int i = 0; i < peptides; ++i) {
        makeRandomPeptide(m_precursorMz - yIonExtraDa, random, sequence, residuesDa);
        predictIons(sequence, residuesDa, ions);
        std::array<float, 3> perWeight = totalWeightsOf(ions);
        for (float& each : perWeight)
            each = 1 / (each * peptides);
        for (const FragmentIon& ion : ions) {
            const std::array<float, 3> weights = classWeightsOf(ion);
            const std::size_t bin = binOf(ion.mz);
            for (std::size_t kind = 0; kind < shares.size(); ++kind)
                shares[kind][bin] += weights[kind] * perWeight[kind];
        }
    }
    for (std::vector<double>& ofClass : shares)
        ofClass = blendedWithNeighbours(ofClass, 0.1 / m_precursorMz);
    return shares;
}

FragmentScorer::Score FragmentScorer::score(std::string_view sequence, std::span<const double> residuesDa,
                                            Scratch& scratch) const {
    static const FitGrid grid;
    predictIons(sequence, residuesDa, scratch.ions);
    const std::array<float, 3> totals = totalWeightsOf(scratch.ions);
    scratch.pairs.clear();
    for (const FragmentIon& ion : scratch.ions) {
        for (std::uint32_t peak = m_firstPeaks[binOf(ion.mz)];
             peak < m_peaks.size() && m_peaks.mz[peak] < ion.mz + pairReachDa; ++peak) {
            if (m_peaks.mz[peak] > ion.mz - pairReachDa)
                scratch.pairs.emplace_back(
                    peak, static_cast<float>(m_peaks.mz[peak] - ion.mz),
                    static_cast<float>(m_gains[peak] * classWeightsOf(ion)[m_classes[peak]] /
                                       totals[m_classes[peak]]));
        }
    }
    std::ranges::sort(scratch.pairs);

    std::array<double, FitGrid::size> cells = grid.prior;
    for (auto pair = scratch.pairs.begin(); pair != scratch.pairs.end();) {
        const std::uint32_t peak = std::get<0>(*pair);
        const float lever = static_cast<float>(m_peaks.mz[peak] / 1000) - FitGrid::pivotKda;
        std::array<float, FitGrid::size> odds{};
        for (; pair != scratch.pairs.end() && std::get<0>(*pair) == peak; ++pair) {
            const float errorDa = std::get<1>(*pair);
            const float gain = std::get<2>(*pair);
            for (std::size_t cell = 0; cell < FitGrid::size; ++cell)
                odds[cell] +=
                    gain * grid.perScatter[cell] *
                    fragmentErrorDensity((errorDa - grid.offsetDa[cell] - grid.slopeDaPerKda[cell] * lever) *
                                         grid.perScatter[cell]);
        }
        for (std::size_t cell = 0; cell < FitGrid::size; ++cell)
            cells[cell] *= 1 + odds[cell];
    }
    const auto best = static_cast<std::size_t>(std::ranges::max_element(cells) - cells.begin());
    return {m_logUnseen + std::log(sum(cells)),
            {grid.offsetDa[best] - grid.slopeDaPerKda[best] * FitGrid::pivotKda, grid.slopeDaPerKda[best],
             1 / grid.perScatter[best]}};
}

FragmentScorer::PlacedScore FragmentScorer::score(ProteinView protein, const Peptide& peptide,
                                                  Scratch& scratch) const {
    const std::string_view sequence = peptide.stretch.of(protein.sequence);
    const std::span<const SiteChoices::Choice> choices =
        scratch.choices.of(protein, peptide, mostSiteChoices);
    std::vector<Score> scores;
    for (const SiteChoices::Choice& choice : choices) {
        scratch.choices.weigh(sequence, choice, scratch.residuesDa);
        scores.push_back(score(sequence, scratch.residuesDa, scratch));
    }
    const auto best =
        static_cast<std::size_t>(std::ranges::max_element(scores, {}, &Score::nats) - scores.begin());
    const auto weightOf = [&](const auto& isCounted) {
        double total = 0;
        for (std::size_t i = 0; i < choices.size(); ++i)
            total += isCounted(choices[i]) ? std::exp(scores[i].nats - scores[best].nats) : 0;
        return total;
    };
    const double total = weightOf([](const SiteChoices::Choice&) { return true; });
    PlacedScore placed{{scores[best].nats + std::log(total / toDouble(choices.size())), scores[best].fit}};
    for (const SiteChoices::Site& site : choices[best]) {
        const double here = weightOf([&](const SiteChoices::Choice& choice) {
            return std::ranges::any_of(choice, [&](const SiteChoices::Site& other) {
                return other.offset == site.offset && other.modification == site.modification;
            });
        });
        const bool allWereTried = choices.size() < mostSiteChoices && peptide.collagenForm == 0;
        placed.sites.push_back({site.offset, site.modification->name, site.deltaDa,
                                allWereTried && here >= placedProbability * total});
    }
    std::ranges::stable_sort(placed.sites, {}, &ModifiedSite::offset);
    return placed;
}

} // namespace whorl
