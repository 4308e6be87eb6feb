#pragma once

#include "database/space_provider.h"
#include "session/document.h"
#include "support/job_runner.h"

namespace whorl::ui {

/// Opens and saves the document, and keeps a copy of unsaved work from which it can be recovered after a
/// crash.
class WorkspaceFiles : public QObject {
    Q_OBJECT

public:
    WorkspaceFiles(Document& document, JobRunner& jobs, std::shared_ptr<SpaceProvider> provider);
    ~WorkspaceFiles() override;

    /// Empty until it is saved or opened.
    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] bool hasUnsavedWork() const;

    void startNew();
    /// The open work stays as it is if this fails.
    /// It shows the sample of this id, if it has one.
    void open(const QString& path, int shownId = 0);
    /// Nothing is saved into it; empty for none.
    void setWatchedFolder(const QString& folder) { m_watchedFolder = folder; }
    /// `then` is called only if the file was written.
    void save(const QString& path, const std::function<void()>& then = {});

    /// The recovery copies whose programs are no longer running, newest first.
    [[nodiscard]] static QStringList abandonedCopies();
    void recover(const QString& copy);
    static void discard(const QString& copy);

signals:
    void stateChanged();
    /// Other work has taken the place of the open one.
    void replaced();
    void fileUsed(const QString& path);

private:
    struct RecoveryCopy;

    void adopt(Workspace workspace, const QString& path, bool isSaved);
    void writeRecoveryCopy();

    Document& m_document;
    JobRunner& m_jobs;
    std::shared_ptr<SpaceProvider> m_provider;
    QString m_path;
    QString m_watchedFolder;
    quint64 m_savedRevision = 0;
    QTimer m_copySoon;
    std::shared_ptr<RecoveryCopy> m_copy;
    /// The copy that the open work was recovered from. It goes once that work is safe elsewhere.
    QString m_recoveredFrom;
};

} // namespace whorl::ui
