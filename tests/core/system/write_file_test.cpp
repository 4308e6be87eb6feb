#include "support/testing.h"
#include "system/write_file.h"

#ifdef Q_OS_LINUX
#include <sys/syscall.h>
#include <unistd.h>

namespace {

/// Told the path of whatever this thread syncs.
thread_local const std::function<void(const QString&)>* syncWatcher = nullptr;

} // namespace

/// Takes the place of the C library's for the code that is linked into this program.
extern "C" int fsync(int descriptor) {
    if (syncWatcher)
        (*syncWatcher)(QFileInfo(QStringLiteral("/proc/self/fd/%1").arg(descriptor)).symLinkTarget());
    return static_cast<int>(syscall(SYS_fsync, descriptor));
}
#endif

namespace whorl::test {

class WriteFileTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
#ifndef Q_OS_LINUX
        QSKIP("These need /dev/fd and /proc");
#endif
    }

    void aStreamKeepsWhatSurroundsTheOutput() {
        for (const auto mode : {QIODevice::WriteOnly, QIODevice::Append}) {
            QFile log(writeScratch("streams/log", {}));
            QVERIFY(log.open(mode | QIODevice::Unbuffered));
            const QString stream = QString("/dev/fd/%1").arg(log.handle());
            // As /dev/stdout is a link to a stream.
            const QString link = scratchPath(QString("streams/link%1").arg(mode));
            QVERIFY(QFile::link(stream, link));
            log.write("a\n");
            writeFileAtomically(stream, "one\n");
            writeFileAtomically(link, "two\n");
            log.write("b\n");
            QCOMPARE(contentOf(log.fileName()), "a\none\ntwo\nb\n");
        }
    }

    void aStreamThatCannotBeWrittenIsNamed() {
        QFile input(writeScratch("streams/input", "kept"));
        QVERIFY(input.open(QIODevice::ReadOnly));
        const QString stream = QString("/dev/fd/%1").arg(input.handle());
        VERIFY_CONTAINS(errorOf([&] { writeFileAtomically(stream, "lost"); }), stream);
        QCOMPARE(contentOf(input.fileName()), "kept");
    }

    void theFolderIsSyncedAfterTheRename() {
#ifdef Q_OS_LINUX
        const QString target = writeScratch("synced/file", "old");
        QByteArrayList contentWhenSynced;
        const std::function<void(const QString&)> watcher = [&](const QString& path) {
            if (path == QFileInfo(target).canonicalPath())
                contentWhenSynced.append(contentOf(target));
        };
        const QScopedValueRollback watching(syncWatcher, &watcher);
        writeFileAtomically(target, "written");
        StagedFile staged(target, {});
        writeScratch("synced/" + QFileInfo(staged.path()).fileName(), "staged");
        staged.commit();
        QCOMPARE(contentWhenSynced, QByteArrayList({"written", "staged"}));
#endif
    }

    void aFailedWriteAlwaysHasACause() {
        const QFile untouched;
        VERIFY_CONTAINS(causeOfFailedWrite(untouched), "disk is full");
    }
};

WHORL_TEST(WriteFileTest);

} // namespace whorl::test

#include "write_file_test.moc"
