#pragma once

#include "models/rows_model.h"
#include "plots/picture.h"

#include <QBuffer>
#include <QPageSize>
#include <QPdfWriter>

namespace whorl::ui {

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

    PageFlow(QPageSize::PageSizeId paper, const QString& title, QString footer);

    [[nodiscard]] double width() const { return m_width; }

    void text(const QString& content, Style style, double indent = 0);
    /// Stays with at least this much of what follows.
    void heading(const QString& content, double keepWith = 60);
    /// Names on the left, values on the right.
    void facts(const QList<std::pair<QString, QString>>& pairs);
    /// Long cells wrap, and the header is repeated on each page.
    void table(const std::vector<Column>& columns, const std::vector<TableColumn>& wanted,
               const std::vector<Row>& rows);
    void picture(Picture& picture, double height);
    /// `paint` draws from (0, 0). With `advances` off, what follows is drawn over it.
    void block(double height, const std::function<void(QPainter&)>& paint, bool advances = true);
    void gap(double height) { m_y += height; }
    void newPage();

    /// Ends the document.
    QByteArray finish();

private:
    void needRoom(double height);
    void paintFooter();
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
    std::unique_ptr<QPainter, void (*)(QPainter*)> m_painter{nullptr, nullptr};
    QString m_footer;
    double m_width = 0;
    double m_height = 0;
    double m_y = 0;
    int m_page = 1;
};

} // namespace whorl::ui
