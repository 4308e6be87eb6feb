#include "spectrum/spectrum.h"

#include "base/numeric.h"

namespace whorl {

PointKind decidePointKind(const Profile& points, std::optional<PointKind> declared) {
    constexpr std::size_t fewestToJudge = 30;
    if (points.size() < fewestToJudge)
        return declared.value_or(PointKind::Peaks);

    // A digitiser's steps are tiny, or equal to their neighbours. So are the steps along isotope envelopes
    // and polymer ladders, but no profile is sampled that coarsely at peptide masses.
    std::size_t sampled = 0;
    for (std::size_t i = 2; i < points.size(); ++i) {
        const double step = points.mz[i] - points.mz[i - 1];
        const double previous = points.mz[i - 1] - points.mz[i - 2];
        const bool tiny = step < std::min(0.06, 50 * ppm * points.mz[i]);
        const bool regular = std::abs(step - previous) <= 0.05 * step + 0.0101;
        const bool fine = step < std::max(0.9, 300 * ppm * points.mz[i]);
        sampled += tiny || (regular && fine) ? 1 : 0;
    }
    const double share = toDouble(sampled) / toDouble(points.size() - 2);
    if (share > 0.75)
        return PointKind::Profile;
    if (share < 0.25)
        return PointKind::Peaks;
    return declared.value_or(share > 0.45 ? PointKind::Profile : PointKind::Peaks);
}

} // namespace whorl
