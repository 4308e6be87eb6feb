#include "export/csv.h"
#include "export/csv_writer.h"
#include "export/json.h"
#include "export/mascot_list.h"
#include "export/mzidentml.h"
#include "formats/spectra/spectrum_input.h"
#include "storage/config_file.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "workspace/analysis.h"
#include "workspace/workspace_file.h"

namespace whorl::test {

class StorageTest : public QObject {
    Q_OBJECT

    static constexpr auto hostileText = "=cmd|' /C calc'!A0, \"<b>&amp;</b>\"; ]]>";

    static Workspace searchedWorkspace() {
        Random random(1);
        ProteinRecord protein = starterProtein("P02769");
        protein.description = hostileText;
        Workspace workspace{defaultSearchSettings(), {}, 1};
        workspace.settings.databases = {writeScratch("hostile.fasta", toFasta({protein})).toStdString()};
        const PeakList digest =
            simulateDigest({protein.sequence}, {.peptides = 25, .hasTrypsin = true}, random);
        Sample sample{.id = 1, .notes = hostileText};
        sample.spectrum = std::make_shared<Spectrum>(Spectrum{.source = "@spot.txt",
                                                              .points = simulateProfile(digest, {}, random),
                                                              .kind = PointKind::Profile});
        sample.processing.edits = {{PeakEdit::Action::Exclude, digest[3].mz}};
        sample.processed = std::make_shared<Processed>(process(*sample.spectrum, sample.processing));
        sample.result = searchSample(sample, workspace.settings, provider(), {});
        workspace.samples = {sample};
        return workspace;
    }

    Workspace m_workspace;

    [[nodiscard]] std::vector<const Result*> results() const { return {m_workspace.samples[0].result.get()}; }

private slots:
    void initTestCase() { m_workspace = searchedWorkspace(); }

    void workspaceComesBackWhole() {
        saveWorkspace(scratchPath("whole.whorl"), m_workspace);
        const Workspace loaded = loadWorkspace(scratchPath("whole.whorl"));
        const Sample& saved = m_workspace.samples[0];
        QVERIFY(loaded.settings == m_workspace.settings);
        QVERIFY(*loaded.samples.at(0).spectrum == *saved.spectrum);
        QVERIFY(loaded.samples[0].processing == saved.processing);
        QVERIFY(*loaded.samples[0].processed == *saved.processed);
        QVERIFY(*loaded.samples[0].result == *saved.result);
        QCOMPARE(loaded.samples[0].notes, hostileText);
    }

    void opensAFormat1Workspace() {
        const Workspace workspace = loadWorkspace(fixturePath("format-1/workspace.whorl"));
        const Sample& sample = workspace.samples.at(0);
        QCOMPARE(workspace.settings.scoring.tolerance.toString(), "80ppm");
        QCOMPARE(sample.spectrum->kind, PointKind::Profile);
        QCOMPARE(sample.processing.edits.size(), 1U);
        QCOMPARE(sample.notes, "Band 3, größer als erwartet");
        QCOMPARE(identifiedIn(*sample.result), "P02769");
        QCOMPARE(sample.result->leadingHit()->protein.sequence.size(), 607U);
        QVERIFY(sample.result->rounds.at(0).null.expect(sample.result->leadingHit()->score) < 1e-3);
    }

    void refusesNewerAndDamagedWorkspaces() {
        const QString path = scratchPath("newer.whorl");
        saveWorkspace(path, m_workspace);
        const QByteArray whole = contentOf(path);
        sql::Connection(path, sql::Connection::Mode::Update).execute("PRAGMA user_version = 99");
        VERIFY_CONTAINS(errorOf([&] { loadWorkspace(path); }), "newer Whorl");
        for (const QByteArray& damaged : {whole.left(whole.size() / 2), QByteArray("text"), QByteArray()})
            VERIFY_CONTAINS(errorOf([&] { loadWorkspace(writeScratch("damaged.whorl", damaged)); }),
                            "damaged.whorl");
    }

    void failedSaveKeepsTheOldFile() {
        const QString path = scratchPath("kept.whorl");
        saveWorkspace(path, m_workspace);
        const QByteArray before = contentOf(path);
        Workspace changed = m_workspace;
        changed.samples[0].notes = "changed";
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, saveWorkspace(path, changed, {stop.get_token()}));
        QCOMPARE(contentOf(path), before);
        VERIFY_CONTAINS(errorOf([&] { saveWorkspace(path + "/inside.whorl", changed); }), "inside.whorl");
    }

    void takesOverFromAJobThatDiedOnAnotherMachine() {
        const QString path = scratchPath("shared.whorl");
        QFile lock(writeScratch("shared.whorl.whorl-lock", "1\nwhorl-cli\nanother-node\nanother-id\n"));
        QVERIFY(lock.open(QIODevice::Append));
        const Job impatient{.onProgress = [](const std::string& stage, double) {
            if (stage.starts_with("Waiting"))
                throw Cancelled();
        }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, saveWorkspace(path, m_workspace, impatient));

        QVERIFY(lock.setFileTime(QDateTime::currentDateTime().addSecs(-60), QFile::FileModificationTime));
        lock.close();
        saveWorkspace(path, m_workspace, impatient);
        QCOMPARE(loadWorkspace(path).samples.size(), 1U);
    }

    void newerSettingsAreRefused() {
        writeConfigFile("future.json", 2, {{"key", 1}});
        VERIFY_CONTAINS(errorOf([] { readConfigFile("future.json", 1); }), "newer Whorl");
    }

    void textStaysTextInCsv() {
        const QByteArray csv = hitsCsv(results());
        VERIFY_CONTAINS(csv,
                        "\n\"'@spot.txt\",1,P02769,,\"'=cmd|' /C calc'!A0, \"\"<b>&amp;</b>\"\"; ]]>\",");
        CsvWriter writer("a,b,c");
        writer.text("1.5;x").number(-2.5, 1).text("v1.2").endRow();
        QCOMPARE(forSpreadsheet(writer.bytes(), true), "\xEF\xBB\xBF"
                                                       "a;b;c\r\n\"1.5;x\";-2,5;v1.2\r\n");
    }

    void jsonHoldsTheText() {
        const QJsonDocument json = QJsonDocument::fromJson(resultsJson(results()));
        QCOMPARE(json["spectra"][0]["hits"][0]["description"].toString(), hostileText);
    }

    void mascotListReadsBack() {
        const PeakList& peaks = m_workspace.samples[0].processed->peaks;
        QCOMPARE(
            readSpectraFrom(mascotPeakList("two\n1000 lines", peaks), "list").spectra.at(0).points.size(),
            countUsed(peaks));
    }

    void mzIdentMlFitsItsSchema() {
        const QString schema = "/usr/share/openms/SCHEMAS/mzIdentML1.1.0.xsd";
        if (!QFile::exists(schema))
            QSKIP("The schema is in Debian's openms-common");
        const Result other = searchPeaks(m_workspace.samples[0].processed->peaks, settingsForScore("gonnet"));
        const Result empty = searchPeaks({});
        const QByteArray document = resultsMzIdentMl(std::vector{results()[0], &empty, &other});
        VERIFY_CONTAINS(document, "&lt;b&gt;&amp;amp;");
        SKIP_WITHOUT_PROGRAM("xmllint");
        QCOMPARE(QProcess::execute("xmllint", {"--noout", "--nonet", "--schema", schema,
                                               writeScratch("result.mzid", document)}),
                 0);
    }
};

WHORL_TEST(StorageTest);

} // namespace whorl::test

#include "storage_test.moc"
