#pragma once

#include "explain/explainer.h"

#include <functional>

namespace whorl {

/// A row of resources/tables/artefacts.tsv.
struct Artefact {
    /// When the second pass may match it.
    enum class Matched : std::uint8_t { Never, BesideParent, Alone };

    Modification modification;
    Matched matched = Matched::Never;
};

// The sources of an Explainer. Their candidates point into the proteins.

std::vector<Peptide> unmodifiedPeptides(const DigestSettings& digest, ProteinView protein);

/// With up to `further` missed cleavages more than were searched.
CandidateMasses missedCleavageCandidates(DigestSettings digest, ProteinView protein, int further);

/// Each artefact on those of its peptides that can carry it.
CandidateMasses
artefactCandidates(const DigestSettings& digest, ProteinView protein,
                   const std::function<std::span<const Peptide>(const Artefact&)>& peptidesFor);

/// `fullyCut` takes only those without missed cleavages, or only the others.
CandidateMasses disulphideCandidates(const DigestSettings& digest, ProteinView protein,
                                     std::optional<bool> fullyCut = {});

/// The parts of `peptides` that the enzyme cut at one end only.
CandidateMasses semiSpecificCandidates(const DigestSettings& digest, ProteinView protein,
                                       std::span<const Peptide> peptides);

/// `peptides` with one residue exchanged, where that leaves the cleavage sites as they are.
CandidateMasses exchangeCandidates(const DigestSettings& digest, ProteinView protein,
                                   std::span<const Peptide> peptides);

/// The fully cut peptides that one changed residue of `stretches` would give, even by making or removing a
/// cleavage site. Each has the place of the change as its stretch, the new residue as its detail, and how
/// plausible it is as its detectability.
CandidateMasses mutationCandidates(DigestSettings digest, std::string_view sequence,
                                   std::span<const Stretch> stretches);

CandidateMasses contaminantCandidates(const DigestSettings& digest,
                                      std::span<const ProteinRecord> contaminants);

/// Sodium and potassium on each searched peak.
CandidateMasses adductCandidates(const Result& result, const Calibration& calibration);

} // namespace whorl
