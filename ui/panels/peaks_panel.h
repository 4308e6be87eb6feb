#pragma once

#include "explain/suggestions.h"
#include "models/rows_model.h"
#include "session/session.h"

#include <QWidget>

class QComboBox;
class QPushButton;

namespace whorl::ui {

class Table;

/// Makes the table's current row and the selected peak follow each other. The rows' keys are peak indices.
void linkToSelection(Table* table, RowsModel* model, Selection& selection);

/// The table of peaks, in which they can be left out and put back, with suggestions for the unmatched ones.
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
    void showRows();
    void listSuggestions();
    /// Those for the selected peak.
    [[nodiscard]] std::vector<Suggestion> selectedSuggestions() const;

    Session& m_session;
    RowsModel* m_model;
    Table* m_table;
    QComboBox* m_filter;
    QComboBox* m_choices;
    QPushButton* m_accept;
    /// For each peak, the least likely to be chance first.
    std::vector<Suggestion> m_suggestions;
};

} // namespace whorl::ui
