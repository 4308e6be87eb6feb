#pragma once

#include "base/numeric.h"
#include "chemistry/mass.h"

#include <span>
#include <vector>

namespace whorl {

/// Where a database's peptide masses fall, each counted by its share of its protein: per dalton, summing
/// to 1.
class MassDensity {
public:
    static constexpr double binsPerDa = 200;

    MassDensity() = default;
    MassDensity(double firstDa, std::span<const float> fine, std::span<const float> mean)
        : m_firstDa(firstDa), m_fine(fine), m_mean(mean) {}

    /// With the clusters that peptide masses form, a dalton apart.
    [[nodiscard]] float fine(double massDa) const {
        return m_fine[clampedIndex((massDa - m_firstDa) * binsPerDa, m_fine.size())];
    }
    /// Without them. Always positive.
    [[nodiscard]] float mean(double massDa) const {
        return m_mean[clampedIndex(massDa - m_firstDa, m_mean.size())];
    }

private:
    double m_firstDa = 0;
    std::span<const float> m_fine;
    std::span<const float> m_mean;
};

struct DensityTables {
    std::vector<float> fine;
    std::vector<float> mean;
};

/// Smooths a histogram of shares with MassDensity::binsPerDa bins for each of the daltons that
/// `peptidesPerDa` counts. Where peptides are few, neighbouring clusters lend each other their shape.
DensityTables smoothDensity(std::span<const double> histogram, std::span<const double> peptidesPerDa,
                            double firstDa, MassType type);

} // namespace whorl
