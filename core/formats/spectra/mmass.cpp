#include "formats/io/xml_walk.h"
#include "formats/reading/binary_array.h"
#include "formats/reading/reading.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

std::vector<double> readMmassArray(XmlWalk& xml, std::optional<std::size_t> points) {
    const ArrayEncoding encoding{.bits = static_cast<int>(xml.count("precision").value_or(32)),
                                 .isBigEndian = xml.attribute("endian") == u"big",
                                 .isZlib = xml.attribute("compression") == u"zlib"};
    return decodeArray(xml.text(), encoding, points);
}

Peak readMmassPeak(const XmlWalk& xml, Spectrum& spectrum, Reading& reading) {
    // Version 1 wrote "mass" and "intens".
    const auto mz = xml.number(xml.attribute("mz").isEmpty() ? "mass" : "mz");
    if (!mz || *mz <= 0)
        fail(Text::tr("A peak lacks its mass."));
    const double height = xml.number("intensity").value_or(xml.number("intens").value_or(1));
    const int charge = toCharge(xml.number("charge").value_or(0));
    spectrum.isNegative |= charge < 0;
    return {.mz = reading.singlyCharged(*mz, charge, spectrum.isNegative),
            .intensity = height - xml.number("baseline").value_or(0),
            .signalToNoise = xml.number("sn").value_or(0),
            .widthDa = xml.number("fwhm").value_or(0),
            .status = xml.number("isotope").value_or(0) > 0 ? PeakStatus::Isotope : PeakStatus::Used};
}

void readMmass(const QByteArray& bytes, Reading& reading) {
    XmlWalk xml(bytes, reading.job);
    Spectrum spectrum;
    spectrum.format = "mMass";
    std::optional<std::size_t> points;
    PeakList peaks;
    while (xml.next()) {
        if (xml.opens(u"spectrum")) {
            if (xml.count("msLevel").value_or(1) > 1)
                refuseMsMs();
            points = xml.count("points");
            spectrum.isNegative |= xml.attribute("polarity") == u"-1";
        } else if (xml.opens(u"mzArray")) {
            spectrum.points.mz = readMmassArray(xml, points);
        } else if (xml.opens(u"intArray")) {
            spectrum.points.intensity = readMmassArray(xml, points);
        } else if (xml.opens(u"peak")) {
            peaks.push_back(readMmassPeak(xml, spectrum, reading));
        }
    }
    const bool hasProfile = !spectrum.points.empty();
    std::ranges::stable_sort(peaks, {}, &Peak::mz);
    if (!hasProfile) {
        for (const Peak& peak : peaks)
            spectrum.points.append(peak.mz, peak.intensity);
    }
    if (!peaks.empty())
        spectrum.vendorPeaks = std::move(peaks);
    reading.add(std::move(spectrum), hasProfile ? PointKind::Profile : PointKind::Peaks);
}

} // namespace

SpectrumFormat mmassFormat() {
    return {[](const FileHead& head) { return head.xmlRoot == u"mSD" || head.xmlRoot == u"mMassDoc"; },
            readMmass};
}

} // namespace whorl
