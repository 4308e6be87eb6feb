#include "scoring/bayes/protein_likelihood.h"

#include "chemistry/detectability.h"
#include "scoring/bayes/fragment_evidence.h"
#include "scoring/bayes/vector_kernels.h"

namespace whorl {
namespace {

constexpr double largestRatioOnGrid = 1e5;

/// Each index as often as its step in the running sums says.
std::size_t drawIndex(std::span<const double> runningSums, Random& random) {
    return lowerIndex(runningSums, (1 - random.uniform()) * runningSums.back());
}

double logOfSum(std::span<const double> logs) {
    if (logs.empty())
        return noScore;
    const double highest = std::ranges::max(logs);
    double relative = 0;
    for (const double each : logs)
        relative += each > highest - 20 ? std::exp(each - highest) : 0;
    return highest + std::log(relative);
}

/// One way for the protein to be there.
struct Presence {
    std::size_t cell = 0;
    std::vector<float> odds;
    /// ln of its prior, times the probability that it shows no peak.
    double logFactor = 0;
};

Presence drawPresence(const SpectrumEvidence& evidence, Random& random) {
    const auto& [spread, strong] = evidence.abundances;
    double left = random.uniform();
    for (std::size_t last = 0; last < strong.cuts.size(); ++last) {
        const StrongPeaks::Cut& cut = strong.cuts[last];
        left -= cut.prior;
        if (left >= 0)
            continue;
        const std::size_t cell = drawIndex(evidence.runningStrongCalibration, random);
        std::vector<float> odds(strong.odds.size());
        for (const StrongPeaks::Cut& above : std::span(strong.cuts).first(last + 1))
            odds[above.peak] = strong.odds[above.peak];
        return {cell, std::move(odds), cut.logWeight + std::log(evidence.strongCalibration[cell])};
    }
    // These have equal priors.
    const Abundance& abundance = spread[random.below(spread.size())];
    const std::size_t cell = drawIndex(evidence.runningCalibration, random);
    return {cell, abundance.odds,
            abundance.logUnseen + std::log(abundance.prior * evidence.calibration[cell])};
}

} // namespace

void ProteinLikelihood::explain(std::span<const Peptide> peptides, const SpectrumEvidence& evidence) {
    const std::vector<QueryPeak>& peaks = m_input.query.peaks;
    const detectability::Shares shares(peptides);
    // Which peptides have a peak is too random for a branch, so they are sifted first.
    m_reached.resize(std::max(m_reached.size(), peptides.size()));
    std::size_t reached = 0;
    float exposure = 0;
    for (std::uint32_t j = 0; j < peptides.size(); ++j) {
        exposure += shares.of(peptides[j]) * evidence.response.at(peptides[j].massDa);
        m_reached[reached] = j;
        reached += m_reaches.mayHavePeakAt(peptides[j].massDa) ? 1 : 0;
    }
    m_exposure = exposure;

    m_unsorted.clear();
    m_firstExplanations.assign(peaks.size() + 2, 0);
    for (const std::uint32_t j : std::span(m_reached).first(reached)) {
        const double massDa = peptides[j].massDa;
        m_reaches.forEachPeakAt(massDa, [&](std::uint32_t peak) {
            ++m_firstExplanations[peak + 2];
            m_unsorted.push_back(
                {peak, j, static_cast<float>(errorPpm(peaks[peak].massDa, massDa)),
                 shares.of(peptides[j]) / (m_exposure * backgroundPerPpm(m_input.space->density(), massDa))});
        });
    }
    // A counting sort by peak, which moves each start down into its place.
    std::partial_sum(m_firstExplanations.begin(), m_firstExplanations.end(), m_firstExplanations.begin());
    m_explanations.resize(m_unsorted.size());
    for (const Explanation& explanation : m_unsorted)
        m_explanations[m_firstExplanations[explanation.peak + 1]++] = explanation;
}

std::span<const Explanation> ProteinLikelihood::explanationsOf(std::uint32_t peak) const {
    return std::span(m_explanations).first(m_firstExplanations[peak + 1]).subspan(m_firstExplanations[peak]);
}

void ProteinLikelihood::weighCuts(const SpectrumEvidence& evidence, std::span<const StrongPeaks::Cut> cuts) {
    constexpr double safeNats = 30;
    m_strongPlane.cells = evidence.strongCalibration;
    m_strongPlane.odds = evidence.abundances.strong.odds;
    m_strongPlane.logScale = 0;
    m_cutTerms.clear();
    double logTotal = 0;
    for (const StrongPeaks::Cut& cut : cuts) {
        if (const auto own = explanationsOf(cut.peak); !own.empty()) {
            if (logTotal > m_strongPlane.logScale + safeNats)
                m_strongPlane.rescale();
            m_likelihood.multiply({&m_strongPlane, 1}, own);
            logTotal = m_strongPlane.logTotal();
        }
        m_cutTerms.push_back(logTotal + cut.logWeight);
    }
}

void ProteinLikelihood::weighFragments(const ChanceOf& chanceOf) {
    const Query& query = m_input.query;
    m_fragmentChances.clear();
    for (Explanation& explanation :
         std::span(m_explanations).first(query.fragments ? m_explanations.size() : 0)) {
        const std::uint32_t peak = query.peaks[explanation.peak].peak;
        if (const auto& chance = m_fragmentChances.emplace_back(
                query.fragments->covers(peak) ? std::optional(chanceOf(peak, explanation.peptide))
                                              : std::nullopt))
            explanation.gainPpm *=
                static_cast<float>(std::min(largestRatioOnGrid, FragmentEvidence::ratioOf(*chance)));
    }
}

double ProteinLikelihood::logRatioBeyond(std::span<const Match> matches) {
    double nats = 0;
    for (const Match& match : matches) {
        if (match.fragmentChance && match.isProbable())
            nats += std::log1p(
                match.probability *
                std::max(0.0, FragmentEvidence::ratioOf(*match.fragmentChance) / largestRatioOnGrid - 1));
    }
    return nats;
}

double ProteinLikelihood::logRatio(std::span<const Peptide> peptides, const SpectrumEvidence& evidence,
                                   const ChanceOf& chanceOf) {
    explain(peptides, evidence);
    weighFragments(chanceOf);
    m_planes.resize(evidence.abundances.spread.size());
    for (std::size_t i = 0; i < m_planes.size(); ++i) {
        const Abundance& abundance = evidence.abundances.spread[i];
        m_planes[i].cells = evidence.calibration;
        m_planes[i].odds = abundance.odds;
        m_planes[i].logScale = abundance.logUnseen + std::log(abundance.prior);
    }
    m_likelihood.multiply(m_planes, m_explanations);
    m_planeTerms.clear();
    std::ranges::transform(m_planes, std::back_inserter(m_planeTerms), &LikelihoodPlane::logTotal);
    weighCuts(evidence, evidence.abundances.strong.cuts);
    return logOfSum(std::array{logOfSum(m_planeTerms), logOfSum(m_cutTerms)});
}

void ProteinLikelihood::describeFit(std::span<const Peptide> peptides, const SpectrumEvidence& evidence,
                                    Candidate& candidate) {
    const LikelihoodPlane* plane =
        &m_planes[static_cast<std::size_t>(std::ranges::max_element(m_planeTerms) - m_planeTerms.begin())];
    std::vector<float> peakOdds(plane->odds.begin(), plane->odds.end());
    if (logOfSum(m_cutTerms) > logOfSum(m_planeTerms)) {
        const StrongPeaks& strong = evidence.abundances.strong;
        const auto above =
            std::span(strong.cuts)
                .first(static_cast<std::size_t>(std::ranges::max_element(m_cutTerms) - m_cutTerms.begin()) +
                       1);
        weighCuts(evidence, above);
        plane = &m_strongPlane;
        // The score needs no peak under the cut, but a trace of the protein can still be there.
        peakOdds = evidence.abundances.spread.front().odds;
        for (const StrongPeaks::Cut& cut : above)
            peakOdds[cut.peak] = strong.odds[cut.peak];
    }
    const CalibrationGrid::Cell cell =
        m_likelihood.grid().cell(kernels::indexOfLargest(plane->cells.data(), plane->cells.size()));
    candidate.calibration = cell.calibration;
    for (const Explanation& explanation : m_explanations) {
        const QueryPeak& peak = m_input.query.peaks[explanation.peak];
        if (std::abs(explanation.errorPpm - cell.calibration.ppmAt(peak.massDa)) >
            m_input.settings.tolerance.ppmAt(peak.massDa))
            continue;
        const double odds = peakOdds[explanation.peak] * m_likelihood.oddsIn(cell, explanation);
        const Match match{
            peak.peak, peptides[explanation.peptide], static_cast<float>(odds / (1 + odds)),
            m_fragmentChances.empty()
                ? std::nullopt
                : m_fragmentChances[static_cast<std::size_t>(&explanation - m_explanations.data())]};
        if (candidate.matches.empty() || candidate.matches.back().peak != match.peak)
            candidate.matches.push_back(match);
        else if (match.probability > candidate.matches.back().probability)
            candidate.matches.back() = match;
    }
}

double ProteinLikelihood::plantMatches(std::span<Peptide> peptides, const SpectrumEvidence& evidence,
                                       double highestLogRatio, Random& random) {
    const MassDensity& density = m_input.space->density();
    const Presence presence = drawPresence(evidence, random);
    const CalibrationGrid::Cell cell = m_likelihood.grid().cell(presence.cell);
    const detectability::Shares shares(peptides);
    m_runningShares.clear();
    double total = 0;
    for (const Peptide& peptide : peptides)
        m_runningShares.push_back(total += shares.of(peptide));

    m_planted.clear();
    double weight = 1;
    double leastLogRatio = presence.logFactor;
    std::vector<bool> isPlanted(peptides.size());
    for (std::uint32_t peak = 0; peak < presence.odds.size(); ++peak) {
        const float odds = presence.odds[peak];
        if (random.uniform() * (1 + odds) >= odds)
            continue;
        const std::size_t chosen = drawIndex(m_runningShares, random);
        // The factor allows one peptide two peaks, which no peptide has.
        if (isPlanted[chosen])
            return 0;
        isPlanted[chosen] = true;
        m_planted.emplace_back(m_input.query.peaks[peak].peak, static_cast<std::uint32_t>(chosen));
        const double peakDa = m_input.query.peaks[peak].massDa;
        const double offPpm = cell.calibration.ppmAt(peakDa) +
                              drawError(random) * cell.scatter * m_input.settings.tolerance.ppmAt(peakDa);
        const double massDa = peptides[chosen].massDa = peakDa / (1 + offPpm * ppm);
        const float background = backgroundPerPpm(density, massDa);
        weight *= density.fine(massDa) * massDa * ppm / background;
        leastLogRatio +=
            std::log1p(odds * m_likelihood.oddsIn(cell, {peak, 0, static_cast<float>(offPpm),
                                                         shares.of(peptides[chosen]) / background}));
        if (leastLogRatio > highestLogRatio)
            return 0;
    }
    return weight;
}

} // namespace whorl
