#pragma once

#include "models/rows_model.h"
#include "session/session.h"

#include <QWidget>

class QCheckBox;

namespace whorl::ui {

class Table;

/// Makes the table's current row and the selected peak follow each other. The rows' keys are peak indices.
void linkToSelection(Table* table, RowsModel* model, Selection& selection);

/// The table of peaks, in which they can be left out and put back.
class PeaksPanel : public QWidget {
    Q_OBJECT

public:
    explicit PeaksPanel(Session& session);

    [[nodiscard]] Table* table() const { return m_table; }
    /// The rows' peaks while the table is in view, and else the one selected peak.
    [[nodiscard]] std::vector<std::size_t> selectedPeaks() const;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void reload();

    Session& m_session;
    RowsModel* m_model;
    Table* m_table;
    QCheckBox* m_showsAll;
};

} // namespace whorl::ui
