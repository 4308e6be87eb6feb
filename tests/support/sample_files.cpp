#include "support/sample_files.h"

#include "support/testing.h"

#include <zip.h>
#include <zlib.h>

namespace whorl::test {
namespace {

QString base64Of(const std::vector<double>& values, QDataStream::ByteOrder order,
                 QDataStream::FloatingPointPrecision precision, bool compressed) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(order);
    stream.setFloatingPointPrecision(precision);
    for (const double value : values)
        stream << value;
    // qCompress puts the length before the zlib stream.
    return QString::fromLatin1((compressed ? qCompress(bytes).mid(4) : bytes).toBase64());
}

QString littleFloats(const std::vector<double>& values, bool compressed) {
    return base64Of(values, QDataStream::LittleEndian, QDataStream::SinglePrecision, compressed);
}

} // namespace

Profile samplePoints() {
    return {{842.5, 1045.5625, 1479.75, 2211.125}, {120, 3400, 56, 789}};
}

QByteArray ambiguousTable() {
    return "1200.25 842.5\n900.75 1045.56\n3100.5 1179.6\n1500.25 1479.79\n1000.5 1639.9\n2050.1 2211.1\n";
}

QByteArray gzipped(const QByteArray& content) {
    const QString path = scratchPath("packing.gz");
    gzFile file = gzopen(qPrintable(path), "wb");
    gzwrite(file, content.constData(), static_cast<unsigned>(content.size()));
    gzclose(file);
    return contentOf(path);
}

QByteArray zipped(const FileSet& files) {
    const QString path = scratchPath("packing.zip");
    zip_t* archive = zip_open(qPrintable(path), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (auto file = files.begin(); file != files.end(); ++file)
        zip_file_add(
            archive, file.key().toUtf8().constData(),
            zip_source_buffer(archive, file->constData(), static_cast<zip_uint64_t>(file->size()), 0),
            ZIP_FL_ENC_UTF_8);
    zip_close(archive);
    return contentOf(path);
}

QByteArray mzMlOf(const Profile& points, int msLevel, int copies) {
    const QString array =
        R"(<binaryDataArray><cvParam accession="%1"/><cvParam accession="%2"/><cvParam accession="%3"/><binary>%4</binary></binaryDataArray>)";
    const QString arrays =
        array.arg("MS:1000514", "MS:1000523", "MS:1000574",
                  base64Of(points.mz, QDataStream::LittleEndian, QDataStream::DoublePrecision, true)) +
        array.arg("MS:1000515", "MS:1000521", "MS:1000576", littleFloats(points.intensity, false));
    QString spectra;
    for (int i = 0; i < copies; ++i)
        spectra +=
            QString(
                R"(<spectrum index="%1" id="scan=%1" defaultArrayLength="%2"><cvParam accession="MS:1000511" value="%3"/>)"
                R"(<binaryDataArrayList count="2">%4</binaryDataArrayList></spectrum>)")
                .arg(i)
                .arg(points.size())
                .arg(msLevel)
                .arg(arrays);
    return QString(
               R"(<?xml version="1.0"?><mzML version="1.1.0"><run id="r"><spectrumList count="%1">%2</spectrumList></run></mzML>)")
        .arg(copies)
        .arg(spectra)
        .toUtf8();
}

QByteArray mzXmlOf(const Profile& points) {
    std::vector<double> pairs;
    for (std::size_t i = 0; i < points.size(); ++i)
        pairs.insert(pairs.end(), {points.mz[i], points.intensity[i]});
    return QString(
               R"(<?xml version="1.0"?><mzXML><msRun><scan num="1" msLevel="1" peaksCount="%1">)"
               R"(<peaks precision="32" byteOrder="network" pairOrder="m/z-int">%2</peaks></scan></msRun></mzXML>)")
        .arg(points.size())
        .arg(base64Of(pairs, QDataStream::BigEndian, QDataStream::SinglePrecision, false))
        .toUtf8();
}

QByteArray mzDataOf(const Profile& points) {
    const QString data =
        QString(R"(<data precision="32" endian="little" length="%1">%2</data>)").arg(points.size());
    return QString(
               R"(<?xml version="1.0"?><mzData version="1.05"><spectrumList count="1"><spectrum id="1"><spectrumDesc><spectrumSettings>)"
               R"(<spectrumInstrument msLevel="1"/></spectrumSettings></spectrumDesc><mzArrayBinary>%1</mzArrayBinary>)"
               R"(<intenArrayBinary>%2</intenArrayBinary></spectrum></spectrumList></mzData>)")
        .arg(data.arg(littleFloats(points.mz, false)), data.arg(littleFloats(points.intensity, false)))
        .toUtf8();
}

QByteArray msdOf(const Profile& points) {
    return QString(
               R"(<?xml version="1.0"?><mSD version="2.2"><spectrum points="%1">)"
               R"(<mzArray precision="32" compression="zlib" endian="little">%2</mzArray>)"
               R"(<intArray precision="32" compression="zlib" endian="little">%3</intArray></spectrum></mSD>)")
        .arg(points.size())
        .arg(littleFloats(points.mz, true), littleFloats(points.intensity, true))
        .toUtf8();
}

QByteArray mgfOf(const Profile& points) {
    QString text = "BEGIN IONS\nTITLE=spot\n";
    for (std::size_t i = 0; i < points.size(); ++i)
        text += QString("%1 %2\n").arg(points.mz[i], 0, 'f', 4).arg(points.intensity[i]);
    return text.toUtf8() + "END IONS\n";
}

QByteArray mascotResultOf(const Profile& points) {
    const auto section = [](const QString& name) {
        return "--bound\nContent-Type: application/x-Mascot; name=\"" + name + "\"\n\n";
    };
    QString text = "MIME-Version: 1.0 (Generated by Mascot version 1.0)\nContent-Type: multipart/mixed; "
                   "boundary=bound\n\n" +
                   section("parameters") + "USERNAME=someone\nCLE=Asp-N\nMODS=\n" + section("masses") +
                   "A=71.037114\n" + section("header") + QString("queries=%1\n").arg(points.size()) +
                   section("summary");
    for (std::size_t i = 0; i < points.size(); ++i)
        text += QString("qmass%1=1\nqexp%1=%2,1+\nqintensity%1=%3\n")
                    .arg(i + 1)
                    .arg(points.mz[i], 0, 'f', 4)
                    .arg(points.intensity[i]);
    for (std::size_t i = 0; i < points.size(); ++i)
        text += section(QString("query%1").arg(i + 1)) + "charge=1+\n";
    return text.toUtf8() + "--bound--\n";
}

QByteArray dataAnalysisOf(const Profile& points, char polarity) {
    QString text =
        QString("0.0123,%1,MALDI,ms1,-,line,800.0000-2600.0000,%2").arg(polarity).arg(points.size());
    for (std::size_t i = 0; i < points.size(); ++i)
        text += QString(",%1 %2").arg(points.mz[i], 0, 'f', 4).arg(points.intensity[i]);
    return text.toUtf8() + "\r\n";
}

QByteArray zstdFrameOf(const QByteArray& content) {
    const auto blockHeader = qToLittleEndian(static_cast<quint32>(content.size() * 8 + 1));
    return QByteArray::fromHex("28b52ffd 00 38") +
           QByteArray(reinterpret_cast<const char*>(&blockHeader), 3) + content;
}

QByteArray xlsxOfCells(const QList<QStringList>& rows) {
    QString sheet;
    for (qsizetype i = 0; i < rows.size(); ++i) {
        QString cells;
        for (const QString& cell : rows[i])
            cells += cell.isEmpty() ? "<x:c/>"
                     : cell.startsWith(u'\'')
                         ? R"(<x:c t="inlineStr"><x:is><x:t>)" + cell.mid(1) + "</x:t></x:is></x:c>"
                         : "<x:c><x:v>" + cell + "</x:v></x:c>";
        if (!cells.isEmpty())
            sheet += QString(R"(<x:row r="%1">%2</x:row>)").arg(i + 1).arg(cells);
    }
    return zipped(
        {{"xl/workbook.xml",
          R"(<x:workbook xmlns:x="main" xmlns:rel="relationships"><x:sheet name="List" rel:id="a"/></x:workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          R"(<Relationships><Relationship Id="a" Target="/xl/list.xml"/></Relationships>)"},
         {"xl/list.xml", R"(<x:worksheet xmlns:x="main">)" + sheet.toUtf8() + "</x:worksheet>"}});
}

QByteArray xlsxOf(const Profile& points) {
    QString sheet =
        R"(<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="C1" t="s"><v>1</v></c></row>)";
    for (std::size_t i = 0; i < points.size(); ++i)
        sheet += QString(R"(<row r="%1"><c r="A%1"><v>%2</v></c><c r="C%1"><v>%3</v></c></row>)")
                     .arg(i + 2)
                     .arg(points.intensity[i])
                     .arg(points.mz[i], 0, 'f', 4);
    sheet += "</sheetData></worksheet>";
    return zipped(
        {{"[Content_Types].xml", "<Types/>"},
         {"xl/workbook.xml",
          R"(<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets>)"
          R"(<sheet name="A1" sheetId="1" r:id="rId1"/><sheet name="B2" sheetId="2" r:id="rId2"/></sheets></workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          R"(<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.xml"/>)"
          R"(<Relationship Id="rId2" Target="worksheets/sheet2.xml"/></Relationships>)"},
         {"xl/sharedStrings.xml", "<sst><si><t>Intens.</t></si><si><t>m/z</t></si></sst>"},
         {"xl/worksheets/sheet1.xml", sheet.toUtf8()},
         {"xl/worksheets/sheet2.xml", sheet.toUtf8()}});
}

FileSet brukerSpot(const QString& spot) {
    QByteArray fid;
    QDataStream stream(&fid, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    for (qint32 i = 0; i < 1000; ++i)
        stream << i;
    const QByteArray acqu = "##TITLE= test\n##$BYTORDA= 0\n##$TD= 1000\n##$DELAY= 30100\n##$DW= 1\n##$ML1= "
                            "1000000\n##$ML2= 100\n##$ML3= 0\n##$PATCHNO= <" +
                            spot.toUtf8() + ">\n##END=\n";
    const QString folder = "0_" + spot + "/1/1SRef/";
    return {{folder + "fid", fid}, {folder + "acqu", acqu}};
}

} // namespace whorl::test
