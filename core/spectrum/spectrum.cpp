#include "spectrum/spectrum.h"

#include "base/numeric.h"
#include "base/text.h"

namespace whorl {
namespace {

/// Whether close points lie as the masses of merged lists do: in small clusters, at steps that are far from
/// equal. A digitiser's steps differ only by the rounding of the file.
bool areScatteredDuplicates(const std::vector<double>& mz) {
    constexpr double closeDa = 0.1;
    constexpr std::size_t largestCluster = 100;
    std::size_t clusters = 1;
    for (std::size_t i = 2; i < mz.size(); ++i)
        clusters += mz[i] - mz[i - 1] > closeDa ? 1 : 0;
    // A linear spectrum can be sampled so coarsely that no points are close at all.
    const bool manyAreClose = 5 * clusters < 4 * mz.size();
    if (!manyAreClose || mz.size() >= largestCluster * clusters)
        return false;

    double rounding = 0.01;
    const auto isFiner = [&](double value) {
        return std::abs(std::remainder(value, rounding)) > 0.01 * rounding;
    };
    while (rounding > 2e-4 && std::ranges::any_of(mz, isFiner))
        rounding /= 10;

    std::size_t closePairs = 0;
    std::size_t unequalPairs = 0;
    for (std::size_t i = 2; i < mz.size(); ++i) {
        const auto [shorter, longer] = std::minmax({mz[i] - mz[i - 1], mz[i - 1] - mz[i - 2]});
        closePairs += longer <= closeDa ? 1 : 0;
        // Dropped zeros leave whole multiples of the step, and single precision has a rounding of its own.
        const double slack = 0.05 * shorter + 1.01 * std::max(rounding, 0.12 * ppm * mz[i]);
        unequalPairs += longer <= closeDa && longer - shorter > slack &&
                                (shorter < 3 * slack || std::abs(std::remainder(longer, shorter)) > slack)
                            ? 1
                            : 0;
    }
    return closePairs == 0 ? mz.size() < 3 * clusters : 2 * unequalPairs > closePairs;
}

} // namespace

std::optional<Well> wellOf(const Spectrum& spectrum) {
    // An average is named after its first source, but is of no one spot.
    if (!spectrum.averagedFrom.empty())
        return std::nullopt;
    if (const std::optional<Well> well = parseWell(spectrum.spot))
        return well;
    // Each chip of a target has its own A1.
    if (spectrum.spot.starts_with("chip "))
        return std::nullopt;
    const auto lastStep = [](std::string_view path) { return path.substr(path.find_last_of("/\\") + 1); };
    for (const std::string_view text : {std::string_view(spectrum.spot), std::string_view(spectrum.id),
                                        lastStep(spectrum.provenance.member), lastStep(spectrum.source)}) {
        if (const auto well = findWell(text))
            return well;
        // A spot that is stated by number is not overruled by a name like "gel_B3".
        if (parseNumber(spectrum.spot))
            break;
    }
    return std::nullopt;
}

std::string spotOf(const Spectrum& spectrum) {
    const std::optional<Well> well = wellOf(spectrum);
    return well ? well->name() : spectrum.spot;
}

PointKind decidePointKind(const Profile& points, std::optional<PointKind> declared) {
    constexpr std::size_t fewestToJudge = 30;
    if (points.size() < fewestToJudge)
        return declared.value_or(PointKind::Peaks);
    // A list of masses alone has one intensity throughout. A blank spot's profile has too, but that is 0.
    if (points.intensity.front() != 0 &&
        std::ranges::adjacent_find(points.intensity, std::not_equal_to{}) == points.intensity.end())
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
    if (share >= 0.25 && declared != PointKind::Profile && areScatteredDuplicates(points.mz))
        return PointKind::Peaks;
    if (share > 0.75)
        return PointKind::Profile;
    if (share < 0.25)
        return PointKind::Peaks;
    return declared.value_or(share > 0.45 ? PointKind::Profile : PointKind::Peaks);
}

} // namespace whorl
