#include "chemistry/isotopes.h"

#include "base/numeric.h"
#include "chemistry/residues.h"

#include <algorithm>
#include <array>

namespace whorl {
namespace {

/// Atoms in one averagine residue, and the abundance of the isotopes one and two daltons heavier relative to
/// the lightest.
struct AveragineElement {
    const char* symbol;
    double atoms;
    double plusOne;
    double plusTwo;
};

constexpr double usualFaintest = 0.005;

constexpr AveragineElement sulphur{"S", 0.0417, 0.007896, 0.044742};
constexpr auto averagine = std::to_array<AveragineElement>({
    {"C", 4.9384, 0.010816, 0},
    {"H", 7.7583, 0.000115, 0},
    {"N", 1.3577, 0.003653, 0},
    {"O", 1.4773, 0.000381, 0.002055},
    sulphur,
});

Mass averagineMass() {
    static const Mass mass = [] {
        Mass total;
        for (const AveragineElement& element : averagine) {
            total.monoisotopicDa += element.atoms * knownMass(element.symbol).monoisotopicDa;
            total.averageDa += element.atoms * knownMass(element.symbol).averageDa;
        }
        return total;
    }();
    return mass;
}

double averagineResidues(double monoisotopicDa) {
    return std::clamp(monoisotopicDa, 0.0, 1e5) / averagineMass().monoisotopicDa;
}

/// Heavy atoms are rare, so the envelope is a compound Poisson distribution: Panjer's recurrence.
template <class CountAtoms>
std::vector<double> envelopeOf(CountAtoms atomsOf, double faintest = usualFaintest) {
    double rateOne = 0;
    double rateTwo = 0;
    for (const AveragineElement& element : averagine) {
        rateOne += atomsOf(element) * element.plusOne;
        rateTwo += atomsOf(element) * (element.plusTwo - square(element.plusOne) / 2);
    }
    std::vector<double> envelope{1, rateOne};
    double tallest = std::max(1.0, rateOne);
    for (std::size_t k = 2;; ++k) {
        const double next = (rateOne * envelope[k - 1] + 2 * rateTwo * envelope[k - 2]) / toDouble(k);
        if (next < faintest * tallest)
            break;
        tallest = std::max(tallest, next);
        envelope.push_back(next);
    }
    for (double& height : envelope)
        height /= tallest;
    return envelope;
}

} // namespace

std::vector<double> isotopeEnvelope(double monoisotopicDa) {
    return isotopeEnvelope(monoisotopicDa, std::nullopt, usualFaintest);
}

std::vector<double> isotopeEnvelope(double monoisotopicDa, std::optional<int> sulphurAtoms, double faintest) {
    static const double sulphurDa = knownMass(sulphur.symbol).monoisotopicDa;
    const double residues = averagineResidues(monoisotopicDa - sulphurAtoms.value_or(0) * sulphurDa);
    return envelopeOf(
        [&](const AveragineElement& element) {
            const bool isStated = sulphurAtoms && std::string_view(element.symbol) == sulphur.symbol;
            return isStated ? toDouble(*sulphurAtoms) : residues * element.atoms;
        },
        faintest);
}

std::vector<double> isotopeEnvelope(std::string_view sequence) {
    std::string formula = "H2O";
    for (const char residue : sequence)
        formula += residueFormula(residue);
    return envelopeOf([&](const AveragineElement& element) { return countAtoms(formula, element.symbol); });
}

double isotopeSpreadDa(double monoisotopicDa) {
    double variance = 0;
    for (const AveragineElement& element : averagine)
        variance += element.atoms * (element.plusOne + 4 * element.plusTwo);
    return std::sqrt(variance * averagineResidues(monoisotopicDa));
}

double convertMass(double massDa, MassType from, MassType to) {
    return from == to ? massDa : massDa * averagineMass().in(to) / averagineMass().in(from);
}

} // namespace whorl
