#pragma once

#include "models/rows_model.h"
#include "plots/picture.h"

#include <QBuffer>
#include <QPageSize>
#include <QPdfWriter>
#include <QPicture>

#include <deque>

namespace whorl::ui {

struct Paper {
    QPageSize::PageSizeId size = QPageSize::A4;
    /// For printing, the pages are kept as drawings and no PDF is made.
    bool isRecorded = false;
};

/// Lays text, tables and pictures down the pages of a PDF. All text is plain.
class PageFlow {
public:
    enum class Style : std::uint8_t { Title, Heading, Strong, Body, Note };

    struct TableColumn {
        /// Which of the rows' cells.
        std::size_t cell = 0;
        /// Its share of the width, against the other text columns'. Numbers take what they need.
        double weight = 1;
    };

    PageFlow(Paper paper, const QString& title, QString footer);

    [[nodiscard]] double width() const { return m_width; }
    /// The height that is left on this page.
    [[nodiscard]] double room() const { return m_height - m_y; }

    void text(const QString& content, Style style, double indent = 0);
    /// Stays with at least this much of what follows.
    void heading(const QString& content, double keepWith = 60);
    /// Names on the left, values on the right.
    void facts(const QList<std::pair<QString, QString>>& pairs);
    /// Long cells wrap, and the header is repeated on each page.
    void table(const std::vector<Column>& columns, const std::vector<TableColumn>& wanted,
               const std::vector<Row>& rows);
    /// Each row on one line, in type small enough to keep them all on this page if that can be read.
    void denseTable(const std::vector<Column>& columns, const std::vector<TableColumn>& wanted,
                    const std::vector<Row>& rows);
    void picture(Picture& picture, double height);
    /// `paint` draws from (0, 0). With `advances` off, what follows is drawn over it.
    void block(double height, const std::function<void(QPainter&)>& paint, bool advances = true);
    void gap(double height) { m_y += height; }
    void newPage();

    /// Ends the document.
    QByteArray finish();
    /// After finish(), if they were recorded. Each is drawn on the area within the margins of layout().
    [[nodiscard]] const std::deque<QPicture>& pages() const { return m_pages; }
    [[nodiscard]] QPageLayout layout() const { return m_writer.pageLayout(); }

private:
    void needRoom(double height);
    void paintFooter();
    [[nodiscard]] QFont tableFont(bool bold) const;
    /// With weights in pixels. A number never wraps, whatever the font; the text columns share the rest.
    [[nodiscard]] std::vector<TableColumn> fitted(const std::vector<Column>& columns,
                                                  std::vector<TableColumn> shown,
                                                  const std::vector<Row>& rows) const;
    [[nodiscard]] double heightOf(const QString& content, const QFont& font, double width) const;
    void tableRow(const std::vector<Column>& columns, const std::vector<TableColumn>& shown, const Row& row,
                  bool isHeader, bool isShaded);
    [[nodiscard]] std::vector<QRectF> cellBoxes(const std::vector<TableColumn>& shown, const Row& row,
                                                const QFont& font) const;

    QBuffer m_buffer;
    QPdfWriter m_writer;
    std::deque<QPicture> m_pages;
    std::unique_ptr<QPainter, void (*)(QPainter*)> m_painter{nullptr, nullptr};
    QString m_footer;
    double m_width = 0;
    double m_height = 0;
    double m_y = 0;
    int m_page = 1;
    /// 0 but within denseTable().
    double m_denseRowPx = 0;
};

} // namespace whorl::ui
