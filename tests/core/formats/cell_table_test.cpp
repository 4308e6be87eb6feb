#include "formats/tables/cell_table.h"
#include "support/sample_files.h"
#include "support/testing.h"

namespace whorl::test {

class CellTableTest : public QObject {
    Q_OBJECT

private slots:
    void readsQuotedCells() {
        QCOMPARE(readCellTables("a,\"b,c\",\"say \"\"hi\"\"\"\r\n\r\n\"two\nlines\",5\" gel,").at(0),
                 CellTable({{"a", "b,c", "say \"hi\""}, {""}, {"two lines", "5\" gel", ""}}));
    }

    void commasPartCellsOnlyIfNothingElseDoes() {
        QCOMPARE(readCellTables("a;1,5\rb;2,5").at(0), CellTable({{"a", "1,5"}, {"b", "2,5"}}));
        QCOMPARE(readCellTables("a\tx;y\nb\t2,5").at(0), CellTable({{"a", "x;y"}, {"b", "2,5"}}));
        QCOMPARE(readCellTables("a,x;y\nb,z").at(0), CellTable({{"a", "x;y"}, {"b", "z"}}));
    }

    void readsUtf16AsExcelWritesIt() {
        QStringEncoder encode(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        const QByteArray content = encode(QString("A1\t試料"));
        QCOMPARE(readCellTables(content).at(0), CellTable({{"A1", "試料"}}));
    }

    void refusesWhatIsNoTable() {
        for (const char* text : {"\"a,b\nc,d", "well,name\nA1,\"open\nA2,b"})
            VERIFY_CONTAINS(errorOf([&] { readCellTables(text); }), "never closed");
        VERIFY_CONTAINS(errorOf([] { readCellTables(zipped({{"a.txt", "a,b"}})); }), "neither CSV nor");
    }
};

WHORL_TEST(CellTableTest);

} // namespace whorl::test

#include "cell_table_test.moc"
