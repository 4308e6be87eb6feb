#pragma once

#include "models/hits_model.h"
#include "session/selection.h"

#include <QToolButton>
#include <QWidget>

namespace whorl::ui {

class Table;

/// The ranked proteins. Those that chance can explain fold under one line.
class HitsPanel : public QWidget {
    Q_OBJECT

public:
    explicit HitsPanel(Selection& selection);

    [[nodiscard]] Table* table() const { return m_table; }
    void unfold() { m_unfold->setChecked(true); }

private:
    void fold();

    Selection& m_selection;
    HitsModel* m_model;
    Table* m_table;
    QToolButton* m_unfold;
};

} // namespace whorl::ui
