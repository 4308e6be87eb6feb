#include "scoring/scores.h"
#include "support/mock_uniprot.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "ui/cli_runner.h"
#include "ui/driver.h"
#include "workspace/workspace_file.h"

namespace whorl::test {

using namespace whorl::ui;

class CommandLineTest : public QObject {
    Q_OBJECT

    QString m_plate;
    QString m_example;

private slots:
    void initTestCase() {
        m_plate = writeSimulatedPlate("plate", 5);
        m_example = writeScratch("example.txt", contentOf(":/examples/simulated-albumin.txt"));
    }

    void csvHasARowForEachHit() {
        const Run done =
            run({"search", "--format", "csv", "--top", "3", m_example, writeScratch("few.txt", "900.5\n")});
        QCOMPARE(done.status, 0);
        const QStringList lines = done.output.trimmed().split(u'\n');

        QVERIFY(lines[1].startsWith(m_example + ",1,P02769,ALBU_BOVIN,Albumin,Bos taurus,"));
        QCOMPARE(lines.size(), 5);
        QCOMPARE(lines[4].section(u',', 2, 2), "");
    }

    /// Scripts rely on these. A later release may only add to their ends.
    void releasedColumnsStay_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("header");
        const auto row = [](const QString& arguments, const QString& header) {
            QTest::newRow(qPrintable(arguments)) << arguments.split(u' ') << header;
        };
        row("search --format csv", "spectrum,rank,accession,name,description,organism,score,expect,"
                                   "significant,matched,peaks,coverage,offset_ppm,component,contaminant,"
                                   "homologue_of,separating_mz,mass_kda,q_value,msms_mz,details,"
                                   "confidence,doubts,intensity_percent,taxon_id,taxon,taxon_probability,"
                                   "msms_confirmed,sample,decision");
        row("search -o " + QProcess::nullDevice() + " --spots -",
            "well,name,verdict,protein,organism,expect,q_value,accession,taxon,matched,peaks,coverage,"
            "decision,whorl_verdict,whorl_accession,spectrum,notes");
        row("search -o " + QProcess::nullDevice() + " --matches -",
            "spectrum,mz,intensity,role,flag,accession,peptide,start,end,missed,modifications,exact_mz,error_"
            "ppm,residual_ppm,probability");
        row("peaks --all", "spectrum,mz,intensity,status,signal_to_noise,flag,mass_type");
        row("opinions", "spectrum,accession,method,rank,score,expect,significant,details");
        row("explain", "spectrum,mz,kind,detail,peptide,error_ppm,chance");
        row("null --searches 2", "spectrum,score,expect,model_at_least,simulated_at_least");
    }

    void releasedColumnsStay() {
        QFETCH(QStringList, arguments);
        QFETCH(QString, header);
        QCOMPARE(run(arguments << m_example).output.left(header.size()), header);
    }

    void readsStandardInput() {
        QProcess process;
        process.start(cliPath(), {"search", "--format", "csv", "-"});
        process.write(contentOf(m_example));
        process.closeWriteChannel();
        const Run piped = finish(process);
        VERIFY_CONTAINS(piped.output, ",1,P02769,");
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
        QCOMPARE(run({"opinions", m_example}).output.count(",P02769,"), std::ssize(allScores()));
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

    void noOptionIsDroppedInSilence_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("message");
        for (const auto& [arguments, message] :
             {std::pair{"search --score mowse --gel-mass 66", "--gel-mass has no effect with --score mowse"},
              {"search --regions 4", "--regions has no effect with --score bayes"},
              {"search --score gonnet --tolerance 9ppm", "--tolerance has no effect"},
              {"search --score count --learn-background", "--learn-background has no effect"},
              {"search --missed 0 --missed 2", "only the last counts: 2"},
              {"search --sequence DTHKSEIAHRFKDLGEEHFK --organism Bos",
               "--organism has no effect with --sequence"},
              {"search --paper a4", "--paper has no effect without --pdf"},
              {"search --variable CAM", "Carbamidomethyl (C) is variable now"},
              {"search --fixed oxidation", "\"oxidation\" is taken as Oxidation (M)"},
              {"search --fixed CAM --fixed None", "clears Carbamidomethyl (C)"},
              {"explain --enzyme TrypsinCysModified", "Carbamidomethyl (C) is left out"},
              {"null --searches 2 --top 3", "--top has no effect"}})
            QTest::newRow(arguments) << arguments << message;
    }

    void noOptionIsDroppedInSilence() {
        QFETCH(QString, arguments);
        QFETCH(QString, message);
        const Run done = run(arguments.split(u' ') << m_example);
        QCOMPARE(done.status, 0);
        VERIFY_CONTAINS(done.messages, message);
    }

    void enzymesCutTogetherUnlessCombined() {
        const QStringList search{"search",  "--format", "json", "--enzyme",
                                 "Trypsin", "--enzyme", "V8",   m_example};
        VERIFY_CONTAINS(run(search).output, "\"Trypsin + Glu-C\"");
        const Run combined =
            run(search + QStringList{writeScratch("second-digest.txt", "2000.1\n2100.1\n2200.1\n"),
                                     "--combine", "--components", "2"});
        QVERIFY(combined.output.contains("\"Trypsin\"") && combined.output.contains("\"Glu-C\""));
        VERIFY_CONTAINS(combined.messages, "--components has no effect with --combine");
    }

    void offersNearNames() {
        VERIFY_CONTAINS(run({"search", "--tolerence", "5ppm", m_example}).messages, "mean: --tolerance");
        QVERIFY(run({"list", "modifications", "phospho"}).output.startsWith("Phospho (ST)"));
        VERIFY_CONTAINS(run({"list", "modifications", "-17.027"}).output, "Gln->pyro-Glu");
        QCOMPARE(run({"list", "enzymes", "pepsin"}).output.count(u'\n'), 2);
    }

    void downloadsFromAMirror() {
        const MockUniProt mirror({starterProtein("P02769")});
        QCOMPARE(
            run({"db", "download", "swissprot"}, {"WHORL_UNIPROT_URL=" + mirror.url().toString()}).status, 0);
        VERIFY_CONTAINS(run({"search", "--db", "Swiss-Prot 2026_04", m_example}).output, "P02769");
    }

    void writesReportAndWorkspaceWithoutADisplay() {
        QCOMPARE(run({"search", m_plate, "--pdf", scratchPath("plate.pdf"), "--paper", "letter",
                      "--workspace", scratchPath("plate.whorl")},
                     {"QT_QPA_PLATFORM="})
                     .status,
                 0);

        QVERIFY(contentOf(scratchPath("plate.pdf")).contains("0 0 612"));
        QCOMPARE(loadWorkspace(scratchPath("plate.whorl")).samples.size(), 5U);
        SKIP_WITHOUT_PROGRAM("pdftotext");
        VERIFY_CONTAINS(pdfText(scratchPath("plate.pdf")), "galactosidase");
    }

    void germanChangesWordsAndNoNumber() {
        const QStringList german{"LC_ALL=de_DE.UTF-8", "WHORL_LANGUAGE=de"};
        for (const QStringList& arguments : {QStringList{"search", "--format", "csv", m_example},
                                             {"peaks", m_example},
                                             {"trace", m_example}})
            QCOMPARE(run(arguments, german).output, run(arguments).output);
        VERIFY_CONTAINS(run({"search", m_example}, german).output, "Abdeckung");

        const QRegularExpression words("verdict.*|advice.*|creationDate=\\S*");
        for (const char* format : {"json", "mzid"}) {
            const QStringList arguments{"search", "--format", format, m_example};
            QCOMPARE(run(arguments, german).output.remove(words), run(arguments).output.remove(words));
        }
        QCOMPARE(run({"search", m_example, "--workspace", scratchPath("german.whorl")}, german).status, 0);
        QCOMPARE(run({"search", m_example, "--workspace", scratchPath("plain.whorl")}).status, 0);
        QVERIFY(*loadWorkspace(scratchPath("german.whorl")).samples.at(0).result ==
                *loadWorkspace(scratchPath("plain.whorl")).samples.at(0).result);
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
};

WHORL_TEST(CommandLineTest);

} // namespace whorl::test

#include "command_line_test.moc"
