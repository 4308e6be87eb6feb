#include "report/page_flow.h"

#include "system/qt_text.h"

#include <QPainter>

namespace whorl::ui {
namespace {

constexpr double footerHeightPx = 26;
constexpr double cellPaddingPx = 4;
/// A text can be longer than a page, so it goes in pieces that end at a space.
constexpr qsizetype longestPiece = 2000;

QFont fontOf(PageFlow::Style style) {
    QFont font = plotFont(style <= PageFlow::Style::Strong);
    font.setPixelSize(std::array{20, 14, 13, 11, 10}.at(static_cast<std::size_t>(style)));
    // A ligature would hide "fi" from a search of the PDF.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

QTextOption wrapping(Qt::Alignment alignment) {
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    return option;
}

} // namespace

PageFlow::PageFlow(Paper paper, const QString& title, QString footer)
    : m_writer(&m_buffer), m_footer(std::move(footer)) {
    m_buffer.open(QIODevice::WriteOnly);
    // At the screen's resolution, plots lay themselves out on paper as they do in the window.
    m_writer.setResolution(96);
    m_writer.setPageLayout(
        {QPageSize(paper.size), QPageLayout::Portrait, {18, 16, 16, 10}, QPageLayout::Millimeter});
    m_writer.setTitle(title);
    m_writer.setCreator(QStringLiteral("Whorl ") + QCoreApplication::applicationVersion());
    m_painter =
        makeVectorPainter(paper.isRecorded ? static_cast<QPaintDevice*>(&m_pages.emplace_back()) : &m_writer);
    m_width = m_writer.width();
    m_height = m_writer.height() - footerHeightPx;
}

void PageFlow::paintFooter() {
    const QRectF strip(0, m_height, m_width, footerHeightPx);
    m_painter->setFont(fontOf(Style::Note));
    m_painter->setPen(Theme::light().faintInk);
    m_painter->drawText(
        strip, Qt::AlignBottom | Qt::AlignLeft,
        m_painter->fontMetrics().elidedText(m_footer, Qt::ElideMiddle, static_cast<int>(m_width) - 80));
    m_painter->drawText(strip, Qt::AlignBottom | Qt::AlignRight, Text::tr("Page %1").arg(m_page));
}

void PageFlow::newPage() {
    paintFooter();
    if (m_pages.empty())
        m_writer.newPage();
    else
        m_painter = makeVectorPainter(&m_pages.emplace_back());
    ++m_page;
    m_y = 0;
}

QByteArray PageFlow::finish() {
    paintFooter();
    m_painter.reset();
    return m_buffer.data();
}

void PageFlow::needRoom(double height) {
    if (m_y > 0 && m_y + height > m_height)
        newPage();
}

double PageFlow::heightOf(const QString& content, const QFont& font, double width) const {
    const QFontMetricsF metrics(font, &m_writer);
    if (metrics.horizontalAdvance(content) <= width)
        return metrics.height();
    m_painter->setFont(font);
    return m_painter->boundingRect(QRectF(0, 0, width, 1e6), content, wrapping(Qt::AlignLeft)).height();
}

void PageFlow::block(double height, const std::function<void(QPainter&)>& paint, bool advances) {
    needRoom(height);
    m_painter->save();
    m_painter->translate(0, m_y);
    paint(*m_painter);
    m_painter->restore();
    m_y += advances ? height : 0;
}

void PageFlow::text(const QString& content, Style style, double indent) {

    for (QString rest : content.split(u'\n', content.isEmpty() ? Qt::SkipEmptyParts : Qt::KeepEmptyParts)) {
        do {
            const qsizetype space = rest.size() > longestPiece ? rest.lastIndexOf(u' ', longestPiece) : -1;
            const QString piece = rest.left(space > 0 ? space + 1 : longestPiece);
            rest.remove(0, piece.size());
            const double height = heightOf(piece, fontOf(style), m_width - indent);
            block(height + 2, [&](QPainter& painter) {
                painter.setFont(fontOf(style));
                painter.setPen(style == Style::Note ? Theme::light().faintInk : Theme::light().ink);
                painter.drawText(QRectF(indent, 0, m_width - indent, height + 2), piece,
                                 wrapping(Qt::AlignLeft));
            });
        } while (!rest.isEmpty());
    }
}

void PageFlow::heading(const QString& content, double keepWith) {
    gap(m_y > 0 ? 12 : 0);
    needRoom(24 + keepWith);
    text(content, Style::Heading);
    gap(2);
}

void PageFlow::picture(Picture& picture, double height) {
    block(height, [&](QPainter& painter) {
        picture.renderTo(painter, {static_cast<int>(m_width), static_cast<int>(height)});
    });
}

void PageFlow::facts(const QList<std::pair<QString, QString>>& pairs) {
    constexpr double nameWidthPx = 160;
    for (const auto& pair : pairs) {
        block(
            heightOf(pair.second.left(longestPiece), fontOf(Style::Body), m_width - nameWidthPx) + 2,
            [&](QPainter& painter) {
                painter.setFont(fontOf(Style::Body));
                painter.setPen(Theme::light().faintInk);
                painter.drawText(QRectF(0, 0, nameWidthPx, 20), pair.first);
            },
            false);
        text(pair.second, Style::Body, nameWidthPx);
    }
}

std::vector<QRectF> PageFlow::cellBoxes(const std::vector<TableColumn>& shown, const Row& row,
                                        const QFont& font) const {
    constexpr double tallestRowPx = 66;
    double weights = 0;
    for (const TableColumn& column : shown)
        weights += column.weight;
    std::vector<QRectF> boxes;
    double left = 0;
    for (const TableColumn& column : shown) {
        const double width = m_width * column.weight / weights;
        const double inner = width - 2 * cellPaddingPx;
        boxes.emplace_back(left + cellPaddingPx, 1.5, inner,
                           m_denseRowPx > 0
                               ? m_denseRowPx - 2
                               : std::min(tallestRowPx, heightOf(row.cells[column.cell].text, font, inner)) +
                                     1);
        left += width;
    }
    return boxes;
}

void PageFlow::tableRow(const std::vector<Column>& columns, const std::vector<TableColumn>& shown,
                        const Row& row, bool isHeader, bool isShaded) {
    const Theme theme = Theme::light();
    const QFont font = tableFont(isHeader);
    const std::vector<QRectF> boxes = cellBoxes(shown, row, font);
    const double height = std::ranges::max(boxes, {}, &QRectF::height).height() + 2;
    block(height, [&](QPainter& painter) {
        if (isShaded)
            painter.fillRect(QRectF(0, 0, m_width, height), QColor(0xF3F5F7));
        if (isHeader)
            painter.fillRect(QRectF(0, height - 1, m_width, 0.7), theme.faintInk);
        painter.setFont(font);
        painter.setPen(row.isFaint ? theme.faintInk : theme.ink);
        for (std::size_t i = 0; i < shown.size(); ++i) {
            const QString& text = row.cells[shown[i].cell].text;
            const Qt::Alignment side = columns[shown[i].cell].isNumeric ? Qt::AlignRight : Qt::AlignLeft;
            if (m_denseRowPx > 0)
                painter.drawText(
                    boxes[i].translated(0, -0.5),
                    static_cast<int>(side | Qt::AlignVCenter) | Qt::TextDontClip,
                    QFontMetricsF(font, &m_writer).elidedText(text, Qt::ElideRight, boxes[i].width() + 1));
            else
                painter.drawText(boxes[i], text, wrapping(side));
        }
    });
}

std::vector<PageFlow::TableColumn> PageFlow::fitted(const std::vector<Column>& columns,
                                                    std::vector<TableColumn> shown,
                                                    const std::vector<Row>& rows) const {
    const QFontMetricsF title(tableFont(true), &m_writer);
    const QFontMetricsF body(tableFont(false), &m_writer);
    double textPx = m_width;
    double textWeights = 0;
    for (TableColumn& column : shown) {
        if (!columns[column.cell].isNumeric) {
            textWeights += column.weight;
            continue;
        }
        double widestPx = title.horizontalAdvance(columns[column.cell].title);
        for (const Row& row : rows)
            widestPx = std::max(widestPx, body.horizontalAdvance(row.cells[column.cell].text));
        column.weight = widestPx + 2 * cellPaddingPx + 2;
        textPx -= column.weight;
    }
    for (TableColumn& column : shown)
        column.weight *= columns[column.cell].isNumeric ? 1 : std::max(textPx, m_width / 4) / textWeights;
    return shown;
}

void PageFlow::table(const std::vector<Column>& columns, const std::vector<TableColumn>& wanted,
                     const std::vector<Row>& rows) {
    const std::vector<TableColumn> shown = fitted(columns, wanted, rows);
    Row header;
    for (const Column& column : columns)
        header.cells.emplace_back(column.title);
    int headedPage = 0;
    bool isShaded = false;
    for (const Row& row : rows) {
        needRoom(std::ranges::max(cellBoxes(shown, row, tableFont(false)), {}, &QRectF::height).height() +
                 (headedPage == 0 ? 30 : 2));
        if (std::exchange(headedPage, m_page) != m_page)
            tableRow(columns, shown, header, true, false);
        tableRow(columns, shown, row, false, std::exchange(isShaded, !isShaded));
    }
}

QFont PageFlow::tableFont(bool bold) const {
    QFont font = fontOf(Style::Note);
    font.setBold(bold);
    if (m_denseRowPx > 0)
        font.setPixelSize(std::min(font.pixelSize(), static_cast<int>(m_denseRowPx / 1.24)));
    return font;
}

void PageFlow::denseTable(const std::vector<Column>& columns, const std::vector<TableColumn>& wanted,
                          const std::vector<Row>& rows) {
    constexpr double lowestRowPx = 10;
    constexpr double usualRowPx = 15;
    const double fittingPx = (room() - 4) / static_cast<double>(rows.size() + 1);
    m_denseRowPx = fittingPx < lowestRowPx ? usualRowPx : std::min(usualRowPx, fittingPx);
    table(columns, wanted, rows);
    m_denseRowPx = 0;
}

} // namespace whorl::ui
