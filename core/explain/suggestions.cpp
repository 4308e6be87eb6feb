#include "explain/suggestions.h"

#include "base/text.h"
#include "chemistry/disulphides.h"
#include "chemistry/isotopes.h"
#include "chemistry/known_peptides.h"
#include "chemistry/modification_sites.h"
#include "explain/candidate_sources.h"
#include "result/peak_roles.h"
#include "spectrum/artefacts.h"

namespace whorl {
namespace {

/// A changed peptide can come into the range from outside.
DigestSettings withRoomForChanges(DigestSettings digest) {
    constexpr double largestChangeDa = 200;
    digest.rangeDa = {digest.rangeDa.low - largestChangeDa,
                      std::min(maxPeptideMassDa, digest.rangeDa.high + largestChangeDa)};
    return digest;
}

/// A matched peptide with an alkylated cysteine shows it.
bool wasReduced(const DigestSettings& digest, const Hit& hit) {
    return !hasFreeCysteines(digest) && std::ranges::any_of(hit.matches, [&](const Match& match) {
        return match.isProbable() && contains(match.peptide.stretch.of(hit.protein.sequence), "C");
    });
}

} // namespace

std::vector<Suggestion> suggestExplanations(const Result& result, const Hit* hit,
                                            std::span<const ProteinRecord> contaminants, const Job& job) {
    using enum Suggestion::Kind;
    const DigestSettings digest = result.settings.digest();
    const Calibration calibration = hit && hit->isSignificant ? hit->calibration : Calibration{};
    std::vector<std::pair<Suggestion::Kind, Explainer>> kinds;
    const auto add = [&](Suggestion::Kind kind, CandidateMasses candidates) {
        job.throwIfStopped();
        kinds.emplace_back(kind, Explainer(result, hit, std::move(candidates)));
    };
    CandidateMasses strays = contaminantCandidates(digest, contaminants);
    for (const KnownPeptide& standard : standardPeptides())
        strays.masses.push_back({{convertMass(standard.massDa(), MassType::Monoisotopic, digest.massType)},
                                 standard.sequence,
                                 strays.nameDetail(std::string(standard.name))});
    add(Contaminant, std::move(strays));
    add(Adduct, adductCandidates(result, calibration));
    if (hit) {
        const DigestSettings wider = withRoomForChanges(digest);
        const ProteinView protein = hit->protein.view();
        const std::vector<Peptide> peptides = unmodifiedPeptides(wider, protein);
        add(MissedCleavage, missedCleavageCandidates(wider, protein, 3));
        add(Modification,
            artefactCandidates(wider, protein, [&](const Artefact&) { return std::span(peptides); }));
        add(SemiSpecific, semiSpecificCandidates(wider, protein, peptides));
        add(Substitution, exchangeCandidates(wider, protein, peptides));
        if (!wasReduced(digest, *hit))
            add(Disulphide, disulphideCandidates(wider, protein));
    }

    const std::vector<PeakRole> roles = assignPeakRoles(result, hit);
    const auto variable = digest.allVariable();
    std::vector<Suggestion> suggestions;
    for (const std::uint32_t peak : result.searched) {
        if (roles[peak].kind != PeakRole::Kind::Unmatched && !roles[peak].secondPass)
            continue;
        const double mz = calibration.corrected(result.peaks[peak].mz);
        // No peptide comes near a cluster, so chance does not explain one.
        if (const auto cluster = findMatrixCluster(mz))
            suggestions.push_back(
                {peak, MatrixCluster, {}, cluster->composition, {}, errorPpm(mz, cluster->mz), 0});
        for (const auto& [kind, explainer] : kinds) {
            const Explainer::Explanation found = explainer.explain(peak);
            if (const CandidateMass* nearest = found.nearest)
                suggestions.push_back({peak, kind, std::string(nearest->sequence),
                                       kind == MissedCleavage
                                           ? describeModifications(variable, nearest->peptide)
                                           : explainer.detailOf(*nearest),
                                       nearest->peptide.stretch,
                                       errorPpm(found.massDa, nearest->peptide.massDa), found.chance()});
        }
    }
    std::ranges::stable_sort(suggestions, {}, [](const Suggestion& suggestion) {
        return std::pair(suggestion.peak, suggestion.chance);
    });
    return suggestions;
}

} // namespace whorl
