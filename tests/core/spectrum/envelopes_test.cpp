#include "base/numeric.h"
#include "chemistry/tolerance.h"
#include "result/query.h"
#include "spectrum/deisotoping.h"
#include "spectrum/processing.h"
#include "storage/stored_spectrum.h"
#include "support/ion_simulator.h"
#include "support/testing.h"
#include "wording/peak_wording.h"

namespace whorl::test {

/// Envelopes that are not a typical peptide's, singly charged, resolved and whole.
class EnvelopesTest : public QObject {
    Q_OBJECT

    /// Counts over many spectra.
    struct Tally {
        double wanted = 0;
        double picked = 0;
        double found = 0;
        double right = 0;

        void add(const PeakList& truth, const PeakList& peaks, double tolerancePpm) {
            wanted += toDouble(truth.size());
            picked += toDouble(peaks.size());
            found += toDouble(countFound(truth, peaks, tolerancePpm));
            right += toDouble(countFound(peaks, truth, tolerancePpm));
        }
        [[nodiscard]] bool reaches(double share) const {
            qInfo("recall %.1f%%, precision %.1f%% of %.0f", 100 * found / wanted, 100 * right / picked,
                  wanted);
            return found >= share * wanted && right >= share * picked;
        }
    };

    static Instrument around(const SimulatedIon& ion, double resolution = 12000) {
        return {.resolution = resolution,
                .lowMz = ion.monoisotopicMz() - 30,
                .highMz = ion.monoisotopicMz() + 30};
    }

private slots:
    void simulatorAgreesWithTables() {
        // Angiotensin I, a calibrant: MH+ 1296.6848, and 1297.49 on average.
        VERIFY_NEAR(ionOf("DRVYIHPFHL", 1).monoisotopicMz(), 1296.6848, 1e-4);
        VERIFY_NEAR(ionOf("DRVYIHPFHL", 1).averageMz(), 1297.49, 0.01);
        VERIFY_NEAR(ionOf("DRVYIHPFHL", 1, 2).monoisotopicMz(), 648.8460, 1e-4);
    }

    void searchesADoublyChargedIonAtItsSinglyChargedMass_data() {
        QTest::addColumn<int>("sign");
        QTest::newRow("positive") << 1;
        QTest::newRow("negative") << -1;
    }

    void searchesADoublyChargedIonAtItsSinglyChargedMass() {
        QFETCH(int, sign);
        Random random(1);
        const SimulatedIon ion = ionOf("RPCFSALTPDETYVPK", 5000, 2 * sign);
        const PeakList peaks = process({.isNegative = sign < 0,
                                        .points = simulateIons({ion}, around(ion), random),
                                        .kind = PointKind::Profile},
                                       {})
                                   .peaks;
        const PeakList used = usedOf(peaks);
        QCOMPARE(used.size(), 1U);
        VERIFY_NEAR(used[0].mz, 1879.9138 + sign * 1.0073, 0.005);
        QCOMPARE(used[0].charge, 2);
        QCOMPARE(withPeakRemark("Matched", used[0]), "Matched (doubly charged ion)");
        const auto measured = std::ranges::find(peaks, PeakStatus::DoublyCharged, &Peak::status);
        QVERIFY(measured != peaks.end());
        VERIFY_NEAR(measured->mz, ion.monoisotopicMz(), 0.003);
        QCOMPARE(makeQuery(peaks, defaultSearchSettings()).peaks.size(), 1U);
        QVERIFY(fromJson<PeakList>(toJson(peaks)) == peaks);
    }

    void searchesAPeptideWithBothChargesOnce() {
        Tally tally;
        std::size_t doubly = 0;
        std::size_t atHalfMass = 0;
        for (std::uint64_t seed = 0; seed < 10; ++seed) {
            Random random(seed);
            std::vector<SimulatedIon> ions = digestIons(40, random);
            const PeakList truth = singlyChargedPeaks(ions);
            std::vector<double> halfMz;
            for (std::size_t i = 0; i < truth.size(); ++i) {
                if (ions[i].monoisotopicMz() < 1600)
                    continue;
                const SimulatedIon ion{ions[i].neutral,
                                       std::max(60.0, random.uniform(0.02, 0.3) * ions[i].height), 2};
                halfMz.insert(halfMz.end(), {ion.isotopes()[0].mz, ion.isotopes()[1].mz});
                // Every fifth is seen doubly charged only.
                if (++doubly % 5 == 0)
                    ions[i] = ion;
                else
                    ions.push_back(ion);
            }
            const PeakList peaks = usedOf(pickedFrom(simulateIons(ions, {}, random)));
            tally.add(truth, peaks, 25);
            atHalfMass += countFound(peaks, peaksAt(halfMz), 25);
            QCOMPARE(std::ranges::adjacent_find(
                         peaks, [](const Peak& a, const Peak& b) { return b.mz - a.mz < 0.02; }),
                     peaks.end());
        }
        qInfo("%zu peaks at half the mass from %zu doubly charged ions", atHalfMass, doubly);
        QVERIFY(tally.reaches(0.95));
        // These are faint ones without a partner, and those whose isotopes lie under another peptide's.
        QVERIFY(10 * atHalfMass <= doubly);
    }

    void leavesNothingAtHalfTheMassOfAClearEnvelope() {
        Random random(8);
        for (int spectrum = 0; spectrum < 5; ++spectrum) {
            std::vector<SimulatedIon> ions = digestIons(40, random, 16);
            std::erase_if(ions, [](const SimulatedIon& ion) { return ion.monoisotopicMz() < 1600; });
            for (SimulatedIon& ion : ions)
                ion = {ion.neutral, std::max(300.0, ion.height), 2};
            const PeakList peaks = usedOf(pickedFrom(simulateIons(ions, {}, random)));
            QCOMPARE(countFound(singlyChargedPeaks(ions), peaks, 15), ions.size());
            QVERIFY(peaks.front().mz > 1599);
        }
    }

    void separatesChargesThatOverlap() {
        Random random(2);
        // The doubly charged ion at 940.96 has its second isotope under this peptide, at 941.47.
        const std::vector ions{ionOf("RPCFSALTPDETYVPK", 6000), ionOf("SDFAFLNK", 3000)};
        const PeakList peaks =
            usedOf(pickedFrom(simulateIons({ions[0], ions[1], {ions[0].neutral, 1500, 2}}, {}, random)));
        QCOMPARE(peaks.size(), 2U);
        QCOMPARE(countFound(singlyChargedPeaks(ions), peaks, 15), 2U);
    }

    void keepsTwoIonsHalfADaltonApart() {
        Random random(3);
        const PeakList truth{{1060.06, 3000}, {1060.56, 2500}};
        const PeakList peaks = usedOf(pickedFrom(simulateProfile(truth, {}, random)));
        QCOMPARE(peaks.size(), 2U);
        QCOMPARE(countFound(truth, peaks, 5), 2U);
    }

    void findsChargeAndSaturationInAListThatHoldsIsotopes() {
        const std::vector ions{ionOf("LVNELTEFAK", 20000), ionOf("LGEYGFQNALIVR", 3000),
                               ionOf("RPCFSALTPDETYVPK", 2000, 2)};
        Profile list;
        for (const SimulatedIon& ion : ions) {
            for (const Peak& isotope : ion.isotopes()) {
                if (isotope.intensity > 50)
                    list.append(isotope.mz, isotope.intensity);
            }
        }
        const PeakList peaks = usedOf(process({.points = saturated(sortedByMz(list), 6000)}, {}).peaks);
        QCOMPARE(peaks.size(), 3U);
        QCOMPARE(countFound(singlyChargedPeaks(ions), peaks, 0.1), 3U);
        QVERIFY(peaks[0].isSaturated && !peaks[1].isSaturated);
    }

    void takesASulphurRichEnvelopeAsOnePeak_data() {
        QTest::addColumn<QString>("inserted");
        for (const char* residues : {"", "CC", "CMC", "CCMC"})
            QTest::addRow("peptides with '%s' added", residues) << residues;
    }

    void takesASulphurRichEnvelopeAsOnePeak() {
        QFETCH(QString, inserted);
        Tally tally;
        for (std::uint64_t seed = 0; seed < 8; ++seed) {
            Random random(seed);
            const std::vector<SimulatedIon> ions = digestIons(40, random, 0, inserted.toStdString());
            const PeakList peaks = usedOf(pickedFrom(simulateIons(ions, {}, random)));
            tally.add(singlyChargedPeaks(ions), peaks, 25);
            QVERIFY(std::ranges::none_of(peaks, [](const Peak& peak) {
                return peak.isSaturated || peak.charge != 1 || peak.flag == PeakFlag::Polymer;
            }));
        }
        QVERIFY(tally.reaches(0.95));
    }

    void keepsAPeptideTwoDaltonsAboveAnother() {
        Random random(4);
        const PeakList truth{{1291.60, 5000}, {1293.62, 2000}};
        QCOMPARE(countFound(truth, usedOf(pickedFrom(simulateProfile(truth, {}, random))), 10), 2U);
    }

    void takesASaturatedEnvelopeAsOnePeak() {
        for (const char* peptide : {"YLYEIAR", "LVNELTEFAK", "DAFLGSFLYEYSR", "GLVLIAFSQYLQQCPFDEHVK"}) {
            for (const double overload : {1.5, 3.0, 10.0, 30.0}) {
                Random random(5);
                const SimulatedIon ion = ionOf(peptide, overload * 6000);
                const PeakList peaks =
                    usedOf(pickedFrom(saturated(simulateIons({ion}, around(ion), random), 6000)));
                QVERIFY2(peaks.size() == 1 && peaks[0].isSaturated,
                         qPrintable(QString("%1 at %2").arg(peptide).arg(overload)));
                VERIFY_NEAR(errorPpm(peaks[0].mz, ion.monoisotopicMz()), 0, 8);
            }
        }
    }

    void picksASaturatedDigest() {
        Tally tally;
        Tally flagged;
        for (std::uint64_t seed = 0; seed < 8; ++seed) {
            Random random(seed);
            std::vector<SimulatedIon> ions = digestIons(40, random);
            PeakList peaks = usedOf(pickedFrom(saturated(simulateIons(ions, {}, random), 2000)));
            tally.add(singlyChargedPeaks(ions), peaks, 25);
            std::erase_if(ions, [](const SimulatedIon& ion) { return ion.height < 1850; });
            std::erase_if(peaks, [](const Peak& peak) { return !peak.isSaturated; });
            flagged.add(singlyChargedPeaks(ions), peaks, 25);
        }
        QVERIFY(tally.reaches(0.95));
        QVERIFY(flagged.reaches(0.9));
    }

    void givesCentroidsWhereIsotopesMerge_data() {
        QTest::addColumn<double>("resolution");
        for (const int resolution : {400, 600, 750})
            QTest::addRow("resolution %d", resolution) << static_cast<double>(resolution);
    }

    void givesCentroidsWhereIsotopesMerge() {
        QFETCH(double, resolution);
        Tally tally;
        std::vector<double> errorsPpm;
        for (std::uint64_t seed = 0; seed < 8; ++seed) {
            Random random(seed);
            const std::vector<SimulatedIon> ions = digestIons(20, random, 20);
            const PeakList peaks = usedOf(
                pickedFrom(simulateIons(ions, {.resolution = resolution, .pointsPerWidth = 10}, random)));
            QVERIFY(!peaks.empty());
            std::vector<double> averageMz;
            for (const SimulatedIon& ion : ions) {
                averageMz.push_back(ion.averageMz());
                errorsPpm.push_back(
                    errorPpm(peaks[nearestIndex(peaks, averageMz.back(), &Peak::mz)].mz, averageMz.back()));
            }
            tally.add(peaksAt(averageMz), peaks, 100);
            QVERIFY(std::ranges::all_of(peaks, [](const Peak& peak) {
                return peak.kind == Peak::Kind::Average && !peak.isSaturated;
            }));
        }
        qInfo("median error %.1f ppm", median(errorsPpm));
        VERIFY_NEAR(median(errorsPpm), 0, 10);
        QVERIFY(tally.reaches(0.95));
    }

    void givesCentroidsWhereIsotopesAreMereShoulders() {
        Random random(7);
        const std::vector ions{ionOf("YLYEIAR", 9000), ionOf("LVNELTEFAK", 9000), ionOf("HLVDEPQNLIK", 9000)};
        const PeakList peaks = usedOf(
            pickedFrom(simulateIons(ions, {.resolution = 1000, .lowMz = 880, .highMz = 1350}, random)));
        QCOMPARE(peaks.size(), ions.size());
        for (std::size_t i = 0; i < ions.size(); ++i)
            VERIFY_NEAR(errorPpm(peaks[i].mz, ions[i].averageMz()), 0, 30);
    }

    void searchesNoBlurredDoublyChargedEnvelope() {
        for (const double resolution : {600, 2000, 3000}) {
            Random random(6);
            std::vector<SimulatedIon> ions = digestIons(20, random, 20);
            const SimulatedIon strong = ionOf("GLVLIAFSQYLQQCPFDEHVK", 9000);
            const SimulatedIon doubly{strong.neutral, 900, 2};
            ions.insert(ions.end(), {strong, doubly});
            const PeakList peaks =
                pickedFrom(simulateIons(ions, {.resolution = resolution, .pointsPerWidth = 10}, random));
            QCOMPARE(countFound(usedOf(peaks), {{doubly.averageMz()}}, 1000), 0U);
            QCOMPARE(std::ranges::count(peaks, PeakStatus::DoublyCharged, &Peak::status), 1);
        }
    }

    void judgesResolution_data() {
        QTest::addColumn<double>("resolution");
        for (const int resolution : {1200, 2000, 3000, 4000, 6000})
            QTest::addRow("resolution %d", resolution) << static_cast<double>(resolution);
    }

    /// At these resolutions the isotopes are crowded, or merge within the range.
    void judgesResolution() {
        QFETCH(double, resolution);
        Tally tally;
        std::vector<double> learned;
        std::size_t misjudged = 0;
        for (std::uint64_t seed = 0; seed < 8; ++seed) {
            Random random(seed);
            const std::vector<SimulatedIon> ions = digestIons(30, random, 12);
            const Processed processed = process(
                {.points = simulateIons(ions, {.resolution = resolution, .pointsPerWidth = 10}, random),
                 .kind = PointKind::Profile},
                {});
            learned.push_back(processed.typicalResolution);
            PeakList peaks = usedOf(processed.peaks);
            for (Peak& peak : peaks) {
                const bool isAverage = peak.kind == Peak::Kind::Average;
                misjudged += (isAverage ? peak.mz < 0.8 * resolution : peak.mz > 1.1 * resolution) ? 1 : 0;
                peak.mz /= isAverage ? 1.00064 : 1;
            }
            tally.add(singlyChargedPeaks(ions), peaks, 100);
        }
        qInfo("learned %.0f, %zu misjudged", median(learned), misjudged);
        QVERIFY(tally.reaches(0.95));
        VERIFY_NEAR(median(learned), resolution, 0.12 * resolution);
        QVERIFY(50 * toDouble(misjudged) <= tally.picked);
    }

    void aCrowdedListKeepsItsEnvelopes() {
        PeakList list{{1200.6, 1000}, {1201.603, 650}, {1202.606, 240}};
        for (int step = 0; step < 500; ++step)
            list.push_back({1196.005 + 0.02 * step, 1.0 + step % 7});
        std::ranges::sort(list, {}, &Peak::mz);
        const PeakList peaks = deisotopeList(list, Ion::Protonated);
        QCOMPARE(peaks[nearestIndex(peaks, 1200.6, &Peak::mz)].status, PeakStatus::Used);
        QCOMPARE(peaks[nearestIndex(peaks, 1201.603, &Peak::mz)].status, PeakStatus::Isotope);
        QVERIFY(std::ranges::count(peaks, PeakStatus::Weak, &Peak::status) > 300);
    }
};

WHORL_TEST(EnvelopesTest);

} // namespace whorl::test

#include "envelopes_test.moc"
