#include "support/testing.h"
#include "system/wildcards.h"

namespace whorl::test {

class WildcardsTest : public QObject {
    Q_OBJECT

    /// Both within the test's folder.
    static QStringList expanded(const QStringList& patterns) {
        const QString folder = scratchPath("wild") + u'/';
        QStringList paths;
        for (const QString& pattern : patterns)
            paths.append(QDir::toNativeSeparators(folder + pattern));
        QStringList found;
        for (const QString& path : expandWildcards(paths))
            found.append(QDir::fromNativeSeparators(path).mid(folder.size()));
        return found;
    }

private slots:
    void initTestCase() {
        for (const char* name : {"A10.txt", "A2.txt", "A1.txt", "A1.csv", "gel [1] a.txt", "gel 1 b.txt",
                                 "day2/spots/Größe.txt", "day10/spots/試料.txt", "day3/other.txt"})
            writeScratch(QString("wild/") + name, "842.5");
    }

    void expandsInNaturalOrder() {
        QCOMPARE(expanded({"A*.txt"}), QStringList({"A1.txt", "A2.txt", "A10.txt"}));
        QCOMPARE(expanded({"A?.txt", "*.csv"}), QStringList({"A1.txt", "A2.txt", "A1.csv"}));
    }

    void expandsFoldersToo() {
        QCOMPARE(expanded({"day?"}), QStringList({"day2", "day3"}));
        QCOMPARE(expanded({"day*/spots/*"}), QStringList({"day2/spots/Größe.txt", "day10/spots/試料.txt"}));
        QCOMPARE(expanded({"*/other.txt"}), QStringList{"day3/other.txt"});
    }

    void aBracketIsPartOfTheName() { QCOMPARE(expanded({"gel [1]*"}), QStringList{"gel [1] a.txt"}); }

    void whatMatchesNothingStaysForTheErrorToName() {
        const QStringList paths{"*.mzML", "missing.txt", "nowhere*/*.txt", "A1.txt"};
        QCOMPARE(expanded(paths), paths);
    }

    void aRelativePatternGivesRelativePaths() {
        const QString before = QDir::currentPath();
        const auto restore = qScopeGuard([&] { QDir::setCurrent(before); });
        QVERIFY(QDir::setCurrent(scratchPath("wild")));
        QCOMPARE(expandWildcards({"*.csv", "-", "day3/*"}), QStringList({"A1.csv", "-", "day3/other.txt"}));
    }
};

WHORL_TEST(WildcardsTest);

} // namespace whorl::test

#include "wildcards_test.moc"
