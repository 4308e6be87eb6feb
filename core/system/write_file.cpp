#include "system/write_file.h"

#include "base/text.h"
#include "base/wait.h"
#include "system/qt_text.h"

#include <QDir>
#include <QSaveFile>

#include <filesystem>

namespace whorl {
namespace {

constexpr QLatin1String stagingSuffix(".whorl-part");
constexpr QLatin1String lockSuffix(".whorl-lock");

/// A dead owner on this machine is noticed at once; one on another, or in another container, after this long.
constexpr std::chrono::seconds silenceOfTheDead(30);

void keepTouching(const std::stop_token& stop, const std::filesystem::path& lock) {
    while (waitUnlessStopped(stop, silenceOfTheDead / 6)) {
        std::error_code ignored;
        std::filesystem::last_write_time(lock, std::filesystem::file_time_type::clock::now(), ignored);
    }
}

void removeStaging(const QString& path) {
    QFile::remove(path);
    // SQLite would play a killed process's journal into the next file of that name.
    QFile::remove(path + QStringLiteral("-journal"));
}

} // namespace

void writeFileAtomically(const QString& path, const QByteArray& content) {
    // A device or a pipe, such as /dev/stdout, cannot be replaced, only written to.
    const QFileInfo info(path);
    if (QFile device(path); info.exists() && !info.isFile() && !info.isDir()) {
        if (!device.open(QIODevice::WriteOnly) || device.write(content) != content.size() || !device.flush())
            fail(Text::tr("%1: The file cannot be written: %2.").arg(path, device.errorString()));
        return;
    }
    QSaveFile file(path);
    // Before Qt 6.5, commit() overlooks a failure to write what was still buffered.
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.flush() ||
        !file.commit())
        fail(Text::tr("%1: The file cannot be written: %2.").arg(path, file.errorString()));
}

StagedFile::StagedFile(QString target, const Job& job)
    : m_target(std::move(target)), m_staging(m_target + stagingSuffix), m_lock(m_target + lockSuffix) {
    m_lock.setStaleLockTime(silenceOfTheDead);
    while (!m_lock.tryLock(std::chrono::milliseconds(50))) {
        if (m_lock.error() != QLockFile::LockFailedError)
            failToStore(Text::tr("The folder %1 cannot be written. It may be missing, read-only or full.")
                            .arg(QFileInfo(m_target).path()));
        // A process killed between making the lock and signing it leaves one that names no owner.
        const QFileInfo lock(m_target + lockSuffix);
        if (lock.exists() && lock.size() == 0 &&
            lock.lastModified().secsTo(QDateTime::currentDateTime()) >= 2)
            m_lock.removeStaleLockFile();
        job.report(translate("Core", "Waiting for another Whorl"), 0);
    }
    removeStaging(m_staging);
    m_heartbeat = std::jthread(keepTouching, QFileInfo(m_target + lockSuffix).filesystemFilePath());
}

StagedFile::~StagedFile() {
    removeStaging(m_staging);
}

void StagedFile::commit() {
    std::error_code error;
    std::filesystem::rename(QFileInfo(m_staging).filesystemFilePath(),
                            QFileInfo(m_target).filesystemFilePath(), error);
    if (error)
        failToStore(Text::tr("The file cannot be replaced: %1.")
                        .arg(QString::fromLocal8Bit(error.message().c_str())));
}

void StagedFile::clearAbandoned(const QString& folder) {
    for (const QFileInfo& staging : QDir(folder).entryInfoList({u'*' + stagingSuffix}, QDir::Files)) {
        QLockFile lock(staging.filePath().chopped(stagingSuffix.size()) + lockSuffix);
        lock.setStaleLockTime(silenceOfTheDead);
        if (lock.tryLock())
            removeStaging(staging.filePath());
    }
}

} // namespace whorl
