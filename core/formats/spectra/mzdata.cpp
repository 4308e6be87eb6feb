#include "base/limits.h"
#include "formats/io/xml_walk.h"
#include "formats/reading/binary_array.h"
#include "formats/reading/reading.h"

namespace whorl {
namespace {

bool statesNegativeIons(const XmlWalk& xml) {
    const QString name = xml.attribute("name").toLower();
    const QString value = xml.attribute("value").toLower();
    return name == u"negative scan" ||
           (name == u"polarity" && (value.startsWith(u"neg") || value.startsWith(u'-')));
}

void readPrecursorParam(const XmlWalk& xml, Precursor& precursor) {
    const QString name = xml.attribute("name").toLower().remove(u' ');
    const double value = xml.attribute("value").toDouble();
    if (name == u"masstochargeratio" || name == u"mz" || name == u"m/z" || name == u"selectedionm/z")
        precursor.mz = value;
    else if (name == u"chargestate" || name == u"charge")
        precursor.charge = toCharge(value);
    else if (name == u"intensity" || name == u"peakintensity")
        precursor.intensity = value;
}

void readMzDataSpectrum(XmlWalk& xml, const Acquisition& acquisition, Reading& reading) {
    Spectrum spectrum{.acquisition = acquisition};
    spectrum.format = "mzData";
    spectrum.id = xml.attribute("id").toStdString();
    spectrum.provenance.nativeId = "spectrum=" + spectrum.id;
    std::optional<PointKind> declared;
    std::size_t level = 1;
    Precursor precursor;
    std::vector<double>* array = nullptr;
    while (xml.next() && !xml.closes(u"spectrum")) {
        if (xml.opens(u"acqSpecification")) {
            declared = xml.attribute("spectrumType") == u"discrete" ? PointKind::Peaks : PointKind::Profile;
        } else if (xml.opens(u"spectrumInstrument") || xml.opens(u"acqInstrument")) {
            level = xml.count("msLevel").value_or(1);
        } else if (xml.opens(u"precursor")) {
            precursor.surveyId = xml.attribute("spectrumRef").toStdString();
            while (xml.next() && !xml.closes(u"precursor")) {
                if (xml.opens(u"cvParam"))
                    readPrecursorParam(xml, precursor);
            }
        } else if (xml.opens(u"cvParam") && statesNegativeIons(xml)) {
            spectrum.isNegative = true;
        } else if (xml.opens(u"mzArrayBinary")) {
            array = &spectrum.points.mz;
        } else if (xml.opens(u"intenArrayBinary")) {
            array = &spectrum.points.intensity;
        } else if (xml.opens(u"data") && array && level <= 2) {
            const ArrayEncoding encoding{.bits = static_cast<int>(xml.count("precision").value_or(32)),
                                         .isBigEndian = xml.attribute("endian") == u"big"};
            const auto length = xml.count("length");
            *std::exchange(array, nullptr) = decodeArray(xml.text(), encoding, length);
        }
    }
    if (level > 2)
        ++reading.skippedMsMs;
    else if (level == 2)
        reading.addFragments(std::move(spectrum), precursor, declared);
    else
        reading.add(std::move(spectrum), declared);
}

void readMzData(const QByteArray& bytes, Reading& reading) {
    XmlWalk xml(bytes, reading.job);
    Acquisition acquisition;
    while (xml.next()) {
        if (xml.opens(u"instrumentName"))
            acquisition.instrument = xml.text().simplified().left(limits::statedTextLength).toStdString();
        else if (xml.opens(u"spectrum"))
            readMzDataSpectrum(xml, acquisition, reading);
    }
}

} // namespace

SpectrumFormat mzDataFormat() {
    return {[](const FileHead& head) { return head.xmlRoot == u"mzData"; }, readMzData};
}

} // namespace whorl
