#include "session/workspace_files.h"

#include "export/output_kind.h"
#include "facility/archive.h"
#include "facility/folder_watch.h"
#include "system/folders.h"
#include "workspace/workspace_file.h"

#include <QDir>
#include <QLockFile>
#include <QUuid>

namespace whorl::ui {
namespace {

constexpr QLatin1String recoveryChannel("recovery");

QString recoveryFolder() {
    return dataFolder() + QStringLiteral("/recovery");
}

std::unique_ptr<QLockFile> lockOf(const QString& copy) {
    auto lock = std::make_unique<QLockFile>(copy + QStringLiteral(".lock"));
    // Only the end of its program makes the lock stale, never its age.
    lock->setStaleLockTime(0);
    return lock;
}

} // namespace

/// Goes with its last owner, so a clean exit leaves nothing to recover.
struct WorkspaceFiles::RecoveryCopy {
    QString path =
        recoveryFolder() + u'/' + QUuid::createUuid().toString(QUuid::Id128) + QStringLiteral(".whorl");
    std::unique_ptr<QLockFile> lock = lockOf(path);
    std::optional<WorkspaceMirror> mirror;

    ~RecoveryCopy() {
        mirror.reset();
        discard(path);
    }

    void write(const Workspace& workspace, const Job& job) {
        if (!mirror) {
            QDir().mkpath(recoveryFolder());
            lock->tryLock();
            mirror.emplace(path);
        }
        mirror->write(workspace, job);
    }
};

WorkspaceFiles::WorkspaceFiles(Document& document, JobRunner& jobs, std::shared_ptr<SpaceProvider> provider)
    : m_document(document), m_jobs(jobs), m_provider(std::move(provider)) {
    m_copySoon.setSingleShot(true);
    m_copySoon.setInterval(3000);
    connect(&m_copySoon, &QTimer::timeout, this, &WorkspaceFiles::writeRecoveryCopy);
    connect(&document, &Document::listChanged, this, [this] {
        // An emptied window looks like a new one, and what is opened next must not be saved over the old
        // file.
        if (m_document.samples().empty())
            m_path.clear();
    });
    connect(&document, &Document::modified, this, [this] {
        if (!m_copySoon.isActive())
            m_copySoon.start();
        emit stateChanged();
    });
}

WorkspaceFiles::~WorkspaceFiles() {
    discard(m_recoveredFrom);
}

bool WorkspaceFiles::hasUnsavedWork() const {
    return m_document.revision() != m_savedRevision && !m_document.samples().empty();
}

void WorkspaceFiles::adopt(Workspace workspace, const QString& path, bool isSaved) {
    emit replaced();
    m_jobs.cancelAll();
    m_copy.reset();
    discard(std::exchange(m_recoveredFrom, {}));
    m_document.reset(std::move(workspace));
    m_path = path;
    m_savedRevision = isSaved ? m_document.revision() : 0;
    emit stateChanged();
}

void WorkspaceFiles::startNew() {
    adopt({m_document.settings()}, {}, true);
}

void WorkspaceFiles::open(const QString& path, int shownId) {
    m_jobs.run(
        {QStringLiteral("workspace"), this}, [path](const Job& job) { return loadWorkspace(path, job); },
        [this, path, shownId](Workspace workspace) {
            workspace.currentId = findSample(workspace.samples, shownId) ? shownId : workspace.currentId;
            adopt(std::move(workspace), path, true);
            emit fileUsed(path);
        });
}

void WorkspaceFiles::recover(const QString& copy) {
    m_jobs.run(
        {QStringLiteral("workspace"), this}, [copy](const Job& job) { return loadWorkspace(copy, job); },
        [this, copy](Workspace workspace) {
            adopt(std::move(workspace), {}, false);
            m_recoveredFrom = copy;
        });
}

void WorkspaceFiles::save(const QString& path, const std::function<void()>& then) {
    const auto work = [path, isItsOwn = path == m_path, workspace = m_document.workspace(),
                       revision = m_document.revision(), provider = m_provider,
                       watched = m_watchedFolder](const Job& job) {
        requireOutsideWatched(path, watched);
        // Its own file may have been damaged since it was opened.
        if (!isItsOwn)
            requireReplaceable(path, QStringLiteral("workspace"), inputsOf(workspace));
        saveWorkspace(path, workspace, job);
        return std::pair(revision, addToArchive(path, workspace, provider->library()));
    };
    m_jobs.run({QStringLiteral("save"), this}, work,
               [this, path, then](const std::pair<quint64, QString>& saved) {
                   m_path = path;
                   m_savedRevision = saved.first;
                   if (!saved.second.isEmpty())
                       emit m_jobs.failed(saved.second);
                   discard(std::exchange(m_recoveredFrom, {}));
                   if (!hasUnsavedWork())
                       m_copy.reset();
                   emit stateChanged();
                   emit fileUsed(path);
                   if (then)
                       then();
               });
}

void WorkspaceFiles::writeRecoveryCopy() {
    if (m_jobs.isRunning(recoveryChannel)) {
        m_copySoon.start();
        return;
    }
    if (!hasUnsavedWork()) {
        m_copy.reset();
        return;
    }
    if (!m_copy)
        m_copy = std::make_shared<RecoveryCopy>();
    const auto work = [copy = m_copy, workspace = m_document.workspace()](const Job& job) {
        copy->write(workspace, job);
        return true;
    };
    // A full disk is reported when the user saves; here it would interrupt every few seconds.
    m_jobs.run({recoveryChannel, this, [](const QString&) {}, true}, work,
               [this, recovered = m_recoveredFrom](bool) {
                   if (recovered == m_recoveredFrom)
                       discard(std::exchange(m_recoveredFrom, {}));
               });
}

QStringList WorkspaceFiles::abandonedCopies() {
    QStringList copies;
    for (const QFileInfo& file :
         QDir(recoveryFolder()).entryInfoList({QStringLiteral("*.whorl")}, QDir::Files, QDir::Time)) {
        if (lockOf(file.filePath())->tryLock())
            copies.append(file.filePath());
    }
    return copies;
}

void WorkspaceFiles::discard(const QString& copy) {
    if (copy.isEmpty())
        return;
    QFile::remove(copy);
    QFile::remove(copy + QStringLiteral("-journal"));
}

} // namespace whorl::ui
