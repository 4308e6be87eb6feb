#include "formats/tables/cell_table.h"

#include "formats/io/compound_file.h"
#include "formats/io/file_tree.h"
#include "formats/io/text_encoding.h"
#include "formats/tables/xls.h"
#include "formats/tables/xlsx.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

constexpr qsizetype mostTableColumns = 200;

CellTable splitCells(const QString& text, QChar separator) {
    CellTable rows{{QString()}};
    bool isQuoted = false;
    for (qsizetype i = 0; i < text.size(); ++i) {
        QString& cell = rows.back().back();
        const QChar c = text[i];
        const QChar next = i + 1 < text.size() ? text[i + 1] : QChar();
        if (c == u'"' && isQuoted && next == u'"')
            cell += text[i++];
        else if (c == u'"' && (isQuoted || QStringView(cell).trimmed().isEmpty()))
            isQuoted = !isQuoted;
        else if (isQuoted || (c != separator && c != u'\n' && c != u'\r'))
            cell += c;
        else if (c == separator)
            rows.back().append(QString());
        else if (c == u'\n' || next != u'\n')
            rows.append({QString()});
    }
    for (QStringList& cells : rows) {
        cells.resize(std::min(cells.size(), mostTableColumns));
        for (QString& cell : cells)
            cell = cell.simplified();
    }
    return isQuoted ? CellTable() : rows;
}

qsizetype rowsWithSeveralCells(const CellTable& rows) {
    return std::ranges::count_if(rows, [](const QStringList& cells) { return cells.size() > 1; });
}

} // namespace

std::vector<CellTable> readCellTables(const QByteArray& content, const Job& job) {
    if (isCompoundFile(viewOf(content)))
        return shownCells(parseXls(content, job), mostTableColumns);
    if (isZip(viewOf(content))) {
        const std::unique_ptr<FileTree> archive = FileTree::ofZip(content);
        if (isXlsx(*archive))
            return shownCells(parseXlsx(*archive, job), mostTableColumns);
    }
    const QByteArray narrow = narrowText(content);
    if (looksBinary(viewOf(narrow)))
        fail(Text::tr("It is neither CSV nor an Excel workbook."));
    const QString text = toQt(toValidUtf8(viewOf(narrow)));
    // Commas are also decimal marks and parts of names, so they part the cells only if nothing else does as
    // well.
    CellTable best;
    bool leavesQuoteOpen = false;
    for (const QChar separator : {u'\t', u';', u','}) {
        CellTable rows = splitCells(text, separator);
        leavesQuoteOpen |= rows.isEmpty();
        if (best.isEmpty() || rowsWithSeveralCells(rows) > rowsWithSeveralCells(best))
            best = std::move(rows);
    }
    if (leavesQuoteOpen && rowsWithSeveralCells(best) == 0)
        fail(Text::tr("A quotation mark is never closed."));
    return {best};
}

} // namespace whorl
