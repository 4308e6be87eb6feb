#include "base/numeric.h"
#include "formats/spectra/spectrum_input.h"
#include "spectrum/polymers.h"
#include "spectrum/processing.h"
#include "support/ion_simulator.h"
#include "support/testing.h"

namespace whorl::test {

class PolymersTest : public QObject {
    Q_OBJECT

private slots:
    void flagsPolymers_data() {
        QTest::addColumn<int>("which");
        int which = 0;
        for (const char* name : {"PEG with sodium", "Triton X-100", "PPG", "cyclic siloxanes"})
            QTest::newRow(name) << which++;
    }

    void flagsPolymers() {
        QFETCH(int, which);
        const Composition glycol{2, 4, 0, 1};
        const auto [ends, repeat] = std::vector<std::pair<Composition, Composition>>{
            {{.hydrogen = 1, .oxygen = 1, .sodium = 1}, glycol},
            {{14, 22, 0, 1}, glycol},
            {{.hydrogen = 2, .oxygen = 1}, {3, 6, 0, 1}},
            {{}, {.carbon = 2, .hydrogen = 6, .oxygen = 1, .silicon = 1}}}[static_cast<std::size_t>(which)];
        const std::vector<SimulatedIon> polymer = polymerIons(ends, repeat, {800, 1500}, 3000);
        std::size_t peptidesFlagged = 0;
        std::size_t flagged = 0;
        std::size_t strays = 0;
        constexpr std::size_t spectra = 5;
        for (std::uint64_t seed = 0; seed < spectra; ++seed) {
            Random random(seed);
            std::vector<SimulatedIon> ions = digestIons(40, random);
            const PeakList peptides = singlyChargedPeaks(ions);
            ions.insert(ions.end(), polymer.begin(), polymer.end());
            PeakList ladder;
            for (const Peak& peak : usedOf(pickedFrom(simulateIons(ions, {}, random)))) {
                if (peak.flag == PeakFlag::Polymer)
                    ladder.push_back(peak);
                else
                    strays += 1 - countFound({peak}, peptides, 25);
            }
            flagged += countFound(singlyChargedPeaks(polymer), ladder, 25);
            peptidesFlagged += countFound(peptides, ladder, 25);
        }
        qInfo("%zu of %zu flagged, with %zu peptides; %zu strays", flagged, spectra * polymer.size(),
              peptidesFlagged, strays);
        QVERIFY(toDouble(flagged) >= 0.9 * toDouble(spectra * polymer.size()));
        QVERIFY(peptidesFlagged <= 2 && strays <= 2 * spectra);
    }

    void findsNoPolymerInCrowdedListsOfPeptides() {
        int listsFlagged = 0;
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            Random random(seed);
            const PeakList peaks = flagPolymers(simulateDigest({}, {.foreignPeaks = 20 + 3 * seed}, random));
            listsFlagged += std::ranges::count(peaks, PeakFlag::Polymer, &Peak::flag) > 0 ? 1 : 0;
        }
        QVERIFY(listsFlagged <= 1);
    }

    void sparesAPeptideThatLiesOnALadder() {
        PeakList peaks;
        for (int units = 0; units < 9; ++units)
            peaks.push_back({833.47 + units * 44.0262, units == 4 ? 9000.0 : 500.0});
        peaks.erase(peaks.begin() + 6);
        peaks = flagPolymers(peaks);
        QCOMPARE(std::ranges::count(peaks, PeakFlag::Polymer, &Peak::flag), 7);
        QCOMPARE(peaks[4].flag, PeakFlag::None);
    }

    void aGlycopeptideIsNoDextran() {
        // Man5 to Man9 on NLTK, and on a peptide that puts them on the masses of free chains.
        for (const double firstMz : {1691.711, 1823.581}) {
            PeakList peaks;
            for (int hexoses = 0; hexoses < 5; ++hexoses)
                peaks.push_back({firstMz + hexoses * 162.0528, 1000});
            QCOMPARE(std::ranges::count(flagPolymers(peaks), PeakFlag::Polymer, &Peak::flag), 0);
        }
    }

    void flagsOnlyTheOneLadderAmongRealLists() {
        SKIP_WITHOUT_REAL_DATA();
        QStringList flagged;
        for (const char* folder : {"plate", "collagen/lists", "gel", "standards"}) {
            for (QDirIterator files(realData(folder), {"*_1SRef.txt", "*-*.txt", "*.csv", "*.pkl"},
                                    QDir::Files, QDirIterator::Subdirectories);
                 files.hasNext();) {
                const PeakList peaks = process(readSpectra(files.next()).spectra.at(0), {}).peaks;
                if (std::ranges::count(peaks, PeakFlag::Polymer, &Peak::flag) > 0)
                    flagged.append(files.fileName());
            }
        }
        // This spot has some fifty peaks 58.04 apart, from 969 to 4045.
        QCOMPARE(flagged, QStringList{"0_P23_1SRef.txt"});
    }
};

WHORL_TEST(PolymersTest);

} // namespace whorl::test

#include "polymers_test.moc"
