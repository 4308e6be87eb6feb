#pragma once

#include "base/job.h"

#include <QByteArray>
#include <QFileDevice>
#include <QLockFile>
#include <QString>

#include <functional>
#include <thread>

namespace whorl {

/// Replaces a file in one step, or leaves it as it was. A device, a pipe or a name of an open stream, such as
/// /dev/stdout, is written to where it stands. Throws Error naming the file and the cause.
void writeFileAtomically(const QString& path, const QByteArray& content);

/// Makes a file's content piece by piece, and hands each to its argument.
using Pieces = std::function<void(const std::function<void(const QByteArray&)>&)>;
/// The same for content that need never be in memory as a whole.
void writePiecesAtomically(const QString& path, const Pieces& content);
bool isDeviceOrStream(const QString& path);
/// Without a full stop.
QString causeOfFailedWrite(const QFileDevice& file);

/// The right to write one file. Other processes that want it wait, unless its holder has died.
class WriteLock {
public:
    /// Throws CannotStore if the folder cannot be written.
    WriteLock(const QString& target, const Job& job);

private:
    QLockFile m_lock;
    /// Tells other machines, which cannot see this process, that it still lives.
    std::jthread m_heartbeat;
};

/// A file that takes its target's place only once it is whole. Until then it has another name, and other
/// processes that want to write the same target wait. What a killed process left behind is cleared away.
class StagedFile {
public:
    /// Throws Error if the folder cannot be written.
    StagedFile(QString target, const Job& job);
    ~StagedFile();
    StagedFile(const StagedFile&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;

    /// Where to write.
    [[nodiscard]] const QString& path() const { return m_staging; }
    /// The new name survives a power cut. The content must have been synced by its writer.
    void commit();
    /// Without waiting for the disk, for a file that is checked before use and can be made again.
    void commitDisposable();

    /// Removes what killed processes left in a folder.
    static void clearAbandoned(const QString& folder);

private:
    QString m_target;
    QString m_staging;
    WriteLock m_lock;
};

} // namespace whorl
