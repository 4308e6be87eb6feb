#include "formats/spectra/spectrum_input.h"
#include "support/testing.h"
#include "support/xls_files.h"
#include "workspace/sample_sheet.h"

namespace whorl::test {

class XlsTest : public QObject {
    Q_OBJECT

private slots:
    void readsEachKindOfNumber() {
        const ReadOutcome read = readSpectraFrom(compoundFileOf("Workbook", xlsRecordsOfPeaks()), "list.xls");
        QCOMPARE(read.spectra.size(), 1U);
        QVERIFY(read.spectra[0].points == Profile({{842.5094, 1045.56, 1479.7954, 2048.5}, {12, 30, 7, 9}}));
        VERIFY_CONTAINS(read.notes.join(u' '), "hidden sheet \"old\"");
    }

    void aSampleSheetIsReadAsExcelShowsIt() {
        const SampleSheet sheet = SampleSheet::parse(compoundFileOf("Workbook", xlsRecordsOfSamples()));
        QCOMPARE(sheet.lines.size(), 2U);
        QCOMPARE(sheet.lines[1].spot() + ' ' + sheet.lines[1].facts.name, "A2 007");
    }

    void refusesWhatIsNoWholeWorkbook() {
        const auto causeOf = [](const QByteArray& file) {
            return readSpectraFrom(file, "x").failures.at(0).message();
        };
        QByteArray file = compoundFileOf("Workbook", xlsRecordsOfPeaks());
        VERIFY_CONTAINS(causeOf(file.left(2000)), "cut short");
        // The stream's second sector leads back to its first.
        file[512 + 3 * 4] = 2;
        VERIFY_CONTAINS(causeOf(file), "damaged");
        VERIFY_CONTAINS(causeOf(compoundFileOf("SampleSubtree", "")), ".wiff");
    }
};

WHORL_TEST(XlsTest);

} // namespace whorl::test

#include "xls_test.moc"
