#pragma once

// Dialogs that take typed or pasted text. None waits: each calls back once its text has been understood.

#include "session/session.h"

class QWidget;

namespace whorl::ui {

/// Adds the pasted list as a spectrum.
void askForPeakList(QWidget* parent, Session& session);
/// Adds peaks to the current spectrum.
void askForPeaks(QWidget* parent, Session& session);

void askForMasses(QWidget* parent, const QString& title, const std::vector<double>& masses,
                  const std::function<void(const std::vector<double>&)>& entered);

} // namespace whorl::ui
