#pragma once

#include "facility/folder_watch.h"
#include "session/analyst.h"

namespace whorl::ui {

/// Opens and searches the spectra of a folder as the instrument writes them.
class Watcher : public QObject {
    Q_OBJECT

public:
    Watcher(Document& document, JobRunner& jobs, Analyst& analyst);

    void start(const QString& folder);
    void stop();
    /// Empty unless one is watched.
    [[nodiscard]] QString folder() const { return m_watch ? m_watch->folder() : QString(); }
    /// Which is applied again whenever spectra have come.
    void setSampleSheet(const QString& path) { m_sampleSheet = path; }

signals:
    void changed();
    void sampleSheetDue(const QString& path);

private:
    void look();
    void takeIn(const QStringList& paths);

    Document& m_document;
    JobRunner& m_jobs;
    Analyst& m_analyst;
    std::shared_ptr<FolderWatch> m_watch;
    QString m_sampleSheet;
    QTimer m_timer;
    bool m_isAway = false;
};

} // namespace whorl::ui
