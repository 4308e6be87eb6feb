#pragma once

#include "base/numeric.h"
#include "chemistry/modification.h"
#include "chemistry/peptide.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>

/// How readily MALDI shows a peptide, as factors that multiply. docs/scores.md says what they were fitted on.
namespace whorl::detectability {

struct Composition {
    int arginines = 0;
    int histidines = 0;
    int phenyls = 0;
    int tryptophans = 0;
};

inline float ofComposition(const Composition& composition) {
    // Arginine holds the proton best (Krause et al. 1999). Tryptophan's signal is split among its oxidation
    // products.
    constexpr std::array byBasicResidue{0.22F, 0.38F, 1.0F, 1.0F};
    constexpr std::array byPhenyls{1.0F, 1.3F, 1.7F};
    constexpr std::array byTryptophan{1.0F, 0.45F};
    const auto capped = [](int count, int most) { return static_cast<std::size_t>(std::min(count, most)); };
    return byBasicResidue[2 * capped(composition.arginines, 1) + capped(composition.histidines, 1)] *
           byPhenyls[capped(composition.phenyls, 2)] * byTryptophan[capped(composition.tryptophans, 1)];
}

constexpr double massStepDa = 20;
using MassFactors = std::array<float, 300>;
MassFactors tabulateMassFactors();

inline float ofMass(double massDa) {
    static const MassFactors factors = tabulateMassFactors();
    return factors[clampedIndex(massDa * (1 / massStepDa), factors.size())];
}

/// For a peptide that spans the cleavage site before `position`.
inline float ofMissedSite(std::string_view sequence, std::size_t position) {
    // Trypsin is slowed by acidic residues near the site, and by a second site beside it.
    constexpr auto tabulateSlowing = [](float acidic, float basic) {
        PerResidue<float> factors{};
        factors.fill(1);
        factors[slotOf('D')] = factors[slotOf('E')] = acidic;
        factors[slotOf('K')] = factors[slotOf('R')] = basic;
        return factors;
    };
    static constexpr PerResidue<float> beside = tabulateSlowing(2.8F, 3.5F);
    static constexpr PerResidue<float> further = tabulateSlowing(2.2F, 2.2F);
    const auto slowingAt = [&](const PerResidue<float>& factors, std::size_t at) {
        return at < sequence.size() ? factors[slotOf(sequence[at])] : 1.0F;
    };
    static constexpr auto missedAfter = [] {
        PerResidue<float> shares{};
        shares[slotOf('K')] = 0.12F;
        shares[slotOf('R')] = 0.06F;
        return shares;
    }();
    const float base = missedAfter[slotOf(sequence[position - 1])];
    if (base == 0)
        return 0.3F;
    return std::min(0.8F, base * slowingAt(beside, position - 2) * slowingAt(beside, position) *
                              slowingAt(further, position + 1));
}

/// For a peptide that starts or ends where the cell cuts, and one that spans such a place.
constexpr float ofMatureTerminus = 0.5F;
constexpr float ofSpannedMatureTerminus = 0.3F;
/// For a peptide within a signal or propeptide.
constexpr float ofRemovedStretch = 0.1F;

/// The odds that one site carries this variable modification.
float siteOdds(const Modification& modification);

/// For the form with `carried` of `sites` sites modified.
float ofModifiedForm(float siteOdds, int sites, int carried);

/// How one protein's signal is shared among its peptides. The shares sum to 1, which is what stops large
/// proteins from winning.
class Shares {
public:
    explicit Shares(std::span<const Peptide> digest);

    [[nodiscard]] float of(const Peptide& peptide) const {
        return m_even + m_perDetectability * peptide.detectability;
    }

private:
    float m_even = 0;
    float m_perDetectability = 0;
};

} // namespace whorl::detectability
