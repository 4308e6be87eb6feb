#include "models/rows_model.h"

#include "system/natural_order.h"
#include "widgets/controls.h"
#include "widgets/table.h"

#include <QGuiApplication>
#include <QHash>
#include <QPalette>

namespace whorl::ui {
namespace {

QVariant alignmentOf(const Column& column) {
    return QVariant::fromValue(Qt::AlignVCenter | (column.isNumeric ? Qt::AlignRight : Qt::AlignLeft));
}

const Cell& cellOf(const Row& row, int column) {
    static const Cell empty;
    return std::cmp_less(column, row.cells.size()) ? row.cells[static_cast<std::size_t>(column)] : empty;
}

std::vector<qsizetype> sortedKeysOf(const std::vector<Row>& rows) {
    std::vector<qsizetype> keys(rows.size());
    std::ranges::transform(rows, keys.begin(), &Row::key);
    std::ranges::sort(keys);
    return keys;
}

} // namespace

QVariant headerDataOf(const std::vector<Column>& columns, int section, Qt::Orientation orientation,
                      int role) {
    if (orientation != Qt::Horizontal || section < 0 || section >= std::ssize(columns))
        return {};
    const Column& column = columns[static_cast<std::size_t>(section)];
    // The spaces keep a right-aligned title apart from a left-aligned one beside it.
    if (role == Qt::DisplayRole)
        return QString(u'\u2009' + column.title + u'\u2009');
    if (role == Qt::ToolTipRole)
        return plainToolTip(column.help);
    if (role == Table::staysWholeRole)
        return column.isNumeric || column.staysWhole;
    return role == Qt::TextAlignmentRole ? alignmentOf(column) : QVariant();
}

QVariant cellDataOf(const Row& row, const Column& column, int columnIndex, int role) {
    const QString& text = cellOf(row, columnIndex).text;
    switch (role) {
    case Qt::DisplayRole:
        return text;
    case Qt::ToolTipRole:
        return plainToolTip(column.isNumeric ? column.help : text);
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    case Qt::FontRole: {
        QFont bold;
        bold.setBold(true);
        return row.isHeading ? bold : QVariant();
    }
    case Qt::ForegroundRole:
        // Qt would grey a heading out, since it cannot be selected.
        if (row.isHeading)
            return QGuiApplication::palette().color(QPalette::Text);
        return row.isFaint ? QGuiApplication::palette().color(QPalette::PlaceholderText) : QVariant();
    default:
        return {};
    }
}

RowsModel::RowsModel(std::vector<Column> columns, QObject* parent, int iconColumn)
    : QAbstractTableModel(parent), m_columns(std::move(columns)), m_iconColumn(iconColumn) {}

void RowsModel::setRows(std::vector<Row> rows) {
    beginResetModel();
    m_rows = std::move(rows);
    sortRows();
    endResetModel();
}

void RowsModel::setColumnsAndRows(std::vector<Column> columns, std::vector<Row> rows) {
    beginResetModel();
    m_columns = std::move(columns);
    m_rows = std::move(rows);
    sortRows();
    endResetModel();
}

void RowsModel::updateRows(std::vector<Row> rows) {
    const std::vector<qsizetype> keys = sortedKeysOf(rows);
    if (rows.empty() || std::ranges::adjacent_find(keys) != keys.end() || keys != sortedKeysOf(m_rows))
        setRows(std::move(rows));
    else
        rearrange(std::move(rows));
}

void RowsModel::rearrange(std::vector<Row> rows) {
    emit layoutAboutToBeChanged();
    const QModelIndexList before = persistentIndexList();
    std::vector<qsizetype> keys;
    for (const QModelIndex& held : before)
        keys.push_back(keyAt(held));
    m_rows = std::move(rows);
    sortRows();
    QHash<qsizetype, int> rowOfKey;
    for (int row = 0; row < rowCount(); ++row)
        rowOfKey.insert(m_rows[static_cast<std::size_t>(row)].key, row);
    QModelIndexList after;
    for (const QModelIndex& held : before)
        after.append(index(rowOfKey.value(keys[static_cast<std::size_t>(after.size())]), held.column()));
    changePersistentIndexList(before, after);
    emit layoutChanged();
}

void RowsModel::sort(int column, Qt::SortOrder order) {
    m_sortColumn = column;
    m_sortOrder = order;
    updateRows(m_rows);
}

void RowsModel::sortRows() {
    if (m_sortColumn < 0)
        return;
    std::ranges::stable_sort(m_rows, [this](const Row& first, const Row& second) {
        const Cell& a = cellOf(first, m_sortColumn);
        const Cell& b = cellOf(second, m_sortColumn);
        // Empty cells go last either way.
        if (a.text.isEmpty() || b.text.isEmpty())
            return !a.text.isEmpty();
        const Cell& low = m_sortOrder == Qt::AscendingOrder ? a : b;
        const Cell& high = m_sortOrder == Qt::AscendingOrder ? b : a;
        return low.order || high.order ? low.order < high.order : naturalLess(low.text, high.text);
    });
}

QModelIndex RowsModel::indexOf(qsizetype key) const {
    const auto found = std::ranges::find(m_rows, key, &Row::key);
    return found == m_rows.end() ? QModelIndex() : index(static_cast<int>(found - m_rows.begin()), 0);
}

int RowsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int RowsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant RowsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Row& row = m_rows[static_cast<std::size_t>(index.row())];
    if (role == Qt::DecorationRole && index.column() == m_iconColumn && !row.icon.isNull())
        return row.icon;
    if (role == Qt::CheckStateRole && index.column() == 0 && row.isChecked)
        return *row.isChecked ? Qt::Checked : Qt::Unchecked;
    return cellDataOf(row, m_columns[static_cast<std::size_t>(index.column())], index.column(), role);
}

QVariant RowsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return headerDataOf(m_columns, section, orientation, role);
}

Qt::ItemFlags RowsModel::flags(const QModelIndex& index) const {
    if (index.isValid() && m_rows[static_cast<std::size_t>(index.row())].isHeading)
        return Qt::NoItemFlags;
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable,
                                                     data(index, Qt::CheckStateRole).isValid());
}

bool RowsModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    const bool checked = value.toInt() == Qt::Checked;
    m_rows[static_cast<std::size_t>(index.row())].isChecked = checked;
    emit dataChanged(index, index);
    emit toggled(keyAt(index), checked);
    return true;
}

} // namespace whorl::ui
