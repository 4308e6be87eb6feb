#include "fragments/fragment_ions.h"

#include "chemistry/mass.h"
#include "chemistry/residues.h"
#include "fragments/fragment_model.h"

#include <numeric>

namespace whorl {
namespace {

namespace chosen = fragment_model;
using Series = FragmentIon::Series;
using Change = FragmentIon::Change;

constexpr double lostAmmoniaDa = 17.026549;
constexpr double lostWaterDa = 18.010565;
constexpr double lostCarbonylDa = 27.994915;

/// Collision gas brings these out, and decay alone hardly; the weights lie between the two.
constexpr auto immoniumWeights = [] {
    PerResidue<float> weights{};
    weights[slotOf('H')] = 1;
    weights[slotOf('F')] = weights[slotOf('Y')] = weights[slotOf('W')] = 0.3F;
    weights[slotOf('L')] = weights[slotOf('I')] = weights[slotOf('P')] = weights[slotOf('Q')] =
        weights[slotOf('R')] = 0.2F;
    weights[slotOf('V')] = weights[slotOf('M')] = weights[slotOf('E')] = weights[slotOf('N')] =
        weights[slotOf('C')] = weights[slotOf('K')] = 0.08F;
    return weights;
}();

/// What the immonium ions of some residues decay to.
struct RelatedIon {
    char residue;
    double mz;
    float weight;
};
constexpr auto relatedIons = std::to_array<RelatedIon>({{'R', 70.0651, 0.15F},
                                                        {'R', 87.0917, 0.08F},
                                                        {'R', 112.0869, 1},
                                                        {'K', 84.0808, 0.2F},
                                                        {'K', 129.1022, 0.2F},
                                                        {'W', 130.0651, 0.1F},
                                                        {'W', 170.06, 0.2F}});

float bondWeakness(char before, char after, bool hasArginine) {
    float weakness = after == 'P' ? chosen::beforeProline : 1;
    if (before == 'D' || before == 'E')
        weakness *= hasArginine ? chosen::afterAcidWithArginine : chosen::afterAcid;
    return weakness * (before == 'P' ? chosen::afterProline : before == 'G' ? chosen::afterGlycine : 1);
}

void addBackboneIons(std::string_view sequence, std::span<const double> residuesDa,
                     std::vector<FragmentIon>& ions) {
    const auto length = static_cast<std::uint8_t>(sequence.size());
    const double totalDa = std::accumulate(residuesDa.begin(), residuesDa.end(), 0.0);
    const std::size_t firstBasic = sequence.find_first_of("HKR");
    const std::size_t lastArginine = sequence.rfind('R');
    const bool hasArginine = lastArginine != std::string_view::npos;
    double prefixDa = 0;
    for (std::uint8_t cut = 1; cut < length; ++cut) {
        prefixDa += residuesDa[cut - 1];
        const auto middleness = static_cast<float>(4 * prefixDa * (totalDa - prefixDa) / (totalDa * totalDa));
        const float bond = bondWeakness(sequence[cut - 1], sequence[cut], hasArginine) * 1.2F *
                           (chosen::atEnds + (1 - chosen::atEnds) * middleness);
        const bool isBasic = firstBasic < cut;
        const bool keepsArginine = hasArginine && lastArginine >= cut;
        const double yMz = totalDa - prefixDa + yIonExtraDa;
        const double bMz = prefixDa + protonDa;
        const bool isLast = cut + 1 == length;
        ions.push_back({yMz,
                        bond * (!isLast         ? 1
                                : keepsArginine ? chosen::firstYOfArginine
                                                : chosen::firstYOfLysine),
                        Series::Y, Change::None, cut, length});
        ions.push_back({yMz - lostAmmoniaDa,
                        bond * (keepsArginine ? chosen::yLessAmmoniaWithArginine : chosen::otherLoss),
                        Series::Y, Change::LessAmmonia, cut, length});
        ions.push_back({bMz,
                        bond * (isBasic    ? chosen::bWithBasicResidue
                                : cut == 1 ? chosen::firstB
                                           : chosen::bIon),
                        Series::B, Change::None, 0, cut});
        if (cut == 1)
            continue;
        ions.push_back({bMz - lostCarbonylDa,
                        bond * (cut == 2  ? chosen::secondA
                                : isBasic ? chosen::aWithBasicResidue
                                          : chosen::aIon),
                        Series::A, Change::None, 0, cut});
        ions.push_back({bMz - lostWaterDa, bond * chosen::otherLoss, Series::B, Change::LessWater, 0, cut});
        ions.push_back(
            {bMz - lostAmmoniaDa,
             bond * (sequence.find('R') < cut ? chosen::yLessAmmoniaWithArginine : chosen::otherLoss),
             Series::B, Change::LessAmmonia, 0, cut});
        if (isLast && isBasic)
            ions.push_back({bMz + lostWaterDa, chosen::lastBWithWater, Series::B, Change::PlusWater, 0, cut});
    }
}

/// Phosphoserine and phosphothreonine lose phosphoric acid about as often as they keep it. Phosphotyrosine
/// keeps it.
void addPhosphateLosses(std::string_view sequence, std::span<const double> residuesDa,
                        std::vector<FragmentIon>& ions) {
    constexpr double phosphoserineDa = 166.998359;
    constexpr double phosphothreonineDa = 181.014009;
    constexpr double lostAcidDa = 97.976896;
    std::vector<std::size_t> sites;
    for (std::size_t i = 0; i < sequence.size(); ++i) {
        if ((sequence[i] == 'S' || sequence[i] == 'T') &&
            std::abs(residuesDa[i] - (sequence[i] == 'S' ? phosphoserineDa : phosphothreonineDa)) < 0.1)
            sites.push_back(i);
    }
    for (std::size_t i = 0, whole = sites.empty() ? 0 : ions.size(); i < whole; ++i) {
        const FragmentIon ion = ions[i];
        if (ion.series <= Series::B && ion.change == Change::None &&
            std::ranges::any_of(sites, [&](std::size_t site) { return site >= ion.begin && site < ion.end; }))
            ions.push_back({ion.mz - lostAcidDa, ion.weight, ion.series, Change::LessPhosphoricAcid,
                            ion.begin, ion.end});
    }
}

void addInternalIons(std::string_view sequence, std::span<const double> residuesDa,
                     std::vector<FragmentIon>& ions) {
    for (std::uint8_t begin = 1; begin + 2U < sequence.size(); ++begin) {
        double mz = residuesDa[begin] + protonDa;
        bool hasHistidine = sequence[begin] == 'H';
        for (auto end = static_cast<std::uint8_t>(begin + 2);
             end < sequence.size() && end <= begin + chosen::longestInternal; ++end) {
            mz += residuesDa[end - 1];
            hasHistidine |= sequence[end - 1] == 'H';
            const float weight = chosen::internalIon *
                                 (sequence[begin] == 'P' ? chosen::internalFromProline : 1) *
                                 (hasHistidine ? chosen::internalWithHistidine : 1);
            ions.push_back({mz, weight, Series::Internal, Change::None, begin, end});
            if (end <= begin + 3)
                ions.push_back({mz - lostCarbonylDa, weight * chosen::internalLessCarbonyl, Series::Internal,
                                Change::LessCarbonyl, begin, end});
        }
    }
}

void addImmoniumIons(std::string_view sequence, std::span<const double> residuesDa,
                     std::vector<FragmentIon>& ions) {
    for (std::size_t i = 0; i < sequence.size(); ++i) {
        if (sequence.find(sequence[i]) < i || immoniumWeights[slotOf(sequence[i])] == 0)
            continue;
        const auto begin = static_cast<std::uint8_t>(i);
        const auto end = static_cast<std::uint8_t>(i + 1);
        ions.push_back({residuesDa[i] + protonDa - lostCarbonylDa, immoniumWeights[slotOf(sequence[i])],
                        Series::Immonium, Change::None, begin, end});
        for (const RelatedIon& related : relatedIons) {
            if (related.residue == sequence[i])
                ions.push_back({related.mz, related.weight, Series::Immonium, Change::None, begin, end});
        }
    }
}

} // namespace

std::string FragmentIon::label(std::string_view sequence) const {
    constexpr std::array changes{"", "-17", "-18", "+18", "-28", "-98"};
    const std::string name = series >= Series::Internal
                                 ? std::string(sequence.substr(begin, end - begin))
                                 : "yba"[static_cast<std::size_t>(series)] + std::to_string(end - begin);
    return name + changes.at(static_cast<std::size_t>(change));
}

void predictIons(std::string_view sequence, std::span<const double> residuesDa,
                 std::vector<FragmentIon>& ions) {
    ions.clear();
    addBackboneIons(sequence, residuesDa, ions);
    addPhosphateLosses(sequence, residuesDa, ions);
    addInternalIons(sequence, residuesDa, ions);
    addImmoniumIons(sequence, residuesDa, ions);
}

} // namespace whorl
