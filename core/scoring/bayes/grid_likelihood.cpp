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
    // Separate sums let the compiler use vector instructions without reordering anything.
    std::array<float, 16> sums{};
    std::size_t i = 0;
    for (; i + sums.size() <= cells.size(); i += sums.size()) {
        for (std::size_t lane = 0; lane < sums.size(); ++lane)
            sums[lane] += cells[i + lane];
    }
    const double rest = std::accumulate(cells.begin() + static_cast<std::ptrdiff_t>(i), cells.end(), 0.0);
    return logScale + std::log(std::accumulate(sums.begin(), sums.end(), rest));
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
        KernelSet& kernels = m_kernelSets.emplace_back();
        for (std::size_t phase = 0; phase < phases; ++phase) {
            for (std::size_t lane = 0; lane < lanes; ++lane) {
                const double distance =
                    toDouble(lane) - (toDouble(lanes) / 2 - 1) - (toDouble(phase) + 0.5) / phases;
                kernels[phase][lane] = static_cast<float>(errorDensity(distance / sigmaCells) / sigmaCells);
            }
        }
    }
}

inline GridLikelihood::Footprint GridLikelihood::footprint(const CalibrationGrid::Row& row,
                                                           const Explanation& explanation) const {
    const PeakShape& shape = m_shapes[explanation.peak];
    const float perPpm = row.stepsPerPpm;
    const float centre =
        (explanation.errorPpm - row.slopePpmPerKda * shape.lever - row.firstOffsetPpm) * perPpm;
    // Counted from the start of the padding before the row.
    const float start = centre + (static_cast<float>(lanes) / 2 + 1);
    if (start < 1 || start >= static_cast<float>(row.cells + lanes))
        return {};
    const auto position = static_cast<std::uint32_t>(start * phases);
    return {row.firstCell - lanes + position / phases, &m_kernelSets[shape.kernelSet][position % phases],
            explanation.gainPpm * perPpm};
}

void GridLikelihood::multiplyOne(std::span<LikelihoodPlane> planes, const Explanation& explanation) const {
    // All footprints first: a loop over one plane's rows then has no branch, and no store that could alias.
    std::array<Footprint, CalibrationGrid::mostRows> prints;
    std::size_t count = 0;
    for (const CalibrationGrid::Row& row : m_grid.rows()) {
        prints[count] = footprint(row, explanation);
        count += prints[count].kernel ? 1 : 0;
    }
    for (LikelihoodPlane& plane : planes) {
        const float odds = plane.odds[explanation.peak];
        float* const firstCell = plane.cells.data();
        for (const Footprint& print : std::span(prints).first(count)) {
            const Kernel kernel = *print.kernel;
            const float gain = print.gain * odds;
            float* cells = firstCell + print.firstCell;
            for (std::size_t lane = 0; lane < lanes; ++lane)
                cells[lane] *= 1 + gain * kernel[lane];
        }
    }
}

void GridLikelihood::multiplyRivals(std::span<LikelihoodPlane> planes,
                                    std::span<const Explanation> rivals) const {
    std::array<float, CalibrationGrid::mostCellsInRow + 2 * lanes> summed{};
    for (const CalibrationGrid::Row& row : m_grid.rows()) {
        // A footprint can begin in the padding before its row.
        const std::size_t first = row.firstCell - lanes;
        std::size_t begin = summed.size();
        std::size_t end = 0;
        for (const Explanation& rival : rivals) {
            const Footprint print = footprint(row, rival);
            if (!print.kernel)
                continue;
            const Kernel kernel = *print.kernel;
            const std::size_t at = print.firstCell - first;
            for (std::size_t lane = 0; lane < lanes; ++lane)
                summed[at + lane] += print.gain * kernel[lane];
            begin = std::min(begin, at);
            end = std::max(end, at + lanes);
        }
        for (LikelihoodPlane& plane : planes) {
            const float odds = plane.odds[rivals.front().peak];
            for (std::size_t cell = begin; cell < end; ++cell)
                plane.cells[first + cell] *= 1 + odds * summed[cell];
        }
        for (std::size_t cell = begin; cell < end; ++cell)
            summed[cell] = 0;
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
    double total = 0;
    for (const CalibrationGrid::Row& row : m_grid.rows()) {
        const Footprint print = footprint(row, explanation);
        for (std::size_t lane = 0; print.kernel && lane < lanes; ++lane) {
            const float cellOdds = odds * print.gain * (*print.kernel)[lane];
            total += weights[print.firstCell + lane] * cellOdds / (1 + cellOdds);
        }
    }
    return total;
}

} // namespace whorl
