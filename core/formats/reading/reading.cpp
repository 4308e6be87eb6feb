#include "formats/reading/reading.h"

#include "base/limits.h"
#include "base/numeric.h"
#include "formats/reading/stated_place.h"
#include "system/qt_text.h"

#include <algorithm>
#include <cmath>

namespace whorl {
namespace {

/// Only a precursor with several charges has fragments of a higher m/z.
bool hasFragmentsAbove(const Spectrum& spectrum, double precursorMz) {
    const std::vector<double>& intensity = spectrum.points.intensity;
    const std::size_t above = lowerIndex(spectrum.points.mz, 1.05 * precursorMz);
    return spectrum.kind == PointKind::Peaks &&
           sum(std::span(intensity).subspan(above)) > 0.1 * sum(intensity);
}

/// Fingerprints are recorded from m/z 500 or more, above the matrix. Fragments reach down to single residues.
bool looksLikeFragments(const Spectrum& spectrum) {
    const std::vector<double>& mz = spectrum.points.mz;
    return spectrum.kind == PointKind::Peaks && mz.size() >= 5 && mz.front() < 300 && mz.back() > 300 &&
           5 * lowerIndex(mz, 500) >= mz.size();
}

} // namespace

int toCharge(double stated) {
    constexpr double highestCharge = 200;
    if (stated != std::floor(stated) || std::abs(stated) > highestCharge)
        fail(Text::tr("%1 cannot be the charge of a peak.").arg(stated));
    return static_cast<int>(stated);
}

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
    throw NotASpectrum(Text::tr("It holds only MS/MS (fragment) spectra, in a form that Whorl does not "
                                "search. Export them with their precursors as MGF, PKL or mzML."));
}

void Reading::add(Spectrum spectrum, std::optional<PointKind> declared) {
    check(spectrum, declared);
    m_block += std::exchange(m_lastWasFingerprint, true) ? 0 : 1;
    spectrum.provenance.block = m_block;
    spectra.push_back(std::move(spectrum));
}

void Reading::addFragments(Spectrum measured, const Precursor& precursor, std::optional<PointKind> declared) {
    if (!(precursor.mz > 0 && precursor.mz <= limits::highestMz)) {
        ++skippedMsMs;
        return;
    }
    check(measured, declared);
    if (precursor.charge > 1 || precursor.charge < 0 || measured.isNegative ||
        (precursor.charge == 0 && hasFragmentsAbove(measured, precursor.mz))) {
        ++foreignMsMs;
        return;
    }
    measured.provenance.parentId = precursor.surveyId;
    // Only these formats keep the order of measuring, and msconvert lists a Bruker spot's MS/MS first.
    const bool startsWithFragments =
        spectra.empty() || (!fragments.empty() && fragments.front().provenance.block == 0);
    measured.provenance.block = measured.format.starts_with("mz") && !startsWithFragments ? m_block : 0;
    m_lastWasFingerprint = false;
    fragments.push_back({{},
                         measured.id,
                         measured.spot,
                         measured.format,
                         measured.calibration,
                         precursor.mz,
                         precursor.intensity > 0 && precursor.intensity < 1e30 ? precursor.intensity : 0,
                         std::move(measured.points),
                         measured.kind,
                         measured.acquisition,
                         measured.provenance});
}

void Reading::check(Spectrum& spectrum, std::optional<PointKind> declared) {
    job.throwIfStopped();
    const Profile& points = spectrum.points;
    if (points.mz.size() != points.intensity.size())
        fail(Text::tr("A spectrum has %1 masses but %2 intensities.")
                 .arg(points.mz.size())
                 .arg(points.intensity.size()));
    checkPointCount(points.size());
    m_points += points.size();
    checkInputSize(spectra.size() + fragments.size() + 1, m_points);
    const auto badMz =
        std::ranges::find_if_not(points.mz, [](double mz) { return mz >= 0 && mz <= limits::highestMz; });
    if (badMz != points.mz.end())
        fail(Text::tr("%1 cannot be an m/z value.").arg(*badMz));
    if (!std::ranges::all_of(points.intensity, [](double intensity) { return std::abs(intensity) < 1e30; }))
        fail(Text::tr("An intensity is not a usable number."));

    readStatedPlace(spectrum);
    spectrum.points = sortedByMz(std::move(spectrum.points));
    spectrum.kind = decidePointKind(spectrum.points, declared);
    if (spectrum.kind == PointKind::Peaks && spectrum.points.size() > limits::peaksPerList)
        fail(Text::tr("A list has more than the limit of %1 peaks.").arg(limits::peaksPerList));
}

double Reading::singlyCharged(double mz, int charge, bool isNegative) {
    const int count = std::abs(charge);
    if (count < 2)
        return mz;
    ++m_multiplyCharged;
    return count * mz - (count - 1) * (isNegative || charge < 0 ? -protonDa : protonDa);
}

void Reading::applyCharges(Spectrum& spectrum, const std::vector<double>& charges) {
    std::vector<double>& mz = spectrum.points.mz;
    if (!charges.empty() && charges.size() != mz.size())
        fail(Text::tr("A spectrum has %1 masses but %2 charges.").arg(mz.size()).arg(charges.size()));
    spectrum.isNegative |= std::ranges::any_of(charges, [](double charge) { return charge < 0; });
    for (std::size_t i = 0; i < charges.size(); ++i)
        mz[i] = singlyCharged(mz[i], toCharge(charges[i]), spectrum.isNegative);
}

void Reading::finish() {
    if (m_multiplyCharged > 0)
        notes.append(
            Text::tr("Peaks with a stated charge above 1 were converted to singly charged masses (%1).")
                .arg(m_multiplyCharged));
    const auto suspect = std::ranges::find_if(spectra, looksLikeFragments);
    if (suspect == spectra.end())
        return;
    const QString warning =
        Text::tr(
            "The masses start at m/z %1, and many lie below 500. This looks like a list "
            "of fragments (MS/MS), which is no fingerprint. In the window, drop it on its precursor's peak.")
            .arg(std::floor(suspect->points.mz.front()));
    notes.append(spectra.size() == 1
                     ? warning
                     : Text::tr("%1 of its spectra, first \"%2\": %3")
                           .arg(QString::number(std::ranges::count_if(spectra, looksLikeFragments)),
                                toQt(suspect->id), warning));
}

} // namespace whorl
