// How sure a verdict says it is, the second pass, and the ways that evidence could be made to count twice.

#include "base/numeric.h"
#include "chemistry/known_peptides.h"
#include "export/csv.h"
#include "questions/answer_wording.h"
#include "search/recalibration.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "workspace/analysis.h"

namespace whorl::test {

class VerdictTest : public QObject {
    Q_OBJECT

    static constexpr std::array albuminPeptides{
        "YLYEIAR",         "LVNELTEFAK",   "HLVDEPQNLIK", "LGEYGFQNALIVR", "DAFLGSFLYEYSR",
        "KVPQVSTPTLVEVSR", "RHPEYAVSVLLR", "FKDLGEEHFK",  "TVMENFVAFVDK",  "QTALVELLK"};

    /// The first few, with errors of ±2 ppm around `offsetPpm`.
    static PeakList albumin(std::size_t peptides, double offsetPpm = 0, const PeakList& more = {}) {
        PeakList peaks = more;
        for (std::size_t i = 0; i < peptides; ++i)
            peaks.push_back({(tabulatedMassDa(albuminPeptides.at(i)) + protonDa) *
                                 (1 + ppm * (offsetPpm + (i % 2 == 0 ? 2 : -2))),
                             100 + toDouble(i)});
        std::ranges::sort(peaks, {}, &Peak::mz);
        return peaks;
    }

    static PeakList foreign(std::size_t count, double intensity, std::uint64_t seed = 1) {
        Random random(seed);
        PeakList peaks = simulateDigest({}, {.foreignPeaks = count}, random);
        for (Peak& peak : peaks)
            peak.intensity = intensity++;
        return peaks;
    }

    static Sample sampleOf(const PeakList& peaks, const ProcessingSettings& processing = {}) {
        Spectrum spectrum{.source = "list"};
        for (const Peak& peak : peaks)
            spectrum.points.append(peak.mz, peak.intensity);
        return {.id = 1,
                .spectrum = std::make_shared<Spectrum>(spectrum),
                .processing = processing,
                .processed = std::make_shared<Processed>(process(spectrum, processing))};
    }

    /// As if the search had been of a real database, and had given this expect value.
    static Result withExpect(Result result, double expect) {
        result.settings.databases = {"Swiss-Prot"};
        result.hits.at(0).expect = expect;
        decideVerdict(result);
        return result;
    }

    static std::vector<std::string> doubtsOf(const Result& result, std::optional<double> qValue = {}) {
        return doubtNames(result, *result.identified().at(0), qValue);
    }

private slots:
    void tellsIdentifiedFromPossible() {
        using Names = std::vector<std::string>;
        const Result clear = withExpect(searchPeaks(albumin(10)), 1e-20);
        QCOMPARE(doubtsOf(clear), Names());
        VERIFY_CONTAINS(describeVerdict(clear).headline, "identified. Expect 1e-20, 10 of 10 peaks");

        QCOMPARE(doubtsOf(withExpect(clear, 0.021)), Names{"near-threshold"});
        VERIFY_CONTAINS(describeVerdict(withExpect(clear, 0.021)).headline, ": possible.");
        QCOMPARE(doubtsOf(withExpect(clear, 1e-3), 0.08), Names{"q-value"});
        VERIFY_CONTAINS(describeVerdict(withExpect(clear, 1e-3), 0.08).advice(), "q-value 0.08");

        const Result few = withExpect(searchPeaks(albumin(4)), 1e-4);
        QCOMPARE(doubtsOf(few), Names{"few-peptides"});
        VERIFY_CONTAINS(describeVerdict(few).advice(), "only 4 peptides");

        const Result faint = searchPeaks(albumin(10, 0, foreign(10, 1000, 2)));
        QCOMPARE(doubtsOf(withExpect(faint, 1e-4)), Names{"strongest-unexplained"});
        VERIFY_CONTAINS(describeVerdict(withExpect(faint, 1e-4)).advice(), "10 of the 10 strongest peaks");
        QCOMPARE(doubtsOf(withExpect(faint, 1e-20)), Names());
        VERIFY_CONTAINS(describeVerdict(withExpect(faint, 1e-20)).advice(),
                        "related species that the database lacks");
    }

    void statesTheExplainedIntensity() {
        // 100 to 109 are albumin's, and 1 to 5 are not.
        const Result result = searchPeaks(albumin(10, 0, foreign(5, 1)));
        VERIFY_NEAR(explainedIntensity(result, *result.leadingHit()).value(), 1045.0 / 1060, 1e-9);
        const std::vector results{&result};
        VERIFY_CONTAINS(hitsCsv(results).split('\n').at(1), ",identified,,98.6");
        std::vector<double> masses;
        std::ranges::transform(albumin(10), std::back_inserter(masses), &Peak::mz);
        QVERIFY(!describeVerdict(searchPeaks(peaksAt(masses))).headline.contains("intensity"));
    }

    void aRelativeOfAStarterProteinIsOnlyPossible() {
        VERIFY_CONTAINS(describeVerdict(searchPeaks(albumin(10))).advice(),
                        "Only the starter database was searched");
        // The strongest peaks are those of pig albumin, which the starter database lacks.
        PeakList pig;
        for (const char* peptide :
             {"FKDLGEQYFK", "HKPHATEEQLR", "RHPDYSVSLLLR", "NYQEAKDVFLGTFLYEYSR", "HLQQCPYEEHVK"})
            pig.push_back({tabulatedMassDa(peptide) + protonDa, 200});
        const Result result = searchPeaks(albumin(8, 0, pig));
        QCOMPARE(identifiedIn(result), "P02769");
        QVERIFY(verdictKindOf(result) == Verdict::Kind::Possible);
        VERIFY_CONTAINS(describeVerdict(result).advice(), "a related protein that it lacks");
    }

    void secondPassMarksWhatTheSearchLeft() {
        const double twiceMissed = tabulatedMassDa("DTHKSEIAHRFK") + protonDa;
        const double deamidated = tabulatedMassDa("LGEYGFQNALIVR") + 0.98402 + protonDa;
        const double tooFarOff = (tabulatedMassDa("HLVDEPQNLIK") + 43.00581 + protonDa) * (1 + 40 * ppm);
        const double withinTolerance = (tabulatedMassDa("AEFVEVTK") + protonDa) * (1 + 46 * ppm);
        const Result result = searchPeaks(
            albumin(10, 0, {{twiceMissed, 90}, {deamidated, 20}, {tooFarOff, 20}, {withinTolerance, 20}}));
        const Hit& hit = *result.leadingHit();
        QCOMPARE(hit.secondPass.size(), 2U);
        QCOMPARE(result.peaks[hit.secondPass[0].match.peak].mz, twiceMissed);
        QCOMPARE(hit.secondPass[0].match.peptide.missedCleavages, 2);
        QCOMPARE(hit.secondPass[1].artefact, "Deamidated (NQ)");
        const std::vector results{&result};
        QCOMPARE(matchesCsv(results).count(",second pass,"), 2);

        // The ten peptides hold 112 of the 607 residues; neither the second pass nor the doubtful match adds
        // any.
        QCOMPARE(hit.matches.size(), 11U);
        VERIFY_NEAR(hit.coveragePercent, 100.0 * 112 / 607, 1e-9);
        QCOMPARE(hit.expect, result.rounds.at(0).null.expect(hit.score));
    }

    void secondPassSeldomMarksStrangers() {
        std::size_t marked = 0;
        for (std::uint64_t seed = 0; seed < 20; ++seed)
            marked += searchPeaks(albumin(10, 0, foreign(50, 1, seed))).identified().at(0)->secondPass.size();
        QVERIFY2(marked <= 10, QByteArray::number(toDouble(marked)));
    }

    void recalibratingOnAHitChangesNoScore() {
        PeakList peaks = albumin(7, 0, foreign(15, 50));
        for (Peak& peak : peaks)
            peak.mz *= 1 + 180 * ppm;
        const auto before = searchSample(sampleOf(peaks), defaultSearchSettings(), provider(), {});
        const Calibration drift = driftShownBy(*before, *before->leadingHit());
        VERIFY_NEAR(drift.offsetPpm, 180, 3);
        const auto after =
            searchSample(sampleOf(peaks, {.hitDrift = drift}), defaultSearchSettings(), provider(), {});
        QVERIFY(*sampleOf(peaks, {.hitDrift = drift}).processed == *sampleOf(peaks).processed);
        QCOMPARE(after->leadingHit()->expect, before->leadingHit()->expect);
        for (const Match& match : after->leadingHit()->matches)
            QVERIFY(!match.isProbable() || (std::abs(after->errorPpm(match)) < 5 &&
                                            std::abs(after->residualPpm(*after->leadingHit(), match)) < 5));
    }

    void refusesToCalibrateOnTooLittle() {
        const Result nothing = searchPeaks(foreign(30, 50));
        VERIFY_CONTAINS(errorOf([&] { driftShownBy(nothing, nothing.hits.at(0)); }), "not significant");
        const Result few = searchPeaks(albumin(4));
        VERIFY_CONTAINS(errorOf([&] { driftShownBy(few, few.hits.at(0)); }), "rests on 4 peptides");

        // One peak lies 280 ppm from one of ten calibrants.
        std::vector<double> calibrants;
        std::ranges::transform(albumin(10), std::back_inserter(calibrants), &Peak::mz);
        const InternalCalibration refused = calibrate(albumin(1, 280, {{2000.1}, {2100.1}}), calibrants, 350);
        QVERIFY(refused.matches.empty() && refused.calibration == Calibration());
        VERIFY_CONTAINS(toQt(whyUncalibrated(refused)), "Too few calibrants were found (1)");
        // A lock mass that was asked for alone, and two peaks of trypsin, will do.
        QCOMPARE(calibrate(albumin(10, 80), std::span(calibrants).first(1), 300).matches.size(), 1U);
        QCOMPARE(calibrate(albumin(10, 0, {{842.56}, {2211.24}}), trypsinCalibrants(), 300).matches.size(),
                 2U);
    }

    void repeatsOfOneDigestAreNotScoredTogether() {
        const auto together = [](const PeakList& first, const PeakList& second, const char* enzyme) {
            std::vector samples{sampleOf(first), sampleOf(second)};
            const std::vector enzymes{Catalogue::builtIn().enzyme("Trypsin"),
                                      Catalogue::builtIn().enzyme(enzyme)};
            searchSamplesTogether(samples, enzymes, defaultSearchSettings(), provider(), {});
            return samples[1].result;
        };
        VERIFY_CONTAINS(errorOf([&] { together(foreign(30, 50), foreign(30, 50, 2), "Trypsin"); }),
                        "repeat one digest");
        VERIFY_CONTAINS(errorOf([&] { together(albumin(10), albumin(10, 120), "Lys-C"); }),
                        "repeat one digest");
        const auto partly = together(albumin(10), albumin(3, 60, {{2000.1}, {2100.1}, {2200.1}}), "Lys-C");
        QCOMPARE(partly->searched.size(), 3U);
        VERIFY_CONTAINS(toQt(partly->warnings.back()), "count only there: 3");
    }
};

WHORL_TEST(VerdictTest);

} // namespace whorl::test

#include "verdict_test.moc"
