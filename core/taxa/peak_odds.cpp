#include "taxa/peak_odds.h"

#include "result/peak_roles.h"
#include "scoring/bayes/model.h"
#include "scoring/bayes/spectrum_evidence.h"

namespace whorl {
namespace {

constexpr double leastScatterPpm = 4;
constexpr double mostPeakShare = 0.8;
constexpr double reachInScatters = 5;
constexpr int fittingRounds = 30;
constexpr double sequencedOdds = 100;

} // namespace

PeakOdds::PeakOdds(const Result& result, const Hit& hit, const SearchSpace& space)
    : m_space(space), m_digester(space.digest()), m_signal(m_digester.digest(hit.protein.view())) {
    const std::vector<PeakRole> roles = assignPeakRoles(result, &hit);
    std::ranges::copy_if(result.searched, std::back_inserter(m_peaks), [&](std::uint32_t peak) {
        return roles[peak].kind == PeakRole::Kind::Matched ||
               (roles[peak].kind == PeakRole::Kind::Unmatched && result.peaks[peak].flag == PeakFlag::None);
    });
    for (const std::uint32_t peak : m_peaks) {
        const Match* match = hit.matchOf(peak);
        const FragmentResult* fragments = match && match->isConfirmed() ? result.fragmentsOf(peak) : nullptr;
        const PeptideHit* best = fragments ? fragments->identified() : nullptr;
        const bool standsAlone =
            best && (fragments->hits.size() < 2 || fragments->hits[1].chance > sequencedOdds * best->chance);
        m_sequenced.push_back(standsAlone ? best->sequence() : std::string_view());
    }
    fitErrors(result, hit);
    fitShares(result, hit);
}

void PeakOdds::fitErrors(const Result& result, const Hit& hit) {
    // A parabola, for the errors of a rich list bend. The ridges keep a few matches from bending it.
    constexpr std::array ridges{0.01, 0.1, 0.5};
    std::array<double, 3> terms{};
    const auto bendPpm = [&](std::uint32_t peak) {
        const double lever = Calibration::lever(result.peaks[peak].mz);
        return terms[0] + lever * (terms[1] + lever * terms[2]);
    };
    for (int round = 0; round < fittingRounds && result.settings.scoring.driftPpm > 0; ++round) {
        for (std::size_t term = 0; term < terms.size(); ++term) {
            double pull = -ridges[term] * terms[term];
            double stiffness = ridges[term];
            for (const Match& match : hit.matches) {
                const double lever = Calibration::lever(result.peaks[match.peak].mz);
                const double factor = std::array{1.0, lever, lever * lever}[term];
                pull += match.probability * factor * (result.residualPpm(hit, match) - bendPpm(match.peak));
                stiffness += match.probability * factor * factor;
            }
            terms[term] += pull / stiffness;
        }
    }
    double squares = 0;
    double matches = 0;
    for (const Match& match : hit.matches) {
        squares += match.probability * square(result.residualPpm(hit, match) - bendPpm(match.peak));
        matches += match.probability;
    }
    m_scatterPpm = std::max(leastScatterPpm, std::sqrt(squares / std::max(1.0, matches - 2)));
    for (const std::uint32_t peak : m_peaks)
        m_massesDa.push_back(hit.calibration.corrected(result.neutralMassDa(peak)) *
                             (1 - bendPpm(peak) * ppm));
    for (std::size_t i = 0; i < m_massesDa.size(); ++i)
        m_firstAtDalton.resize(std::max(m_firstAtDalton.size(), static_cast<std::size_t>(m_massesDa[i]) + 1),
                               i);
    m_firstAtDalton.push_back(m_massesDa.size());
}

void PeakOdds::fitShares(const Result& result, const Hit& hit) {
    // A logistic regression of the hit's matches on the logarithm of the peaks' ranks.
    std::vector<double> descending;
    for (const std::uint32_t peak : m_peaks)
        descending.push_back(-result.peaks[peak].intensity);
    std::ranges::sort(descending);
    std::vector<double> depths;
    std::vector<double> matched;
    for (const std::uint32_t peak : m_peaks) {
        const auto equals = std::ranges::equal_range(descending, -result.peaks[peak].intensity);
        depths.push_back(
            std::log(3 + toDouble(equals.begin() - descending.begin()) + toDouble(equals.size()) / 2));
        matched.push_back(hit.matchOf(peak) ? hit.matchOf(peak)->probability : 0);
    }
    const double middle = sum(depths) / toDouble(depths.size());
    std::array<double, 2> terms{};
    m_shares.assign(m_peaks.size(), 0.5);
    for (int round = 0; round < fittingRounds / 3; ++round) {
        std::array pull{-terms[0], -terms[1]};
        std::array stiffness{1.0, 1.0};
        for (std::size_t i = 0; i < m_peaks.size(); ++i) {
            const std::array factors{1.0, depths[i] - middle};
            m_shares[i] = 1 / (1 + std::exp(-terms[0] - terms[1] * factors[1]));
            for (std::size_t term = 0; term < terms.size(); ++term) {
                pull[term] += factors[term] * (matched[i] - m_shares[i]);
                stiffness[term] += square(factors[term]) / 4;
            }
        }
        terms = {terms[0] + pull[0] / stiffness[0], terms[1] + pull[1] / stiffness[1]};
    }
    for (double& share : m_shares)
        share = std::min(share, mostPeakShare);
}

void PeakOdds::addGains(const Peptide& peptide, std::string_view sequence, Gains& gains,
                        double massSdDa) const {
    const double sdPpm =
        massSdDa == 0 ? m_scatterPpm : std::hypot(m_scatterPpm, massSdDa / (ppm * peptide.massDa));
    const double reachDa = reachInScatters * sdPpm * ppm * peptide.massDa;
    for (std::size_t i = m_firstAtDalton[clampedIndex(peptide.massDa - reachDa, m_firstAtDalton.size())];
         i < m_massesDa.size() && m_massesDa[i] <= peptide.massDa + reachDa; ++i) {
        if (m_massesDa[i] < peptide.massDa - reachDa)
            continue;
        const double offPpm = errorPpm(m_massesDa[i], peptide.massDa);
        const double density =
            std::lerp(normalDensity(offPpm, sdPpm), normalDensity(offPpm, model::shoulderWidth * sdPpm),
                      model::shoulderShare);
        const double byFragments = m_sequenced[i].empty() ? 1
                                   : isSamePeptide(m_sequenced[i], peptide.stretch.of(sequence))
                                       ? sequencedOdds
                                       : 0;
        gains[i] += byFragments * m_signal.of(peptide) * density /
                    backgroundPerPpm(m_space.density(), peptide.massDa);
    }
}

PeakOdds::Gains PeakOdds::gainsOf(ProteinView protein, std::vector<Stretch>* peptides) {
    Gains gains(m_peaks.size());
    Gains own(peptides ? m_peaks.size() : 0);
    Gains highest = own;
    for (const Peptide& peptide : m_digester.digest(protein)) {
        addGains(peptide, protein.sequence, gains);
        if (!peptides)
            continue;
        addGains(peptide, protein.sequence, own);
        for (std::size_t i = 0; i < own.size(); ++i) {
            if (own[i] > highest[i])
                (*peptides)[i] = peptide.stretch;
            highest[i] = std::max(highest[i], std::exchange(own[i], 0));
        }
    }
    return gains;
}

double PeakOdds::logRatio(const Gains& gains) const {
    double total = 0;
    // One logarithm serves several peaks.
    double product = 1;
    for (std::size_t i = 0; i < gains.size(); ++i) {
        product *= 1 + m_shares[i] * (gains[i] - 1);
        if (product > 1e100 || product < 1e-100)
            total += std::log(std::exchange(product, 1));
    }
    return total + std::log(product);
}

} // namespace whorl
