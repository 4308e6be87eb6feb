#pragma once

#include "spectrum/calibration.h"

#include <optional>
#include <span>

namespace whorl {

/// Several peak lists on one mass scale.
class PeakComparison {
public:
    /// A mass, and its peak in each list. Peaks below the threshold count, so that one which only just misses
    /// it makes no difference.
    struct SharedMass {
        double mz = 0;
        /// Scaled, so that the peaks which the lists share are equally strong. 0 where a list lacks it, and
        /// none where that was not measured there.
        std::vector<std::optional<double>> intensities;

        [[nodiscard]] std::size_t timesSeen() const;
        /// The strongest over the weakest; infinite if one lacks it.
        [[nodiscard]] double ratio() const;
    };

    struct List {
        const PeakList* peaks = nullptr;
        /// What was measured.
        MassRange rangeMz{0, 1e9};
    };

    /// With `aligns`, each list is moved onto the mean scale of those that share enough peaks with the first.
    PeakComparison(std::span<const List> lists, bool aligns);

    /// The error of each list's masses; none where it could not be aligned.
    [[nodiscard]] const std::vector<std::optional<Calibration>>& shifts() const { return m_shifts; }
    /// What each list's intensities are multiplied by. The first list's strongest peak comes to 100.
    [[nodiscard]] const std::vector<double>& scales() const { return m_scales; }
    /// Ascending.
    [[nodiscard]] const std::vector<SharedMass>& masses() const { return m_masses; }
    /// Those that a list lacks, or has at a third of another's intensity or less. Strongest first.
    [[nodiscard]] std::vector<SharedMass> differences() const;

private:
    void align(std::span<const List> lists);
    void group(std::span<const List> lists);
    void scale();

    std::vector<std::optional<Calibration>> m_shifts;
    std::vector<double> m_scales;
    std::vector<SharedMass> m_masses;
};

} // namespace whorl
