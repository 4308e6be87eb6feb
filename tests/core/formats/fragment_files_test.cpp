#include "formats/spectra/spectrum_input.h"
#include "support/fragment_files.h"
#include "support/search_inputs.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class FragmentFilesTest : public QObject {
    Q_OBJECT

    static Fragments sample() { return {1479.75, {{175.125, 288.25, 387.25, 1017.5}, {120, 3400, 56, 789}}}; }

    static ReadOutcome readFolder(const QString& name, const FileSet& files) {
        for (const auto& [path, content] : files.asKeyValueRange())
            writeScratch(name + u'/' + path, content);
        return {joinedSpectra(scratchPath(name)), readSpectra(scratchPath(name)).notes};
    }

private slots:
    void readsEveryFormat_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("MGF") << mgfOf(sample());
        QTest::newRow("MGF with decimal commas") << mgfOf(sample()).replace('.', ',');
        QTest::newRow("PKL") << pklOf(sample());
        QTest::newRow("PKL with a blank line after each") << pklOf(sample()).replace("\n", "\r\n\r\n");
        QTest::newRow("PKL with a charge of 1.0") << pklOf(sample()).replace(" 1\n", " 1.0\n");
        QTest::newRow("DTA") << dtaOf(sample());
        QTest::newRow("MGF whose precursor overrides the charge")
            << mgfOf(sample()).replace("\nCHARGE=1+", " 50 1+\nCHARGE=2+");
        QTest::newRow("MGF with a list of charges")
            << mgfOf(sample()).replace("CHARGE=1+", "CHARGE=2+ and 1+");
        QTest::newRow("MSP") << "Name: x\nPrecursorMZ: 1479.75\nNum Peaks: 4\n" + toText(sample().peaks);
        QTest::newRow("mzData 1.04") << mzDataOf(sample()).replace("spectrumInstrument", "acqInstrument");
        QTest::newRow("mzML") << mzMlOf(sample());
        QTest::newRow("mzXML") << mzXmlOf(sample());
        QTest::newRow("mzData") << mzDataOf(sample());
    }
    void readsEveryFormat() {
        QFETCH(QByteArray, content);
        const ReadOutcome outcome = readSpectraFrom(content, "input");
        QCOMPARE(outcome.spectra.size(), 1U);
        const Spectrum& spot = outcome.spectra[0];
        QVERIFY(spot.isPrecursorsOnly);
        QCOMPARE(spot.points.mz, std::vector{1479.75});
        QCOMPARE(spot.fragments.at(0).precursorMz, 1479.75);
        QCOMPARE(spot.fragments.at(0).points, sample().peaks);
    }

    void aLiftFolderIsReadWithItsSpot() {
        FileSet files = brukerSpot("A1");
        files.insert(brukerSpot("A2"));
        files.insert(liftSpot("A2"));
        const std::vector<Spectrum> spots = readFolder("lift", files).spectra;
        // These fingerprints are ramps without a peak, so nothing joins them.
        QCOMPARE(spots.size(), 3U);
        const FragmentSpectrum& lift = spots[2].fragments.at(0);
        QCOMPARE(lift.spot, "A2");
        QCOMPARE(lift.precursorMz, 1000.5);
        VERIFY_NEAR(lift.points.mz.at(500), 30.5 * 30.5, 1e-6);
    }

    void anUnknownLiftCalibrationFallsBackToTheVendorsList() {
        FileSet files = liftSpot("A1");
        files.first().replace("CLift2", "CLift9");
        files.insert(files.firstKey().chopped(4) + "pdata/1/peaklist.xml",
                     "<pklist><pk><mass>175.1</mass><absi>10</absi></pk><pk><mass>288.2</mass><absi>7</"
                     "absi></pk></pklist>");
        const ReadOutcome outcome = readFolder("fallback", files);
        QCOMPARE(outcome.spectra.at(0).fragments.at(0).points.mz, std::vector({175.1, 288.2}));
        VERIFY_CONTAINS(outcome.notes.join(u' '), "peaklist.xml");
    }

    void eachBlockGoesToItsWell() {
        const std::vector<Spectrum> spots =
            readFolder("wells", {{"A1.txt", toText(samplePoints())},
                                 {"A2.txt", toText(samplePoints())},
                                 {"all.mgf", mgfOf(sample(), "A2") + mgfOf(sample(), "B7")}})
                .spectra;
        QCOMPARE(spots.size(), 3U);
        QVERIFY(spots[0].fragments.empty());
        QCOMPARE(spots[1].fragments.size(), 1U);
        QVERIFY(spots[2].isPrecursorsOnly);
        QCOMPARE(spots[2].spot, "B7");
    }

    void aWellInTheIdCountsBeforeTheOrder() {
        const auto spectrumOf = [](QByteArray file, const char* id) {
            file.truncate(file.indexOf("</spectrumList>"));
            return file.mid(file.indexOf("<spectrum ")).replace("scan=0", id);
        };
        const QByteArray run =
            "<mzML><run><spectrumList>" + spectrumOf(mzMlOf(samplePoints()), "file=0_B1_fid") +
            spectrumOf(mzMlOf(sample()), "file=0_B2_LIFT_fid") +
            spectrumOf(mzMlOf(samplePoints()), "file=0_B2_fid") + "</spectrumList></run></mzML>";
        const std::vector<Spectrum> spots = joinedSpectra("run", run);
        QCOMPARE(spots.size(), 2U);
        QVERIFY(spots[0].fragments.empty());
        QCOMPARE(spots[1].fragments.size(), 1U);
    }

    void fragmentsOfDoubtfulOriginStayApart() {
        const std::vector<Spectrum> spots = readFolder("doubtful", {{"one.txt", toText(samplePoints())},
                                                                    {"two.txt", toText(samplePoints())},
                                                                    {"msms.pkl", pklOf(sample())}})
                                                .spectra;
        QCOMPARE(spots.size(), 3U);
        for (const Spectrum& spot : spots)
            QCOMPARE(spot.fragments.empty(), !spot.isPrecursorsOnly);
    }

    void electrosprayIsNamed() {
        const QByteArray doubled = mgfOf(sample()).replace("1+", "2+");
        VERIFY_CONTAINS(readSpectraFrom(doubled, "input").failures.at(0).cause, "multiply charged");
        const ReadOutcome mixed = readSpectraFrom(doubled + mgfOf(sample()), "input");
        QCOMPARE(mixed.spectra.at(0).fragments.size(), 1U);
        VERIFY_CONTAINS(mixed.notes.join(u' '), "multiply charged");
    }

    void aDtaFileMayStartHighOrFaint() {
        for (const char* text : {"1639.9377 1\n552.35 174\n589.33 806\n639.38 283\n702.41 611\n740.43 311\n",
                                 "1639.9377 1\n70.06 8\n129.10 182\n175.11 677\n"})
            QCOMPARE(readSpectraFrom(text, "input").spectra.at(0).fragments.at(0).precursorMz, 1639.9377);
    }

    void aFingerprintIsNoPrecursorList() {
        const Spectrum spectrum =
            readSpectraFrom("842.51 1\n927.49 1\n1045.56 1\n1479.79 1\n", "input").spectra.at(0);
        QCOMPARE(spectrum.points.size(), 4U);
        QVERIFY(spectrum.fragments.empty());
    }

    void aDamagedLineIsQuoted() {
        VERIFY_CONTAINS(
            readSpectraFrom(mgfOf(sample()).replace("387.25", "38x.25"), "input").failures.at(0).cause,
            "38x.25");
    }
};

WHORL_TEST(FragmentFilesTest);

} // namespace whorl::test

#include "fragment_files_test.moc"
