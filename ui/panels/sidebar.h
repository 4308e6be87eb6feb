#pragma once

#include "models/result_rows.h"
#include "session/session.h"

#include <QSplitter>

class QTreeView;

namespace whorl::ui {

/// The list of spectra, and the settings beneath it.
class Sidebar : public QSplitter {
    Q_OBJECT

public:
    explicit Sidebar(Session& session);

    void setSpots(std::span<const SpotSummary> spots);
    [[nodiscard]] std::vector<int> selectedIds() const;
    [[nodiscard]] QTreeView* list() const { return m_list; }

signals:
    void databasesRequested();

private:
    void showCurrent();

    Session& m_session;
    RowsModel* m_model;
    QTreeView* m_list;
};

} // namespace whorl::ui
