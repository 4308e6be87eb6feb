#include "scoring/bayes/stray_sources.h"

#include "chemistry/digester.h"
#include "chemistry/isotopes.h"
#include "chemistry/known_peptides.h"
#include "scoring/bayes/model.h"

#include <algorithm>
#include <array>

namespace whorl {
namespace {

constexpr auto skinKeratins =
    std::to_array<std::string_view>({"K2C1_HUMAN", "K22E_HUMAN", "K1C9_HUMAN", "K1C10_HUMAN"});

StraySource listedSource(StrayKind kind, double prevalence, std::span<const KnownPeptide> peptides,
                         MassType type) {
    StraySource source{kind, prevalence, {}};
    for (const KnownPeptide& peptide : peptides)
        source.peptides.push_back({convertMass(peptide.massDa(), MassType::Monoisotopic, type), peptide.odds,
                                   std::string(peptide.sequence)});
    return source;
}

StraySource keratinSource(const SearchSpace& space) {
    StraySource source{StrayKind::Keratin, model::keratinPrevalence, {}};
    Digester digester(space.digest());
    for (const SpacePart& part : space.parts()) {
        for (std::uint32_t i = 0; part.holdsContaminants && i < part.proteins->size(); ++i) {
            if (std::ranges::find(skinKeratins, part.describe(i).name) == skinKeratins.end())
                continue;
            const ProteinView keratin = part.proteins->view(i);
            for (const Peptide& peptide : digester.digest(keratin))
                source.peptides.push_back({peptide.massDa, model::keratinOdds * peptide.detectability,
                                           std::string(peptide.stretch.of(keratin.sequence))});
        }
    }
    return source;
}

} // namespace

std::shared_ptr<const std::vector<StraySource>> straySources(const SearchSpace& space) {
    return space.derived<std::vector<StraySource>>("stray sources", [&] {
        const MassType type = space.digest().massType;
        std::vector sources{
            listedSource(StrayKind::Standard, model::standardsPrevalence, standardPeptides(), type),
            keratinSource(space)};
        if (space.digest().enzyme.cutsBefore("ARA", 2) || space.digest().enzyme.cutsBefore("AKA", 2)) {
            sources.push_back(listedSource(StrayKind::Trypsin, model::porcineTrypsinPrevalence,
                                           porcineTrypsinPeptides(), type));
            sources.push_back(listedSource(StrayKind::Trypsin, model::bovineTrypsinPrevalence,
                                           bovineTrypsinPeptides(), type));
        }
        for (StraySource& source : sources) {
            std::erase_if(source.peptides, [&](const StrayPeptide& peptide) {
                return !space.digest().rangeDa.contains(peptide.massDa);
            });
            std::ranges::stable_sort(source.peptides, {}, &StrayPeptide::massDa);
        }
        return sources;
    });
}

} // namespace whorl
