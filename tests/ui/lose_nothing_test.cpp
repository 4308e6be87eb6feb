#include "support/search_inputs.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "ui/cli_runner.h"
#include "ui/driver.h"
#include "widgets/notice_bar.h"
#include "workspace/workspace_file.h"

namespace whorl::test {

class LoseNothingTest : public QObject {
    Q_OBJECT

    static QByteArray digest() { return toText(albuminDigest({.peptides = 20})); }

private slots:
    void noOutputDestroysAFile() {
        const QString list = writeScratch("kept/A1.txt", digest());
        const QString other = writeScratch("kept/A2.txt", digest());
        const QString fresh = scratchPath("kept/fresh");
        for (const auto& [options, cause] : std::initializer_list<std::pair<QStringList, const char*>>{
                 {{"-o", scratchPath("kept/../kept/A1.txt")}, "is an input"},
                 {{"--sample-sheet", other, "--spots", other}, "is an input"},
                 {{"--pdf", other}, "something other"},
                 {{"-o", other}, "something other"},
                 {{"--pdf", writeScratch("kept/paper.pdf", "%PDF-1.4\n/Creator (Word)")}, "something other"},
                 {{"--matches", writeScratch("kept/spots.csv", "well,name,verdict,protein\n")},
                  "something other"},
                 {{"-o", writeScratch("kept/list.csv", "mz,intensity\n842.5,1\n")}, "something other"},
                 {{"--workspace", fresh, "--pdf", fresh}, "Two outputs"},
                 {{"--workspace", fresh, "--spots", fresh + "-folder/s.csv"}, "cannot be written"}}) {
            const Run done = run(QStringList{"search", list} + options);
            QCOMPARE(done.status, 1);
            VERIFY_CONTAINS(done.messages, cause);
            QCOMPARE(contentOf(list) + contentOf(other), digest() + digest());
            QVERIFY(!QFile::exists(fresh));
        }
    }

    void aCommandReplacesItsOwnOutputsAndNeverSearchesThem() {
        writeScratch("twice/A1.txt", digest());
        for (const char* format : {"table", "table", "json", "mzid", "csv"}) {
            const Run done =
                run({"search", scratchPath("twice"), "--format", format, "-o", scratchPath("twice.out"),
                     "--unseen", scratchPath("twice/unseen.csv"), "--spots", scratchPath("twice.xlsx")});
            QVERIFY2(done.status == 0, qPrintable(done.messages));
        }
        QVERIFY(!contentOf(scratchPath("twice.out")).contains("unseen.csv"));
    }

    void aReviewedWorkspaceIsKept() {
        const QString path = scratchPath("work.whorl");
        const QStringList command{"search", writeScratch("A1.txt", digest()), "--workspace", path};
        QCOMPARE(run(command).status, 0);
        Workspace work = loadWorkspace(path);
        work.samples.at(0).notes = "checked";
        saveWorkspace(path, work);
        QCOMPARE(run(command).status, 0);
        QCOMPARE(loadWorkspace(scratchPath("work-reviewed-1.whorl")).samples.at(0).notes, "checked");
    }

    void aListInAFolderThatIsReadIsAnInput() {
        writeScratch("within/A1.txt", digest());
        const QStringList command{"peaks", scratchPath("within"), "-o", scratchPath("within/peaks.csv")};
        QCOMPARE(run(command).status, 0);
        VERIFY_CONTAINS(run(command).messages, "is an input");
    }

    void theWindowReplacesOnlyItsOwnKind() {
        Driver driver;
        driver.drop(writeScratch("own/A1.txt", digest()));
        for (const char* action : {"exportReport", "saveAs"}) {
            const QString other = writeScratch(QString("own/%1.pdf").arg(action), digest());
            driver.chooseFile(action, other);
            VERIFY_CONTAINS(driver.text("notice"), "something other");
            QCOMPARE(contentOf(other), digest());
        }
        driver.window.notices()->dismiss();
        for (int time = 0; time < 2; ++time)
            driver.chooseFile("exportReport", scratchPath("own/report.pdf"));
        QVERIFY(driver.window.notices()->messages().isEmpty());
    }

    void aPlateOfOneProteinIsToldOfOnce() {
        for (int spot = 1; spot <= 8; ++spot)
            writeScratch(QString("alike/A%1.txt").arg(spot),
                         digest() + toText(PeakList{{3001.5 + 9 * spot, 900}, {3001.55 + 9 * spot, 800}}));
        const QString messages = run({"search", scratchPath("alike"), "--learn-background"}).messages;
        VERIFY_CONTAINS(messages, "peptides of Albumin");
        QCOMPARE(messages.count("suspiciously close"), 1);
    }

    void briefJsonLeavesOutOnlyTheMatchesOfChanceHits() {
        const QStringList search{"search", "--format", "json", writeScratch("brief/A1.txt", digest()),
                                 writeScratch("brief/A2.txt", digest())};
        const auto hitsOf = [](const Run& done) {
            return QJsonDocument::fromJson(done.output.toUtf8())["spectra"][1]["hits"].toArray();
        };
        const QJsonArray whole = hitsOf(run(search));
        const QJsonArray brief = hitsOf(run(search + QStringList{"--brief"}));
        QVERIFY(whole.size() > 1);
        QCOMPARE(brief.first(), whole.first());
        QJsonObject last = whole.last().toObject();
        last.remove("matches");
        last.remove("second_pass");
        QCOMPARE(brief.last().toObject(), last);
    }

    void aPlateTooLargeForMemoryGivesTheSameOutput() {
        Random random(1);
        for (std::size_t spot = 0; spot < 205; ++spot)
            writeScratch(QString("large/spot%1.txt").arg(spot),
                         toText(simulateDigest({starterProtein("P02769").sequence},
                                               {.peptides = 3 + spot % 9}, random)));
        for (const char* format : {"csv", "json"}) {
            const QStringList search{"search", "--format", format, scratchPath("large")};
            const QString inBatches = run(search).output;
            QVERIFY(inBatches.contains("spot204"));
            // A second output needs all results at once.
            QVERIFY(inBatches == run(search + QStringList{"--spots", scratchPath("large.csv")}).output);
        }
    }
};

WHORL_TEST(LoseNothingTest);

} // namespace whorl::test

#include "lose_nothing_test.moc"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
