#pragma once

#include "rescue/rescue.h"
#include "session/document.h"
#include "support/job_runner.h"
#include "support/preferences.h"

#include <QTimer>

namespace whorl::ui {

/// Tries other settings in the background once a search has ended, and offers those that work. It changes
/// none.
class Rescuer : public QObject {
    Q_OBJECT

public:
    Rescuer(Document& document, JobRunner& jobs, std::shared_ptr<SpaceProvider> provider,
            const Preferences& preferences);

    /// For the current sample's result; null if there is none.
    [[nodiscard]] const Rescue* offer() const;
    /// Does nothing until other work has ended.
    void lookSoon();
    void lookAtPlate();

signals:
    void offerChanged();
    void plateOffered(const whorl::PlateRescue& rescue);

private:
    void lookAtCurrent();

    Document& m_document;
    JobRunner& m_jobs;
    std::shared_ptr<SpaceProvider> m_provider;
    const Preferences& m_preferences;
    /// The result that was last looked at, and what came of it.
    std::shared_ptr<const Result> m_tried;
    std::optional<Rescue> m_offer;
    QTimer m_soon;
};

} // namespace whorl::ui
