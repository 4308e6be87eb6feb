#include "formats/spectra/spectrum_input.h"
#include "formats/tables/cell_table.h"
#include "formats/tables/number_format.h"
#include "support/sample_files.h"
#include "support/testing.h"

namespace whorl::test {

class ShownCellsTest : public QObject {
    Q_OBJECT

private slots:
    void numbersLookAsInExcel() {
        for (const auto& [value, format, shown] :
             std::initializer_list<std::tuple<double, const char*, const char*>>{
                 {1.1000000000000001, "General", "1.1"},
                 {2.0241001001E+10, "", "20241001001"},
                 {7, "000", "007"},
                 {66000, "#,##0", "66,000"},
                 {66.54, "0.0 \"kDa\"", "66.5 kDa"},
                 {7, "\\S00", "S07"},
                 {0.25, "0%", "25%"},
                 {45537, "d-mmm", "2-Sep"},
                 {45537.5, "[$-409]yyyy-mm-dd hh:mm;@", "2024-09-02 12:00"}})
            QCOMPARE(shownNumber(value, format, false), shown);
    }

    void mergedCellsAreFilledAndHiddenSheetsPassedOver() {
        const QByteArray workbook = zipped(
            {{"xl/workbook.xml",
              R"(<workbook xmlns:r="r"><sheet name="old" state="hidden" r:id="a"/><sheet name="new" r:id="a"/></workbook>)"},
             {"xl/_rels/workbook.xml.rels",
              R"(<Relationships><Relationship Id="a" Target="s.xml"/></Relationships>)"},
             {"xl/SharedStrings.xml", "<sst><si><t>A1</t></si><si><t>A2</t></si></sst>"},
             {"xl/styles.xml",
              R"(<s><numFmt numFmtId="164" formatCode="000"/><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></s>)"},
             {"xl/s.xml",
              R"(<w><row><c t="s"><v>0</v></c><c s="1"><v>7</v></c></row><row><c t="s"><v>1</v></c></row><mergeCell ref="B1:B2"/></w>)"}});
        const std::vector<CellTable> tables = readCellTables(workbook);
        QCOMPARE(tables.size(), 1U);
        QCOMPARE(tables[0].mid(0, 2), CellTable({{"A1", "007"}, {"A2", "007"}}));
    }

    void linesThatEndInACommaGoOn() {
        QCOMPARE(readSpectraFrom("1606.85, 1271.66, 1885.02,\n748.43, 1378.84, 1502.67,\n1982.06\n", "list")
                     .spectra.at(0)
                     .points.size(),
                 7U);
    }
};

WHORL_TEST(ShownCellsTest);

} // namespace whorl::test

#include "shown_cells_test.moc"
