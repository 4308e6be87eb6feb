#pragma once

#include "result/result.h"

#include <optional>

namespace whorl {

/// What a person made of a result. It names its proteins, so that it lapses when a new search finds others.
struct Decision {
    enum class Kind : std::uint8_t { Accepted, Rejected, Chosen };

    Kind kind = Kind::Accepted;
    /// Those that the result named, or the one that was chosen in their place.
    std::vector<std::string> accessions;
    /// Who made it, and when, in seconds since 1970. Empty and 0 where that was not recorded.
    std::string by;
    std::int64_t at = 0;

    /// To decide the same again changes nothing.
    bool operator==(const Decision& other) const {
        return kind == other.kind && accessions == other.accessions;
    }
};

/// What the exports say of a spectrum beside its result.
struct Review {
    std::string sampleName;
    /// Only one that still stands.
    std::optional<Decision> decision;
    std::string run;
    std::string date;
    /// Within its run; none for a spectrum that was searched alone.
    std::optional<double> qValue;
};

/// The components that the verdict names: none where the spectrum contradicts a construct.
std::vector<const Hit*> namedHits(const Result& result);

Decision accepting(const Result& result);
Decision rejecting(const Result& result);
/// To choose the only protein that the verdict names is to accept it.
Decision choosing(const Result& result, const Hit& hit);

bool stands(const Decision& decision, const Result& result);

/// The proteins to report. `decision` must stand.
std::vector<const Hit*> reportedHits(const Result& result, const std::optional<Decision>& decision);

/// For scripts: "accepted", "rejected" or "chosen" if the decision is about this hit, else nothing.
std::string_view decisionName(const std::optional<Decision>& decision, const Hit* hit = nullptr);

} // namespace whorl
