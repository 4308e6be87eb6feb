#include "base/limits.h"
#include "formats/io/xml_walk.h"
#include "formats/reading/stated_parameters.h"
#include "formats/spectra/bruker.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

void readPeakListAlone(const QByteArray& bytes, Reading& reading) {
    Spectrum spectrum;
    spectrum.format = "flexAnalysis";
    spectrum.vendorPeaks = readBrukerPeakList(bytes, false, reading);
    for (const Peak& peak : *spectrum.vendorPeaks)
        spectrum.points.append(peak.mz, peak.intensity);
    reading.add(std::move(spectrum), PointKind::Peaks);
}

} // namespace

PeakList readBrukerPeakList(const QByteArray& bytes, bool isNegative, Reading& reading) {
    XmlWalk xml(bytes, reading.job);
    PeakList peaks;
    Peak peak;
    int charge = 0;
    while (xml.next()) {
        if (xml.opens(u"mass")) {
            peak.mz = xml.textNumber();
        } else if (xml.opens(u"absi")) {
            peak.intensity = xml.textNumber();
        } else if (xml.opens(u"s2n")) {
            peak.signalToNoise = xml.textNumber();
        } else if (xml.opens(u"charge") || xml.opens(u"z")) {
            charge = parseCharge(xml.text().toStdString()).value_or(0);
        } else if (xml.closes(u"pk")) {
            if (peak.mz <= 0 || peak.mz > limits::highestMz)
                fail(Text::tr("A peak lacks its mass."));
            peak.mz = reading.singlyCharged(peak.mz, std::exchange(charge, 0), isNegative);
            peaks.push_back(std::exchange(peak, {}));
        }
    }
    std::ranges::stable_sort(peaks, {}, &Peak::mz);
    return peaks;
}

SpectrumFormat brukerPeakListFormat() {
    return {[](const FileHead& head) { return head.xmlRoot == u"pklist"; }, readPeakListAlone};
}

} // namespace whorl
