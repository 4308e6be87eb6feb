#include "scoring/bayes/calibration_grid.h"

#include "base/numeric.h"
#include "scoring/bayes/model.h"

#include <array>

namespace whorl {
namespace {

using model::scatters;

static_assert(scatters.size() * 9 == CalibrationGrid::mostRows &&
              model::slopeReachSd * model::slopeSdPerScatter / model::slopeStepPerOffsetStep < 4.5);

} // namespace

CalibrationGrid::CalibrationGrid(const ScoreSettings& settings)
    : m_tolerance(settings.tolerance), m_driftPpm(settings.driftPpm) {
    const double finest = std::max(model::finestStepPerDrift * m_driftPpm, model::formulaSpacingPpm) /
                          m_tolerance.ppmAt(Calibration::pivotMz);
    double weight = 0;
    for (std::size_t level = 0; level < scatters.size(); ++level) {
        weight += 1.0 / scatters.size();
        if (level + 1 == scatters.size() || scatters[level + 1] > finest)
            addLattice(std::max(scatters[level], finest), std::exchange(weight, 0));
    }
}

void CalibrationGrid::addLattice(double scatter, double weight) {
    const double stepPpm = scatter * m_tolerance.ppmAt(Calibration::pivotMz);
    const double slopeStep = model::slopeStepPerOffsetStep * stepPpm;
    const double slopeSd = std::min(model::slopeSdPerDrift * m_driftPpm, model::slopeSdPerScatter * stepPpm);
    const auto offsetsEachSide = static_cast<int>(std::round(m_driftPpm / stepPpm));
    const auto slopesEachSide = static_cast<int>(std::round(model::slopeReachSd * slopeSd / slopeStep));
    const auto slopeWeight = [&](int slope) {
        return slope == 0 ? 1 : std::exp(-0.5 * square(slope * slopeStep / slopeSd));
    };

    double total = 0;
    for (int slope = -slopesEachSide; slope <= slopesEachSide; ++slope)
        total += slopeWeight(slope);
    const auto cells = static_cast<std::uint32_t>(2 * offsetsEachSide + 1);
    for (int slope = -slopesEachSide; slope <= slopesEachSide; ++slope) {
        m_rows.push_back({static_cast<std::uint32_t>(m_cellCount), cells,
                          static_cast<float>(-offsetsEachSide * stepPpm), static_cast<float>(stepPpm),
                          static_cast<float>(slope * slopeStep), static_cast<float>(scatter),
                          static_cast<float>(weight * slopeWeight(slope) / total / cells),
                          static_cast<float>(1 / stepPpm)});
        m_cellCount += cells + padding;
    }
}

CalibrationGrid::Cell CalibrationGrid::cell(std::size_t index) const {
    const Row& row = *(std::ranges::upper_bound(m_rows, index, {}, &Row::firstCell) - 1);
    return {{row.firstOffsetPpm + toDouble(index - row.firstCell) * row.stepPpm, row.slopePpmPerKda},
            row.scatter};
}

std::vector<float> CalibrationGrid::prior() const {
    std::vector<float> weights(m_cellCount);
    for (const Row& row : m_rows)
        std::ranges::fill(std::span(weights).subspan(row.firstCell, row.cells), row.priorPerCell);
    return weights;
}

double CalibrationGrid::reachPpm(double massDa) const {
    return m_driftPpm *
               (1 + model::slopeReachSd * model::slopeSdPerDrift * std::abs(Calibration::lever(massDa))) +
           m_tolerance.ppmAt(massDa);
}

} // namespace whorl
