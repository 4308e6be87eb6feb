#include "formats/spectra/bruker.h"

#include "formats/io/text_encoding.h"
#include "formats/reading/binary_array.h"
#include "formats/reading/stated_place.h"
#include "formats/spectra/bruker_calibration.h"
#include "system/qt_text.h"

#include <QSet>

namespace whorl {
namespace {

Acquisition acquisitionOf(const BrukerParameters& parameters) {
    const auto text = [&](const char* key) { return toQt(toValidUtf8(parameters.text(key))).simplified(); };
    QStringList comments{text("CMT1"), text("CMT2"), text("CMT3"), text("CMT4")};
    comments.removeAll(QString());
    const QString mode = text("AQOP_m");
    return {statedDate(text("AQ_DATE")),
            text("INSTRUM").toStdString(),
            mode == u"0"   ? "linear"
            : mode == u"1" ? "reflector"
                           : "",
            text("NoSHOTS").toInt(),
            comments.join(u"; ").toStdString(),
            text("TgIDS").toStdString()};
}

void addLift(Spectrum spectrum, const BrukerParameters& parameters, std::vector<double> counts,
             Reading& reading) {
    const Precursor precursor{.mz = parameters.numberOr("Parent", 0), .charge = 1};
    if (std::optional<std::vector<double>> masses = liftMasses(parameters, counts.size())) {
        spectrum.calibration = "LIFT";
        spectrum.points = {std::move(*masses), std::move(counts)};
        reading.addFragments(std::move(spectrum), precursor, PointKind::Profile);
    } else if (spectrum.vendorPeaks) {
        spectrum.calibration = "peaklist.xml";
        for (const Peak& peak : *spectrum.vendorPeaks)
            spectrum.points.append(peak.mz, peak.intensity);
        reading.notes.append(Text::tr("Whorl cannot reproduce the calibration of this MS/MS spectrum, and "
                                      "uses the vendor's peaklist.xml."));
        reading.addFragments(std::move(spectrum), precursor, PointKind::Peaks);
    } else {
        ++reading.skippedMsMs;
    }
}

} // namespace

QStringList findBrukerAcquisitions(const FileTree& tree) {
    QStringList folders;
    QSet<QString> seen;
    for (const QString& path : tree.paths()) {
        const qsizetype nameStart = path.lastIndexOf(u'/') + 1;
        const QStringView name = QStringView(path).mid(nameStart);
        if ((name == u"fid" || name == u"acqu" || name == u"acqus") && !seen.contains(path.left(nameStart))) {
            folders.append(path.left(nameStart));
            seen.insert(folders.back());
        }
    }
    return folders;
}

void readBrukerAcquisition(FileTree& tree, const QString& folder, Reading& reading) {
    const auto holds = [&](const char* name) { return tree.paths().contains(folder + QLatin1String(name)); };
    const auto read = [&](const char* name) { return tree.read(folder + QLatin1String(name)); };
    if (!holds("acqu") && !holds("acqus"))
        fail(Text::tr("The Bruker folder lacks its acqu file, which holds the calibration."));
    const BrukerParameters parameters(read(holds("acqu") ? "acqu" : "acqus"));
    if (!parameters.has("ML1") && (parameters.has("NUC1") || parameters.has("SFO1")))
        throw NotASpectrum(Text::tr("This Bruker folder holds an NMR experiment, not a mass spectrum."));
    const bool isMsMs = parameters.numberOr("SPType", 0) != 0;
    if (!holds("fid"))
        fail(Text::tr("The Bruker folder lacks its fid file, which holds the spectrum."));

    const auto declaredPoints = static_cast<std::size_t>(std::clamp(parameters.number("TD"), 0.0, 1e15));
    checkPointCount(declaredPoints);
    std::vector<double> counts = unpackNumbers(
        viewOf(read("fid")), {.isInteger = true, .isBigEndian = parameters.numberOr("BYTORDA", 0) != 0});
    if (counts.empty())
        fail(Text::tr("The fid file is empty."));
    if (counts.size() < declaredPoints)
        reading.notes.append(
            Text::tr("The fid file holds %1 of the %2 points that were set, so the spectrum ends early.")
                .arg(counts.size())
                .arg(declaredPoints));
    counts.resize(std::min(counts.size(), declaredPoints));

    Spectrum spectrum;
    spectrum.format = "Bruker flex";

    spectrum.spot = spotOnChip(parameters.text("CHIPNO"), parameters.text("PATCHNO"));
    spectrum.acquisition = acquisitionOf(parameters);
    spectrum.isNegative = parameters.numberOr("POLARI", 1) == 0;

    if (holds("pdata/1/peaklist.xml")) {
        try {
            spectrum.vendorPeaks =
                readBrukerPeakList(read("pdata/1/peaklist.xml"), spectrum.isNegative, reading);
        } catch (const Error& error) {
            reading.notes.append(Text::tr("The vendor's peak list was left out. %1").arg(toQt(error.what())));
        }
    }
    if (isMsMs) {
        addLift(std::move(spectrum), parameters, std::move(counts), reading);
        return;
    }
    const BrukerCalibration calibration(parameters);
    spectrum.calibration = calibration.name();
    spectrum.points = {calibration.masses(counts.size()), std::move(counts)};
    reading.add(std::move(spectrum), PointKind::Profile);
}

} // namespace whorl
