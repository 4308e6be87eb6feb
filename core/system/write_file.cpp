#include "system/write_file.h"

#include "base/text.h"
#include "base/wait.h"
#include "system/qt_text.h"

#include <QDir>
#include <QSaveFile>
#include <QUuid>

#include <filesystem>
#include <optional>
#include <tuple>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <unistd.h>
#endif

namespace whorl {
namespace {

constexpr QLatin1String stagingSuffix(".whorl-part");
constexpr QLatin1String lockSuffix(".whorl-lock");
constexpr QLatin1String retiredSuffix(".whorl-old");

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

/// A rename is a change to the folder, and a power cut undoes it until that has reached the disk too. Some
/// file systems cannot sync a folder, which is no reason to call the saving a failure.
void syncFolderOf([[maybe_unused]] const QString& path) {
#ifdef Q_OS_UNIX
    const QByteArray folder = QFile::encodeName(QFileInfo(path).canonicalPath());
    if (const int descriptor = ::open(folder.constData(), O_RDONLY | O_CLOEXEC); descriptor >= 0) {
        ::fsync(descriptor);
        ::close(descriptor);
    }
#endif
}

QString withoutFullStop(const QString& text) {
    return text.trimmed().endsWith(u'.') ? text.trimmed().chopped(1) : text;
}

QString adviceIfOpen([[maybe_unused]] const QString& path) {
#ifdef Q_OS_WIN
    if (QFileInfo(path).isFile())
        return u' ' + Text::tr("If another program has it open, close it there or choose another name.");
#endif
    return {};
}

std::error_code renameOver(const QString& from, const QString& to) {
    std::error_code error;
    std::filesystem::rename(QFileInfo(from).filesystemFilePath(), QFileInfo(to).filesystemFilePath(), error);
    return error;
}

/// Windows replaces no file that is open, but moves one whose readers allow it, as Whorl's do. They keep
/// reading the old content.
std::error_code replaceOpenFile(const QString& from, const QString& to) {
    const QString retired = to + u'.' + QUuid::createUuid().toString(QUuid::Id128).left(8) + retiredSuffix;
    if (const std::error_code error = renameOver(to, retired))
        return error;
    const std::error_code error = renameOver(from, to);
    if (error)
        std::ignore = renameOver(retired, to);
    else
        QFile::remove(retired);
    return error;
}

bool isDevice(const QString& path) {
#ifdef Q_OS_WIN
    return path.toUpper() == u"NUL" || path.toUpper() == uR"(\\.\NUL)";
#else
    const QFileInfo info(path);
    return info.exists() && !info.isFile() && !info.isDir();
#endif
}

/// The stream of this process that a path such as /dev/stdout or /dev/fd/3 leads to.
std::optional<int> streamNamedBy(const QString& path) {
    namespace fs = std::filesystem;
    constexpr int mostLinks = 16;
    std::error_code error;
    fs::path step = QFileInfo(path).filesystemAbsoluteFilePath();
    for (int links = 0; links < mostLinks && !step.empty(); ++links) {
        if (fs::equivalent(step.parent_path(), "/dev/fd", error)) {
            bool isNumber = false;
            const int descriptor = QFileInfo(step).fileName().toInt(&isNumber);
            return isNumber ? std::optional(descriptor) : std::nullopt;
        }
        step = fs::is_symlink(step, error) ? step.parent_path() / fs::read_symlink(step, error) : fs::path();
    }
    return std::nullopt;
}

} // namespace

bool isDeviceOrStream(const QString& path) {
    return streamNamedBy(path) || isDevice(path);
}

QString causeOfFailedWrite(const QFileDevice& file) {
    // Qt records no cause where only a part was written.
    const QString stated = file.errorString();
    return stated.isEmpty() || stated == QFile().errorString()
               ? Text::tr("The disk is full, or the file would be too large")
               : withoutFullStop(stated);
}

void writeFileAtomically(const QString& path, const QByteArray& content) {
    writePiecesAtomically(path, [&](const auto& write) { write(content); });
}

void writePiecesAtomically(const QString& path, const Pieces& content) {
    const auto require = [&](bool succeeded, const QFileDevice& file) {
        if (!succeeded)
            fail(Text::tr("%1: The file cannot be written: %2.").arg(path, causeOfFailedWrite(file)) +
                 adviceIfOpen(path));
    };
    const auto fill = [&](QFileDevice& file) {
        content([&](const QByteArray& piece) { require(file.write(piece) == piece.size(), file); });
        // Before Qt 6.5, commit() overlooks a failure to write what was still buffered.
        require(file.flush(), file);
    };
    // A stream is not opened anew: that would empty the file behind it, and lose the place in it.
    const std::optional<int> stream = streamNamedBy(path);
    if (stream || isDevice(path)) {
        QFile device(path);
        require(stream ? device.open(*stream, QIODevice::WriteOnly) : device.open(QIODevice::WriteOnly),
                device);
        fill(device);
        return;
    }
    QSaveFile file(path);
    require(file.open(QIODevice::WriteOnly), file);
    fill(file);
    require(file.commit(), file);
    syncFolderOf(path);
}

WriteLock::WriteLock(const QString& target, const Job& job) : m_lock(target + lockSuffix) {
    m_lock.setStaleLockTime(silenceOfTheDead);
    while (!m_lock.tryLock(std::chrono::milliseconds(50))) {
        if (m_lock.error() != QLockFile::LockFailedError)
            failToStore(Text::tr("The folder %1 cannot be written. It may be missing, read-only or full.")
                            .arg(QFileInfo(target).path()));
        // A process killed between making the lock and signing it leaves one that names no owner.
        const QFileInfo lock(target + lockSuffix);
        if (lock.exists() && lock.size() == 0 &&
            lock.lastModified().secsTo(QDateTime::currentDateTime()) >= 2)
            m_lock.removeStaleLockFile();
        job.report(translate("Core", "Waiting for another Whorl"), 0);
    }
    m_heartbeat = std::jthread(keepTouching, QFileInfo(target + lockSuffix).filesystemFilePath());
}

StagedFile::StagedFile(QString target, const Job& job)
    : m_target(std::move(target)), m_staging(m_target + stagingSuffix), m_lock(m_target, job) {
    removeStaging(m_staging);
}

StagedFile::~StagedFile() {
    removeStaging(m_staging);
}

void StagedFile::commit() {
    commitDisposable();
    syncFolderOf(m_target);
}

void StagedFile::commitDisposable() {
    const std::error_code error = renameOver(m_staging, m_target);
    if (error && (!QFileInfo(m_target).isFile() || replaceOpenFile(m_staging, m_target)))
        failToStore(Text::tr("The file cannot be replaced: %1.")
                        .arg(withoutFullStop(QString::fromLocal8Bit(error.message().c_str()))) +
                    adviceIfOpen(m_target));
}

void StagedFile::clearAbandoned(const QString& folder) {
    // Where the process died before the new file was in place, the old one goes back.
    for (const QFileInfo& retired : QDir(folder).entryInfoList({u'*' + retiredSuffix}, QDir::Files)) {
        const QString target = retired.filePath().section(u'.', 0, -3);
        if (QLockFile lock(target + lockSuffix); lock.tryLock() && !QFile::rename(retired.filePath(), target))
            QFile::remove(retired.filePath());
    }
    for (const QFileInfo& staging : QDir(folder).entryInfoList({u'*' + stagingSuffix}, QDir::Files)) {
        QLockFile lock(staging.filePath().chopped(stagingSuffix.size()) + lockSuffix);
        lock.setStaleLockTime(silenceOfTheDead);
        if (lock.tryLock())
            removeStaging(staging.filePath());
    }
}

} // namespace whorl
