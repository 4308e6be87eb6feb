#pragma once

#include "result/result.h"

namespace whorl {

/// What the peaks say of how far the sample's protein is from a hit's sequence. A changed peptide is absent
/// where it should be seen, and turns up as a strong peak that is unexplained, or that one substitution
/// explains.
class Divergence {
public:
    Divergence(const Result& result, const Hit& hit);

    /// ln of the likelihood with so many substitutions in a typical peptide, against that with none.
    [[nodiscard]] double logLikelihood(double substitutions) const;

private:
    struct Predicted {
        double detectability = 0;
        /// Against a typical peptide's.
        double length = 1;
        bool isSeen = false;
    };

    void findStrongPeaks(const Result& result, const Hit& hit, std::span<const Peptide> absent);
    [[nodiscard]] double likelihoodAt(double substitutions) const;

    std::vector<Predicted> m_predicted;
    double m_seen = 0;
    /// The unexplained peaks above the median of the matched ones.
    int m_strongPeaks = 0;
    /// The share of all peaks that lie above it, where the list has no intensities to tell.
    double m_strongShare = 0.5;
    /// How much more often than by chance one substitution explains them.
    double m_substitutionRatio = 1;
    double m_unchanged = 1;
};

} // namespace whorl
