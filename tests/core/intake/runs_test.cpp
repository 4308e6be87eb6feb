#include "export/mzidentml.h"
#include "intake/intake.h"
#include "support/fragment_files.h"
#include "support/search_inputs.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "system/qt_text.h"
#include "workspace/sample_sheet.h"
#include "workspace/spots.h"

#include <set>

namespace whorl::test {

class RunsTest : public QObject {
    Q_OBJECT

    static Fragments fragmentsAt(double mz) { return {mz, {{175.125, 288.25, 387.25}, {120, 3400, 56}}}; }

    static Intake takeFolder(const QString& name, const FileSet& files, std::span<const Sample> open = {}) {
        for (const auto& [path, content] : files.asKeyValueRange())
            writeScratch(name + u'/' + path, content);
        return takeIn(inputsAt({scratchPath(name)}), {}, {}, open);
    }

    static QString placesOf(const Intake& intake) {
        QStringList places;
        for (const Sample& sample : intake.samples)
            places.append(toQt(sample.run.name + ' ' + spotOf(*sample.spectrum)));
        return places.join(u'|');
    }

    static QByteArray spectrumElement(QByteArray file, const QByteArray& id) {
        file.truncate(file.indexOf("</spectrumList>"));
        return file.mid(file.indexOf("<spectrum ")).replace("scan=0", id);
    }
    static QByteArray mzMlAround(const QByteArray& spectra) {
        return "<mzML><run><spectrumList>" + spectra + "</spectrumList></run></mzML>";
    }

private slots:
    void tellsRunsApart_data() {
        QTest::addColumn<QStringList>("files");
        QTest::addColumn<QString>("places");
        QTest::newRow("folders") << QStringList{"x/A1.txt", "x/A2.txt", "y/A1.txt"} << "x A1|x A2|y A1";
        QTest::newRow("names") << QStringList{"x_A1.txt", "x_A2.txt", "y_A1.txt", "y_A2.txt"}
                               << "names x A1|names x A2|names y A1|names y A2";
        QTest::newRow("samples") << QStringList{"cow_A1.txt", "pig_A1.txt", "rat_A2.txt"}
                                 << "samples A1|samples A1|samples A2";
        QTest::newRow("lone") << QStringList{"heart/peaks.txt", "liver/peaks.txt"} << "lone |lone ";
        QTest::newRow("large") << QStringList{"AF48.txt", "P24.txt", "Q3.txt"}
                               << "large AF48|large P24|large Q3";
        QTest::newRow("replicates") << QStringList{"R1.txt", "S2.txt"} << "replicates |replicates ";
    }
    void tellsRunsApart() {
        QFETCH(QStringList, files);
        QFETCH(QString, places);
        FileSet contents;
        for (const QString& file : files)
            contents.insert(file, toText(samplePoints()));
        QCOMPARE(placesOf(takeFolder(QTest::currentDataTag(), contents)), places);
    }

    void openingAgainAddsOnlyWhatIsNew() {
        const FileSet files{{"A1.txt", toText(samplePoints())}, {"A1.mgf", mgfOf(fragmentsAt(1479.75))}};
        const std::vector<Sample> open = takeFolder("again", files).samples;
        const Intake later = takeFolder("again", {{"A2.txt", toText(samplePoints())}}, open);
        QCOMPARE(placesOf(later), "again A2");
        QVERIFY(later.samples[0].run == open.at(0).run);
        QVERIFY(later.changed.empty());
    }

    void foreignPrecursorsStayApartAndAreNoPeaks() {
        const Intake intake = takeFolder(
            "foreign", {{"A2.txt", toText(samplePoints())}, {"A2.mgf", mgfOf(fragmentsAt(1274.7))}});
        QCOMPARE(intake.samples.size(), 2U);
        VERIFY_CONTAINS(intake.notes.join(u' '), "not peaks of the fingerprint");
        const Spectrum forced =
            withFragments(*intake.samples[0].spectrum, intake.samples[1].spectrum->fragments);
        QCOMPARE(forced.fragments.size(), 1U);
        QCOMPARE(process(forced, {}).peaks.size(), 4U);
    }

    void fragmentsAfterAllSpotsFindTheirOwn() {
        const std::vector<Spectrum> spots = joinedSpectra(
            "run", mzMlAround(spectrumElement(mzMlOf(samplePoints()), "scan=1") +
                              spectrumElement(mzMlOf(Profile{{900.5, 1300.7}, {5, 6}}), "scan=2") +
                              spectrumElement(mzMlOf(fragmentsAt(1479.75)), "scan=3")));
        QCOMPARE(spots.size(), 2U);
        QCOMPARE(spots[0].fragments.size(), 1U);
    }

    void noSpectrumLandsOnAnotherSpot() {
        // All spots share their precursor, so only the place can tell. An intensity marks whose a spectrum
        // is.
        for (unsigned seed = 1; seed <= 80; ++seed) {
            Random random(seed);
            const auto below = [&](unsigned count) { return static_cast<unsigned>(random.next() % count); };
            const unsigned runs = 1 + below(3);
            const unsigned layout = seed % 5;
            FileSet files;
            QByteArrayList elements;
            unsigned marks = 0;
            for (unsigned run = 0; run < runs; ++run) {
                const QByteArray folder = "day" + QByteArray::number(run);
                for (const QByteArray& well : QByteArrayList{"A1", "A10", "B2", "B25", "AF48"}) {
                    if (well != "A1" && below(3) == 0)
                        continue;
                    Profile points = samplePoints();
                    Fragments fragments = fragmentsAt(1479.75);
                    points.intensity[0] = fragments.peaks.intensity[0] = ++marks;
                    const QByteArray id = "file=" + folder + "_x002f_0_" + well + "_x002f_1_x002f_";
                    const QString stem = folder + "/0_" + well;
                    if (layout == 0) {
                        for (const QByteArray& each : {spectrumElement(mzMlOf(points), id + "fid"),
                                                       spectrumElement(mzMlOf(fragments), id + "LIFT")})
                            elements.insert(below(static_cast<unsigned>(elements.size()) + 1), each);
                        continue;
                    }
                    if (layout == 4) {
                        // A spot that was measured twice, each time with its own MS/MS.
                        for (const char* replicate : {"_a", "_b"}) {
                            points.intensity[0] = fragments.peaks.intensity[0] = marks++;
                            files.insert(stem + replicate + ".mzXML", mzXmlOf(points));
                            files.insert(stem + replicate + ".mgf", mgfOf(fragments, well));
                        }
                        --marks;
                        continue;
                    }
                    files.insert(stem + ".txt", toText(points));
                    if (layout == 1)
                        files[folder + "/all.mgf"].insert(0, mgfOf(fragments, well));
                    else if (layout == 2)
                        files.insert(stem + ".msms", below(2) == 0 ? pklOf(fragments) : mzXmlOf(fragments));
                    else
                        files["all.mgf"] += mgfOf(fragments).replace(
                            "CHARGE", "TITLE=D:\\2026_B3\\" + folder + "\\0_" + well + "\\1\nCHARGE");
                }
            }
            if (layout == 0)
                files.insert("all.mzML", mzMlAround(elements.join()));
            const Intake intake = takeFolder("random" + QString::number(seed), files);
            QVERIFY2(intake.samples.size() == marks, qPrintable(intake.notes.join(u'\n')));
            std::set<std::string> keys;
            for (const Sample& sample : intake.samples) {
                QCOMPARE(sample.spectrum->fragments.size(), 1U);
                QCOMPARE(sample.spectrum->fragments[0].points.intensity[0],
                         sample.spectrum->points.intensity[0]);
                keys.insert(sample.run.key);
            }
            QCOMPARE(keys.size(), runs);
        }
    }

    void oneSheetNamesTwoPlates() {
        const QByteArray list = toText(samplePoints());
        const Intake intake = takeFolder("two", {{"plate1/A1.txt", list},
                                                 {"plate1/A2.txt", list},
                                                 {"plate2/A1.txt", list},
                                                 {"plate2/A2.txt", list}});
        const auto described =
            SampleSheet::parse("Plate,Well,Name,Customer\n1,A1,a,X\nPlate 02,A1,b,Y\n2,A2,c,\n")
                .describe(intake.samples);
        QCOMPARE(described.size(), 3U);
        QCOMPARE(described.at(1).facts.name + described.at(3).facts.name + described.at(4).facts.name, "abc");
        QVERIFY(described.at(3).facts.details == std::vector<SampleDetail>({{"Customer", "Y"}}));
    }

    void eachRunHasItsOwnQValues() {
        Result result = searchPeaks(albuminDigest({.peptides = 20}));
        result.hits.resize(1);
        std::vector<Sample> samples;
        for (const double expect : {1e-6, 5.0, 1e-6, 5.0, 5.0}) {
            result.hits[0].expect = expect;
            samples.push_back(
                {.result = std::make_shared<Result>(result), .run = {samples.size() < 2 ? "one" : "two"}});
        }
        // The best of n has n times its own chance.
        VERIFY_NEAR(*qValuesOf(samples)[0], 2e-6, 1e-9);
        VERIFY_NEAR(*qValuesOf(samples)[2], 3e-6, 1e-9);
    }

    void keepsWhatBrukerStates() {
        FileSet files = brukerSpot("A1");
        files.first().replace("##END", "##$AQ_DATE= <2014-05-06T12:56:11.424+02:00>\n##$INSTRUM= "
                                       "<flex>\n##$AQOP_m= 1\n##$NoSHOTS= 240\n##$CMT2= <band 3>\n##END");
        takeFolder("gel7", files);
        const Sample sample = takeIn(inputsAt({scratchPath("gel7/0_A1/1/1SRef/fid")}), {}, {}).samples.at(0);
        QVERIFY(sample.spectrum->acquisition ==
                Acquisition({"2014-05-06 12:56", "flex", "reflector", 240, "band 3"}));
        QCOMPARE(labelOf(sample), "A1 · gel7");
    }

    void aNumberedRunJoinsItsSpots() {
        SKIP_WITHOUT_REAL_DATA();
        QCOMPARE(joinedSpectra(realData("silac")).size(), 42U);
    }

    void mzIdentMlRefersToFragmentsAsItsSpecificationSays() {
        Random random(1);
        const Fragments fragments = simulateFragments("LGEYGFQNALIVR", {}, random);
        const auto exported = [](const QString& name, const QByteArray& content) {
            const std::vector samples{searchedSample(takeFolder(name, {{name, content}}).samples.at(0))};
            return QString(resultsMzIdentMl(resultsOf(samples)));
        };
        for (const auto& [name, content, format] : {std::tuple("a.mgf", mgfOf(fragments), "MS:1001062"),
                                                    std::tuple("a.pkl", pklOf(fragments), "MS:1000565")}) {
            const QString text = exported(name, content);
            for (const char* part : {"spectrumID=\"index=0\"", "MS:1000774", format})
                VERIFY_CONTAINS(text, part);
        }
        const QString text = exported("a.mzML", mzMlAround(spectrumElement(mzMlOf(samplePoints()), "scan=1") +
                                                           spectrumElement(mzMlOf(fragments), "scan=2")));
        QCOMPARE(text.count("<SpectraData "), 1);
        VERIFY_CONTAINS(text, "spectrumID=\"scan=2\"");
    }

    void aProteinThatOnlyFragmentsGiveIsMarked() {
        Random random(1);
        const QByteArray fragments = mgfOf(simulateFragments("LGEYGFQNALIVR", {}, random));
        const auto proteinOf = [&](const QString& name, std::vector<double> mz) {
            const Intake intake =
                takeFolder(name, {{"A1.txt", toText(peaksAt(std::move(mz)))}, {"A1.mgf", fragments}});
            return summariseSpots(std::vector{searchedSample(intake.samples.at(0))}).at(0).protein();
        };
        QCOMPARE(proteinOf("alone", {951.7, 1202.9, 1479.7954, 1811.3}), "Albumin (MS/MS only)");
        QCOMPARE(proteinOf("supported", {927.4934, 1163.6307, 1479.7954, 1567.7427}), "Albumin");
    }

    void aPrecursorOnAnIsotopeIsFoundAtAPrice() {
        Random random(1);
        Fragments fragments = simulateFragments("LGEYGFQNALIVR", {}, random);
        const auto bestOf = [&](const QString& name) {
            return searchedSample(takeFolder(name, {{"a.mgf", mgfOf(fragments)}}).samples.at(0))
                .result->fragments.at(0)
                .hits.at(0);
        };
        const PeptideHit asStated = bestOf("monoisotopic");
        fragments.precursorMz += 1.003;
        const PeptideHit lower = bestOf("isotope");
        QCOMPARE(lower.sequence(), "LGEYGFQNALIVR");
        // Each search draws its own curve of chance, so it is the number of tries that must differ.
        VERIFY_NEAR((lower.expect / lower.chance) / (asStated.expect / asStated.chance), 20, 1);
    }
};

WHORL_TEST(RunsTest);

} // namespace whorl::test

#include "runs_test.moc"
