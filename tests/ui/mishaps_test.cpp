#include "support/simulator.h"
#include "support/testing.h"
#include "system/folders.h"
#include "ui/cli_runner.h"
#include "ui/driver.h"
#include "workspace/workspace_file.h"

namespace whorl::test {

class MishapsTest : public QObject {
    Q_OBJECT

    QString m_example;

    /// Whether this process is writing a file of the folder, or died doing so.
    static bool isWritingIn(const QString& folder, qint64 process) {
        return std::ranges::any_of(QDir(folder).entryInfoList({"*.whorl-lock"}), [&](const QFileInfo& lock) {
            return contentOf(lock.filePath()).startsWith(QByteArray::number(process) + '\n');
        });
    }

    /// Kills whorl-cli this long after it begins to write in the folder. False if that write was over by
    /// then.
    static bool killWhileWriting(const QStringList& arguments, const QString& folder, double delayMs) {
        QProcess process;
        process.start(cliPath(), arguments);
        const qint64 id = process.processId();
        while (!isWritingIn(folder, id) && process.state() != QProcess::NotRunning)
            process.waitForFinished(1);
        QThread::usleep(static_cast<unsigned long>(1000 * delayMs));
        process.kill();
        process.waitForFinished();
        return isWritingIn(folder, id);
    }

    static void setWritable(const QString& folder, bool writable) {
        QCOMPARE(QProcess::execute("chmod", {"-R", writable ? "u+w" : "a-w", folder}), 0);
    }

private slots:

    void initTestCase() {
        m_example = writeScratch("example.txt", contentOf(":/examples/simulated-albumin.txt"));
    }

    void processesShareOneCache() {
        Random random(1);
        std::vector<ProteinRecord> proteins = randomProteins(10'000, random);
        proteins.push_back(starterProtein("P02769"));
        const QStringList arguments{
            "search", "--format", "csv", "--db", writeScratch("shared.fasta", toFasta(proteins)), m_example};
        std::array<QProcess, 5> processes;
        for (QProcess& process : processes)
            process.start(cliPath(), arguments);
        QSet<QString> outputs;
        for (QProcess& process : processes)
            outputs.insert(finish(process).output);
        QCOMPARE(outputs.size(), 1);
        VERIFY_CONTAINS(*outputs.begin(), ",1,P02769,");
    }

    void fullDiskLosesNothing() {
        SKIP_WITHOUT_PROGRAM("sh");
        const QString path = scratchPath("full.whorl");
        QCOMPARE(run({"search", m_example, "--workspace", path}).status, 0);
        const QByteArray before = contentOf(path);
        // A limit on file sizes fails writes as a full disk does.
        const Run full = run({"search", m_example, "--missed", "2", "--workspace", path},
                             {"sh", "-c", R"(ulimit -f 40; exec "$0" "$@")"});
        QCOMPARE(full.status, 1);
        VERIFY_CONTAINS(full.messages, "full.whorl");
        VERIFY_CONTAINS(full.output, "P02769");
        QCOMPARE(contentOf(path), before);
    }

    void fullDiskStopsNoSearch() {
        SKIP_WITHOUT_PROGRAM("sh");
        const QString database = writeScratch("unstored.fasta", toFasta({starterProtein("P02769")}));
        const Run full = run({"search", "--db", database, "--format", "csv", m_example},
                             {"sh", "-c", R"(ulimit -f 40; exec "$0" "$@")"});
        VERIFY_CONTAINS(full.output, ",1,P02769,");
        QCOMPARE(full.status, 0);
        QVERIFY(!run({"db", "list"}).output.contains("unstored"));
    }

    void workspaceNeverReplacesAPipe() {
        SKIP_WITHOUT_PROGRAM("mkfifo");
        const QString pipe = scratchPath("pipe");
        QCOMPARE(QProcess::execute("mkfifo", {pipe}), 0);
        VERIFY_CONTAINS(run({"search", m_example, "--workspace", pipe}).messages, "not a file");
        QVERIFY(!QFileInfo(pipe).isFile());
    }

    void readOnlyFoldersLoseNothing() {
        SKIP_WITHOUT_PROGRAM("chmod");
        const QString home = scratchPath("home/.");
        const QString workspace = home + "/kept.whorl";
        QStringList user{"WHORL_HOME=" + home};
        // Root can write anywhere, until it gives up that right.
        if (QFileInfo(home).ownerId() == 0)
            user << "setpriv" << "--bounding-set=-dac_override" << "--inh-caps=-dac_override";
        const QByteArray fasta = toFasta({starterProtein("P02769")});
        QCOMPARE(
            run({"search", "--db", writeScratch("old.fasta", fasta), "--workspace", workspace, m_example},
                user)
                .status,
            0);
        const QByteArray before = contentOf(workspace);
        setWritable(home, false);
        const auto restore = qScopeGuard([&] { setWritable(home, true); });

        for (const QString& database : {QString("old"), writeScratch("new.fasta", fasta)})
            VERIFY_CONTAINS(
                run({"search", "--db", database, "--missed", "2", "--format", "csv", m_example}, user).output,
                ",1,P02769,");
        for (const QStringList& write : {QStringList{"search", m_example, "--workspace", workspace},
                                         {"search", m_example, "--workspace", home + "/new.whorl"},
                                         {"search", m_example, "-o", workspace},
                                         {"db", "add", "--name", "new", scratchPath("new.fasta")},
                                         {"db", "add", scratchPath("new.fasta")},
                                         {"db", "rename", "old", "new"},
                                         {"db", "remove", "old"}}) {
            const Run refused = run(write, user);
            QVERIFY2(refused.status == 1, qPrintable(write.join(u' ')));
            VERIFY_CONTAINS(refused.messages, QFileInfo(home).absolutePath());
        }
        QCOMPARE(contentOf(workspace), before);
    }

    void killsLoseNothing_data() {
        QTest::addColumn<QString>("folder");
        QTest::newRow("importing") << dataFolder() + "/databases";
        QTest::newRow("indexing") << cacheFolder() + "/tables";
        QTest::newRow("saving") << scratchPath("saved");
    }

    void killsLoseNothing() {
        QFETCH(QString, folder);
        const int wanted = std::max(4, (qEnvironmentVariableIntValue("WHORL_KILLS") + 2) / 3);
        Random random(2);
        std::vector<ProteinRecord> proteins = randomProteins(3000, random);
        proteins.push_back(starterProtein("P02769"));
        const QString workspace = scratchPath("saved/killed.whorl");
        const QString list = writeSimulatedPlate("plate", 1) + "/A1.txt";
        const QStringList arguments{"search",      "--db",    writeScratch("killed.fasta", toFasta(proteins)),
                                    "--workspace", workspace, m_example,
                                    m_example,     list};
        // Only a file that was added is imported into the library; others go to the cache.
        QCOMPARE(run({"db", "add", arguments[2]}).status, 0);
        QCOMPARE(run(arguments).status, 0);

        int landed = 0;
        double longestDelayMs = 20;
        for (int tries = 0; landed < wanted && tries < 10 * wanted + 20; ++tries) {
            // A changed file makes the next run import, index and save again.
            proteins[0].sequence += 'A';
            writeScratch("killed.fasta", toFasta(proteins));
            const bool hit = killWhileWriting(arguments, folder, random.uniform(0, longestDelayMs));
            landed += hit ? 1 : 0;
            // The delays come to span the whole write, however fast the machine is.
            longestDelayMs *= hit ? 1.1 : 0.7;

            QCOMPARE(loadWorkspace(workspace).samples.at(2).result->leadingHit()->protein.accession,
                     "P02769");
            QCOMPARE(provider().library().open("killed", {})->describe(3000).accession, "P02769");
            VERIFY_CONTAINS(run({"search", "--db", "killed", "--format", "csv", list}).output, ",1,P02769,");
        }
        QCOMPARE(landed, wanted);
    }
};

WHORL_TEST(MishapsTest);

} // namespace whorl::test

#include "mishaps_test.moc"
