#pragma once

#include "chemistry/peptide.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace whorl {

/// A place that matters in a construct, and what the spectrum says of it.
struct ConstructSite {
    enum class Kind : std::uint8_t { Marked, Substitution, Insertion, Deletion, Replacement };
    /// From the best outcome to the worst.
    enum class Status : std::uint8_t {
        Confirmed,
        /// A peak covers it, but would be there with the reference too.
        SameMass,
        /// No peptide of the mass range covers it.
        OutOfRange,
        NotSeen,
        /// The peptides of both the construct and the reference are there.
        Both,
        Contradicted
    };

    Kind kind = Kind::Marked;
    /// In the construct. Empty for a deletion.
    Stretch stretch;
    /// What the reference has in its place.
    std::string replaced;
    Status status = Status::NotSeen;
    /// The construct's peptide that is there, or the likeliest of those that are not; 0 if there is none.
    double ownMz = 0;
    /// The reference's peptide, if that is there.
    double referenceMz = 0;

    bool operator==(const ConstructSite&) const = default;
};

/// One changed residue that would explain a peak.
struct Substitution {
    char from = 'A';
    char to = 'A';
    /// Each of these would give the same mass. Counted from 0.
    std::vector<std::uint32_t> positions;
    /// The construct's own peptide there, which is absent; 0 if it has none in range.
    double absentMz = 0;
    /// The share of neighbouring masses that some substitution explains too.
    double chance = 0;

    bool operator==(const Substitution&) const = default;
};

struct StrongStranger {
    std::uint32_t peak = 0;
    /// Of the strongest peak that is no contaminant's.
    double relativeIntensity = 0;
    std::optional<Substitution> substitution;

    bool operator==(const StrongStranger&) const = default;
};

/// What a spectrum cannot confirm of the one sequence that it was held against.
struct ConstructFindings {
    std::vector<ConstructSite> sites;
    /// Strong peaks that nothing explains, strongest first.
    std::vector<StrongStranger> strangers;

    [[nodiscard]] bool isContradicted() const {
        return std::ranges::count(sites, ConstructSite::Status::Contradicted, &ConstructSite::status) > 0;
    }
    /// Whether a site is not confirmed, or a strong peak points to another sequence.
    [[nodiscard]] bool leavesDoubt() const {
        return std::ranges::any_of(sites,
                                   [](const ConstructSite& site) {
                                       return site.status != ConstructSite::Status::Confirmed;
                                   }) ||
               std::ranges::any_of(strangers, [](const StrongStranger& each) {
                   return each.substitution || each.relativeIntensity >= 1;
               });
    }
    bool operator==(const ConstructFindings&) const = default;
};

} // namespace whorl
