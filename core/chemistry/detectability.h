#pragma once

#include "base/numeric.h"
#include "chemistry/detectability_model.h"
#include "chemistry/modification.h"
#include "chemistry/peptide.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>

namespace whorl::detectability {

struct Composition {
    int arginines = 0;
    int histidines = 0;
    int phenyls = 0;
    int tryptophans = 0;
};

inline float ofComposition(const Composition& composition) {
    constexpr std::array byBasicResidue{withoutArginine, withHistidineOnly, 1.0F, 1.0F};
    constexpr std::array byTryptophan{1.0F, withTryptophan};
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
    constexpr auto tabulateSlowing = [](float acidic, float basic) {
        PerResidue<float> factors{};
        factors.fill(1);
        factors[slotOf('D')] = factors[slotOf('E')] = acidic;
        factors[slotOf('K')] = factors[slotOf('R')] = basic;
        return factors;
    };
    static constexpr PerResidue<float> beside = tabulateSlowing(acidBeside, siteBeside);
    static constexpr PerResidue<float> further = tabulateSlowing(slowedFurther, slowedFurther);
    const auto slowingAt = [&](const PerResidue<float>& factors, std::size_t at) {
        return at < sequence.size() ? factors[slotOf(sequence[at])] : 1.0F;
    };
    static constexpr auto missedAfter = [] {
        PerResidue<float> shares{};
        shares[slotOf('K')] = missedAfterLysine;
        shares[slotOf('R')] = missedAfterArginine;
        return shares;
    }();
    const float base = missedAfter[slotOf(sequence[position - 1])];
    if (base == 0)
        return missedElsewhere;
    return std::min(mostMissed, base * slowingAt(beside, position - 2) * slowingAt(beside, position) *
                                    slowingAt(further, position + 1));
}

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
