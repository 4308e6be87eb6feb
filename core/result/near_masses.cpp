#include "result/near_masses.h"

namespace whorl {

double precisionWindowPpm(const Result& result, const Hit& hit, double mz) {
    // A weak peak is placed less well than the strong ones that set the scatter.
    constexpr double narrowestPpm = 8;
    double squares = 0;
    double matches = 0;
    for (const Match& match : hit.matches) {
        if (match.isProbable()) {
            squares += square(result.residualPpm(hit, match));
            ++matches;
        }
    }
    // The calibration took two degrees of freedom.
    const double scatterPpm = std::sqrt(squares / std::max(1.0, matches - 2));
    return std::min(result.settings.scoring.tolerance.ppmAt(mz),
                    std::max(narrowestPpm, scattersPerWindow * scatterPpm));
}

} // namespace whorl
