#include "chemistry/detectability.h"

#include "base/numeric.h"

namespace whorl::detectability {
namespace {

constexpr double massStepDa = 20;

std::vector<float> tabulateMassFactors() {
    constexpr double favouredDa = 1500;
    std::vector<float> factors;
    for (int step = 0; step < 300; ++step)
        factors.push_back(static_cast<float>(
            0.08 + std::exp(-3.5 * square(std::log((step + 0.5) * massStepDa / favouredDa)))));
    return factors;
}

} // namespace

float ofMass(double massDa) {
    static const std::vector<float> factors = tabulateMassFactors();
    return factors[clampedIndex(massDa * (1 / massStepDa), factors.size())];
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
