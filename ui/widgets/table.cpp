#include "widgets/table.h"

#include "export/csv_writer.h"
#include "widgets/controls.h"

#include <QApplication>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QScopedValueRollback>

namespace whorl::ui {

Table::Table(const QString& objectName, const QString& accessibleName, QAbstractItemModel* model)
    : m_copy(new QAction(tr("Copy the &rows"), this)) {
    named(this, objectName, accessibleName);
    QTreeView::setModel(model);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setAllColumnsShowFocus(true);
    setSelectionMode(ExtendedSelection);
    header()->setMinimumSectionSize(24);
    header()->setStretchLastSection(false);
    header()->setContextMenuPolicy(Qt::CustomContextMenu);
    m_copy->setShortcut(QKeySequence::Copy);
    m_copy->setShortcutContext(Qt::WidgetShortcut);
    addAction(m_copy);
    m_fitSoon.setSingleShot(true);

    connect(m_copy, &QAction::triggered, this,
            [this] { QApplication::clipboard()->setText(selectionAsText()); });
    connect(header(), &QWidget::customContextMenuRequested, this, &Table::popUpColumnMenu);
    connect(header(), &QHeaderView::sectionResized, this, [this] {
        m_userSetWidths |=
            !m_isFitting && header()->underMouse() && QApplication::mouseButtons() == Qt::LeftButton;
    });
    connect(&m_fitSoon, &QTimer::timeout, this, &Table::fitColumns);

    connect(model, &QAbstractItemModel::modelReset, this, &Table::fitSoon);
    connect(model, &QAbstractItemModel::layoutChanged, this, &Table::fitSoon);
    connect(model, &QAbstractItemModel::rowsInserted, this, &Table::fitSoon);
}

std::vector<int> Table::visibleColumns() const {
    std::vector<int> columns;
    for (int place = 0; place < header()->count(); ++place) {
        if (!isColumnHidden(header()->logicalIndex(place)))
            columns.push_back(header()->logicalIndex(place));
    }
    return columns;
}

QModelIndexList Table::selectedRows() const {
    QModelIndexList rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.append(model()->index(row, 0, range.parent()));
    }
    std::ranges::sort(rows, {}, [](const QModelIndex& index) {
        return index.parent().isValid() ? std::pair(index.parent().row(), index.row())
                                        : std::pair(index.row(), -1);
    });
    rows.erase(std::ranges::unique(rows).begin(), rows.end());
    return rows;
}

void Table::selectRow(const QModelIndex& index) {
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

QString Table::selectionAsText() const {
    const std::vector<int> columns = visibleColumns();
    const auto line = [&](const std::function<QVariant(int)>& cellOf) {
        QStringList cells;
        for (const int column : columns) {
            const QString cell = cellOf(column).toString().simplified();
            bool isNumber = false;
            static_cast<void>(cell.toDouble(&isNumber));
            cells.append(!isNumber && looksLikeFormula(cell.toStdString()) ? u'\'' + cell : cell);
        }
        return cells.join(u'\t') + u'\n';
    };
    QString text = line([this](int column) { return model()->headerData(column, Qt::Horizontal); });
    for (const QModelIndex& first : selectedRows())
        text += line([&](int column) { return first.siblingAtColumn(column).data(); });
    return text;
}

void Table::copyAll() {
    selectAll();
    m_copy->trigger();
}

QString Table::hiddenColumns() const {
    QString flags;
    for (int column = 0; column < header()->count(); ++column)
        flags += isColumnHidden(column) ? u'1' : u'0';
    return flags;
}

void Table::setHiddenColumns(const QString& flags) {
    for (int column = 0; flags.size() == header()->count() && column < flags.size(); ++column)
        setColumnHidden(column, column > 0 && flags[column] == u'1');
    fitColumns();
}

int Table::titleWidthPx(int column) const {
    const bool isSortedBy = isSortingEnabled() && header()->sortIndicatorSection() == column;
    return header()->fontMetrics().horizontalAdvance(model()->headerData(column, Qt::Horizontal).toString()) +
           (isSortedBy ? 24 : 10);
}

int Table::contentWidthPx(int column) const {
    constexpr int mostSampledRows = 500;
    const int rows = model()->rowCount();
    std::vector<std::pair<qsizetype, int>> lengths;
    for (int row = 0; row < rows; row += rows / mostSampledRows + 1) {
        if (!isRowHidden(row, {}))
            lengths.emplace_back(model()->index(row, column).data().toString().size(), row);
    }
    std::ranges::sort(lengths, std::greater{});
    // Letters differ in width, and the first row can be bold.
    lengths.resize(std::min<std::size_t>(lengths.size(), 8));
    int widestPx = rows > 0 ? sizeHintForIndex(model()->index(0, column)).width() : 0;
    for (const auto& [length, row] : lengths)
        widestPx = std::max(widestPx, sizeHintForIndex(model()->index(row, column)).width());
    return widestPx + 6 + (column == 0 && rootIsDecorated() ? indentation() : 0);
}

void Table::fitColumns() {
    if (!isVisible() || m_userSetWidths || header()->count() == 0)
        return;
    const QScopedValueRollback fitting(m_isFitting, true);
    // Numbers and sequences get what they need. Other texts share the rest, the short ones first.
    int roomPx = viewport()->width();
    std::vector<std::pair<int, int>> texts;
    const std::vector<int> columns = visibleColumns();
    for (const int column : columns) {
        const int neededPx = std::max(titleWidthPx(column), contentWidthPx(column));
        if (model()->headerData(column, Qt::Horizontal, staysWholeRole).toBool()) {
            setColumnWidth(column, neededPx);
            roomPx -= neededPx;
        } else {
            texts.emplace_back(neededPx, column);
        }
    }
    const int leastTextPx = 11 * fontMetrics().horizontalAdvance(u'0');
    // The first column names the row, so among several texts it has first call.
    if (texts.size() > 1 && texts.front().second == 0) {
        setColumnWidth(
            0, std::min(texts.front().first, std::max(3 * roomPx / (texts.size() > 2 ? 7 : 5), leastTextPx)));
        roomPx -= columnWidth(0);
        texts.erase(texts.begin());
    }
    std::ranges::sort(texts);
    for (auto left = static_cast<int>(texts.size()); const auto& [neededPx, column] : texts) {
        setColumnWidth(column,
                       std::min(neededPx, std::max({leastTextPx, titleWidthPx(column), roomPx / left--})));
        roomPx -= columnWidth(column);
    }
    if (roomPx > 0 && !texts.empty())
        setColumnWidth(texts.back().second, columnWidth(texts.back().second) + roomPx);
}

void Table::popUpColumnMenu(QPoint position) {
    auto* menu = new QMenu(this);
    menu->setObjectName(QStringLiteral("columnMenu"));
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (int column = 0; column < header()->count(); ++column) {
        QAction* shows =
            menu->addAction(plainMenuText(model()->headerData(column, Qt::Horizontal).toString().trimmed()),
                            this, [this, column](bool isShown) {
                                setColumnHidden(column, !isShown);
                                fitColumns();
                            });
        shows->setCheckable(true);
        shows->setChecked(!isColumnHidden(column));
        // It tells the rows apart.
        shows->setEnabled(column > 0);
    }
    menu->addSeparator();
    menu->addAction(tr("&Fit the widths"), this, [this] {
        m_userSetWidths = false;
        fitColumns();
    });
    menu->popup(header()->mapToGlobal(position));
}

void Table::resizeEvent(QResizeEvent* event) {
    QTreeView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        m_fitSoon.start();
}

void Table::showEvent(QShowEvent* event) {
    QTreeView::showEvent(event);
    fitColumns();
}

void Table::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(m_copy);
    menu->popup(event->globalPos());
}

} // namespace whorl::ui
