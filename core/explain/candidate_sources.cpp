#include "explain/candidate_sources.h"

#include "base/text.h"
#include "chemistry/digester.h"
#include "chemistry/disulphides.h"
#include "chemistry/genetic_code.h"
#include "chemistry/isotopes.h"
#include "chemistry/known_peptides.h"
#include "chemistry/modification_sites.h"
#include "spectrum/artefacts.h"

namespace whorl {
namespace {

/// Most errors of cloning and most variants are one base.
constexpr float ofSeveralBases = 0.1F;
/// A peptide that the change leaves whole takes the place of one that is known to be missing.
constexpr float ofNewCleavage = 0.3F;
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

const std::vector<Artefact>& knownArtefacts() {
    static const std::vector<Artefact> artefacts = [] {
        constexpr std::string_view table =
#include <artefacts.inc>
            ;
        std::vector<Artefact> rows;
        for (const std::string_view line : split(table, '\n')) {
            if (const std::vector<std::string_view> cells = split(trimmed(line), '\t'); cells.size() > 1)
                rows.push_back({Modification::define(cells[0], cells[1]),
                                cells.size() < 3      ? Artefact::Matched::Never
                                : cells[2] == "alone" ? Artefact::Matched::Alone
                                                      : Artefact::Matched::BesideParent});
        }
        return rows;
    }();
    return artefacts;
}

CandidateMass changedBy(double deltaDa, Peptide peptide, ProteinView protein, std::uint32_t detail) {
    peptide.massDa += deltaDa;
    return {peptide, peptide.stretch.of(protein.sequence), detail};
}

} // namespace

std::vector<Peptide> unmodifiedPeptides(const DigestSettings& digest, ProteinView protein) {
    std::vector<Peptide> peptides = Digester(digest).digest(protein);
    std::erase_if(peptides, [](const Peptide& peptide) { return peptide.modifications != 0; });
    return peptides;
}

CandidateMasses missedCleavageCandidates(DigestSettings digest, ProteinView protein, int further) {
    const int searched = digest.missedCleavages;
    digest.missedCleavages += further;
    Digester digester(digest);
    CandidateMasses candidates;
    for (const Peptide& peptide : digester.digest(protein)) {
        if (peptide.missedCleavages > searched)
            candidates.masses.push_back(changedBy(0, peptide, protein, 0));
    }
    return candidates;
}

CandidateMasses
artefactCandidates(const DigestSettings& digest, ProteinView protein,
                   const std::function<std::span<const Peptide>(const Artefact&)>& peptidesFor) {
    CandidateMasses candidates;
    for (const Artefact& artefact : knownArtefacts()) {
        const double deltaDa = netChangeDa(artefact.modification, digest);
        const std::uint32_t detail = candidates.nameDetail(artefact.modification.name);
        for (const Peptide& peptide : peptidesFor(artefact)) {
            if (deltaDa != 0 && canCarry(artefact.modification, protein, peptide.stretch))
                candidates.masses.push_back(changedBy(deltaDa, peptide, protein, detail));
        }
    }
    return candidates;
}

CandidateMasses disulphideCandidates(const DigestSettings& digest, ProteinView protein,
                                     std::optional<bool> fullyCut) {
    CandidateMasses candidates;
    for (const Disulphide& each : disulphidesOf(digest, protein)) {
        if (!fullyCut || (each.missedCleavages == 0) == *fullyCut)
            candidates.masses.push_back({each.peptide, each.peptide.stretch.of(protein.sequence),
                                         candidates.nameDetail(each.name(protein.sequence)), each.linked});
    }
    return candidates;
}

CandidateMasses semiSpecificCandidates(const DigestSettings& digest, ProteinView protein,
                                       std::span<const Peptide> peptides) {
    const Digester digester(digest);
    CandidateMasses candidates;
    for (const Peptide& peptide : peptides) {
        const auto [begin, end] = peptide.stretch;
        for (std::uint32_t cut = begin + 1; cut < end; ++cut) {
            if (digest.enzyme.cutsBefore(protein.sequence, cut))
                continue;
            for (const Stretch part : {Stretch{begin, cut}, Stretch{cut, end}})
                candidates.masses.push_back(
                    {{digester.massDa(protein, part), part}, part.of(protein.sequence)});
        }
    }
    return candidates;
}

CandidateMasses exchangeCandidates(const DigestSettings& digest, ProteinView protein,
                                   std::span<const Peptide> peptides) {
    const Digester digester(digest);
    const auto isSite = [&](char residue) {
        return digest.enzyme.cutsBefore(std::string{'A', residue, 'A'}, 1) ||
               digest.enzyme.cutsBefore(std::string{'A', residue, 'A'}, 2);
    };
    CandidateMasses candidates;
    for (const char from : standardResidues) {
        for (const char to : standardResidues) {
            const double deltaDa = digester.residueDa(to) - digester.residueDa(from);
            if (std::abs(deltaDa) < 1e-6 || isSite(from) != isSite(to))
                continue;
            const std::uint32_t detail = candidates.nameDetail(std::string{from} + "→" + to);
            for (const Peptide& peptide : peptides) {
                if (contains(peptide.stretch.of(protein.sequence), {&from, 1}))
                    candidates.masses.push_back(changedBy(deltaDa, peptide, protein, detail));
            }
        }
    }
    return candidates;
}

CandidateMasses mutationCandidates(DigestSettings digest, std::string_view sequence,
                                   std::span<const Stretch> stretches) {
    digest.missedCleavages = 0;
    digest.variable.clear();
    digest.naturalForms = false;
    Digester digester(digest);
    std::vector<std::uint32_t> positions;
    for (const Stretch stretch : stretches) {
        for (std::uint32_t position = stretch.begin; position < stretch.end; ++position)
            positions.push_back(position);
    }
    CandidateMasses candidates;
    if (positions.size() > mostUnconfirmedResidues)
        return candidates;
    for (const char to : standardResidues)
        candidates.nameDetail({to});
    for (const std::uint32_t position : positions) {
        const Stretch around = surroundingsOf(position, sequence, digest.enzyme);
        std::string changed(around.of(sequence));
        const std::uint32_t offset = position - around.begin;
        const char from = changed[offset];
        const std::vector<Peptide> unchanged = digester.digest({changed, {}});
        for (std::uint32_t detail = 1; const char to : standardResidues) {
            changed[offset] = to;
            for (Peptide peptide : digester.digest({changed, {}})) {
                const bool isRecut = std::ranges::count(unchanged, peptide.stretch, &Peptide::stretch) == 0;
                if (to == from || (!isRecut && !peptide.stretch.contains(offset)))
                    continue;
                peptide.stretch = {position, position + 1};
                peptide.detectability *= differByOneBase(from, to) ? 1 : ofSeveralBases;
                peptide.detectability *= isRecut ? ofNewCleavage : 1;
                candidates.masses.push_back({peptide, {}, detail});
            }
            ++detail;
        }
    }
    return candidates;
}

CandidateMasses contaminantCandidates(const DigestSettings& digest,
                                      std::span<const ProteinRecord> contaminants) {
    CandidateMasses candidates;
    Digester digester(digest);
    for (const ProteinRecord& protein : contaminants) {
        const std::uint32_t detail = candidates.nameDetail(protein.description);
        for (const Peptide& peptide : digester.digest(protein.view()))
            candidates.masses.push_back({{peptide.massDa}, peptide.stretch.of(protein.sequence), detail});
    }
    const std::uint32_t trypsin = candidates.nameDetail("Trypsin");
    for (const KnownPeptide& peptide : porcineTrypsinPeptides())
        candidates.masses.push_back({{convertMass(peptide.massDa(), MassType::Monoisotopic, digest.massType)},
                                     peptide.sequence,
                                     trypsin});
    return candidates;
}

CandidateMasses adductCandidates(const Result& result, const Calibration& calibration) {
    CandidateMasses candidates;
    for (const std::uint32_t peak : result.searched) {
        for (const auto& [metal, shiftDa] :
             {std::pair("Na", sodiumShiftDa()), std::pair("K", potassiumShiftDa())})
            candidates.masses.push_back(
                {{calibration.corrected(result.neutralMassDa(peak)) + shiftDa},
                 {},
                 candidates.nameDetail(formatFixed(result.peaks[peak].mz, 2) + " + " + metal)});
    }
    return candidates;
}

} // namespace whorl
