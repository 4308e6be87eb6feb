#include "support/search_inputs.h"
#include "target/well.h"
#include "workspace/replicates.h"

namespace whorl::test {

class ReplicatesTest : public QObject {
    Q_OBJECT

    static PeakList shifted(double errorPpm, double gain) {
        PeakList peaks;
        for (int i = 0; i < 10; ++i)
            peaks.push_back({(900.45 + 171.085 * i) * (1 + 1e-6 * errorPpm), 100 * (i + 1) * gain});
        return peaks;
    }

private slots:
    void aFailedReplicateIsLeftOutOfItsName() {
        const PeakList digest = albuminDigest({.peptides = 20});
        std::vector samples{listedSample(1, "A1.txt", {}), listedSample(2, "A2.txt", digest),
                            listedSample(3, "B1.txt", digest), listedSample(4, "A3.txt", digest)};
        for (Sample& sample : samples)
            sample.facts.name = sample.id == 3 ? "rat" : "pig";
        const std::vector<std::vector<Sample>> groups = groupByName(samples);
        QCOMPARE(groups.size(), 2U);
        QVERIFY(agreeingReplicates(groups[0]) == std::vector({samples[1], samples[3]}));
    }

    void listsAreAlignedAndThenAveraged() {
        std::vector<PeakList> lists{shifted(-120, 1), shifted(0, 2), shifted(120, 6)};
        lists[0].push_back({2700.5, 500});
        lists[2].erase(lists[2].begin());
        const Sample mean = averageReplicates(std::vector{listedSample(1, "A1.txt", lists[0]),
                                                          listedSample(2, "A2.txt", lists[1]),
                                                          listedSample(3, "A3.txt", lists[2])});

        // The peak that only one has is left out.
        const PeakList truth = shifted(0, 1);
        const Profile& points = mean.spectrum->points;
        QCOMPARE(points.size(), truth.size());
        for (std::size_t i = 0; i < truth.size(); ++i) {
            VERIFY_NEAR(points.mz[i], truth[i].mz, 0.001);
            QCOMPARE(points.intensity[i], truth[i].intensity * (i == 0 ? 1 : 3));
        }

        const std::vector<Replicate>& sources = mean.spectrum->averagedFrom;
        QCOMPARE(sources.size(), 3U);
        QCOMPARE(sources[2].spectrum, "A3.txt");
        VERIFY_NEAR(sources[0].shift.ppmAt(1500), -120, 0.5);
        VERIFY_NEAR(sources[2].shift.ppmAt(1500), 120, 0.5);
        QVERIFY(!wellOf(*mean.spectrum));
    }

    void profilesKeepTheirSharpness() {
        // 300 ppm is over three peak widths, so that without alignment each peak would be two of half the
        // height.
        Random random(1);
        std::vector<Sample> samples;
        for (const double errorPpm : {-150, 150})
            samples.push_back(
                processedSample(1, {.points = simulateProfile(shifted(errorPpm, 10), {}, random),
                                    .kind = PointKind::Profile}));
        const Sample mean = averageReplicates(samples);
        QCOMPARE(mean.spectrum->kind, PointKind::Profile);
        const PeakList picked = usedOf(process(*mean.spectrum, mean.processing).peaks);
        QCOMPARE(countFound(shifted(0, 1), picked, 10), 10U);
        QCOMPARE(countFound(shifted(150, 1), picked, 30), 0U);
        const double tallest = std::ranges::max(samples[0].spectrum->points.intensity);
        VERIFY_NEAR(std::ranges::max(mean.spectrum->points.intensity), tallest, 0.1 * tallest);
    }

    void aCorrectionOnAHitStaysOutOfTheMean() {
        Sample corrected = listedSample(1, "a.txt", shifted(0, 1));
        corrected.processing.hitDrift = Calibration{100, 0};
        corrected.processed = std::make_shared<Processed>(process(*corrected.spectrum, corrected.processing));
        const Sample mean =
            averageReplicates(std::vector{corrected, listedSample(2, "b.txt", shifted(0, 1))});
        VERIFY_NEAR(mean.spectrum->points.mz.at(0), 900.45, 0.001);
        QVERIFY(!mean.processing.hitDrift);
    }

    void refusesWhatIsNoReplicate() {
        const Sample first = listedSample(1, "first.txt", shifted(0, 1));
        const auto errorWith = [&](const Sample& other) {
            return errorOf([&] { averageReplicates(std::vector{first, other}); });
        };
        VERIFY_CONTAINS(errorOf([&] { averageReplicates({&first, 1}); }), "at least two");
        VERIFY_CONTAINS(errorWith(listedSample(2, "other.txt", shifted(9000, 1))),
                        "other.txt shares too few peaks");
        VERIFY_CONTAINS(errorWith(listedSample(2, "empty.txt", {})), "empty.txt shares too few peaks");
        Spectrum negative = *first.spectrum;
        negative.isNegative = true;
        VERIFY_CONTAINS(errorWith(processedSample(2, negative)), "polarity");
    }
};

WHORL_TEST(ReplicatesTest);

} // namespace whorl::test

#include "replicates_test.moc"
