#pragma once

#include "session/session.h"

#include <QWidget>

namespace whorl::ui {

/// A bone's markers and its deamidation.
class MarkerPanel : public QWidget {
    Q_OBJECT

public:
    explicit MarkerPanel(Session& session);

signals:
    /// Where the chosen marker is, or would be.
    void mzChosen(double mz);
};

} // namespace whorl::ui
