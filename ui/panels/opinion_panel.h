#pragma once

#include "models/rows_model.h"
#include "session/session.h"

#include <QWidget>

class QLabel;

namespace whorl::ui {

/// The selected hit's rank and significance under every score.
class OpinionPanel : public QWidget {
    Q_OBJECT

public:
    explicit OpinionPanel(Session& session);

private:
    void compute();

    Session& m_session;
    RowsModel* m_model;
};

} // namespace whorl::ui
