#pragma once

#include "result/result.h"

namespace whorl {

/// A finding is stated up to this chance of being false.
constexpr double mostChanceOfFinding = 0.1;

/// The peaks that nothing explains yet, as evidence for further peptides of one hit.
class OpenPeaks {
public:
    struct Sighting {
        std::uint32_t peak = 0;
        /// How much likelier the peak is if that peptide is seen than by chance; 0 if there is no peak.
        double ratio = 0;

        /// The same for a peptide that is seen with this probability.
        [[nodiscard]] double odds(double probability) const { return 1 - probability + probability * ratio; }
        /// That the peak is that peptide.
        [[nodiscard]] double posterior(double probability) const {
            return probability * ratio / odds(probability);
        }
    };

    /// Both must outlive it.
    OpenPeaks(const Result& result, Hit& hit);

    [[nodiscard]] Sighting at(double massDa) const;
    /// That a mass meets one of them by chance.
    [[nodiscard]] double chanceAt(double massDa) const;
    /// Adds it to the hit's second pass.
    void explain(Sighting sighting, const Peptide& peptide, std::string name);

private:
    struct Open {
        double massDa = 0;
        std::uint32_t peak = 0;
        double intensityRatio = 1;
    };

    [[nodiscard]] double scatterDaAt(double massDa) const;
    [[nodiscard]] double peaksPerDaAt(double massDa) const;

    Hit& m_hit;
    std::vector<Open> m_open;
    double m_scatterPpm = 0;
    double m_heaviestMatchDa = 0;
};

} // namespace whorl
