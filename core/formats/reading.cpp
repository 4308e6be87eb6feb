#include "formats/reading.h"

#include "base/limits.h"
#include "system/qt_text.h"

#include <algorithm>
#include <cmath>

namespace whorl {

void checkPointCount(std::size_t points) {
    if (points > limits::pointsPerSpectrum)
        fail(Text::tr("A spectrum has more than the limit of %1 points.").arg(limits::pointsPerSpectrum));
}

void checkInputSize(std::size_t spectra, std::size_t points) {
    if (spectra > limits::spectraPerInput)
        fail(Text::tr("It holds more than the limit of %1 spectra.").arg(limits::spectraPerInput));
    if (points > limits::pointsPerInput)
        fail(Text::tr("It holds more than the limit of %1 points in all. Open it in parts.")
                 .arg(limits::pointsPerInput));
}

void refuseMsMs() {
    throw NotASpectrum(
        Text::tr("It holds only MS/MS (fragment) spectra. A fingerprint needs the MS spectrum of the "
                 "digest: export that one, or give this file to an MS/MS search engine."));
}

void Reading::add(Spectrum spectrum, std::optional<PointKind> declared) {
    job.throwIfStopped();
    const Profile& points = spectrum.points;
    if (points.mz.size() != points.intensity.size())
        fail(Text::tr("A spectrum has %1 masses but %2 intensities.")
                 .arg(points.mz.size())
                 .arg(points.intensity.size()));
    checkPointCount(points.size());
    m_points += points.size();
    checkInputSize(spectra.size() + 1, m_points);
    const auto badMz =
        std::ranges::find_if_not(points.mz, [](double mz) { return mz >= 0 && mz <= limits::highestMz; });
    if (badMz != points.mz.end())
        fail(Text::tr("%1 cannot be an m/z value.").arg(*badMz));
    if (!std::ranges::all_of(points.intensity, [](double intensity) { return std::abs(intensity) < 1e30; }))
        fail(Text::tr("An intensity is not a usable number."));

    spectrum.points = sortedByMz(std::move(spectrum.points));
    spectrum.kind = decidePointKind(spectrum.points, declared);
    if (spectrum.kind == PointKind::Peaks && spectrum.points.size() > limits::peaksPerList)
        fail(Text::tr("A list has more than the limit of %1 peaks.").arg(limits::peaksPerList));
    spectra.push_back(std::move(spectrum));
}

} // namespace whorl
