#pragma once

#include "base/job.h"
#include "result/result.h"

namespace whorl {

/// Something that an unmatched peak could be.
struct Suggestion {
    enum class Kind : std::uint8_t {
        Contaminant,
        MatrixCluster,
        Adduct,
        MissedCleavage,
        Modification,
        SemiSpecific,
        Substitution,
        Disulphide
    };

    std::uint32_t peak = 0;
    Kind kind = Kind::Contaminant;
    /// The peptide, if it is one.
    std::string sequence;
    /// The contaminant, cluster, modification or substitution by name.
    std::string detail;
    /// Where the peptide lies in the hit; empty if it is not the hit's.
    Stretch stretch;
    double errorPpm = 0;
    /// The share of neighbouring masses for which this kind has a suggestion as well. Near 1, it means
    /// nothing.
    double chance = 0;
};

/// For each peak that nothing but a second pass explains while `hit` (which may be null) is looked at, the
/// closest suggestion of each kind within the scatter of the hit's own matches. By peak, and then the least
/// likely by chance first.
std::vector<Suggestion> suggestExplanations(const Result& result, const Hit* hit,
                                            std::span<const ProteinRecord> contaminants, const Job& job = {});

} // namespace whorl
