#include "formats/spectra/spectrum_input.h"
#include "support/sample_files.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

/// What files say of themselves: polarity, charges, parameters, compression and format.
class StatementsTest : public QObject {
    Q_OBJECT

    static ReadOutcome read(const QByteArray& content) { return readSpectraFrom(content, "the file"); }

    static QString causeOf(const ReadOutcome& outcome) {
        return outcome.failures.empty() ? QString() : outcome.failures[0].message();
    }

    static QString statedIn(const Spectrum& spectrum) {
        QStringList lines;
        for (const StatedParameter& each : spectrum.stated)
            lines.append(toQt(each.key + '=' + each.value));
        return lines.join(u'|');
    }

    template <class Number>
    static QByteArray littleBytes(const std::vector<Number>& values) {
        QByteArray bytes(std::ssize(values) * qsizetype{sizeof(Number)}, '\0');
        qToLittleEndian<Number>(values.data(), std::ssize(values), bytes.data());
        return bytes;
    }

    static QByteArray arrayOf(int kind, int type, int compression, const QByteArray& bytes) {
        return QString(
                   R"(<binaryDataArray><cvParam accession="MS:%1"/><cvParam accession="MS:%2"/><cvParam accession="MS:%3"/><binary>%4</binary></binaryDataArray>)")
            .arg(kind)
            .arg(type)
            .arg(compression)
            .arg(QString::fromLatin1(bytes.toBase64()))
            .toUtf8();
    }

    /// Four points, with these arrays and intensities of 1 to 4.
    static QByteArray mzMlWith(const QByteArray& arrays) {
        return R"(<mzML><spectrum id="s" defaultArrayLength="4"><cvParam accession="MS:1000511" value="1"/>)" +
               arrays + arrayOf(1000515, 1000521, 1000576, littleBytes<float>({1, 2, 3, 4})) +
               "</spectrum></mzML>";
    }

private slots:
    void readsPolarity_data() {
        QTest::addColumn<QByteArray>("plain");
        QTest::addColumn<QByteArray>("negative");
        const auto add = [](const char* name, const QByteArray& plain, const char* before,
                            const char* after) {
            QTest::newRow(name) << plain << QByteArray(plain).replace(before, after);
        };
        const Profile points = samplePoints();
        add("mzML", mzMlOf(points), "<binaryDataArrayList",
            R"(<cvParam accession="MS:1000129"/><binaryDataArrayList)");
        add("mzXML", mzXmlOf(points), "msLevel", R"(polarity="-" msLevel)");
        add("mzData", mzDataOf(points), "</spectrumSettings>",
            R"(<cvParam name="Polarity" value="Negative"/></spectrumSettings>)");
        add("mMass", msdOf(points), "points=", R"(polarity="-1" points=)");
        add("MGF", "CHARGE=1+\n" + mgfOf(points), "1+", "1-");
        add("MGF's ion mode", mgfOf(points), "TITLE", "IONMODE=Negative\nTITLE");
        add("Mascot list", "CHARGE=1+\n" + toText(points), "1+", "1-");
        add("Mascot result", mascotResultOf(points), "1+", "1-");
        add("DataAnalysis", dataAnalysisOf(points, '+'), "+", "-");
        add("MSP", "Name: negative control\nIon_mode: P\n" + toText(points), ": P", ": N");
        add("a remark", "# Polarity: positive\n" + toText(points), "positive", "negative");
        add("a header", "[M+H]+,int\n842.5,1\n", "[M+H]+", "[M-H]-");
        add("a column", "mz,int,polarity\n842.5,1,+\n900.5,2,+\n", "+", "-");
        FileSet spot = brukerSpot("A1");
        const QByteArray positive = zipped(spot);
        spot.first().replace("##END", "##$POLARI= 0\n##END");
        QTest::newRow("Bruker") << positive << zipped(spot);
    }

    void readsPolarity() {
        QFETCH(QByteArray, plain);
        QFETCH(QByteArray, negative);
        QCOMPARE(causeOf(read(negative)), "");
        QVERIFY(!read(plain).spectra.at(0).isNegative);
        QVERIFY(read(negative).spectra.at(0).isNegative);
        QCOMPARE(read(negative).spectra.at(0).points, read(plain).spectra.at(0).points);
    }

    void convertsStatedCharges_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<double>("mz");
        // 2 * 820.4725 -+ 1.007276
        const auto add = [](const char* name, const QByteArray& content, double mz = 1639.937724) {
            QTest::newRow(name) << content << mz;
        };
        const QByteArray mmass =
            R"(<mSD><peak mz="927.49" charge="1"/><peak mz="820.4725" charge="2"/></mSD>)";
        add("mMass", mmass);
        add("negative mMass", QByteArray(mmass).replace("charge=\"", "charge=\"-"), 1641.952276);
        add("flexAnalysis",
            "<pklist><pk><mass>820.4725</mass><charge>2</charge></pk><pk><mass>927.49</mass></pk></pklist>");
        add("a column", "Index\tCentroid Mass\tCharge (z)\tHeight\n1\t820.4725\t2\t90\n2\t927.49\t0\t100\n");
        add("beside a neutral mass", "Mono mass,m/z,z\n1638.93,820.4725,2\n926.48,927.49,1\n");
        add("signs without a header", "820.4725 90 2+\n927.49 100 1+\n");
        add("MGF", "BEGIN IONS\n820.4725 90 2\n927.49 100\nEND IONS\n");
        add("Mascot result", mascotResultOf({{820.4725, 927.49}, {1, 1}}).replace("4725,1+", "4725,2+"));
        add("mzML", mzMlWith(arrayOf(1000514, 1000523, 1000576,
                                     littleBytes<double>({820.4725, 927.49, 1000.5, 1100.5})) +
                             arrayOf(1000516, 1000519, 1000576, littleBytes<qint32>({2, 1, 0, 1}))));
    }

    void convertsStatedCharges() {
        QFETCH(QByteArray, content);
        QFETCH(double, mz);
        const ReadOutcome outcome = read(content);
        QCOMPARE(causeOf(outcome), "");
        QCOMPARE(outcome.spectra.at(0).points.mz.front(), 927.49);
        VERIFY_NEAR(outcome.spectra.at(0).points.mz.back(), mz, 1e-5);
        VERIFY_CONTAINS(outcome.notes.join(u' '), "singly charged masses (1)");
    }

    void leavesMassesThatAreConvertedAlready() {
        QCOMPARE(read("MH+,z\n927.49,1\n1639.94,2\n").spectra.at(0).points.mz.back(), 1639.94);
        QCOMPARE(statedIn(read("Mr(expt),z\n926.48,1\n1638.93,2\n").spectra.at(0)), "CHARGE=Mr");
    }

    void keepsMascotsParameters() {
        QCOMPARE(
            statedIn(
                read("COM=Größe\ncle = Asp-N\nMODS=A (C),B (M)\nMODS=C\n842.5 1\nTOL=50\n").spectra.at(0)),
            "COM=Größe|CLE=Asp-N|MODS=A (C),B (M)|MODS=C|TOL=50");
        const std::vector<Spectrum> blocks = read("Cle=Lys-C\nTOL=1\nbegin ions\ntitle=a\ntol=2\n842.5 "
                                                  "1\nend ions\nBegin Ions\nTitle=b\n900.5 1\nEnd Ions\n"
                                                  "begin ions\npepmass=900.5\n175.1 1\nend ions\n")
                                                 .spectra;
        QCOMPARE(blocks.size(), 3U);
        QVERIFY(blocks[2].isPrecursorsOnly);
        QCOMPARE(statedIn(blocks[0]), "CLE=Lys-C|TITLE=a|TOL=2");
        QCOMPARE(statedIn(blocks[1]), "CLE=Lys-C|TOL=1|TITLE=b");
        QCOMPARE(blocks[1].id, "b");
    }

    void readsMascotResults() {
        const QByteArray whole = mascotResultOf(samplePoints());
        const Spectrum spectrum = read(whole).spectra.at(0);
        QCOMPARE(spectrum.points, samplePoints());
        QCOMPARE(statedIn(spectrum), "CLE=Asp-N|MODS=");
        VERIFY_CONTAINS(causeOf(read(whole.left(whole.indexOf("qmass3")))), "truncated");
        VERIFY_CONTAINS(causeOf(read(QByteArray(whole).replace("charge=1+", "Ions1=175.1:20"))), "MS/MS");
    }

    void readsDataAnalysis() {
        const QByteArray line = dataAnalysisOf(samplePoints(), '+');
        const ReadOutcome outcome = read(line + QByteArray(line).replace("ms1,-", "ms2,842.5") + line);
        QCOMPARE(outcome.spectra.size(), 2U);
        QCOMPARE(outcome.spectra[1].id, "scan=3");
        QCOMPARE(outcome.spectra[1].points, samplePoints());
        VERIFY_CONTAINS(causeOf(read(line.left(line.lastIndexOf(',')))), "should hold 4");
    }

    void warnsOfFragments() {
        const QByteArray fragments = toText(peaksAt({112.09, 175.12, 288.2, 401.29, 684.4, 942.5, 1171.6}));
        VERIFY_CONTAINS(read(fragments).notes.join(u' '), "no fingerprint");
        QVERIFY(read(toText(peaksAt({379.09, 568.14, 842.51, 927.49, 1045.56, 2211.1}))).notes.isEmpty());
        QCOMPARE(read("Name: x\nPrecursorMZ: 1171.6\n" + fragments).spectra.at(0).fragments.at(0).precursorMz,
                 1171.6);
    }

    void unpacksEveryCompression_data() {
        QTest::addColumn<int>("term");
        QTest::addColumn<QByteArray>("bytes");
        // 800, 802, 808 and 832 are 0x44480000, 0x44488000, 0x444A0000 and 0x44500000.
        const QByteArray plain = littleBytes<float>({800, 802, 808, 832});
        const QByteArray shuffled = QByteArray::fromHex("00000000 00800000 48484a50 44444444");
        const auto deflated = [](const QByteArray& bytes) { return qCompress(bytes).mid(4); };
        QTest::newRow("truncation") << 1003088 << deflated(plain);
        QTest::newRow("delta") << 1003089 << deflated(littleBytes<float>({800, 802, 800 + 6, 800 + 24}));
        QTest::newRow("linear") << 1003090 << deflated(littleBytes<float>({800, 802, 802 + 4, 802 + 18}));
        QTest::newRow("zstd") << 1003780 << zstdFrameOf(plain);
        QTest::newRow("two frames") << 1003780 << zstdFrameOf(plain.left(6)) + zstdFrameOf(plain.mid(6));
        QTest::newRow("shuffled") << 1003781 << zstdFrameOf(shuffled);
        QTest::newRow("dictionary") << 1003782
                                    << zstdFrameOf(littleBytes<quint64>({32, 4}) +
                                                   QByteArray::fromHex(
                                                       "00000000 00008000 504a4848 44444444 03020100"));
        // Each is four half bytes: a count of five leading zeros, and 0x320, 0x322, 0x328 or 0x340 backwards.
        QTest::newRow("Numpress") << 1003784 << zstdFrameOf(QByteArray::fromHex("5023 5223 5823 5043"));
    }

    void unpacksEveryCompression() {
        QFETCH(int, term);
        QFETCH(QByteArray, bytes);
        const ReadOutcome outcome = read(mzMlWith(arrayOf(1000514, 1000521, term, bytes)));
        QCOMPARE(causeOf(outcome), "");
        QCOMPARE(outcome.spectra.at(0).points.mz, std::vector<double>({800, 802, 808, 832}));
        for (qsizetype length = 1; length < bytes.size(); ++length)
            QVERIFY(read(mzMlWith(arrayOf(1000514, 1000521, term, bytes.left(length)))).spectra.empty());
    }

    void namesWhatItCannotRead() {
        VERIFY_CONTAINS(
            causeOf(read(
                mzMlOf(samplePoints()).replace("<binary>", R"(<cvParam accession="IMS:1000101"/><binary>)"))),
            "imzML");
        for (const char* file : {"analysis.baf", "analysis.tsf", "a.m/apexAcquisition.method"}) {
            const QString folder = "closed/" + QString(file).right(3) + ".d";
            writeScratch(folder + u'/' + file, QByteArray(20, '\0'));
            writeScratch(folder + "/fid", QByteArray(20, '\0'));
            const ReadOutcome outcome = readSpectra(scratchPath(folder));
            QCOMPARE(outcome.failures.size(), 1U);
            VERIFY_CONTAINS(causeOf(outcome), "Bruker .d data set, a closed format. Export");
        }
        writeScratch("closed/baf.d/export.mzML", mzMlOf(samplePoints()));
        writeScratch("closed/list.txt", toText(samplePoints()));
        const ReadOutcome all = readSpectra(scratchPath("closed"));
        QCOMPARE(all.spectra.size(), 2U);
        QCOMPARE(all.failures.size(), 3U);
    }

    void takesTheDelayOfAQuadraticBlock() {
        FileSet spot = brukerSpot("A1");
        spot.first().replace("##END",
                             "##$NTBCal= <V3.0CTOFCalibrationConstants 30100.25 1 100 1000000 0 2>\n##END");
        VERIFY_NEAR(read(zipped(spot)).spectra.at(0).points.mz.at(0), 30.00025 * 30.00025, 1e-9);
    }
};

WHORL_TEST(StatementsTest);

} // namespace whorl::test

#include "statements_test.moc"
