#include "chemistry/detectability.h"

namespace whorl::detectability {

MassFactors tabulateMassFactors() {
    constexpr double favouredDa = 1500;
    MassFactors factors{};
    for (std::size_t step = 0; step < factors.size(); ++step)
        factors[step] = static_cast<float>(
            0.08 + std::exp(-3.5 * square(std::log((toDouble(step) + 0.5) * massStepDa / favouredDa))));
    return factors;
}

float siteOdds(const Modification& modification) {
    if (modification.position != Position::Anywhere)
        return modification.residues == ResidueSet("Q") ? 0.25F : 0.6F;
    return modification.residues == ResidueSet("M") ? 0.85F : 0.15F;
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
    // Instruments and matrices differ, so no peptide is ruled out.
    constexpr float evenShare = 0.2F;
    float total = 0;
    for (const Peptide& peptide : digest)
        total += peptide.detectability;
    if (!digest.empty()) {
        m_even = evenShare / static_cast<float>(digest.size());
        m_perDetectability = (1 - evenShare) / total;
    }
}

} // namespace whorl::detectability
