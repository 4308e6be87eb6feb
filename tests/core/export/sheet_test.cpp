#include "export/sheet.h"
#include "formats/io/file_tree.h"
#include "formats/tables/cell_table.h"
#include "support/psi_rules.h"
#include "support/testing.h"

namespace whorl::test {

class SheetTest : public QObject {
    Q_OBJECT

    static Sheet awkward() {
        const Sheet::Value none;
        return {{"name", "value", "note"},
                {{"=1+1", 0.25, "<b>&amp;"}, {"1E5", none, "Größe, 試料"}, {"spot_x1", -3.0, none}}};
    }

    static XmlElement worksheet(const Sheet& sheet) {
        const QByteArray workbook = sheet.xlsx("Spots");
        return XmlElement::parse(FileTree::ofZip(workbook)->read("xl/worksheets/sheet1.xml"));
    }

private slots:
    void csvKeepsTextAsText() {
        QCOMPARE(awkward().csv(), "name,value,note\n"
                                  "\"'=1+1\",0.25,\"<b>&amp;\"\n"
                                  "1E5,,\"Größe, 試料\"\n"
                                  "spot_x1,-3,\n");
    }

    void xlsxReadsBack() {
        const std::vector<CellTable> sheets = readCellTables(awkward().xlsx("Spots & more"));
        QCOMPARE(sheets.size(), 1U);
        QCOMPARE(sheets[0].mid(0, 4), CellTable({{"name", "value", "note"},
                                                 {"=1+1", "0.25", "<b>&amp;"},
                                                 {"1E5", "", "Größe, 試料"},
                                                 {"spot_x1", "-3"}}));
    }

    void xlsxHasNumbersAndTextButNoFormulas() {
        const XmlElement sheet = worksheet(awkward());
        QVERIFY(sheet.all("f").empty());
        QStringList numbers;
        for (const XmlElement* cell : sheet.all("c")) {
            if ((*cell)["t"] != "inlineStr")
                numbers.append((*cell)["r"]);
        }
        QCOMPARE(numbers, QStringList({"B2", "B4"}));
    }

    void xlsxHoldsNothingThatExcelWouldMisread() {
        const XmlElement sheet = worksheet({{"a", "b"}, {{"_x0041_x0042_", "bell\a!"}}});
        QCOMPARE(sheet.all("t").at(2)->text, "_x005F_x0041_x005F_x0042_");
        QCOMPARE(sheet.all("t").at(3)->text, "bell !");
    }

    void columnsGoOnAfterZ() {
        const XmlElement sheet = worksheet({std::vector<std::string>(28, "title"), {}});
        QCOMPARE(sheet.valuesOf("c", "r").mid(25), QStringList({"Z1", "AA1", "AB1"}));
    }
};

WHORL_TEST(SheetTest);

} // namespace whorl::test

#include "sheet_test.moc"
