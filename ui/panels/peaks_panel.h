#pragma once

#include "models/rows_model.h"
#include "session/session.h"

#include <QWidget>

class QCheckBox;
class QTreeView;

namespace whorl::ui {

/// Makes the table's current row and the selected peak follow each other. The rows' keys are peak indices.
void linkToSelection(QTreeView* table, RowsModel* model, Selection& selection);

/// The table of peaks, in which they can be left out and put back.
class PeaksPanel : public QWidget {
    Q_OBJECT

public:
    explicit PeaksPanel(Session& session);

    [[nodiscard]] QTreeView* table() const { return m_table; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void reload();

    Session& m_session;
    RowsModel* m_model;
    QTreeView* m_table;
    QCheckBox* m_showsAll;
};

} // namespace whorl::ui
