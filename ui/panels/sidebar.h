#pragma once

#include "models/spot_board.h"

#include <QSplitter>

namespace whorl::ui {

class Table;

/// The list of spectra, and the settings beneath it.
class Sidebar : public QSplitter {
    Q_OBJECT

public:
    Sidebar(Session& session, const SpotBoard& board);

    void select(const std::vector<int>& ids);
    /// Ascending.
    [[nodiscard]] std::vector<int> selectedIds() const;
    [[nodiscard]] bool hasSeveralSelected() const;
    [[nodiscard]] Table* list() const { return m_list; }
    [[nodiscard]] QWidget* settingsPane() const { return widget(1); }

signals:
    void databasesRequested();
    void selectionChanged();

private:
    void showCurrent();

    Session& m_session;
    RowsModel* m_model;
    Table* m_list;
};

} // namespace whorl::ui
