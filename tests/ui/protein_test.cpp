#include "support/simulator.h"
#include "ui/cli_runner.h"
#include "ui/driver.h"

namespace whorl::test {

class ProteinTest : public QObject {
    Q_OBJECT

    static QString wildType() { return toQt(starterProtein("P68082").sequence).mid(1); }
    /// V29A: the valine that begins VEADIAGHGQEVLIR, after a tag of 12 residues.
    static QString mutant() { return "MGSSHHHHHHSS" + wildType().replace(16, 1, u'A'); }

    static QString writeDigestOf(const QString& sequence, const QString& name) {
        PeakList peaks;
        for (const std::string& peptide : trypticPeptides(sequence.toStdString(), 1)) {
            if (const double mz = tabulatedMassDa(peptide) + 1.007276; mz > 700 && mz < 3000)
                peaks.push_back({mz, peptide.substr(1) == "EADIAGHGQEVLIR" ? 9000.0 : 1000.0});
        }
        std::ranges::sort(peaks, {}, &Peak::mz);
        return writeScratch(name, toText(peaks));
    }

private slots:

    void digestsALibraryProteinWithNoSpectrumOpen() {
        Driver driver;
        driver.trigger("digestProtein");
        driver.type("digestedLookup", "P68082");
        driver.click("digestedFind");
        QTest::keyClick(driver.find<QWidget>("digestMissed"), Qt::Key_Down);
        driver.settle();
        driver.click("copyDigest");
        const QString copied = QApplication::clipboard()->text();
        QVERIFY(copied.startsWith("m/z\tResidues\tPeptide\t"));
        VERIFY_CONTAINS(copied, QRegularExpression("1606.854[78]\t18–32\tVEADIAGHGQEVLIR\t0"));
        QVERIFY(!copied.contains("ALELFRNDIAAK"));
        driver.choose("digestEnzyme", "Lys-C");
        QCOMPARE(driver.rows("digest").filter("\tALELFRNDIAAK\t").size(), 1);
        VERIFY_CONTAINS(run({"digest", "--protein", "P68082"}).output, "VEADIAGHGQEVLIR");
        QCOMPARE(run({"digest"}).status, 2);
    }

    void listsThePeptidesThatWereNotSeen() {
        // The mutant's spectrum lacks the wild type's peptide.
        const QString path = writeDigestOf(mutant(), "mutant.txt");
        Driver driver;
        driver.drop(path);
        driver.click("showUnseen");
        QCOMPARE(driver.rows("unseen").filter("\tVEADIAGHGQEVLIR\t").size(), 1);
        QCOMPARE(driver.rows("unseen").filter("\tLFTGHPETLEK\t").size(), 0);
        driver.click("copySequenceButton");
        VERIFY_CONTAINS(QApplication::clipboard()->text().remove(u'\n'), wildType());
        VERIFY_CONTAINS(run({"search", path, "-o", QProcess::nullDevice(), "--unseen", "-"}).output,
                        "VEADIAGHGQEVLIR");
    }

    void aWildTypeSpectrumDoesNotConfirmTheMutant() {
        const QString path = writeDigestOf(wildType(), "wild.txt");
        Driver driver;
        driver.drop(path);
        driver.enterText("checkSequence", mutant());
        VERIFY_CONTAINS(driver.text("verdict"),
                        "is not confirmed. The strongest peak, 1606.85, is unmatched");
        VERIFY_CONTAINS(driver.text("verdict"), "A→V at 29");

        driver.trigger("checkSequence");
        QVERIFY(driver.find<QPlainTextEdit>("text")->toPlainText().startsWith("MGSS"));
        driver.find<QPlainTextEdit>("reference")->setPlainText(wildType());
        driver.clickDialogButton(QDialogButtonBox::Ok);
        VERIFY_CONTAINS(driver.text("verdict"), "V29A is contradicted");
        VERIFY_CONTAINS(run({"search", path, "--sequence", mutant(), "--reference", wildType()}).output,
                        "V29A is contradicted");
    }

    void markedResiduesMustBeCovered() {
        Driver driver;
        driver.drop(writeDigestOf(mutant(), "marked.txt"));
        driver.trigger("checkSequence");
        driver.find<QPlainTextEdit>("text")->setPlainText(mutant());
        driver.type("mustCover", "29, 999");
        driver.clickDialogButton(QDialogButtonBox::Ok);
        VERIFY_CONTAINS(driver.text("problem"), "999");
        driver.type("mustCover", "29");
        driver.clickDialogButton(QDialogButtonBox::Ok);
        VERIFY_CONTAINS(driver.reasons(), "Residue 29 is confirmed by its peptide, calculated at 1578.82");
        driver.trigger("checkSequence");
        QCOMPARE(driver.find<QLineEdit>("mustCover")->text(), "29");
    }
};

WHORL_TEST(ProteinTest);

} // namespace whorl::test

#include "protein_test.moc"
