#include "spectrum/calibration.h"

#include "base/numeric.h"
#include "base/text.h"
#include "chemistry/tolerance.h"

namespace whorl {
namespace {

constexpr double agreementPpm = 25;
constexpr double steepestSlopePpmPerKda = 100;
constexpr double shortestSpanForSlopeDa = 400;
constexpr double mostSetsByChance = 0.1;
/// Lines are tried through pairs of this many candidates at most.
constexpr std::size_t mostSeeds = 60;

struct Sighting {
    CalibrantMatch match;
    double intensity = 0;
};

/// The sightings near this line, the nearest for each calibrant.
std::vector<Sighting> agreeing(const std::vector<Sighting>& sightings, const Calibration& line) {
    const auto distance = [&](const Sighting& sighting) {
        return std::abs(sighting.match.errorBeforePpm - line.ppmAt(sighting.match.measuredMz));
    };
    std::vector<Sighting> kept;
    for (const Sighting& sighting : sightings) {
        if (distance(sighting) > agreementPpm)
            continue;
        if (kept.empty() || kept.back().match.exactMz != sighting.match.exactMz)
            kept.push_back(sighting);
        else if (distance(sighting) < distance(kept.back()))
            kept.back() = sighting;
    }
    return kept;
}

Calibration fitLine(const std::vector<Sighting>& sightings) {
    double meanLever = 0;
    double meanError = 0;
    for (const Sighting& sighting : sightings) {
        meanLever += Calibration::lever(sighting.match.measuredMz) / toDouble(sightings.size());
        meanError += sighting.match.errorBeforePpm / toDouble(sightings.size());
    }
    if (std::abs(sightings.back().match.measuredMz - sightings.front().match.measuredMz) <
        shortestSpanForSlopeDa)
        return {meanError, 0};
    double covariance = 0;
    double variance = 0;
    for (const Sighting& sighting : sightings) {
        const double lever = Calibration::lever(sighting.match.measuredMz) - meanLever;
        covariance += lever * (sighting.match.errorBeforePpm - meanError);
        variance += square(lever);
    }
    return {meanError - meanLever * covariance / variance, covariance / variance};
}

std::vector<Sighting> findSightings(const PeakList& peaks, std::span<const double> calibrantMz,
                                    double windowPpm) {
    std::vector<double> exact(calibrantMz.begin(), calibrantMz.end());
    std::ranges::sort(exact);
    std::vector<Sighting> sightings;
    for (const double exactMz : exact) {
        for (std::size_t i = lowerIndex(peaks, exactMz * (1 - windowPpm * ppm), &Peak::mz);
             i < peaks.size() && peaks[i].mz <= exactMz * (1 + windowPpm * ppm); ++i) {
            if (peaks[i].status == PeakStatus::Used)
                sightings.push_back(
                    {{exactMz, peaks[i].mz, errorPpm(peaks[i].mz, exactMz), 0}, peaks[i].intensity});
        }
    }
    return sightings;
}

/// About how many sets of `count` agreeing calibrants these peaks would hold by chance.
double setsByChance(const PeakList& peaks, std::span<const double> calibrantMz, double windowPpm,
                    std::size_t count) {
    constexpr double reachDa = 100;
    // Two errors can mostly be joined by a line; a third must lie near it, within a cluster about 170 ppm
    // wide.
    constexpr double secondAgrees = 0.5;
    constexpr double furtherAgrees = 0.3;
    // The elementary symmetric sums of the calibrants' chances of a sighting.
    std::vector<double> sets(count + 1);
    sets[0] = 1;
    for (const double mz : calibrantMz) {
        const auto near = std::span(peaks)
                              .first(lowerIndex(peaks, mz + reachDa, &Peak::mz))
                              .subspan(lowerIndex(peaks, mz - reachDa, &Peak::mz));
        // Peptides gather in one cluster to a dalton, which even a narrow window takes in.
        const double chance = toDouble(std::ranges::count(near, PeakStatus::Used, &Peak::status)) /
                              (2 * reachDa) * std::max(1.0, 2 * windowPpm * ppm * mz);
        for (std::size_t size = count; size > 0; --size)
            sets[size] += sets[size - 1] * std::min(1.0, chance);
    }
    return sets[count] * (count < 2 ? 1 : secondAgrees * std::pow(furtherAgrees, toDouble(count - 2)));
}

} // namespace

std::string whyUncalibrated(const InternalCalibration& internal) {
    if (internal.tooFew == 0)
        return translate("Core", "No calibrant was found, so the masses are unchanged.");
    return fill(translate("Core", "Too few calibrants were found (%1): other peaks lie that near by chance. "
                                  "The masses are unchanged."),
                {std::to_string(internal.tooFew)});
}

InternalCalibration calibrate(const PeakList& peaks, std::span<const double> calibrantMz, double windowPpm) {
    const std::vector<Sighting> sightings = findSightings(peaks, calibrantMz, windowPpm);
    std::vector<Sighting> seeds = sightings;
    std::ranges::stable_sort(seeds, std::greater{}, &Sighting::intensity);
    seeds.resize(std::min(seeds.size(), mostSeeds));

    // Among equally large sets the first wins, which is the one through the strongest peaks.
    std::vector<Sighting> best;
    for (std::size_t a = 0; a < seeds.size(); ++a) {
        for (std::size_t b = 0; b <= a; ++b) {
            const Calibration line = fitLine({seeds[a], seeds[b]});
            if (std::abs(line.slopePpmPerKda) > steepestSlopePpmPerKda)
                continue;
            if (std::vector<Sighting> found = agreeing(sightings, line); found.size() > best.size())
                best = std::move(found);
        }
    }
    InternalCalibration result;
    if (best.empty())
        return result;
    // One calibrant must have been asked for nearly alone: no other confirms it.
    if (setsByChance(peaks, calibrantMz, windowPpm, best.size()) > mostSetsByChance ||
        (best.size() == 1 && calibrantMz.size() > 2))
        return {.tooFew = best.size()};
    result.calibration = fitLine(best);
    for (Sighting& sighting : best) {
        sighting.match.errorAfterPpm =
            errorPpm(result.calibration.corrected(sighting.match.measuredMz), sighting.match.exactMz);
        result.matches.push_back(sighting.match);
    }
    return result;
}

} // namespace whorl
