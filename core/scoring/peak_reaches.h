#pragma once

#include "base/numeric.h"
#include "chemistry/mass.h"

#include <cstdint>
#include <vector>

namespace whorl {

/// For each peak of a query, the peptide masses that it could be; and the other way round, in constant time.
class PeakReaches {
public:
    /// By ascending mass.
    void append(MassRange reachDa) {
        const auto peak = static_cast<std::uint16_t>(m_reachesDa.size());
        m_reachesDa.push_back(reachDa);
        const auto lastStep = static_cast<std::size_t>(reachDa.high * stepsPerDa);
        m_isReached.resize(std::max(m_isReached.size(), lastStep + 2));
        for (std::size_t step = clampedIndex(reachDa.low * stepsPerDa, lastStep + 1); step <= lastStep;
             ++step)
            m_isReached[step] = 1;
        m_firstPeakAt.resize(std::max(m_firstPeakAt.size(), static_cast<std::size_t>(reachDa.high) + 1),
                             peak);
    }

    [[nodiscard]] std::size_t size() const { return m_reachesDa.size(); }
    [[nodiscard]] MassRange of(std::size_t peak) const { return m_reachesDa[peak]; }

    /// False for most masses that no peak could be, and without a branch.
    [[nodiscard]] bool mayHavePeakAt(double massDa) const {
        return m_isReached[clampedIndex(massDa * stepsPerDa, m_isReached.size())] != 0;
    }

    /// Calls `visit(peak)` for each peak that could be a peptide of this mass.
    template <class Visit>
    void forEachPeakAt(double massDa, Visit visit) const {
        if (massDa >= toDouble(m_firstPeakAt.size()))
            return;
        for (std::uint32_t peak = m_firstPeakAt[clampedIndex(massDa, m_firstPeakAt.size())];
             peak < m_reachesDa.size() && m_reachesDa[peak].low <= massDa; ++peak) {
            if (massDa <= m_reachesDa[peak].high)
                visit(peak);
        }
    }

private:
    static constexpr double stepsPerDa = 2;

    std::vector<MassRange> m_reachesDa;
    std::vector<std::uint8_t> m_isReached{0};
    /// For each whole dalton, the first peak whose reach does not end below it.
    std::vector<std::uint16_t> m_firstPeakAt;
};

} // namespace whorl
