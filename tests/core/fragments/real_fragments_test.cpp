#include "base/numeric.h"
#include "formats/spectra/spectrum_input.h"
#include "spectrum/precursors.h"
#include "support/search_inputs.h"
#include "support/testing.h"
#include "workspace/analysis.h"

namespace whorl::test {

class RealFragmentsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_REAL_DATA(); }

    void liftAgreesWithTheVendorsExport() {
        const std::vector<Spectrum> ours = joinedSpectra(realData("formats/bruker/with-lift"));
        const std::vector<Spectrum> theirs = joinedSpectra(realData("formats/bruker/with-lift.vendor.mzML"));
        QCOMPARE(ours.size(), theirs.size());
        int compared = 0;
        for (std::size_t spot = 0; spot < ours.size(); ++spot) {
            QCOMPARE(ours[spot].fragments.size(), theirs[spot].fragments.size());
            for (const FragmentSpectrum& vendor : theirs[spot].fragments) {
                const FragmentSpectrum& lift = ours[spot].fragments[nearestIndex(
                    ours[spot].fragments, vendor.precursorMz, &FragmentSpectrum::precursorMz)];
                VERIFY_NEAR(lift.precursorMz, vendor.precursorMz, 0.001);
                QCOMPARE(lift.calibration, "LIFT");
                double worstDa = 0;
                for (const double mz : vendor.points.mz)
                    worstDa =
                        std::max(worstDa, std::abs(lift.points.mz[nearestIndex(lift.points.mz, mz)] - mz));
                qInfo("%zu points within %.6f Da", vendor.points.size(), worstDa);
                QCOMPARE_LT(worstDa, 0.001);
                ++compared;
            }
        }
        QVERIFY(compared >= 2);
    }

    void pigAlbuminHasThePeptidesThatPhenyxFound() {
        Sample sample{.spectrum = std::make_shared<Spectrum>(
                          joinedSpectra(realData("fragments/pig-albumin.mgf")).at(0))};
        sample.processed = std::make_shared<Processed>(process(*sample.spectrum, sample.processing));
        SearchSettings settings = defaultSearchSettings();
        settings.databases = {realData("databases/swissprot-2014.fasta.gz").toStdString()};
        const auto result = searchSample(sample, settings, provider(), {});
        QCOMPARE(identifiedIn(*result), "P08835");
        // Its sixth is deamidated, which the default settings do not allow for.
        for (const char* peptide :
             {"FKDLGEQYFK", "HKPHATEEQLR", "RHPDYSVSLLLR", "LGEYGFQNALIVR", "KVPQVSTPTLVEVAR"})
            QVERIFY2(std::ranges::any_of(result->fragments,
                                         [&](const FragmentResult& spectrum) {
                                             return !spectrum.hits.empty() &&
                                                    isSamePeptide(spectrum.hits.front().sequence(), peptide);
                                         }),
                     peptide);
    }
};

WHORL_TEST(RealFragmentsTest);

} // namespace whorl::test

#include "real_fragments_test.moc"
