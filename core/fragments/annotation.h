#pragma once

#include "chemistry/digest_settings.h"
#include "fragments/fragment_ions.h"
#include "fragments/fragment_result.h"

namespace whorl {

struct AnnotatedPeak {
    /// The index among the fragment spectrum's peaks.
    std::size_t peak = 0;
    FragmentIon ion;
    /// Measured minus exact.
    double errorDa = 0;
};

/// For each peak within the hit's fitted scatter of some ion, the likeliest; by ascending peak.
std::vector<AnnotatedPeak> annotate(const FragmentResult& spectrum, const PeptideHit& hit,
                                    const DigestSettings& digest);

/// Such as "Oxidation (M) at M4", and without the place where the fragments do not tell it. Never translated.
std::string describeSites(const PeptideHit& hit);

} // namespace whorl
