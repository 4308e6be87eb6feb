#pragma once

#include <QAbstractTableModel>
#include <QIcon>

#include <cmath>
#include <optional>
#include <vector>

namespace whorl::ui {

struct Column {
    QString title;
    bool isNumeric = false;
    /// Explains the term.
    QString help;
    /// Its text is never cut short: the table scrolls instead.
    bool staysWhole = false;
};

struct Cell {
    QString text;
    /// What sorting goes by, where that is not the text.
    std::optional<double> order;

    Cell() = default;
    Cell(QString shown) : text(std::move(shown)) {}
    Cell(QString shown, double value) : text(std::move(shown)), order(value) {}
    Cell(double value, int decimals)
        : text(QString::number(std::abs(value) < 0.5 * std::pow(10, -decimals) ? 0 : value, 'f', decimals)),
          order(value) {}
};

struct Row {
    /// Tells the owner what the row stands for.
    qsizetype key = 0;
    std::vector<Cell> cells;
    /// Shown in the model's icon column.
    QIcon icon;
    /// A check box in the first column.
    std::optional<bool> isChecked;
    bool isFaint = false;
    /// It names the rows below it, and cannot be selected.
    bool isHeading = false;
};

/// The header's title, alignment and help, for any model with these columns.
QVariant headerDataOf(const std::vector<Column>& columns, int section, Qt::Orientation orientation, int role);
/// A row's text, alignment, tooltip and colour, likewise.
QVariant cellDataOf(const Row& row, const Column& column, int columnIndex, int role);

/// A sortable table of prepared rows. The report prints the same rows.
class RowsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    RowsModel(std::vector<Column> columns, QObject* parent, int iconColumn = 0);

    void setRows(std::vector<Row> rows);
    void setColumnsAndRows(std::vector<Column> columns, std::vector<Row> rows);
    /// Like setRows() where the keys are the same as before, but keeps the selection and the scroll position.
    void updateRows(std::vector<Row> rows);

    [[nodiscard]] const std::vector<Row>& rows() const { return m_rows; }
    [[nodiscard]] qsizetype keyAt(const QModelIndex& index) const {
        return m_rows[static_cast<std::size_t>(index.row())].key;
    }
    /// The first row with this key; invalid if there is none.
    [[nodiscard]] QModelIndex indexOf(qsizetype key) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

signals:
    void toggled(qsizetype key, bool checked);

private:
    void sortRows();
    void rearrange(std::vector<Row> rows);

    std::vector<Column> m_columns;
    std::vector<Row> m_rows;
    int m_iconColumn;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace whorl::ui
