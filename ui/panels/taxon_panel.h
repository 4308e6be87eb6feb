#pragma once

#include "models/rows_model.h"
#include "session/session.h"

#include <QWidget>

class QLabel;

namespace whorl::ui {

class Table;

/// The ranked tree of taxa, and the peaks that decide between the best organism and a rival.
class TaxonPanel : public QWidget {
    Q_OBJECT

public:
    explicit TaxonPanel(Session& session);

private:
    void showTree();
    void showDecidingPeaks();

    Session& m_session;
    RowsModel* m_taxa;
    RowsModel* m_peaks;
    Table* m_tree;
    QLabel* m_caption;
};

} // namespace whorl::ui
