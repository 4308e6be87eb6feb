#include "base/version.h"
#include "questions/answer_wording.h"
#include "support/search_inputs.h"
#include "workspace/replicates.h"
#include "workspace/workspace_file.h"

namespace whorl::test {

class WorkspaceFileTest : public QObject {
    Q_OBJECT

    Workspace m_workspace;

    static void verifySame(const Workspace& loaded, const Workspace& saved) {
        QVERIFY(loaded.settings == saved.settings);
        QVERIFY(loaded.decoys == saved.decoys);
        QCOMPARE(loaded.currentId, saved.currentId);
        QCOMPARE(loaded.samples.size(), saved.samples.size());
        for (std::size_t i = 0; i < saved.samples.size(); ++i) {
            Sample sample = loaded.samples[i];
            const Sample& original = saved.samples[i];
            QVERIFY(*sample.spectrum == *original.spectrum);
            QVERIFY(*sample.processed == *original.processed);
            QVERIFY(original.result ? sample.result && *sample.result == *original.result : !sample.result);
            // Samples compare these by their addresses.
            sample.spectrum = original.spectrum;
            sample.processed = original.processed;
            sample.result = original.result;
            QVERIFY(sample == original);
        }
    }

private slots:
    void initTestCase() {
        const SearchSettings settings = defaultSearchSettings();
        Sample named = listedSample(1, "A1.txt", albuminDigest({.peptides = 25}));
        named.facts = {"Größe 1", 66.5, 5.8, "Bos taurus"};
        named = searchedSample(named);
        named.decision = choosing(*named.result, named.result->hits.at(1));

        Sample checked = listedSample(2, "A2.txt", albuminDigest({.peptides = 25, .offsetPpm = 80}));
        checked.construct = {starterProtein("P02769"), starterProtein("P02769"), {{199, 210}}};
        checked.construct->protein.sequence[99] = 'W';
        checked = searchedSample(checked);
        checked.decision = rejecting(*checked.result);
        QCOMPARE(checked.result->construct.value().sites.size(), 2U);

        Sample mean = averageReplicates(std::vector{named, checked});
        mean.id = 5;
        m_workspace = {settings, {named, checked, mean}, 2, DecoyOutcome{1, 3, settingsForScore("count")}};
    }

    void aReviewComesBackWhole() {
        saveWorkspace(scratchPath("review.whorl"), m_workspace);
        verifySame(loadWorkspace(scratchPath("review.whorl")), m_workspace);
    }

    void theMirrorFollowsEachChange() {
        const QString path = scratchPath("mirror.whorl");
        WorkspaceMirror mirror(path);
        Workspace workspace = m_workspace;
        mirror.write(workspace, {});
        // The sample that the others were packed against goes.
        workspace.samples.erase(workspace.samples.begin());
        workspace.samples[0].decision.reset();
        workspace.samples[1].facts.name = "mean";
        workspace.decoys.reset();
        mirror.write(workspace, {});
        verifySame(loadWorkspace(path), workspace);
    }

    void aSearchedListTakesUnderTenKilobytes() {
        Random random(1);
        Workspace plate{amongRandomProteins(), {}, 1};
        for (int id = 1; id <= 48; ++id) {
            const ProteinRecord& protein = longRandomProtein(random);
            plate.samples.push_back(
                listedSample(id, "list.txt", simulateDigest({protein.sequence}, {}, random)));
        }
        searchSamples(plate.samples, plate.settings, provider(), {});
        saveWorkspace(scratchPath("small.whorl"), plate);
        const qsizetype bytes = contentOf(scratchPath("small.whorl")).size();
        QVERIFY2(bytes < 48 * 10'000, QByteArray::number(bytes));
    }

    void refusesWhatPointsOutsideItsSequence() {
        Workspace workspace = m_workspace;
        workspace.samples[1].construct->mustCover = {{600, 700}};
        saveWorkspace(scratchPath("outside.whorl"), workspace);
        VERIFY_CONTAINS(errorOf([] { loadWorkspace(scratchPath("outside.whorl")); }), "damaged");
    }

    void refusesDamagedRows() {
        for (const char* damage : {"DELETE FROM primer", "UPDATE sample SET content = substr(content, 1, 20)",
                                   "UPDATE fact SET value = '[' WHERE key = 'decoys'"}) {
            const QString path = scratchPath("rows.whorl");
            saveWorkspace(path, m_workspace);
            sql::Connection(path, sql::Connection::Mode::Update).execute(damage);
            VERIFY_CONTAINS(errorOf([&] { loadWorkspace(path); }), "damaged");
        }
    }

    void replacesAWorkspaceThatIsBeingRead() {
        const QString path = scratchPath("read/open.whorl");
        saveWorkspace(path, m_workspace);
        const sql::Connection reader(path, sql::Connection::Mode::Read);
        QCOMPARE(reader.facts()["samples"], "3");
        saveWorkspace(path, {m_workspace.settings, {m_workspace.samples[0]}, 1});
        QCOMPARE(loadWorkspace(path).samples.size(), 1U);
        QCOMPARE(reader.facts()["samples"], "3");
    }

    // Made with SQLite from the format 1 fixture: the version set to 2, the profile cut to its first 500
    // points, and version 2's table of fragments added, with one row.
    void opensFormat2() {
        const Sample sample = loadWorkspace(fixturePath("format-2/workspace.whorl")).samples.at(0);
        QCOMPARE(sample.spectrum->points.size(), 500U);
        QCOMPARE(sample.notes, "Band 3, größer als erwartet");
        QCOMPARE(identifiedIn(*sample.result), "P02769");
        const FragmentSpectrum& fragments = sample.spectrum->fragments.at(0);
        QCOMPARE(fragments.precursorMz, 927.4934);
        QVERIFY(fragments.points == Profile({{175.119, 246.156, 359.24}, {100, 40, 60}}));
    }

    // Made by "whorl-cli search A1.txt A2.txt --sample-sheet sheet.csv --workspace workspace.whorl". A1.txt
    // has the peaks of the bundled example, and A2.txt its first 2500 points, which are too many to be
    // packed.
    void opensFormat3() {
        const Workspace workspace = loadWorkspace(fixturePath("format-3/workspace.whorl"));
        QCOMPARE(workspace.samples.size(), 2U);
        const Sample& list = workspace.samples[0];
        QCOMPARE(list.spectrum->source, "A1.txt");
        QVERIFY(list.facts == SampleFacts({"Bande größer", 66.5, 5.8, "Bos taurus"}));
        QCOMPARE(identifiedIn(*list.result), "P02769");
        QCOMPARE(list.result->leadingHit()->protein.sequence, starterProtein("P02769").sequence);
        QCOMPARE(workspace.samples[1].spectrum->kind, PointKind::Profile);
        QCOMPARE(workspace.samples[1].spectrum->points.size(), 2500U);
    }

    void savedVerdictsOutlastAChangeOfThresholds() {
        const Sample sure = searchedSample(listedSample(1, "A1.txt", albuminDigest({.peptides = 25})));
        QCOMPARE(sure.result->verdict.kind, Verdict::Kind::Identified);
        saveWorkspace(scratchPath("sure.whorl"), {defaultSearchSettings(), {sure}, 1});

        const QScopedValueRollback stricter(currentVerdictRules(), VerdictRules{.sureExpect = 1e-300});
        QCOMPARE(searchedSample(sure).result->verdict.kind, Verdict::Kind::Possible);
        // The second release's "whorl-cli export" calls albumin identified in each of the fixtures.
        for (const QString& path :
             {scratchPath("sure.whorl"), fixturePath("format-1/workspace.whorl"),
              fixturePath("format-2/workspace.whorl"), fixturePath("format-3/workspace.whorl")}) {
            const auto result = loadWorkspace(path).samples.at(0).result;
            QCOMPARE(verdictKindOf(*result), Verdict::Kind::Identified);
            QCOMPARE(confidenceOf(*result, *result->leadingHit(), {}), Confidence::Identified);
            VERIFY_CONTAINS(describeVerdict(*result).headline, ": identified.");
        }
    }

    void aVerdictKeepsItsTimeAndVersion() {
        saveWorkspace(scratchPath("stamped.whorl"), m_workspace);
        const Verdict loaded = loadWorkspace(scratchPath("stamped.whorl")).samples[0].result->verdict;
        QCOMPARE(loaded.decidedAt, m_workspace.samples[0].result->verdict.decidedAt);
        VERIFY_NEAR(loaded.decidedAt, QDateTime::currentSecsSinceEpoch(), 3600);
        QCOMPARE(loaded.decidedBy, std::string(programVersion()));
        const Verdict old = loadWorkspace(fixturePath("format-1/workspace.whorl")).samples[0].result->verdict;
        QCOMPARE(describeDeciding(old), "Searched with Whorl 1.0.0.");
    }

    void aFirstReleaseWorkspaceSurvivesSavingAnew() {
        const Workspace old = loadWorkspace(fixturePath("format-1/workspace.whorl"));
        saveWorkspace(scratchPath("anew.whorl"), old);
        verifySame(loadWorkspace(scratchPath("anew.whorl")), old);
    }
};

WHORL_TEST(WorkspaceFileTest);

} // namespace whorl::test

#include "workspace_file_test.moc"
