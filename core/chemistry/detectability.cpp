#include "chemistry/detectability.h"

namespace whorl::detectability {

MassFactors tabulateMassFactors() {
    MassFactors factors{};
    for (std::size_t step = 0; step < factors.size(); ++step)
        factors[step] = static_cast<float>(
            farMassFloor +
            std::exp(-massCurvature * square(std::log((toDouble(step) + 0.5) * massStepDa / favouredDa))));
    return factors;
}

float siteOdds(const Modification& modification) {
    if (modification.position != Position::Anywhere)
        return modification.residues == ResidueSet("Q") ? terminalGlutamineOdds : otherTerminusOdds;
    return modification.residues == ResidueSet("M") ? methionineOdds : otherResidueOdds;
}

float ofModifiedForm(float siteOdds, int sites, int carried) {
    // The forms share one peptide's signal, by a binomial distribution.
    float factor = 1;
    for (int site = 0; site < sites; ++site)
        factor /= 1 + siteOdds;
    for (int i = 0; i < carried; ++i)
        factor *= siteOdds * static_cast<float>(sites - i) / static_cast<float>(i + 1);
    return std::max(factor, 1e-6F);
}

Shares::Shares(std::span<const Peptide> digest) {
    float total = 0;
    for (const Peptide& peptide : digest)
        total += peptide.detectability;
    if (!digest.empty()) {
        m_even = evenShare / static_cast<float>(digest.size());
        m_perDetectability = (1 - evenShare) / total;
    }
}

} // namespace whorl::detectability
