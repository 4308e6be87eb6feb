#include "formats/tables/workbook.h"

#include "base/text.h"
#include "formats/reading/own_tables.h"
#include "formats/tables/number_format.h"
#include "formats/tables/table_dialect.h"
#include "formats/tables/text_table.h"
#include "system/qt_text.h"
#include "system/read_file.h"

namespace whorl {
namespace {

/// Numbers that were typed or pasted as text keep the decimal mark of their writer.
bool textCellsUseComma(const std::vector<SheetRow>& rows) {
    const TableDialect point{'\t', false};
    const TableDialect comma{'\t', true};
    std::ptrdiff_t lead = 0;
    for (const SheetRow& row : rows) {
        for (const SheetCell& cell : row) {
            if (!cell.isNumber)
                lead += (comma.number(viewOf(cell.text)) ? 1 : 0) - (point.number(viewOf(cell.text)) ? 1 : 0);
        }
    }
    return lead > 0;
}

/// The sheet as tab-separated text with one decimal mark, so that it is read just as a text file is.
QByteArray sheetAsText(const std::vector<SheetRow>& rows, std::optional<bool> decimalComma) {
    const bool usesComma = decimalComma.value_or(textCellsUseComma(rows));
    QByteArray text;
    for (const SheetRow& row : rows) {
        qsizetype column = 0;
        for (const SheetCell& cell : row) {
            text.append(cell.column - column, '\t');
            column = cell.column;
            text += cell.isNumber && usesComma ? QByteArray(cell.text).replace('.', ',') : cell.text;
        }
        text += '\n';
    }
    // The reader of text would take them for quoting.
    return text.replace('"', "");
}

/// Only the first cell of a merged range is stored. A title across a row stays in its first column.
void fillMergedCells(const std::vector<MergedCells>& ranges, qsizetype mostColumns, CellTable& rows) {
    qint64 bytes = 0;
    for (const MergedCells& range : ranges) {
        const QString text = rows.value(range.firstRow).value(range.firstColumn);
        const qsizetype lastColumn = range.firstColumn == 0 ? 0 : std::min(range.lastColumn, mostColumns - 1);
        for (qsizetype row = range.firstRow; !text.isEmpty() && row <= range.lastRow && row < rows.size();
             ++row) {
            checkFileSize(bytes += (lastColumn + 1) * static_cast<qint64>(sizeof(QString)));
            rows[row].resize(std::max(rows[row].size(), lastColumn + 1));
            for (qsizetype column = range.firstColumn; column <= lastColumn; ++column)
                rows[row][column] = text;
        }
    }
}

} // namespace

void readWorkbook(const Workbook& workbook, Reading& reading) {
    for (const Worksheet& sheet : workbook.sheets) {
        if (sheet.isHidden) {
            reading.notes.append(Text::tr("The hidden sheet \"%1\" was passed over.").arg(sheet.name));
            continue;
        }
        const QByteArray text = sheetAsText(sheet.rows, reading.choice.decimalComma);
        refuseOwnTable(viewOf(text));
        Spectrum blank;
        blank.format = "Excel";
        blank.id = workbook.sheets.size() > 1 ? sheet.name.toStdString() : std::string();
        try {
            readTextTable(viewOf(text), blank, reading);
        } catch (const NotASpectrum&) {
            if (!text.trimmed().isEmpty())
                reading.notes.append(Text::tr("The sheet \"%1\" holds no list of masses.").arg(sheet.name));
        } catch (const AmbiguousTable&) {
            throw;
        } catch (const Error& error) {
            fail(Text::tr("Sheet \"%1\": %2").arg(sheet.name, toQt(error.what())));
        }
    }
}

std::vector<CellTable> shownCells(const Workbook& workbook, qsizetype mostColumns) {
    const NumberStyles& styles = workbook.styles;
    std::vector<CellTable> tables;
    for (const Worksheet& sheet : workbook.sheets) {
        if (sheet.isHidden)
            continue;
        CellTable& rows = tables.emplace_back();
        for (const SheetRow& row : sheet.rows) {
            QStringList& cells = rows.emplace_back();
            for (const SheetCell& cell : row) {
                if (cell.column >= mostColumns)
                    break;
                cells.resize(cell.column);
                const std::optional<double> number =
                    cell.isNumber ? parseNumber(viewOf(cell.text)) : std::nullopt;
                cells.append(
                    number ? shownNumber(*number, styles.formats.value(cell.style), styles.countsFrom1904)
                           : QString::fromUtf8(cell.text));
            }
        }
        fillMergedCells(sheet.merged, mostColumns, rows);
    }
    return tables;
}

} // namespace whorl
