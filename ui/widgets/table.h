#pragma once

#include <QTimer>
#include <QTreeView>

namespace whorl::ui {

/// A list of rows whose columns fit their content and the room, until the user drags one. Ranges can be
/// selected and copied with their titles, and the header's menu chooses the columns.
class Table : public QTreeView {
    Q_OBJECT

public:
    /// In a header's data: true for a column whose cells are never cut short.
    static constexpr int staysWholeRole = Qt::UserRole;

    Table(const QString& objectName, const QString& accessibleName, QAbstractItemModel* model);

    /// In the order shown, by their first column.
    [[nodiscard]] QModelIndexList selectedRows() const;
    /// That row alone. setCurrentIndex() would add it to the selection while a shortcut's Ctrl is down.
    void selectRow(const QModelIndex& index);
    /// Of the selected rows and the visible columns, parted by tabs.
    [[nodiscard]] QString selectionAsText() const;
    [[nodiscard]] QAction* copyAction() const { return m_copy; }
    void copyAll();
    /// For changes that the model does not announce.
    void fitSoon() { m_fitSoon.start(); }

    /// A 1 for each hidden column and a 0 for each other.
    [[nodiscard]] QString hiddenColumns() const;
    /// Does nothing if the table has come to have other columns.
    void setHiddenColumns(const QString& flags);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    [[nodiscard]] std::vector<int> visibleColumns() const;
    [[nodiscard]] int titleWidthPx(int column) const;
    [[nodiscard]] int contentWidthPx(int column) const;
    void fitColumns();
    void popUpColumnMenu(QPoint position);

    QAction* m_copy;
    QTimer m_fitSoon;
    bool m_isFitting = false;
    bool m_userSetWidths = false;
};

} // namespace whorl::ui
