#include "base/text.h"
#include "explain/candidate_sources.h"
#include "explain/findings.h"

namespace whorl {
namespace {

/// One that cells make. Those of sample handling are the second pass's.
struct Natural {
    std::string_view name;
    std::string_view residues;
    std::string_view formula;
    /// That a protein has it at all.
    double prior = 0;
    /// Trypsin does not cut after such a residue.
    bool blocksCut = false;
};

constexpr auto naturalModifications = std::to_array<Natural>({
    {"Phospho", "STY", "H P O3", 0.03},
    {"Acetyl", "K", "C2 H2 O", 0.005, true},
    {"Hex", "K", "C6 H10 O5", 0.005, true},
    {"HexNAc", "ST", "C8 H13 N O5", 0.005},
    {"GG", "K", "C4 H6 N2 O2", 0.002, true},
});

/// That a peptide of a modified protein shows it: beside its plain form, alone, and at a site that the
/// database knows.
constexpr double besidePlain = 0.1;
constexpr double alone = 0.01;
constexpr double atKnownSite = 0.4;

void addConfirmed(const Result& result, Hit& hit) {
    const std::vector<Modification> variable = result.settings.digest().allVariable();
    for (const Match& match : hit.matches) {
        for (std::size_t i = 0; i < variable.size() && match.isConfirmed(); ++i) {
            if (match.peptide.countOf(i) > 0 &&
                std::ranges::count(naturalModifications, variable[i].title(), &Natural::name) > 0)
                hit.findings.push_back({ProteinFinding::Kind::Modification, variable[i].title(),
                                        match.peptide.stretch, 0, match.fragmentChance.value_or(0)});
        }
    }
}

} // namespace

void findModifications(const Result& result, Hit& hit, OpenPeaks& open) {
    addConfirmed(result, hit);
    const std::vector<Peptide> plain = unmodifiedPeptides(result.settings.digest(), hit.protein.view());
    for (const Natural& natural : naturalModifications) {
        const double deltaDa = knownMass(natural.formula).in(result.settings.massType);
        std::vector<std::pair<Peptide, double>> seen;
        double odds = natural.prior;
        for (Peptide peptide : plain) {
            const std::string_view sites =
                peptide.stretch.of(hit.protein.sequence)
                    .substr(0, peptide.stretch.length() - (natural.blocksCut ? 1 : 0));
            if (sites.find_first_of(natural.residues) == std::string_view::npos)
                continue;
            const bool isPlainSeen = std::ranges::any_of(
                hit.matches, [&](const Match& match) { return match.peptide.stretch == peptide.stretch; });
            const double probability =
                hit.protein.hasFeature(Feature::Kind::ModifiedResidue, peptide.stretch, natural.name)
                    ? atKnownSite
                : isPlainSeen ? besidePlain
                              : alone;
            peptide.massDa += deltaDa;
            const OpenPeaks::Sighting sighting = open.at(peptide.massDa);
            odds *= sighting.odds(probability);
            if (sighting.posterior(probability) >= 1 - mostChanceOfFinding)
                seen.emplace_back(peptide, sighting.posterior(probability));
        }
        if (seen.size() < 2 || 1 / (1 + odds) > mostChanceOfFinding / 2)
            continue;
        for (const auto& [peptide, posterior] : seen) {
            hit.findings.push_back({ProteinFinding::Kind::Modification, std::string(natural.name),
                                    peptide.stretch, 0, 1 - posterior * odds / (1 + odds)});
            open.explain(open.at(peptide.massDa), peptide, std::string(natural.name));
        }
    }
}

} // namespace whorl
