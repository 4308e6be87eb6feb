#pragma once

#include "result/result.h"

namespace whorl {

/// A sequence that the user made, and what they want to know of it beyond whether it is there.
struct Construct {
    ProteinRecord protein;
    /// What it was made from, such as the wild type.
    std::optional<ProteinRecord> reference;
    std::vector<Stretch> mustCover;

    bool operator==(const Construct&) const = default;
};

/// Reads "29, 40-45; V68A". Throws Error if a part is none of these, or does not agree with the sequence.
std::vector<Stretch> parseResidues(std::string_view text, std::string_view sequence);

/// For a result of checkSequence() that has a significant hit. Without a reference, a substitution in the
/// protein's name, such as "V29A", stands for one.
ConstructFindings examineConstruct(const Result& result, const Construct& construct);

/// The stretches that no probable match covers. A missing first methionine is not among them.
std::vector<Stretch> uncoveredStretches(const Hit& hit);

} // namespace whorl
