#include "support/simulator.h"
#include "support/testing.h"
#include "ui/driver.h"
#include "workspace/workspace_file.h"

namespace whorl::test {

using namespace whorl::ui;

class CommandLineTest : public QObject {
    Q_OBJECT

    struct Run {
        int status = 0;
        QString output;
        QString messages;
    };

    static QString program() { return QCoreApplication::applicationDirPath() + "/whorl-cli"; }

    static Run finish(QProcess& process) {
        process.waitForFinished(-1);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput(), process.readAllStandardError()};
    }

    static Run run(const QStringList& arguments, const QStringList& variables = {}) {
        QProcess process;
        process.start("env", variables + QStringList{program()} + arguments);
        return finish(process);
    }

    QString m_plate;
    QString m_example;

private slots:
    void initTestCase() {
        m_plate = writeSimulatedPlate("plate", 5);
        m_example = writeScratch("example.txt", contentOf(":/examples/simulated-albumin.txt"));
    }

    void csvHasThePromisedColumns() {
        const Run done =
            run({"search", "--format", "csv", "--top", "3", m_example, writeScratch("few.txt", "900.5\n")});
        QCOMPARE(done.status, 0);
        const QStringList lines = done.output.trimmed().split(u'\n');
        QVERIFY(lines[0].startsWith("spectrum,rank,accession,name,description,organism,score,expect,"
                                    "significant,matched,peaks,coverage,offset_ppm,component,contaminant"));
        QVERIFY(lines[1].startsWith(m_example + ",1,P02769,ALBU_BOVIN,Albumin,Bos taurus,"));
        QCOMPARE(lines.size(), 5);
        QCOMPARE(lines[4].section(u',', 2, 2), "");
    }

    void peaksAndTrace() {
        const QString list = writeScratch("list.txt", "1200.5 7\n900.25 3\n");
        QVERIFY(run({"trace", list}).output.startsWith("spectrum,mz,intensity\n" + list + ",900.25,3\n"));
        VERIFY_CONTAINS(run({"peaks", "--calibrate", "trypsin", m_example}).output, ",842.5");
        VERIFY_CONTAINS(run({"peaks", "--calibrate", "trypsin", m_example}).messages, "2211.10");
    }

    void exitStatusTellsWhatWentWrong() {
        const Run partly = run({"search", "--format", "csv", scratchPath("absent.txt"), m_example});
        QCOMPARE(partly.status, 1);
        VERIFY_CONTAINS(partly.messages, "absent.txt");
        VERIFY_CONTAINS(partly.output, "P02769");
        QCOMPARE(run({"search", "--db", scratchPath("absent.fasta"), m_example}).status, 1);
        for (const QStringList& wrong : {QStringList{},
                                         {"search"},
                                         {"search", "--tolerance", "5", m_example},
                                         {"search", "--score", "best", m_example},
                                         {"search", "--missed", "99", m_example}})
            QCOMPARE(run(wrong).status, 2);
    }

    void otherCommandsAnswer() {
        QCOMPARE(run({"opinions", m_example}).output.count(",P02769,"), 9);
        VERIFY_CONTAINS(run({"explain", m_example}).output, ",matrix,");
        VERIFY_CONTAINS(run({"null", "--score", "count", "--searches", "20", m_example}).messages,
                        "by simulation");
        VERIFY_CONTAINS(run({"digest-stats", "--enzyme", "Trypsin", "--enzyme", "CNBr"}).output, "\nCNBr,");
        VERIFY_CONTAINS(run({"list", "enzymes"}).output, "[KR]|{P}");
        QCOMPARE(run({"db", "add", "--name", "mine",
                      writeScratch("mine.fasta", toFasta({starterProtein("P02769")}))})
                     .status,
                 0);
        VERIFY_CONTAINS(run({"search", "--db", "mine", m_example}).output, "P02769");
    }

    void writesReportAndWorkspaceWithoutADisplay() {
        QCOMPARE(run({"search", m_plate, "--pdf", scratchPath("plate.pdf"), "--paper", "letter",
                      "--workspace", scratchPath("plate.whorl")},
                     {"QT_QPA_PLATFORM="})
                     .status,
                 0);
        VERIFY_CONTAINS(pdfText(scratchPath("plate.pdf")), "galactosidase");
        QVERIFY(contentOf(scratchPath("plate.pdf")).contains("0 0 612"));
        QCOMPARE(loadWorkspace(scratchPath("plate.whorl")).samples.size(), 5U);
    }

    void germanChangesWordsAndNoNumber() {
        const QStringList german{"LC_ALL=de_DE.UTF-8", "LANGUAGE=de"};
        for (const QStringList& arguments : {QStringList{"search", "--format", "csv", m_example},
                                             {"peaks", m_example},
                                             {"trace", m_example}})
            QCOMPARE(run(arguments, german).output, run(arguments).output);
        VERIFY_CONTAINS(run({"search", m_example}, german).output, "Abdeckung");
    }

    void orderOfPeaksDoesNotMatter() {
        QList<QByteArray> lines = contentOf(m_plate + "/A4.txt").trimmed().split('\n');
        const QStringList arguments{"search", "--format", "json",
                                    writeScratch("shuffled.txt", lines.join('\n'))};
        const QString inOrder = run(arguments).output;
        VERIFY_CONTAINS(inOrder, "P00330");
        std::vector shuffled(lines.begin(), lines.end());
        Random(1).shuffle(shuffled);
        writeScratch("shuffled.txt", QList<QByteArray>(shuffled.begin(), shuffled.end()).join('\n'));
        QCOMPARE(run(arguments).output, inOrder);
    }

    void processesShareOneCache() {
        Random random(1);
        std::vector<ProteinRecord> proteins = randomProteins(10'000, random);
        proteins.push_back(starterProtein("P02769"));
        const QStringList arguments{
            "search", "--format", "csv", "--db", writeScratch("shared.fasta", toFasta(proteins)), m_example};
        std::array<QProcess, 5> processes;
        for (QProcess& process : processes)
            process.start(program(), arguments);
        QSet<QString> outputs;
        for (QProcess& process : processes)
            outputs.insert(finish(process).output);
        QCOMPARE(outputs.size(), 1);
        VERIFY_CONTAINS(*outputs.begin(), ",1,P02769,");
    }

    void fullDiskLosesNothing() {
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

    void killsLoseNothing() {
        const int kills =
            qEnvironmentVariableIsSet("WHORL_KILLS") ? qEnvironmentVariableIntValue("WHORL_KILLS") : 12;
        Random random(2);
        std::vector<ProteinRecord> proteins = randomProteins(3000, random);
        proteins.push_back(starterProtein("P02769"));
        const QString database = writeScratch("killed.fasta", toFasta(proteins));
        const QString workspace = scratchPath("killed.whorl");
        const QStringList arguments{"search",  "--db",    database,  "--workspace",
                                    workspace, m_example, m_example, m_example};
        QElapsedTimer whole;
        whole.start();
        QCOMPARE(run(arguments).status, 0);
        const double wholeMs = static_cast<double>(whole.elapsed());
        for (int kill = 0; kill < kills;) {
            // A changed file makes the next run import, index and save again.
            proteins[0].sequence += 'A';
            writeScratch("killed.fasta", toFasta(proteins));
            QProcess process;
            process.start(program(), arguments);
            if (process.waitForFinished(static_cast<int>(random.uniform(1, wholeMs))))
                continue;
            process.kill();
            process.waitForFinished();
            ++kill;
            QCOMPARE(loadWorkspace(workspace).samples.at(2).result->leadingHit()->protein.accession,
                     "P02769");
            QCOMPARE(provider().library().open("killed", {})->describe(3000).accession, "P02769");
            VERIFY_CONTAINS(run({"search", "--db", "killed", "--format", "csv", m_plate + "/A1.txt"}).output,
                            ",1,P02769,");
        }
    }
};

WHORL_TEST(CommandLineTest);

} // namespace whorl::test

#include "command_line_test.moc"
