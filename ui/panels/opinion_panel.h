#pragma once

#include "models/rows_model.h"
#include "session/session.h"

#include <QWidget>

namespace whorl::ui {

/// The selected hit's rank and significance under every score, worked out while it is in view.
class OpinionPanel : public QWidget {
    Q_OBJECT

public:
    explicit OpinionPanel(Session& session);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void compute();

    Session& m_session;
    RowsModel* m_model;
};

} // namespace whorl::ui
