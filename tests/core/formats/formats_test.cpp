#include "formats/spectra/spectrum_input.h"
#include "support/sample_files.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class FormatsTest : public QObject {
    Q_OBJECT

    static ReadOutcome read(const QByteArray& content, const TableChoice& choice = {}) {
        return readSpectraFrom(content, "the file", choice);
    }

    static QString failureOf(const ReadOutcome& outcome) {
        return outcome.failures.empty() ? QString() : outcome.failures[0].message();
    }

    /// `pattern` has %1 for the mass, %2 for the intensity and %3 for the row's number.
    static QString rows(const QString& pattern, QChar decimalMark = u'.') {
        QString text;
        const Profile points = samplePoints();
        for (std::size_t i = 0; i < points.size(); ++i)
            text += QString(pattern)
                        .replace("%1", QString::number(points.mz[i], 'f', 4).replace(u'.', decimalMark))
                        .replace("%2", QString::number(points.intensity[i]))
                        .replace("%3", QString::number(i + 1));
        return text;
    }

private slots:
    void aCoarselySampledProfileIsAProfile() {
        for (const double stepDa : {0.09, 0.21, 0.6}) {
            Profile points;
            for (int i = 0; i < 2000; ++i) {
                // Equal steps of the flight time.
                const double root = 30 + i * stepDa / 60;
                points.append(std::round(1e4 * root * root) / 1e4, 200 + i * 37 % 23);
            }
            QVERIFY2(decidePointKind(points, std::nullopt) == PointKind::Profile, QByteArray::number(stepDa));
        }
    }

    void readsTheSamePoints_data() {
        QTest::addColumn<QByteArray>("content");
        const auto text = [](const char* name, const QString& content) {
            QTest::newRow(name) << content.toUtf8();
        };
        text("tabs", rows("%1\t%2\n"));
        text("spaces", rows("  %1    %2 \n"));
        text("commas", rows("%1,%2\r\n"));
        text("bars", rows("%1|%2\r"));
        text("semicolons and decimal commas", rows("%1;%2\n", u','));
        text("spaces and decimal commas", rows("%1 %2\n", u','));
        text("quoted decimal commas", rows("\"%1\",\"%2\"\n", u','));
        text("trailing separators and blank rows", rows("%1;%2;;\n;;;\n\n"));
        text("title rows", "Plate 12, spot A1\nAcquired 2026-01-05\n\nMass\tHeight\n" + rows("%1\t%2\n"));
        text("headers reversed", "INTENSITY,M/Z\n" + rows("%2,%1\n"));
        text("index column", rows("%3\t%1\t%2\n"));
        text("index column with headers", ",mz,intensity\n" + rows("%3,%1,%2\n"));
        text("Excel's separator line", "sep=;\nm/z;Intens.\n" + rows("%1;%2\n"));
        text("Mascot list", "COM=spot\nCLE=Trypsin\n# remark\n" + rows("%1 %2\n"));
        text("unsorted", "2211.125 789\n842.5 120\n1479.75 56\n1045.5625 3400");
        text("exponents", "8.425e2 1.2E+02\n1.0455625e3 3.4e3\n1.47975e3 5.6e1\n2.211125e3 7.89e2\n");
        text("digit groups", "m/z;Int\n842,5;120\n1.045,5625;3400\n1.479,75;56\n2.211,125;789\n");
        const QString accented = "Größe µ\nm/z\tIntensität\n" + rows("%1\t%2\r\n");
        QTest::newRow("BOM") << "\xEF\xBB\xBF" + rows("%1,%2\n").toUtf8();
        QTest::newRow("Windows-1252") << accented.toLatin1();
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(accented));
        QTest::newRow("UTF-16 without a mark")
            << QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(rows("%1\t%2\n")));
        QTest::newRow("mzML") << mzMlOf(samplePoints());
        QTest::newRow("mzXML") << mzXmlOf(samplePoints());
        QTest::newRow("mzData") << mzDataOf(samplePoints());
        QTest::newRow("mMass") << msdOf(samplePoints());
        QTest::newRow("MGF") << mgfOf(samplePoints());
        QTest::newRow("xlsx") << xlsxOf(samplePoints());
    }

    void readsTheSamePoints() {
        QFETCH(QByteArray, content);
        // The name says nothing true: readers go by content.
        for (const QByteArray& packed : {content, gzipped(content), zipped({{"inner/spot.dat", content}})}) {
            const ReadOutcome outcome = readSpectra(writeScratch("Gel 3 – März/spot é.mzML", packed));
            QCOMPARE(failureOf(outcome), "");
            QCOMPARE(outcome.spectra.at(0).points.mz, samplePoints().mz);
            QCOMPARE(outcome.spectra.at(0).points.intensity, samplePoints().intensity);
        }
    }

    void readsGroupsWithNoBreakSpaces() {
        QCOMPARE(read(QString("1\u00A0045,56\t113\n1\u00A0479,79\t122\n2\u00A0211,1\t130\n").toUtf8())
                     .spectra.at(0)
                     .points.mz,
                 std::vector({1045.56, 1479.79, 2211.1}));
    }

    void damagedFirstRowIsNotDroppedInSilence() {
        VERIFY_CONTAINS(read("#N/A\t1\nn/a\t166.18\n" + rows("%1\t%2\n").toUtf8()).notes.join(u' '),
                        "166.18");
    }

    void readsMassesAlone() {
        for (const QString& text : {rows("%1\n"), rows("%1\n", u','), rows("%1, "), rows("%1 ")})
            QCOMPARE(read(text.toUtf8()).spectra.at(0).points.mz, samplePoints().mz);
    }

    void asksWhereColumnsAreAmbiguous() {
        const QByteArray content = ambiguousTable();
        QCOMPARE(read(content).failures.at(0).preview.size(), 6);
        const Profile chosen = read(content, {.massColumn = 1, .intensityColumn = 0}).spectra.at(0).points;
        QCOMPARE(chosen.mz.front(), 842.5);
        QCOMPARE(chosen.intensity.front(), 1200.25);
    }

    void listsEverySpectrum() {
        const std::vector<Spectrum> spectra = read(mzMlOf(samplePoints(), 1, 3)).spectra;
        QCOMPARE(spectra.size(), 3U);
        QCOMPARE(spectra[2].label(), "the file#scan=2");
        QCOMPARE(read(xlsxOf(samplePoints())).spectra.at(1).id, "B2");
    }

    void readsABrukerPlateWithOneBadSpot() {
        FileSet plate;
        for (const char* spot : {"A10", "A2", "B1"})
            plate.insert(brukerSpot(spot));
        plate["0_A10/1/1SRef/fid"].chop(400);
        plate["0_B1/1/1SRef/fid"].chop(1001);
        for (auto file = plate.begin(); file != plate.end(); ++file)
            writeScratch("plate/" + file.key(), *file);
        for (const ReadOutcome& outcome : {readSpectra(scratchPath("plate")), read(zipped(plate))}) {
            QCOMPARE(outcome.spectra.size(), 2U);
            QCOMPARE(outcome.spectra[0].spot, "A2");
            VERIFY_NEAR(outcome.spectra[0].points.mz.at(500), 930.25, 1e-9);
            QCOMPARE(outcome.spectra[0].points.intensity.at(500), 500.0);
            VERIFY_CONTAINS(failureOf(outcome), "0_B1");
            VERIFY_CONTAINS(outcome.notes.join(u' '), "900 of the 1000 points");
        }
    }

    void namesTheCause_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        QTest::newRow("empty") << QByteArray() << "empty";
        QTest::newRow("MS/MS in mzML") << mzMlOf(samplePoints(), 2) << "MS/MS";
        QTest::newRow("MS/MS in MGF")
            << mgfOf(samplePoints()).replace("TITLE=spot", "PEPMASS=1479.8") << "MS/MS";
        QTest::newRow("sequences") << QByteArray(">a\nPEPTIDEK\n") << "sequence";
        QTest::newRow("a bad row") << QByteArray("842.5 1\n900.5 2\n950.1 3\n10#5.5 4\n1200.5 5\n1300.5 6\n")
                                   << "4";
        QTest::newRow("a wrong length")
            << mzMlOf(samplePoints()).replace("Length=\"4\"", "Length=\"5\"") << "5";
        QTest::newRow("too many points")
            << mzMlOf(samplePoints()).replace("Length=\"4\"", "Length=\"4000000000\"") << "limit";
        QTest::newRow("entities") << mzXmlOf(samplePoints())
                                         .replace(
                                             "<mzXML>",
                                             "<!DOCTYPE mzXML [<!ENTITY e SYSTEM \"absent.txt\">]><mzXML>&e;")
                                  << "entit";
        QTest::newRow("deep XML") << "<?xml version=\"1.0\"?><mzML>" + QByteArray("<a>").repeated(5000)
                                  << "limit";
        QTest::newRow("an archive that swells") << gzipped(QByteArray(80 << 20, '1')) << "limit";
        QTest::newRow("nested archives")
            << gzipped(gzipped(gzipped(gzipped(gzipped("842.5 1\n"))))) << "limit";
    }

    void namesTheCause() {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        const ReadOutcome outcome = read(content);
        QVERIFY(outcome.spectra.empty());
        VERIFY_CONTAINS(failureOf(outcome), "the file");
        VERIFY_CONTAINS(failureOf(outcome), cause);
    }

    void truncatedFileIsNeverASpectrum() {
        const Profile points = samplePoints();
        for (const QByteArray& whole :
             {mzMlOf(points, 1, 2), mzXmlOf(points), mzDataOf(points), msdOf(points),
              mgfOf(points).chopped(1), xlsxOf(points), gzipped(toText(points))}) {
            for (qsizetype length = 12; length < whole.size(); length += 3)
                QVERIFY2(read(whole.left(length)).spectra.empty(), whole.left(length).constData());
        }
    }

    void writtenProfileComesBack() {
        for (std::uint64_t seed = 0; seed < 5; ++seed) {
            Random random(seed);
            const Profile profile = simulateProfile(peaksAt({random.uniform(1000, 1100)}),
                                                    {.lowMz = 990, .highMz = 1110}, random);
            const Spectrum spectrum = read(mzMlOf(profile)).spectra.at(0);
            QCOMPARE(spectrum.points.mz, profile.mz);
            QCOMPARE(spectrum.kind, PointKind::Profile);
            QCOMPARE(read(toText(profile)).spectra.at(0).points.size(), profile.size());
        }
    }
};

WHORL_TEST(FormatsTest);

} // namespace whorl::test

#include "formats_test.moc"
