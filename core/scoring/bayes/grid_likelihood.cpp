#include "scoring/bayes/grid_likelihood.h"

#include "base/numeric.h"
#include "scoring/bayes/model.h"

namespace whorl {
namespace {

/// Planes are rescaled before they could leave the range of a float.
constexpr double safeGrowth = 1e30;
/// Cells this far below the best are dropped: arithmetic on denormal numbers is slow.
constexpr float negligibleCell = 1e-30F;

} // namespace

double errorDensity(double standardErrors) {
    return (1 - model::shoulderShare) * normalDensity(standardErrors, 1) +
           model::shoulderShare * normalDensity(standardErrors, model::shoulderWidth);
}

double drawError(Random& random) {
    const double width = random.uniform() < model::shoulderShare ? model::shoulderWidth : 1;
    return random.normal(0, width);
}

double LikelihoodPlane::logTotal() const {
    return logScale + std::log(kernels::sumOf(cells.data(), cells.size()));
}

void LikelihoodPlane::rescale() {
    const double logSum = logTotal();
    const auto factor = static_cast<float>(std::exp(logScale - logSum));
    for (float& cell : cells)
        cell = cell * factor > negligibleCell ? cell * factor : 0;
    logScale = logSum;
}

GridLikelihood::GridLikelihood(const ScoreSettings& settings, std::span<const QueryPeak> peaks)
    : m_grid(settings) {
    for (const CalibrationGrid::Row& row : m_grid.rows()) {
        const std::size_t i = m_rows.count++;
        m_rows.slopePpmPerKda[i] = row.slopePpmPerKda;
        m_rows.firstOffsetPpm[i] = row.firstOffsetPpm;
        m_rows.stepsPerPpm[i] = row.stepsPerPpm;
        m_rows.end[i] = static_cast<float>(row.cells + lanes);
        m_rows.firstCell[i] = static_cast<std::int32_t>(row.firstCell - lanes);
    }
    // A tolerance in daltons makes the scatter in ppm differ between peaks. Similar ones share their kernels.
    constexpr double widthRatio = 1.1;
    std::vector<long> widthClasses;
    for (const QueryPeak& peak : peaks) {
        const double tolerancePpm = settings.tolerance.ppmAt(peak.massDa);
        const long widthClass = std::lround(
            std::log(tolerancePpm / settings.tolerance.ppmAt(Calibration::pivotMz)) / std::log(widthRatio));
        const auto set =
            static_cast<std::size_t>(std::ranges::find(widthClasses, widthClass) - widthClasses.begin());
        if (set == widthClasses.size())
            widthClasses.push_back(widthClass);
        m_shapes.push_back(
            {static_cast<float>(Calibration::lever(peak.massDa)), static_cast<float>(tolerancePpm), set});
    }
    for (const long widthClass : widthClasses) {
        const double sigmaCells = std::pow(widthRatio, widthClass);
        KernelSet& densities = m_kernelSets.emplace_back();
        for (std::size_t phase = 0; phase < phases; ++phase) {
            for (std::size_t lane = 0; lane < lanes; ++lane) {
                const double distance =
                    toDouble(lane) - (toDouble(lanes) / 2 - 1) - (toDouble(phase) + 0.5) / phases;
                densities[phase * lanes + lane] =
                    static_cast<float>(errorDensity(distance / sigmaCells) / sigmaCells);
            }
        }
    }
}

const float* GridLikelihood::place(const Explanation& explanation, kernels::Footprints& prints) const {
    const PeakShape& shape = m_shapes[explanation.peak];
    kernels::placeFootprints(m_rows, explanation.errorPpm, shape.lever, explanation.gainPpm, prints);
    return m_kernelSets[shape.kernelSet].data();
}

void GridLikelihood::multiplyOne(std::span<LikelihoodPlane> planes, const Explanation& explanation) const {
    kernels::Footprints prints;
    const float* densities = place(explanation, prints);
    for (LikelihoodPlane& plane : planes)
        kernels::multiplyByFootprints(prints, m_rows.count, densities, plane.odds[explanation.peak],
                                      plane.cells.data());
}

void GridLikelihood::multiplyRivals(std::span<LikelihoodPlane> planes,
                                    std::span<const Explanation> rivals) const {
    // Each rival's footprints take what is left of the rivals' sum under them.
    std::vector<float>& summed = planes.front().zeros;
    summed.resize(m_grid.cellCount());
    kernels::Footprints prints;
    for (const Explanation& rival : rivals)
        kernels::addFootprints(prints, m_rows.count, place(rival, prints), summed.data());
    std::array<float, kernels::mostGridRows * lanes> taken;
    for (const Explanation& rival : rivals) {
        place(rival, prints);
        kernels::takeFootprints(prints, m_rows.count, summed.data(), taken.data());
        for (LikelihoodPlane& plane : planes)
            kernels::multiplyByFootprints(prints, m_rows.count, taken.data(), plane.odds[rival.peak],
                                          plane.cells.data());
    }
}

void GridLikelihood::multiply(std::span<LikelihoodPlane> planes,
                              std::span<const Explanation> explanations) const {
    double growth = 1;
    while (!explanations.empty()) {
        float peakOdds = 0;
        for (const LikelihoodPlane& plane : planes)
            peakOdds =
                std::max(peakOdds, plane.odds[explanations.front().peak] * m_grid.rows().front().stepsPerPpm);
        std::size_t count = 0;
        double factor = 1;
        for (; count < explanations.size() && explanations[count].peak == explanations.front().peak; ++count)
            factor += peakOdds * explanations[count].gainPpm;
        growth *= factor;
        if (growth > safeGrowth) {
            std::ranges::for_each(planes, &LikelihoodPlane::rescale);
            growth = factor;
        }
        if (count == 1)
            multiplyOne(planes, explanations.front());
        else
            multiplyRivals(planes, explanations.first(count));
        explanations = explanations.subspan(count);
    }
}

double GridLikelihood::oddsIn(const CalibrationGrid::Cell& cell, const Explanation& explanation) const {
    const PeakShape& shape = m_shapes[explanation.peak];
    const double sigmaPpm = cell.scatter * shape.tolerancePpm;
    const double residualPpm =
        explanation.errorPpm - cell.calibration.offsetPpm - cell.calibration.slopePpmPerKda * shape.lever;
    return explanation.gainPpm * errorDensity(residualPpm / sigmaPpm) / sigmaPpm;
}

double GridLikelihood::probabilityOver(std::span<const float> weights, float odds,
                                       const Explanation& explanation) const {
    kernels::Footprints prints;
    const float* densities = place(explanation, prints);
    double total = 0;
    for (std::size_t row = 0; row < m_rows.count; ++row) {
        const float* density = densities + prints.firstDensity[row];
        const float* weight = weights.data() + prints.firstCell[row];
        for (std::size_t lane = 0; prints.gain[row] > 0 && lane < lanes; ++lane) {
            const float cellOdds = odds * prints.gain[row] * density[lane];
            total += weight[lane] * cellOdds / (1 + cellOdds);
        }
    }
    return total;
}

} // namespace whorl
