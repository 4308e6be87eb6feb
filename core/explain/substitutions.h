#pragma once

#include "result/result.h"

namespace whorl {

/// The masses that a hit would give with one residue changed, where the spectrum has not confirmed its own.
/// A change can also make or remove a cleavage site.
class Substitutions {
public:
    Substitutions(const Result& result, const Hit& hit, std::span<const Stretch> unconfirmed);

    /// The most detectable of those within the hit's precision; none where chance would mostly give one.
    [[nodiscard]] std::optional<Substitution> explaining(std::uint32_t peak) const;

private:
    struct Variant {
        double massDa = 0;
        float plausibility = 0;
        std::uint32_t position = 0;
        char to = 'A';
    };

    const Result& m_result;
    const Hit& m_hit;
    /// By ascending mass.
    std::vector<Variant> m_variants;
};

} // namespace whorl
