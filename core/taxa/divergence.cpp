#include "taxa/divergence.h"

#include "base/numeric.h"
#include "base/text.h"
#include "chemistry/genetic_code.h"
#include "chemistry/isotopes.h"
#include "result/near_masses.h"
#include "result/peak_roles.h"

#include <map>

namespace whorl {
namespace {

constexpr double typicalPeptideResidues = 14;
/// Most proteins change at about the usual rate, and this share of them faster.
constexpr double usualRate = 0.95;
constexpr double fastRate = 1.8;
constexpr double fastShare = 0.2;
/// Even the likeliest peptide is missed this often.
constexpr double missedAnyway = 0.12;
/// Strong peaks that are not the protein's: a few in a clean spectrum, and in others so many for each of its
/// own.
constexpr double strangersIfClean = 0.5;
constexpr double strangersPerPeptide = 0.6;
/// The share of single substitutions that change one base.
constexpr double oneBaseShare = 0.7;

double geometric(int count, double mean) {
    return std::pow(mean / (1 + mean), count) / (1 + mean);
}

std::vector<double> substitutedMassesDa(std::span<const Peptide> peptides, std::string_view sequence,
                                        MassType type) {
    static const auto exchanges = [] {
        PerResidue<std::string> targets;
        for (const char from : standardResidues)
            std::ranges::copy_if(standardResidues, std::back_inserter(targets[slotOf(from)]),
                                 [&](char to) { return to != from && differByOneBase(from, to); });
        return targets;
    }();
    std::vector<double> masses;
    for (const Peptide& peptide : peptides) {
        for (const char from : standardResidues) {
            if (!contains(peptide.stretch.of(sequence), {&from, 1}))
                continue;
            for (const char to : exchanges[slotOf(from)])
                masses.push_back(peptide.massDa + residueMass(to)->in(type)-residueMass(from)->in(type));
        }
    }
    std::ranges::sort(masses);
    return masses;
}

} // namespace

Divergence::Divergence(const Result& result, const Hit& hit) {
    std::map<Stretch, Peptide> likeliestForms;
    for (const Peptide& form : predictedPeptides(result, hit)) {
        Peptide& kept = likeliestForms.try_emplace(form.stretch, form).first->second;
        kept = form.detectability > kept.detectability ? form : kept;
    }
    std::vector<Peptide> absent;
    for (const auto& [stretch, peptide] : likeliestForms) {
        const Stretch own = stretch;
        const bool isSeen = std::ranges::any_of(hit.matches, [&](const Match& match) {
            return match.isProbable() && match.peptide.stretch == own;
        });
        // Detectability is known only roughly.
        m_predicted.push_back(
            {std::pow(peptide.detectability, 0.7), stretch.length() / typicalPeptideResidues, isSeen});
        m_seen += isSeen ? 1 : 0;
        if (!isSeen && peptide.missedCleavages == 0)
            absent.push_back(peptide);
    }
    findStrongPeaks(result, hit, absent);
    m_unchanged = likelihoodAt(0);
}

void Divergence::findStrongPeaks(const Result& result, const Hit& hit, std::span<const Peptide> absent) {
    constexpr std::size_t mostStrongPeaks = 30;
    std::vector<double> intensities;
    for (const Match& match : hit.matches) {
        if (match.isProbable())
            intensities.push_back(result.peaks[match.peak].intensity);
    }
    const double threshold = median(intensities);
    m_strongShare =
        toDouble(std::ranges::count_if(intensities, [&](double each) { return each >= threshold; })) /
        std::max(1.0, toDouble(intensities.size()));
    std::vector<std::uint32_t> strong = unexplainedPeaks(result);
    std::erase_if(strong, [&](std::uint32_t peak) { return result.peaks[peak].intensity < threshold; });
    strong.resize(std::min(strong.size(), mostStrongPeaks));
    m_strongPeaks = static_cast<int>(strong.size());
    if (strong.empty())
        return;
    const MassType type = result.settings.massType;
    const std::vector<double> substitutedDa = substitutedMassesDa(absent, hit.protein.sequence, type);
    double explained = 1;
    double byChance = 1;
    for (const std::uint32_t peak : strong) {
        const double massDa = hit.calibration.corrected(result.neutralMassDa(peak));
        const double windowDa = precisionWindowPpm(result, hit, massDa) * ppm * massDa;
        explained += nearestWithin(substitutedDa, massDa, windowDa, std::identity{}) ? 1 : 0;
        byChance += NeighbouringOffers::count(substitutedDa, massDa, windowDa,
                                              convertMass(clusterSpacingDa, MassType::Monoisotopic, type),
                                              std::identity{}) /
                    NeighbouringOffers::tried;
    }
    m_substitutionRatio = explained / byChance;
}

double Divergence::likelihoodAt(double substitutions) const {
    constexpr int abundances = 12;
    const double singleShare =
        substitutions > 0 ? oneBaseShare * substitutions / std::expm1(substitutions) : 0;
    const double gain = std::lerp(1.0, m_substitutionRatio, singleShare);
    std::vector<double> unchanged;
    for (const Predicted& peptide : m_predicted)
        unchanged.push_back(std::exp(-substitutions * peptide.length));
    double total = 0;
    for (int step = 0; step < abundances; ++step) {
        const double abundance = 0.02 * std::pow(1.8, step);
        double ofPeptides = 1;
        double changedAndStrong = 0;
        for (std::size_t i = 0; i < m_predicted.size(); ++i) {
            const double odds = abundance * m_predicted[i].detectability;
            const double shown = (1 - missedAnyway) * odds / std::hypot(1.0, odds);
            // A common factor keeps a large protein's product from underflowing.
            const double usual = m_seen / toDouble(m_predicted.size());
            ofPeptides *= m_predicted[i].isSeen ? unchanged[i] * shown / usual
                                                : (1 - unchanged[i] * shown) / (1 - usual);
            changedAndStrong += m_strongShare * (1 - unchanged[i]) * shown;
        }
        // So many of the strong peaks are changed peptides, and the rest are strangers.
        double poisson = std::exp(-changedAndStrong);
        for (int changed = 0; changed <= m_strongPeaks; ++changed) {
            const int rest = m_strongPeaks - changed;
            total += ofPeptides * poisson *
                     std::midpoint(geometric(rest, strangersIfClean),
                                   geometric(rest, strangersPerPeptide * m_seen));
            poisson *= gain * changedAndStrong / (changed + 1);
        }
    }
    return total;
}

double Divergence::logLikelihood(double substitutions) const {
    if (substitutions == 0 || !(m_unchanged > 0))
        return 0;
    const double mean =
        std::lerp(likelihoodAt(usualRate * substitutions), likelihoodAt(fastRate * substitutions), fastShare);
    return std::log(mean / m_unchanged);
}

} // namespace whorl
