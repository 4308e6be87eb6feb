#pragma once

#include "base/numeric.h"
#include "scoring/scorer.h"

namespace whorl {

/// The calibrations and mass precisions that the default score averages over. Each precision has a lattice of
/// offsets and slopes as fine as it needs; a cell is one precision, slope and offset.
class CalibrationGrid {
public:
    /// Cells of weight 0 lie around each row, so that a kernel can overhang it without a check.
    static constexpr std::uint32_t padding = 12;
    /// Four precisions of at most nine slopes.
    static constexpr std::size_t mostRows = 36;

    /// The cells of one precision and slope, by ascending offset.
    struct Row {
        std::uint32_t firstCell = 0;
        std::uint32_t cells = 0;
        float firstOffsetPpm = 0;
        float stepPpm = 0;
        float slopePpmPerKda = 0;
        /// The standard deviation of a mass, as a share of the tolerance.
        float scatter = 0;
        float priorPerCell = 0;
        float stepsPerPpm = 0;
    };

    struct Cell {
        Calibration calibration;
        double scatter = 0;
    };

    explicit CalibrationGrid(const ScoreSettings& settings);

    [[nodiscard]] const std::vector<Row>& rows() const { return m_rows; }
    [[nodiscard]] std::size_t cellCount() const { return m_cellCount; }
    [[nodiscard]] Cell cell(std::size_t index) const;
    /// Sums to 1.
    [[nodiscard]] std::vector<float> prior() const;
    /// The largest error that any cell can explain at this mass.
    [[nodiscard]] double reachPpm(double massDa) const;

    /// Calls `visit(index, calibration, scatter)` for every cell.
    template <class Visit>
    void forEachCell(Visit visit) const {
        for (const Row& row : m_rows) {
            for (std::uint32_t i = 0; i < row.cells; ++i)
                visit(row.firstCell + i,
                      Calibration{row.firstOffsetPpm + toDouble(i) * row.stepPpm, row.slopePpmPerKda},
                      row.scatter);
        }
    }

private:
    void addLattice(double scatter, double weight);

    Tolerance m_tolerance;
    double m_driftPpm;
    std::vector<Row> m_rows;
    std::size_t m_cellCount = padding;
};

} // namespace whorl
