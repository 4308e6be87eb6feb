#include "support/testing.h"
#include "system/write_file.h"

namespace whorl::test {

class StagedFileTest : public QObject {
    Q_OBJECT

    static void replace(const QString& name, const QByteArray& content) {
        StagedFile staged(scratchPath(name), {});
        writeScratch(QFileInfo(name).path() + u'/' + QFileInfo(staged.path()).fileName(), content);
        staged.commit();
    }

    static QStringList filesIn(const QString& folder) {
        return QDir(scratchPath(folder)).entryList(QDir::Files);
    }

private slots:
    void aFileThatAnotherProgramHoldsIsReplacedOrKeptWhole() {
        const QString path = writeScratch("held/table.csv", "old");
        QFile holder(path);
        QVERIFY(holder.open(QIODevice::ReadOnly));
        const QStringList errors{errorOf([&] { writeFileAtomically(path, "new"); }),
                                 errorOf([&] { replace("held/table.csv", "newer"); })};
        QCOMPARE(holder.readAll(), "old");
#ifdef Q_OS_WIN
        for (const QString& error : errors)
            VERIFY_CONTAINS(error, "close it there");
        QCOMPARE(contentOf(path), "old");
#else
        QCOMPARE(errors.join(QString()), "");
        QCOMPARE(contentOf(path), "newer");
#endif
        QCOMPARE(filesIn("held"), QStringList{"table.csv"});
    }

    void aTableThatIsMappedOutlivesTheCache() {
        const TableCache cache(scratchPath("mapped"), 1 << 30);
        const auto obtain = [&](std::byte value) {
            return cache.obtain("key", [&](const ByteSink& sink) { sink(std::vector(100'000, value)); }, {});
        };
        const SharedBytes held = obtain(std::byte{7});
        cache.clear();
        QCOMPARE(std::ranges::count(held.bytes, std::byte{7}), 100'000);
        QCOMPARE(std::ranges::count(obtain(std::byte{7}).bytes, std::byte{7}), 100'000);
    }

    void aReplacementThatWasCutShortIsUndone() {
        writeScratch("killed/lost.sqlite.0123abcd.whorl-old", "old");
        writeScratch("killed/lost.sqlite.whorl-part", "half");
        writeScratch("killed/done.sqlite.0123abcd.whorl-old", "old");
        writeScratch("killed/done.sqlite", "new");
        StagedFile::clearAbandoned(scratchPath("killed"));
        QCOMPARE(filesIn("killed"), QStringList({"done.sqlite", "lost.sqlite"}));
        QCOMPARE(contentOf(scratchPath("killed/lost.sqlite")), "old");
        QCOMPARE(contentOf(scratchPath("killed/done.sqlite")), "new");
    }

    void aFolderIsNeverMovedAside() {
        const QString inside = writeScratch("blocked/target/inside", "kept");
        VERIFY_CONTAINS(errorOf([] { replace("blocked/target", "new"); }), "cannot be replaced");
        QCOMPARE(contentOf(inside), "kept");
    }
};

WHORL_TEST(StagedFileTest);

} // namespace whorl::test

#include "staged_file_test.moc"
