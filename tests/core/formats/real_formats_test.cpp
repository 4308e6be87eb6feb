#include "base/numeric.h"
#include "chemistry/tolerance.h"
#include "formats/spectra/spectrum_input.h"
#include "spectrum/processing.h"
#include "support/search_inputs.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class RealFormatsTest : public QObject {
    Q_OBJECT

    static std::vector<Spectrum> read(const QString& name) {
        return joinedSpectra(realData("formats/" + name));
    }

private slots:
    void initTestCase() { SKIP_WITHOUT_REAL_DATA(); }

    void brukerAgreesWithTheVendor_data() {
        QTest::addColumn<QString>("exported");
        for (const char* name :
             {"hpc.vendor.mzXML", "linear.vendor.mzXML", "cubic.vendor.mzXML", "with-lift.vendor.mzML"})
            QTest::newRow(name) << name;
    }

    void brukerAgreesWithTheVendor() {
        QFETCH(QString, exported);
        const std::vector<Spectrum> ours = read("bruker/" + exported.section(u'.', 0, 0));
        const std::vector<Spectrum> theirs = read("bruker/" + exported);
        QVERIFY(!ours.empty());
        QCOMPARE(ours.size(), theirs.size());
        for (std::size_t s = 0; s < ours.size(); ++s) {
            const Profile& points = ours[s].points;
            const Profile& vendor = theirs[s].points;
            double worstPpm = 0;
            std::vector<double> edgeMz;
            for (std::size_t i = 0; i < vendor.size(); ++i) {
                const std::size_t nearest = nearestIndex(points.mz, vendor.mz[i]);
                const double offPpm = std::abs(errorPpm(points.mz[nearest], vendor.mz[i]));
                if (offPpm > 0.5 || points.intensity[nearest] != vendor.intensity[i])
                    edgeMz.push_back(vendor.mz[i]);
                else
                    worstPpm = std::max(worstPpm, offPpm);
            }
            qInfo("%zu points within %.3f ppm, %zu at the edge", vendor.size() - edgeMz.size(), worstPpm,
                  edgeMz.size());
            // The export also corrects about 2 Da below the lower bound of the HPC.
            QVERIFY(edgeMz.empty() ||
                    (ours[s].calibration.ends_with("HPC") && edgeMz.back() - edgeMz.front() < 3));
        }
    }

    void picksTheVendorsPeaks() {
        const std::vector<Spectrum> spectra = read("bruker/with-lift");
        QCOMPARE(spectra.size(), 3U);
        for (const Spectrum& spectrum : spectra) {
            PeakList ours = process(spectrum, {}).peaks;
            std::erase_if(ours, [](const Peak& peak) { return peak.status != PeakStatus::Used; });
            double worstPpm = 0;
            for (const Peak& vendor : spectrum.vendorPeaks.value()) {
                const double offPpm =
                    std::abs(errorPpm(ours.at(nearestIndex(ours, vendor.mz, &Peak::mz)).mz, vendor.mz));
                QVERIFY2(offPpm <= 15, qPrintable(QString("%1 is %2 ppm off").arg(vendor.mz).arg(offPpm)));
                worstPpm = std::max(worstPpm, offPpm);
            }
            qInfo("%zu of the vendor's within %.1f ppm, among %zu", spectrum.vendorPeaks->size(), worstPpm,
                  ours.size());
        }
    }

    void everyFileOpensOrIsExplained() {
        const QMap<QString, QString> explanations{{"F001257.mgf", "MS/MS"},

                                                  {"1a.270.2.1997.1997.2.dta", "MS/MS"},
                                                  {"A4_MS_1.t2d", "export"},
                                                  {"mascot_pmf_example.mzid", "mzIdentML"}};
        int files = 0;
        for (const char* folder : {"formats/xml", "formats/text", "formats/other"}) {
            for (const QFileInfo& file : QDir(realData(folder)).entryInfoList(QDir::Files)) {
                const ReadOutcome outcome = readSpectra(file.filePath());
                const QString message =
                    outcome.failures.empty() ? file.fileName() : outcome.failures[0].message();
                QVERIFY2(explanations.contains(file.fileName())
                             ? outcome.spectra.empty() &&
                                   message.contains(explanations[file.fileName()], Qt::CaseInsensitive)
                             : outcome.failures.empty() && !outcome.spectra.empty(),
                         qPrintable(message));
                ++files;
            }
        }
        QVERIFY(files >= 20);
    }

    void basePeaksAreTheStatedOnes() {
        for (const auto& [name, mz] : {std::pair{"bruker/cubic", 2441.322},
                                       {"xml/flexanalysis-peaklist.xml", 1609.758},
                                       {"xml/Bos_taurus10%.mzXML", 1427.753}}) {
            const Profile points = read(name).at(0).points;
            VERIFY_NEAR(points.mz[descendingOrder(points.intensity).at(0)], mz, 0.001);
        }
        for (const QString& name : QDir(realData("formats/xml")).entryList({"tiny1*"}))
            QCOMPARE(read("xml/" + name).at(0).points.mz, std::vector<double>({1, 2, 3, 4, 5}));
    }

    void everySpellingImports() {
        const QFileInfoList files = QDir(realData("databases/spellings")).entryInfoList(QDir::Files);
        QCOMPARE(files.size(), 9);
        for (const QFileInfo& file : files) {
            const auto database = provider().library().open(file.filePath(), {});
            const ProteinRecord first = database->describe(0);
            qInfo("%u: %s / %s / %.40s / %s", database->info().proteins, first.accession.c_str(),
                  first.name.c_str(), first.description.c_str(), first.organism.c_str());
            QVERIFY(database->info().proteins >= 3 && !database->info().isTranslated &&
                    database->info().decoys == 0);
            QVERIFY(QRegularExpression(R"(^[\w.-]+$)").match(toQt(first.accession)).hasMatch());
        }
    }
};

WHORL_TEST(RealFormatsTest);

} // namespace whorl::test

#include "real_formats_test.moc"
