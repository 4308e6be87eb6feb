#pragma once

#include "result/result.h"

namespace whorl {

/// What the user wants to know of a sequence, beyond whether it is there.
struct ConstructQuestion {
    /// What it was made from, such as the wild type.
    std::optional<ProteinRecord> reference;
    std::vector<Stretch> mustCover;

    bool operator==(const ConstructQuestion&) const = default;
};

/// Reads "29, 40-45; V68A". Throws Error if a part is none of these, or does not agree with the sequence.
std::vector<Stretch> parseResidues(std::string_view text, std::string_view sequence);

/// For a result of checkSequence() that has a significant hit. Without a reference, a substitution in the
/// protein's name, such as "V29A", stands for one.
ConstructFindings examineConstruct(const Result& result, const ConstructQuestion& question);

/// The stretches that no probable match covers. A missing first methionine is not among them.
std::vector<Stretch> uncoveredStretches(const Hit& hit);

} // namespace whorl
