#include "chemistry/sequence_changes.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class SequenceChangesTest : public QObject {
    Q_OBJECT

    using Changes = std::vector<SequenceChange>;

private slots:
    void findsEachKindOfChange() {
        const std::string plain = "MGLSDGEWQQVLNVWGKVEADIAGHGQEVLIR";
        QVERIFY(changesBetween(plain, plain).empty());
        QVERIFY(changesBetween("MGLSDGEWQQALNVWGKVEADIAGHGQEVLIR", plain) == Changes({{{10, 11}, {10, 11}}}));
        QVERIFY(changesBetween("MHHHHHHGLSDGEWQQALNVWGKVEAAGHGQEVLIR", plain) ==
                Changes({{{1, 7}, {1, 1}}, {{16, 17}, {10, 11}}, {{26, 26}, {20, 22}}}));
        QVERIFY(changesBetween("", plain) == Changes({{{0, 0}, {0, 32}}}));
    }

    void theChangesTurnOneSequenceIntoTheOther() {
        Random random(1);
        for (int trial = 0; trial < 100; ++trial) {
            const std::string second = randomSequence(120, random);
            std::string first = second;
            for (int edit = 0; edit < 4; ++edit) {
                const std::size_t at = random.below(first.size());
                const std::size_t removed = random.below(5);
                first.replace(at, removed, randomSequence(random.below(5), random));
            }
            Changes changes = changesBetween(first, second);
            std::ranges::reverse(changes);
            for (const SequenceChange& change : changes)
                first.replace(change.inFirst.begin, change.inFirst.length(), change.inSecond.of(second));
            QCOMPARE(first, second);
        }
    }

    void aMiddleTooLongToAlignIsOneChange() {
        const std::string middle(8000, 'G');
        QVERIFY(changesBetween("MA" + middle + "AK", "MV" + middle + "VK") ==
                Changes({{{1, 8003}, {1, 8003}}}));
    }
};

WHORL_TEST(SequenceChangesTest);

} // namespace whorl::test

#include "sequence_changes_test.moc"
