#include "formats/spectra/spectrum_input.h"
#include "support/plate_tables.h"
#include "support/sample_files.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class TablesTest : public QObject {
    Q_OBJECT

    using Flow = TableChoice::Flow;
    using Split = TableChoice::Split;

    /// As "A1: 842.5/12 900.5/3 | A2: ...", without intensities of 1; or the cause of the failure.
    static QString shown(const ReadOutcome& outcome) {
        if (!outcome.failures.empty())
            return outcome.failures[0].cause;
        QStringList spectra;
        for (const Spectrum& spectrum : outcome.spectra) {
            QStringList parts = spectrum.id.empty() ? QStringList() : QStringList{toQt(spectrum.id) + u':'};
            for (std::size_t i = 0; i < spectrum.points.size(); ++i) {
                const double intensity = spectrum.points.intensity[i];
                parts.append(QString::number(spectrum.points.mz[i], 'g', 9) +
                             (intensity == 1 ? QString() : u'/' + QString::number(intensity, 'g', 9)));
            }
            spectra.append(parts.join(u' '));
        }
        return spectra.join(u" | ");
    }

    static ReadOutcome read(const QByteArray& content, const TableChoice& choice = {}) {
        return readSpectraFrom(content, "the file", choice);
    }

private slots:
    void understandsTheLayout_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("expected");
        const char* expected = "842.5/120 1045.56/3400 1479.75/56 2211.1/12789";
        const auto add = [&](const char* name, const QByteArray& content) {
            QTest::newRow(name) << content << expected;
        };
        add("spaces in tabbed numbers",
            "m/z\tInt\n842,5\t120\n1 045,56\t3 400\n1 479,75\t56\n2 211,1\t12 789\n");
        add("spaces in spaced numbers", "842,5 120\n1 045,56 3 400\n1 479,75 56\n2 211,1 12 789\n");
        add("commas in bare CSV", "842.5,120\n1,045.56,3,400\n1,479.75,56\n2,211.1,12,789\n");
        add("units", "842.5 Da 120 cps\n1045.56 Da 3400 cps\n1479.75 Da 56 cps\n2211.1 Da 12789 cps\n");
        add("glued units", "842.5Da;120%\n1045.56Da;3400%\n1479.75Da;56%\n2211.1Da;12789%\n");
        add("kilodaltons", "Mass (kDa),Height\n0.8425,120\n1.04556,3400\n1.47975,56\n2.2111,12789\n");
        add("two rows", "842.5,1045.56,1479.75,2211.1\n120,3400,56,12789\n");
        add("named rows", "Intensity\t120\t3400\t56\t12789\nm/z\t842.5\t1045.56\t1479.75\t2211.1\n");
        add("pairs in a line", "842.5 120 1045.56 3400 1479.75 56 2211.1 12789");
        add("pairs in no order", "1479.75 56 842.5 120 2211.1 12789 1045.56 3400");
        add("pairs cut anywhere", "842.5 120 1045.56 3400 1479.75\n56 2211.1 12789\n");
        add("MSP", "Name: x\nNum Peaks: 4\n842.5 120; 1045.56 3400; 1479.75 56;\n2211.1 12789;\n");
        add("as journals print", "m/z 842.5 (120), 1045.56 (3400), 1479.75 (56), 2211.1 (12789)");
        add("Python's tuples", "[(842.5, 120), (1045.56, 3400), (1479.75, 56), (2211.1, 12789)]");
        add("figures in a title", "Range,700.5,3500.5\nShots,500\nmz,int,width\n842.5,120,1\n1045.56,3400,"
                                  "1\n1479.75,56,1\n2211.1,12789,1\n");
        add("numbered, in page columns", "1 842.5 120   3 1479.75 56\n2 1045.56 3400   4 2211.1 12789\n");
        add("a count first", "4\n842.5 120\n1045.56 3400\n1479.75 56\n2211.1 12789\n");
        add("pages", "Run 7  Page 1\nMass  Height\n-----------\n842.5  120\n1045.56  3400\n\fRun 7  Page "
                     "2\nMass  Height\n-----------\n1479.75  56\n2211.1  12789\n");
        add("dates with spaces", "m/z\tInt\tWhen\n842.5\t120\t2026-01-05 12:30\n1045.56\t3400\t2026-01-05 "
                                 "12:30\n1479.75\t56\t2026-01-05 12:30\n2211.1\t12789\t2026-01-05 12:30\n");
        add("flexAnalysis", "m/z\ttime\tIntens.\tSN\tQuality Fac.\tRes.\tArea\tRel. "
                            "Intens.\n842.5\t4.1\t120\t5\t1\t9\t7\t0.1\n1045.56\t4.2\t3400\t6\t2\t8\t6\t0."
                            "2\n1479.75\t4.3\t56\t7\t3\t7\t5\t0.3\n2211.1\t4.4\t12789\t8\t4\t6\t4\t1\n");
        add("text cells", xlsxOfCells({{"'m/z", "'Int"},
                                       {"842.5", "120"},
                                       {"'1 045,56", "'3 400"},
                                       {"'1.479,75", "56"},
                                       {"2211.1", "'12.789"}}));
        add("English text cells",
            xlsxOfCells(
                {{"842.5", "120"}, {"'1,045.56", "'3,400"}, {"'1,479.75", "56"}, {"2211.1", "'12,789"}}));
        add("escapes and readings", xlsxOfCells({{"'842.5_x000D_", "120"},
                                                 {"'1045_x002E_56", "3400"},
                                                 {"'1479.75</x:t><x:rPh><x:t>9</x:t></x:rPh><x:t>", "56"},
                                                 {"2211.1", "12789"}}));
        add("rows in one cell",
            xlsxOfCells({{"'842.5 120"}, {"'1045.56 3400"}, {"'1479.75 56"}, {"'2211.1 12789"}}));

        expected = "1045.56 1179.6 1479.75 2211.1";
        add("masses with spaces", "1 045.56\n1 179.6\n1 479.75\n2 211.1\n");
        add("masses after a word", "Masses: 1045.56, 1179.6, 1479.75, 2211.1\n");
        add("masses with points", "1.045,56\n1.179,6\n1.479,75\n2.211,1\n");
        add("masses with commas", "1,045.56\n1,179.6\n1,479.75\n2,211.1\n");
        add("Mascot's matches",
            "Start\tEnd\tObserved\tMr(expt)\tMr(calc)\tppm\tPeptide\n110\t120\t1045.56\t1044.55\t1044."
            "55\t3\tK.A.D\n130\t140\t1179.6\t1178.59\t1178.59\t1\tK.B.D\n150\t160\t1479.75\t1478.74\t1478."
            "74\t2\tK.C.D\n170\t180\t2211.1\t2210.09\t2210.09\t4\tK.D.D\n");

        expected = "842/120 1045/3400 1479/56";
        add("whole masses", "842,120\n1045,3400\n1479,56\n");
        add("whole masses with a remark each", "842,120,a\n1045,3400,b\n1479,56,c\n");
        add("whole masses in spaces", "842 120\n1045 3400\n1479 56\n");

        expected = "A1: 842.5/12 1045.56/34 1479.75/56 | B2: 900.5/7 1045.56/8 2211.1/9";
        add("long, by mass", "Well,mz,int\nA1,842.5,12\nB2,900.5,7\nA1,1045.56,34\nB2,1045.56,8\nA1,1479.75,"
                             "56\nB2,2211.1,9\n");
        add("long, on one plate", "Plate,Well,mz,int\nP,A1,842.5,12\nP,A1,1045.56,34\nP,A1,1479.75,56\nP,B2,"
                                  "900.5,7\nP,B2,1045.56,8\nP,B2,2211.1,9\n");
        add("wide, with intensities named",
            "m/z,Intensity (A1),Intensity "
            "(B2)\n842.5,12,\n900.5,0,7\n1045.56,34,8\n1479.75,56,NA\n2211.1,,9\n");
        add("R's matrix", "X842.5 X900.5 X1045.56 X1479.75 X2211.1\nA1 12 0 34 56 0\nB2 0 7 8 0 9\n");
        add("side by side, with a gap",
            "A1;;;B2\nInt;m/z;;Int;m/z\n12;842,5;;7;900,5\n34;1045,56;;8;1045,56\n56;1479,75;;9;2211,1\n");
        add("stacked in a sheet", xlsxOfCells({{"'A1"},
                                               {"842.5", "12"},
                                               {"1045.56", "34"},
                                               {"1479.75", "56"},
                                               {},
                                               {"'B2"},
                                               {"900.5", "7"},
                                               {"1045.56", "8"},
                                               {"2211.1", "9"}}));
        expected = "1: 842.5/12 1045.56/34 1479.75/56 | 2: 900.5/7 1045.56/8 2211.1/9";
        add("long, with numbers for names",
            "1 842.5 12\n1 1045.56 34\n1 1479.75 56\n2 900.5 7\n2 1045.56 8\n2 2211.1 9\n");
        add("wide, with numbers for names",
            "m/z,1,2\n842.5,12,0\n900.5,0,7\n1045.56,34,8\n1479.75,56,0\n2211.1,0,9\n");
        expected = "1: 842.5/12 1045.56/34 1479.75/56 | 2: 842.51/7 1045.57/8 1479.76/9";
        add("replicates side by side", "842.5,12,842.51,7\n1045.56,34,1045.57,8\n1479.75,56,1479.76,9\n");
        expected = "/a.txt: 842.5/12 900.5/3 | /b.txt: 850.5/7 950.5/8";
        add("Whorl's own list",
            "spectrum,mz,intensity\n/a.txt,842.5,12\n/a.txt,900.5,3\n/b.txt,850.5,7\n/b.txt,950.5,8\n");
    }

    void understandsTheLayout() {
        QFETCH(QByteArray, content);
        QFETCH(QString, expected);
        const ReadOutcome outcome = read(content);
        QCOMPARE(shown(outcome), expected);
        QCOMPARE(outcome.notes.join(u' '),
                 outcome.spectra.size() > 1 ? "the file: The table was read as 2 spectra." : "");
    }

    void saysWhatItLeavesOutOrDoubts_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("said");
        const auto add = [](const char* name, const QByteArray& content, const char* said) {
            QTest::newRow(name) << content << said;
        };
        add("an unnamed column", "842.5 12 7\n900.5 34 3\n1045.5 56 9\n", "not used: 3");
        add("an unknown column", "mz,int,Liver\n842.5,12,7\n900.5,34,3\n1045.5,56,9\n",
            "not used: \"Liver\"");
        add("groups of unknown meaning",
            "mz,int,Organ\n842.5,12,liver\n900.5,34,heart\n1045.5,56,liver\n1100.5,5,heart\n", "\"Organ\"");
        add("masses for intensities", "842.5 842.51\n1045.56 1045.55\n1479.75 1479.79\n", "not used: 2");
        add("joined lists", "801.5\n902.5\n1003.5\n1104.5\n1205.5\n851.5\n952.5\n1053.5\n1154.5\n1255.5\n",
            "start again after 1205.5");
        add("a lacking intensity", "842.5,12\n900.5,\n1045.5,56\n", "without an intensity");
        add("a stray number", "17\n842.5\n900.5\n1045.5\n", "17 was read as a mass");
        add("a total", "mz,int\n842.5,12\n900.5,34\nTotal,46\n", "Total");
        add("a total of spots", "Spot,mz,int\nA1,842.5,12\nA1,900.5,34\nTotal,1743,46\n", "Line 4");
        add("a spoilt first row", "mz,int\nca. 842.5,12\n900.5,34\n1045.5,56\n", "ca. 842.5");
        add("a spreadsheet's error", "842.5,12\n#VALUE!,34\n1045.5,56\n1100.5,7\n", "Line 2");
        add("a spoilt mass of a matrix", ",x,900.5,1045.5,1100.5\nA1,5,6,7,8\nA2,5,6,7,8\n",
            "Column 2 has no mass");
        add("no masses at all", "0.5 12\n1.5 34\n2.5 56\n", "no peptide");
        add("a lost decimal mark", "8425012;12\n9005034;34\n9455612;56\n", "no peptide");
        add("slipped cells", "mz A1 A2\n842.5 12 7\n900.5 3\n1045.5 56 9\n", "Line 3 has fewer numbers");
        add("a spoilt mass", "842.5\n900.5\n95O.1\n1200.5\n1300.5\n", "Line 3");
        add("a spoilt intensity", "mz,A1,A2\n842.5,12,7\n900.5,3,x\n1045.5,56,9\n", "Line 3");
    }

    void saysWhatItLeavesOutOrDoubts() {
        QFETCH(QByteArray, content);
        QFETCH(QString, said);
        const ReadOutcome outcome = read(content);
        VERIFY_CONTAINS(outcome.failures.empty() ? outcome.notes.join(u' ') : shown(outcome), said);
    }

    void obeysTheChoice() {
        const QByteArray table = "900.5 801.5 700.5 650.5\n950.5 601.5 750.5 610.5\n";
        QCOMPARE(shown(read(table, {.flow = Flow::WrappedMasses})),
                 "601.5 610.5 650.5 700.5 750.5 801.5 900.5 950.5");
        QCOMPARE(shown(read(table, {.flow = Flow::WrappedPairs})),
                 "700.5/650.5 750.5/610.5 900.5/801.5 950.5/601.5");
        QCOMPARE(shown(read(table, {.massColumn = 1, .intensityColumn = 0, .flow = Flow::Rows})),
                 "601.5/801.5 610.5/650.5 750.5/700.5 950.5/900.5");
        QCOMPARE(shown(read(table, {.massColumn = 0, .intensityColumn = 1, .split = Split::SideBySide})),
                 "1: 900.5/801.5 950.5/601.5 | 2: 700.5/650.5 750.5/610.5");
        QCOMPARE(shown(read(table, {.massColumn = 0, .intensityColumn = 2, .split = Split::Intensities})),
                 "1: 900.5/700.5 950.5/750.5 | 2: 900.5/650.5 950.5/610.5");
        const QByteArray named = "mz,int,Organ\n842.5,12,liver\n900.5,34,heart\n850.5,56,heart\n";
        QCOMPARE(shown(read(named, {.split = Split::ByName, .nameColumn = 2})),
                 "liver: 842.5/12 | heart: 850.5/56 900.5/34");
        QCOMPARE(shown(read(named, {.split = Split::Stacked})), "1: 842.5/12 900.5/34 | 2: 850.5/56");
        QCOMPARE(shown(read("Spot,mz\nA1,842.5\nA2,900.5\n", {.split = Split::None})), "842.5 900.5");
        QCOMPARE(read(table, {.flow = Flow::Rows, .wantsPreview = true}).failures.at(0).preview.at(3),
                 QStringList({"650.5", "610.5"}));
    }

    void findsDigitGroupsFarDownAProfile() {
        QByteArray text;
        for (int step = 0; step < 4000; ++step)
            text += QLocale(QLocale::English).toString(900 + step * 0.05, 'f', 2).toUtf8() + ',' +
                    QByteArray::number(step % 7) + '\n';
        const Spectrum spectrum = read(text).spectra.at(0);
        QCOMPARE(spectrum.points.mz.front(), 900);
        QCOMPARE(spectrum.points.mz.back(), 1099.95);
    }

    void wideProfilesKeepTheirZeros() {
        QByteArray text = "m/z,A1,A2\n";
        for (int step = 0; step < 200; ++step)
            text += QString("%1,%2,%3\n").arg(900 + step * 0.02).arg(step % 7).arg(step % 5).toUtf8();
        const Spectrum second = read(text).spectra.at(1);
        QCOMPARE(second.kind, PointKind::Profile);
        QCOMPARE(second.points.size(), 200U);
    }

    void mergedListsAreNoProfile() {
        Random random(1);
        QByteArray alone;
        QByteArray withIntensities;
        for (int peak = 0; peak < 200; ++peak) {
            const QByteArray mz =
                QByteArray::number(900.4 + 31 * (peak % 40) + random.normal(0, 0.01), 'f', 4);
            alone += mz + '\n';
            withIntensities += mz + ' ' + QByteArray::number(random.uniform(10, 99)) + '\n';
        }
        QCOMPARE(read(alone).spectra.at(0).kind, PointKind::Peaks);
        QCOMPARE(read(withIntensities).spectra.at(0).kind, PointKind::Peaks);
    }

    void plateInAnyLayoutComesBackOrIsRefused() {
        const std::uint64_t plates = std::max(2200, qEnvironmentVariableIntValue("WHORL_PLATES"));
        int refused = 0;
        QStringList wrong;
        for (std::uint64_t seed = 0; seed < plates; ++seed) {
            Random random(seed);
            const auto layout = static_cast<PlateLayout>(seed % plateLayoutCount);
            const std::vector<PlateSpot> plate = randomPlate(layout, random);
            const PlateTable table = writePlateTable(plate, layout, random);
            const ReadOutcome outcome = read(table.text);
            const bool isRefused = table.hidesEmptyCells && !outcome.failures.empty();
            const bool isSame = std::ranges::equal(
                plate, outcome.spectra, [&](const PlateSpot& spot, const Spectrum& spectrum) {
                    return spot.points == spectrum.points &&
                           (!table.hasNames || plate.size() == 1 || spot.name == toQt(spectrum.id));
                });
            refused += isRefused ? 1 : 0;
            if (!isRefused && !isSame)
                wrong.append(QString("Seed %1, layout %2, gave %3 from\n%4")
                                 .arg(seed)
                                 .arg(seed % plateLayoutCount)
                                 .arg(shown(outcome).left(200), table.text));
        }
        qInfo("%d of %d were refused", refused, static_cast<int>(plates));
        QVERIFY2(wrong.isEmpty(),
                 qPrintable(QString("%1 are wrong. %2").arg(wrong.size()).arg(wrong.value(0))));
    }
};

WHORL_TEST(TablesTest);

} // namespace whorl::test

#include "tables_test.moc"
