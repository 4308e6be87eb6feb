#include "explain/substitutions.h"

#include "chemistry/digester.h"
#include "chemistry/genetic_code.h"
#include "chemistry/isotopes.h"
#include "result/near_masses.h"

namespace whorl {
namespace {

/// Most errors of cloning and most variants are one base.
constexpr float ofSeveralBases = 0.1F;
/// A peptide that the change leaves whole takes the place of one that is known to be missing.
constexpr float ofNewCleavage = 0.3F;
constexpr double mostChance = 0.5;
/// Past this, every mass has a substitution.
constexpr std::size_t mostUnconfirmedResidues = 2000;

/// The peptide that holds `position`, with one more on either side.
Stretch surroundingsOf(std::uint32_t position, std::string_view sequence, const Enzyme& enzyme) {
    Stretch around{position, position + 1};
    for (int cuts = 0; around.begin > 0 && (cuts += enzyme.cutsBefore(sequence, around.begin) ? 1 : 0) < 2;)
        --around.begin;
    for (int cuts = 0;
         around.end < sequence.size() && (cuts += enzyme.cutsBefore(sequence, around.end) ? 1 : 0) < 2;)
        ++around.end;
    return around;
}

} // namespace

Substitutions::Substitutions(const Result& result, const Hit& hit, std::span<const Stretch> unconfirmed)
    : m_result(result), m_hit(hit) {
    DigestSettings digest = result.settings.digest();
    digest.missedCleavages = 0;
    digest.variable.clear();
    digest.naturalForms = false;
    Digester digester(digest);
    std::vector<std::uint32_t> positions;
    for (const Stretch stretch : unconfirmed) {
        for (std::uint32_t position = stretch.begin; position < stretch.end; ++position)
            positions.push_back(position);
    }
    if (positions.size() > mostUnconfirmedResidues)
        return;
    for (const std::uint32_t position : positions) {
        const Stretch around = surroundingsOf(position, hit.protein.sequence, digest.enzyme);
        std::string changed(around.of(hit.protein.sequence));
        const std::uint32_t offset = position - around.begin;
        const char from = changed[offset];
        const std::vector<Peptide> unchanged = digester.digest({changed, {}});
        for (const char to : standardResidues) {
            changed[offset] = to;
            for (const Peptide& peptide : digester.digest({changed, {}})) {
                const bool isRecut = std::ranges::count(unchanged, peptide.stretch, &Peptide::stretch) == 0;
                if (to != from && (isRecut || peptide.stretch.contains(offset)))
                    m_variants.push_back(
                        {peptide.massDa,
                         peptide.detectability * (differByOneBase(from, to) ? 1 : ofSeveralBases) *
                             (isRecut ? ofNewCleavage : 1),
                         position, to});
            }
        }
    }
    std::ranges::stable_sort(m_variants, {}, &Variant::massDa);
}

std::optional<Substitution> Substitutions::explaining(std::uint32_t peak) const {
    const double mz = m_result.peaks[peak].mz;
    const double massDa = m_hit.calibration.corrected(m_result.neutralMassDa(peak));
    const double windowDa = precisionWindowPpm(m_result, m_hit, mz) * ppm * mz;
    const auto near = std::span(m_variants)
                          .first(lowerIndex(m_variants, massDa + windowDa, &Variant::massDa))
                          .subspan(lowerIndex(m_variants, massDa - windowDa, &Variant::massDa));
    if (near.empty())
        return std::nullopt;
    const Variant& best = *std::ranges::max_element(near, {}, [&](const Variant& variant) {
        return variant.plausibility * normalDensity(variant.massDa - massDa, windowDa / scattersPerWindow);
    });
    Substitution found{m_hit.protein.sequence[best.position], best.to};
    for (const Variant& variant : near) {
        if (variant.to == found.to && m_hit.protein.sequence[variant.position] == found.from &&
            std::abs(variant.massDa - best.massDa) < 1e-6)
            found.positions.push_back(variant.position);
    }
    std::ranges::sort(found.positions);
    // Chance must give one that is about as plausible.
    std::vector<Variant> rivals;
    std::ranges::copy_if(m_variants, std::back_inserter(rivals), [&](const Variant& variant) {
        return 2 * variant.plausibility >= best.plausibility;
    });
    const double clusterDa =
        convertMass(clusterSpacingDa, MassType::Monoisotopic, m_result.settings.massType);
    found.chance = (NeighbouringOffers::count(rivals, massDa, windowDa, clusterDa, &Variant::massDa) + 1) /
                   (NeighbouringOffers::tried + 1);
    return found.chance <= mostChance ? std::optional(found) : std::nullopt;
}

} // namespace whorl
