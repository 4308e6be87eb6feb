#pragma once

#include "models/rows_model.h"
#include "session/session.h"

#include <QWidget>

class QCheckBox;

namespace whorl::ui {

class CoverageMap;

/// The selected hit's sequence with the peptides that were seen, or the list of those that were not.
class CoveragePanel : public QWidget {
    Q_OBJECT

public:
    explicit CoveragePanel(Session& session);

    [[nodiscard]] CoverageMap* map() const { return m_map; }
    /// As FASTA.
    void copySequence() const;

private:
    void listUnseen();

    Session& m_session;
    CoverageMap* m_map;
    RowsModel* m_unseen;
    QCheckBox* m_showsUnseen;
};

} // namespace whorl::ui
