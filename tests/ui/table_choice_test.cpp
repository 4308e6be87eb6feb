#include "ui/cli_runner.h"
#include "ui/driver.h"

namespace whorl::test {

/// The window and the command line give the same choices for a table.
class TableChoiceTest : public QObject {
    Q_OBJECT

    const QByteArray m_rows = "900.5 801.5 700.5 650.5\n11 12 13 14\n21 22 23 24\n";

private slots:
    void previewTransposesAndSplits() {
        Driver driver;
        driver.window.openTable(writeScratch("rows.txt", m_rows));
        driver.settle();
        QCOMPARE(driver.rows("preview").size(), 3);
        driver.choose("tableLayout", "Lists in rows (transpose)");
        QCOMPARE(driver.rows("preview").value(3), "650.5\t14\t24");
        driver.choose("tableSplit", "Wide: a column of intensities each");
        VERIFY_CONTAINS(driver.text("tableOutcome"), "2: m/z 650.50 to 900.50, peaks: 4");
        driver.clickDialogButton(QDialogButtonBox::Ok);
        const auto& samples = driver.window.session().document.samples();
        QCOMPARE(samples.size(), 2U);
        QCOMPARE(samples[1].spectrum->points.intensity, std::vector<double>({24, 23, 22, 21}));
    }

    void previewWithholdsWhatCannotBeRead() {
        Driver driver;
        driver.window.openTable(writeScratch("odd.txt", "842.5 12 900.5\n"));
        driver.settle();
        driver.choose("tableLayout", "Pairs of mass and intensity, wrapped over the lines");
        VERIFY_CONTAINS(driver.text("tableOutcome"), "left over");
        QVERIFY(!driver.dialog()->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled());
    }

    void commandLineTransposesAndSplits() {
        const QString path = writeScratch("rows.txt", m_rows);
        VERIFY_CONTAINS(run({"trace", "--transpose", "--split", "wide", path}).output, "#2,650.5,24");
        VERIFY_CONTAINS(run({"trace", "--layout", "rows", "--columns", "1,2", path}).output, "txt,650.5,14");
        VERIFY_CONTAINS(
            run({"trace", "--split", "2", writeScratch("named.txt", "842.5 x\n900.5 y\n")}).output,
            "#y,900.5,1");
        QCOMPARE(run({"trace", "--split", "sideways", path}).status, 2);
        QCOMPARE(run({"trace", "--transpose", "--layout", "pairs", path}).status, 2);
    }

    void calibrantsAreNamedAsPeopleTypeThem() {
        const QString path = writeScratch("autolysis.txt", "842.53 10\n1500.7 10\n2211.16 10\n");
        VERIFY_CONTAINS(run({"peaks", "--calibrate", "Trypsin", path}).messages, "Calibrant 2211.10");
        VERIFY_CONTAINS(run({"peaks", "--calibrate", "tripsin", path}).messages, "Did you mean \"trypsin\"?");
        VERIFY_CONTAINS(run({"peaks", "--calibrate", "keratin", path}).messages, "\"standards\", a file");
    }
};

WHORL_TEST(TableChoiceTest);

} // namespace whorl::test

#include "table_choice_test.moc"
