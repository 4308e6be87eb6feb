#include "base/numeric.h"
#include "formats/spectra/spectrum_input.h"
#include "spectrum/processing.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class RealPickingTest : public QObject {
    Q_OBJECT

    static PeakList peaksOf(const QString& name) {
        return process(readSpectra(realData(name)).spectra.at(0), {}).peaks;
    }

private slots:
    void initTestCase() { SKIP_WITHOUT_REAL_DATA(); }

    void searchesMyoglobinsDoublyChargedIonsOnce() {
        const PeakList peaks = peaksOf("standards/myoglobin-profile.txt");
        const PeakList used = usedOf(peaks);
        for (const double mz : {803.93, 831.43}) {
            QCOMPARE(peaks[nearestIndex(peaks, mz, &Peak::mz)].status, PeakStatus::DoublyCharged);
            QCOMPARE(countFound(used, peaksAt({mz, mz + 0.5, mz + 1}), 100), 0U);
            QCOMPARE(countFound(used, peaksAt({2 * mz - protonDa}), 100), 1U);
        }
    }

    void resolvesBarelyResolvedCollagen() {
        const PeakList used = usedOf(peaksOf("misread/Rattus_norvegicus.mzXML"));
        QCOMPARE(std::ranges::count(used, Peak::Kind::Average, &Peak::kind), 0);
        // Monoisotopic masses of rat collagen peptides. The spectrum reads up to 70 ppm high.
        QCOMPARE(countFound(peaksAt({1105.57, 1453.74, 2143.1, 2883.4, 2899.4, 2987.4, 3003.4}), used, 100),
                 7U);
    }
};

WHORL_TEST(RealPickingTest);

} // namespace whorl::test

#include "real_picking_test.moc"
