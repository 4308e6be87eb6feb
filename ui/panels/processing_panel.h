#pragma once

#include "session/session.h"
#include "widgets/settings_form.h"

namespace whorl::ui {

/// How the current spectrum's peaks are picked and calibrated. Each change can be undone.
class ProcessingPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProcessingPanel(Session& session);

private:
    void addSource();
    void addThreshold();
    void addCalibration();
    void addRareSettings();
    void showOnlyIfPicked(QWidget* field);
    void chooseCalibrants(int index);
    void applyToAll();
    void reload();

    Session& m_session;
    SettingsForm<ProcessingSettings> m_form;
    QLabel* m_summary;
    QLabel* m_residuals;
};

} // namespace whorl::ui
