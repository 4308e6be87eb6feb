#include "base/limits.h"
#include "formats/io/xml_walk.h"
#include "formats/reading/binary_array.h"
#include "formats/reading/reading.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

struct MzXmlScan {
    Spectrum spectrum;
    std::optional<PointKind> declared;
    std::optional<std::size_t> points;
    std::size_t level = 1;
    Precursor precursor;
};

std::optional<PointKind> kindFromCentroided(const QString& flag, std::optional<PointKind> otherwise) {
    if (flag.isEmpty())
        return otherwise;
    return flag == u"1" || flag == u"true" ? PointKind::Peaks : PointKind::Profile;
}

void readMzXmlPeaks(XmlWalk& xml, MzXmlScan& scan) {
    const QString compression = xml.attribute("compressionType");
    if (!compression.isEmpty() && compression != u"none" && compression != u"zlib")
        fail(Text::tr("It uses \"%1\", which Whorl cannot unpack. Convert it with zlib or no compression.")
                 .arg(compression));
    const ArrayEncoding encoding{.bits = static_cast<int>(xml.count("precision").value_or(32)),
                                 .isBigEndian = xml.attribute("byteOrder") != u"little",
                                 .isZlib = compression == u"zlib"};
    const QString content = xml.attribute("contentType");
    Profile& points = scan.spectrum.points;
    // Writers pad an empty scan with one pair of zeros.
    if (scan.points == 0)
        return;
    if (content == u"m/z" || content == u"intensity") {
        (content == u"m/z" ? points.mz : points.intensity) = decodeArray(xml.text(), encoding, scan.points);
    } else if (content.isEmpty() || content == u"m/z-int") {
        const std::vector<double> pairs =
            decodeArray(xml.text(), encoding, scan.points ? std::optional(2 * *scan.points) : std::nullopt);
        for (std::size_t i = 0; i < pairs.size(); ++i)
            (i % 2 == 0 ? points.mz : points.intensity).push_back(pairs[i]);
    }
}

void readMzXml(const QByteArray& bytes, Reading& reading) {
    XmlWalk xml(bytes, reading.job);
    std::optional<PointKind> declaredForAll;
    std::optional<MzXmlScan> scan;
    Acquisition acquisition;
    // A scan's own data comes before the scans nested in it, so either tag ends it.
    const auto finishScan = [&] {
        if (!scan)
            return;
        if (scan->level > 2)
            ++reading.skippedMsMs;
        else if (scan->spectrum.points.empty() && scan->points.value_or(0) > 0)
            fail(Text::tr("A spectrum lacks its m/z array."));
        else if (scan->level == 2)
            reading.addFragments(std::move(scan->spectrum), scan->precursor, scan->declared);
        else
            reading.add(std::move(scan->spectrum), scan->declared);
        scan.reset();
    };
    while (xml.next()) {
        if (xml.opens(u"dataProcessing")) {
            declaredForAll = kindFromCentroided(xml.attribute("centroided"), declaredForAll);
        } else if (xml.opens(u"msModel")) {
            acquisition.instrument = xml.attribute("value").left(limits::statedTextLength).toStdString();
        } else if (xml.opens(u"scan")) {
            finishScan();
            scan = MzXmlScan{{},
                             kindFromCentroided(xml.attribute("centroided"), declaredForAll),
                             xml.count("peaksCount"),
                             xml.count("msLevel").value_or(1)};
            scan->spectrum.format = "mzXML";
            scan->spectrum.id = "scan=" + xml.attribute("num").toStdString();
            scan->spectrum.provenance.nativeId = scan->spectrum.id;
            scan->spectrum.acquisition = acquisition;
            scan->spectrum.isNegative = xml.attribute("polarity") == u"-";
        } else if (xml.opens(u"maldi") && scan) {
            scan->spectrum.spot = xml.attribute("spotID").toStdString();
            scan->spectrum.acquisition.target = xml.attribute("plateID").toStdString();
            scan->spectrum.acquisition.shots = xml.attribute("laserShootCount").toInt();
        } else if (xml.opens(u"precursorMz") && scan) {
            const std::string survey = xml.attribute("precursorScanNum").toStdString();
            scan->precursor = {0, xml.attribute("precursorIntensity").toDouble(),
                               xml.attribute("precursorCharge").toInt(),
                               survey.empty() ? "" : "scan=" + survey};
            scan->precursor.mz = xml.text().toDouble();
        } else if (xml.opens(u"peaks") && scan && scan->level <= 2) {
            readMzXmlPeaks(xml, *scan);
        } else if (xml.closes(u"scan")) {
            finishScan();
        }
    }
}

} // namespace

SpectrumFormat mzXmlFormat() {
    return {[](const FileHead& head) { return head.xmlRoot == u"mzXML" || head.xmlRoot == u"msRun"; },
            readMzXml};
}

} // namespace whorl
