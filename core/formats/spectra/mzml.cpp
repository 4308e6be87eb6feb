#include "base/limits.h"
#include "formats/io/xml_walk.h"
#include "formats/reading/binary_array.h"
#include "formats/reading/reading.h"
#include "formats/reading/stated_place.h"
#include "formats/spectra/foreign_formats.h"
#include "system/qt_text.h"

#include <QHash>

namespace whorl {
namespace {

/// Accessions of the PSI-MS vocabulary.
namespace term {
constexpr int anyInstrumentModel = 1000031;
constexpr int selectedMzOfOld = 1000040;
constexpr int chargeState = 1000041;
constexpr int peakIntensity = 1000042;
constexpr int centroid = 1000127;
constexpr int profile = 1000128;
constexpr int negativeScan = 1000129;
constexpr int msLevel = 1000511;
constexpr int mzArray = 1000514;
constexpr int intensityArray = 1000515;
constexpr int chargeArray = 1000516;
constexpr int int32 = 1000519;
constexpr int float16 = 1000520;
constexpr int float32 = 1000521;
constexpr int int64 = 1000522;
constexpr int float64 = 1000523;
constexpr int zlib = 1000574;
constexpr int uncompressed = 1000576;
constexpr int msnSpectrum = 1000580;
constexpr int selectedMz = 1000744;
constexpr int isolatedMz = 1000827;
/// Linear, positive integer and short logged float follow each other, alone and with zlib.
constexpr int firstNumpress = 1002312;
constexpr int firstNumpressZlib = 1002746;
constexpr int firstNumpressZstd = 1003783;
/// With zlib: alone, with delta prediction, and with linear prediction.
constexpr int firstTruncation = 1003088;
/// Plain, shuffled, and with a dictionary.
constexpr int firstZstd = 1003780;
constexpr int coordinateGrid = 1003826;
} // namespace term

struct CvParam {
    int accession = 0;
    QString name;
    QString value;
};
using CvParams = std::vector<CvParam>;

const CvParam* findParam(const CvParams& params, int accession) {
    const auto found = std::ranges::find(params, accession, &CvParam::accession);
    return found == params.end() ? nullptr : &*found;
}

ArrayEncoding encodingOf(const CvParams& params) {
    ArrayEncoding encoding;
    encoding.bits = 0;
    for (const auto& [accession, name, value] : params) {
        if (accession >= term::int32 && accession <= term::float64) {
            encoding.bits = accession >= term::int64 ? 64 : 32;
            encoding.isInteger = accession == term::int32 || accession == term::int64;
            if (accession == term::float16)
                encoding.bits = 16;
        } else if (accession == term::zlib) {
            encoding.isZlib = true;
        } else if (accession >= term::firstNumpress && accession < term::firstNumpress + 3) {
            encoding.numpress = static_cast<ArrayEncoding::Numpress>(accession - term::firstNumpress + 1);
        } else if (accession >= term::firstNumpressZlib && accession < term::firstNumpressZlib + 3) {
            encoding.numpress = static_cast<ArrayEncoding::Numpress>(accession - term::firstNumpressZlib + 1);
            encoding.isZlib = true;
        } else if (accession >= term::firstNumpressZstd && accession < term::firstNumpressZstd + 3) {
            encoding.numpress = static_cast<ArrayEncoding::Numpress>(accession - term::firstNumpressZstd + 1);
            encoding.zstd = ArrayEncoding::Zstd::Plain;
        } else if (accession >= term::firstTruncation && accession < term::firstTruncation + 3) {
            encoding.prediction = static_cast<ArrayEncoding::Prediction>(accession - term::firstTruncation);
            encoding.isZlib = true;
        } else if (accession >= term::firstZstd && accession < term::firstZstd + 3) {
            encoding.zstd = static_cast<ArrayEncoding::Zstd>(accession - term::firstZstd + 1);
        } else if (accession == term::coordinateGrid ||
                   (accession != term::uncompressed && name.contains(u"compress", Qt::CaseInsensitive))) {
            fail(
                Text::tr("It uses \"%1\", which Whorl cannot unpack. Convert it with zlib or no compression.")
                    .arg(name));
        }
    }
    return encoding;
}

class MzMlReader {
public:
    MzMlReader(const QByteArray& bytes, Reading& reading) : m_xml(bytes, reading.job), m_reading(reading) {}

    void read() {
        while (m_xml.next()) {
            if (m_xml.opens(u"referenceableParamGroup"))
                readGroup();
            else if (m_xml.opens(u"instrumentConfiguration") && m_acquisition.instrument.empty())
                readInstrument();
            else if (m_xml.opens(u"run"))
                m_acquisition.date = statedDate(m_xml.attribute("startTimeStamp"));
            else if (m_xml.opens(u"spectrum"))
                readSpectrum();
        }
    }

private:
    void collectParam(CvParams& params) const {
        if (m_xml.opens(u"cvParam")) {
            // "External data": the numbers are in the .ibd file.
            if (m_xml.attribute("accession") == u"IMS:1000101")
                refuseImaging();
            params.push_back({m_xml.attribute("accession").section(u':', 1).toInt(), m_xml.attribute("name"),
                              m_xml.attribute("value")});
        } else if (m_xml.opens(u"referenceableParamGroupRef")) {
            constexpr std::size_t mostParams = 10000;
            const CvParams group = m_groups.value(m_xml.attribute("ref"));
            if (params.size() < mostParams)
                params.insert(params.end(), group.begin(), group.end());
        }
    }

    void readGroup() {
        const QString id = m_xml.attribute("id");
        CvParams params;
        while (m_xml.next() && !m_xml.closes(u"referenceableParamGroup"))
            collectParam(params);
        m_groups.insert(id, params);
    }

    /// The model is a term without a value, before the components.
    void readInstrument() {
        CvParams params;
        while (m_xml.next() && !m_xml.opens(u"componentList") && !m_xml.closes(u"instrumentConfiguration"))
            collectParam(params);
        const auto model = std::ranges::find_if(params, [](const CvParam& param) {
            return param.value.isEmpty() && param.accession != term::anyInstrumentModel;
        });
        if (model != params.end())
            m_acquisition.instrument = model->name.left(limits::statedTextLength).toStdString();
    }

    static bool isMsMs(const CvParams& params) {
        const CvParam* level = findParam(params, term::msLevel);
        return level ? level->value.toInt() > 1 : findParam(params, term::msnSpectrum) != nullptr;
    }

    static double numberOf(const CvParams& params, std::initializer_list<int> accessions) {
        for (const int accession : accessions) {
            if (const CvParam* param = findParam(params, accession))
                return param->value.toDouble();
        }
        return 0;
    }

    /// Of MS/MS with one charge, or an unknown one. The arrays of the others are not even unpacked.
    static bool isSearchable(const CvParams& params) {
        return numberOf(params, {term::msLevel}) <= 2 && numberOf(params, {term::chargeState}) <= 1;
    }

    /// Returns whether the array held the masses.
    bool readArray(std::optional<std::size_t> defaultLength, Profile& points, std::vector<double>& charges) {
        const auto ownLength = m_xml.count("arrayLength");
        CvParams params;
        QString base64;
        while (m_xml.next() && !m_xml.closes(u"binaryDataArray")) {
            if (m_xml.opens(u"binary"))
                base64 = m_xml.text();
            else
                collectParam(params);
        }
        const bool isMz = findParam(params, term::mzArray) != nullptr;
        if (isMz || findParam(params, term::intensityArray))
            (isMz ? points.mz : points.intensity) =
                decodeArray(base64, encodingOf(params), ownLength ? ownLength : defaultLength);
        else if (findParam(params, term::chargeArray))
            charges = decodeArray(base64, encodingOf(params), ownLength ? ownLength : defaultLength);
        return isMz;
    }

    void readSpectrum() {
        Spectrum spectrum{.format = "mzML", .acquisition = m_acquisition};
        spectrum.id = m_xml.attribute("id").toStdString();
        spectrum.provenance.nativeId = spectrum.id;
        spectrum.spot = m_xml.attribute("spotID").toStdString();
        const auto length = m_xml.count("defaultArrayLength");
        CvParams params;
        std::vector<double> charges;
        std::string surveyId;
        bool hasMasses = false;
        while (m_xml.next() && !m_xml.closes(u"spectrum")) {
            if (m_xml.opens(u"precursor"))
                surveyId = m_xml.attribute("spectrumRef").toStdString();
            else if ((m_xml.opens(u"userParam") || m_xml.opens(u"cvParam")) &&
                     m_xml.attribute("name").compare(u"maldi spot identifier", Qt::CaseInsensitive) == 0)
                spectrum.spot = m_xml.attribute("value").toStdString();
            else if (m_xml.opens(u"binaryDataArray") && (!isMsMs(params) || isSearchable(params)))
                hasMasses |= readArray(length, spectrum.points, charges);
            else
                collectParam(params);
        }
        if (isMsMs(params) && !isSearchable(params)) {
            ++(numberOf(params, {term::chargeState}) > 1 ? m_reading.foreignMsMs : m_reading.skippedMsMs);
            return;
        }
        // Ultraviolet spectra are stored alike, with neither masses nor an MS level.
        if (!hasMasses && !findParam(params, term::msLevel))
            return;
        if (!hasMasses && length.value_or(0) > 0)
            fail(Text::tr("A spectrum lacks its m/z array."));
        spectrum.isNegative = findParam(params, term::negativeScan) != nullptr;
        std::optional<PointKind> declared;
        if (findParam(params, term::centroid))
            declared = PointKind::Peaks;
        else if (findParam(params, term::profile))
            declared = PointKind::Profile;
        if (isMsMs(params)) {
            m_reading.addFragments(
                std::move(spectrum),
                {numberOf(params, {term::selectedMz, term::selectedMzOfOld, term::isolatedMz}),
                 numberOf(params, {term::peakIntensity}), toCharge(numberOf(params, {term::chargeState})),
                 surveyId},
                declared);
            return;
        }
        if (declared != PointKind::Profile)
            m_reading.applyCharges(spectrum, charges);
        m_reading.add(std::move(spectrum), declared);
    }

    XmlWalk m_xml;
    Reading& m_reading;
    QHash<QString, CvParams> m_groups;
    Acquisition m_acquisition;
};

} // namespace

SpectrumFormat mzMlFormat() {
    return {[](const FileHead& head) { return head.xmlRoot == u"mzML" || head.xmlRoot == u"indexedmzML"; },
            [](const QByteArray& bytes, Reading& reading) { MzMlReader(bytes, reading).read(); }};
}

} // namespace whorl
