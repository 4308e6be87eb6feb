#include "intact/intact_masses.h"

#include "base/numeric.h"
#include "chemistry/mass.h"
#include "chemistry/residues.h"

namespace whorl {
namespace {

/// Of an external calibration in linear mode, and of one on standards in the spectrum.
constexpr double externalSdPpm = 130;
constexpr double internalSdPpm = 70;
/// How far two ions of one protein may disagree.
constexpr double sameProteinPpm = 450;
/// A peak at twice the mass of another is its dimer if it is this much weaker. Else that one is doubly
/// charged.
constexpr double tallestDimer = 0.15;
constexpr double tallestAdduct = 0.35;
constexpr double faintestMass = 0.03;
constexpr std::size_t mostIons = 400;
/// What sinapinic acid, HCCA and DHB add, with and without their water.
constexpr std::array matrixAdductsDa{206.2, 224.2, 188.2, 136.1};
/// Insulin, ubiquitin, cytochrome c, ribonuclease A, apomyoglobin, trypsinogen, protein A and albumin; and
/// the ribosomal proteins of E. coli in a bacterial test standard.
constexpr std::array standardsDa{5733.5,  8564.8, 12360.0, 13682.3, 16951.5, 23980.9, 44612.0,
                                 66430.3, 4364.3, 5095.8,  5380.4,  6254.4,  7273.5,  10299.1};

double neutralDaOf(const Peak& ion) {
    return ion.mz - protonDa;
}

double slackDaOf(const Peak& ion) {
    return std::max(sameProteinPpm * ppm * ion.mz, 0.35 * ion.widthDa);
}

void dropDimers(PeakList& ions) {
    const PeakList all = ions;
    std::erase_if(ions, [&](const Peak& ion) {
        return std::ranges::any_of(all, [&](const Peak& one) {
            if (tallestDimer * one.intensity < ion.intensity ||
                std::abs(2 * neutralDaOf(one) / neutralDaOf(ion) - 1) > 0.02)
                return false;
            // Two forms of one protein pair up too.
            const Peak& other = all[nearestIndex(all, ion.mz - neutralDaOf(one), &Peak::mz)];
            return std::abs(neutralDaOf(one) + neutralDaOf(other) - neutralDaOf(ion)) < 2 * slackDaOf(ion);
        });
    });
}

/// Takes the heaviest of the ions, and its higher charges.
IntactMass takeHeaviest(PeakList& ions) {
    constexpr int highestCharge = 4;
    const Peak single = ions.back();
    ions.pop_back();
    IntactMass mass{
        neutralDaOf(single), single.widthDa / std::max(3.0, single.signalToNoise), single.intensity, {1}};
    for (int charge = 2; charge <= highestCharge && !ions.empty(); ++charge) {
        const double mz = neutralDaOf(single) / charge + protonDa;
        const auto ion = ions.begin() + static_cast<std::ptrdiff_t>(nearestIndex(ions, mz, &Peak::mz));
        if (std::abs(ion->mz - mz) > slackDaOf(*ion) || tallestDimer * ion->intensity > single.intensity)
            break;
        mass.charges.push_back(charge);
        ions.erase(ion);
    }
    return mass;
}

void dropAdducts(std::vector<IntactMass>& masses) {
    const std::vector<IntactMass> all = masses;
    std::erase_if(masses, [&](const IntactMass& mass) {
        return std::ranges::any_of(all, [&](const IntactMass& parent) {
            return mass.relativeIntensity < tallestAdduct * parent.relativeIntensity &&
                   std::ranges::any_of(
                       matrixAdductsDa,
                       [&](double adductDa) {
                           return std::abs(parent.massDa + adductDa - mass.massDa) <
                                  std::max(2.0, 200 * ppm * mass.massDa) + mass.sdDa;
                       });
        });
    });
}

/// Removes the error that at least three standards share. Returns how many do.
int calibrateOnStandards(std::vector<IntactMass>& masses) {
    constexpr double widestPpm = 1000;
    constexpr double agreeingPpm = 200;
    std::vector<double> errorsPpm;
    for (const double standardDa : standardsDa) {
        const double offPpm =
            (masses[nearestIndex(masses, standardDa, &IntactMass::massDa)].massDa / standardDa - 1) / ppm;
        if (std::abs(offPpm) < widestPpm)
            errorsPpm.push_back(offPpm);
    }
    const double sharedPpm = median(errorsPpm);
    const auto agreeing = std::ranges::count_if(
        errorsPpm, [&](double each) { return std::abs(each - sharedPpm) < agreeingPpm; });
    if (agreeing < 3)
        return 0;
    for (IntactMass& mass : masses)
        mass.massDa /= 1 + sharedPpm * ppm;
    return static_cast<int>(agreeing);
}

} // namespace

IntactFindings measureIntact(const Profile& points, const Processed& processed,
                             const ProteinRecord* protein) {
    PeakList ions = uncalibratedPeaks(processed);
    std::erase_if(ions,
                  [](const Peak& peak) { return peak.status != PeakStatus::Used || peak.intensity <= 0; });
    std::ranges::stable_sort(ions, std::greater{}, &Peak::intensity);
    ions.resize(std::min(ions.size(), mostIons));
    std::ranges::sort(ions, {}, &Peak::mz);
    if (!points.empty() && !processed.noise.knots().empty())
        ions = fitOverlaps(points, processed, ions);
    for (Peak& ion : ions)
        ion.mz = processed.internal.calibration.corrected(ion.mz);
    dropDimers(ions);

    IntactFindings found{.accession = protein ? protein->accession : "",
                         .chainDa = protein ? proteinMassDa(protein->sequence) : 0};
    while (!ions.empty())
        found.masses.insert(found.masses.begin(), takeHeaviest(ions));
    if (found.masses.empty())
        return found;
    dropAdducts(found.masses);
    const double strongest =
        std::ranges::max(found.masses, {}, &IntactMass::relativeIntensity).relativeIntensity;
    std::erase_if(found.masses,
                  [&](const IntactMass& mass) { return mass.relativeIntensity < faintestMass * strongest; });
    found.standards = calibrateOnStandards(found.masses);
    for (IntactMass& mass : found.masses) {
        mass.relativeIntensity /= strongest;
        mass.sdDa =
            std::hypot(mass.sdDa, (found.standards > 0 ? internalSdPpm : externalSdPpm) * ppm * mass.massDa);
    }
    if (!protein)
        return found;
    const std::vector<IntactForm> leading =
        formsFor(std::ranges::max(found.masses, {}, &IntactMass::relativeIntensity), *protein);
    for (IntactMass& mass : found.masses)
        mass.forms = mass.relativeIntensity == 1 || leading.empty()
                         ? formsFor(mass, *protein)
                         : formsFor(mass, *protein, leading.front().name);
    return found;
}

} // namespace whorl
