#include "facility/archive.h"
#include "facility/changes.h"
#include "facility/facility.h"
#include "facility/folder_watch.h"
#include "facility/for_the_paper.h"
#include "facility/handing_on.h"
#include "storage/config_file.h"
#include "storage/stored_result.h"
#include "support/search_inputs.h"
#include "system/write_file.h"
#include "workspace/spot_tables.h"
#include "workspace/spots.h"
#include "workspace/workspace_file.h"

#include <QDir>
#include <QJsonDocument>

namespace whorl::test {

class FacilityTest : public QObject {
    Q_OBJECT

    static Sample dated(Sample sample, int day) {
        Spectrum spectrum = *sample.spectrum;
        spectrum.acquisition.date = QString::asprintf("2026-03-%02d 09:00", day).toStdString();
        sample.spectrum = std::make_shared<Spectrum>(spectrum);
        return sample;
    }

    static Workspace twoCustomers() {
        Random random(2);
        Workspace work{defaultSearchSettings(),
                       {listedSample(1, "/data/Meyer-Okafor/A1.txt",
                                     albuminDigest({.peptides = 20, .foreignPeaks = 2, .hasTrypsin = true})),
                        listedSample(2, "/data/Meyer-Okafor/A2.txt",
                                     simulateDigest({starterProtein("P68082").sequence},
                                                    {.peptides = 10, .foreignPeaks = 0}, random))},
                       1};
        for (Sample& sample : work.samples) {
            const std::string customer = sample.id == 1 ? "Meyer" : "Okafor";
            sample.facts = {.name = "band " + customer, .details = {{"customer", customer}}};
            sample.run = {"/data/Meyer-Okafor", "Meyer-Okafor"};
            sample = searchedSample(dated(sample, sample.id));
        }
        return work;
    }

private slots:
    void whatIsHandedOnTellsNothingOfTheOthers() {
        const Workspace whole = twoCustomers();
        const Workspace own = handedOn(whole, samplesByValue(whole.samples, "Customer").at("Meyer"));
        QCOMPARE(own.samples.size(), 1U);
        QCOMPARE(qValuesOf(own.samples)[0], qValuesOf(whole.samples)[0]);
        const QString all = spotSheet(own.samples).csv() +
                            QJsonDocument(toJson(*own.samples[0].result).toObject()).toJson() +
                            QByteArray::fromStdString(own.samples[0].run.key);
        VERIFY_CONTAINS(all, "A1");
        QVERIFY2(!all.contains("Okafor") && !all.contains("P68082"), qPrintable(all.left(600)));
    }

    void textsBecomePlainAndDistinctFileNames() {
        QCOMPARE(fileNamesFor({"../../etc", "a/b", "A?B", "CON", "", "-rf"}),
                 QStringList({"_etc", "a_b", "A_B-2", "_CON", "_", "_-rf"}));
    }

    void aFileIsTakenOnlyOnceItIsWhole() {
        const QString path = writeScratch("watched/A1.txt", "927.49 10\n1479.");
        FolderWatch watch(scratchPath("watched"));
        for (int look = 0; look < 3; ++look)
            QVERIFY(watch.look({}).ready.isEmpty());
        writeScratch("watched/A1.txt", "927.49 10\n1479.80 20\n");
        QVERIFY(watch.look({}).isWaiting);
        QCOMPARE(watch.look({}).ready, QStringList{path});
        QVERIFY(QDir().rename(scratchPath("watched"), scratchPath("away")));
        QVERIFY(watch.look({}).isAway);
        QVERIFY(QDir().rename(scratchPath("away"), scratchPath("watched")));
        QVERIFY(watch.look({}).ready.isEmpty());

        writeScratch("watched/run/0_A2/1/1SRef/fid", "1234");
        static_cast<void>(watch.look({}));
        QVERIFY(watch.look({}).ready.isEmpty());
        writeScratch("watched/run/0_A2/1/1SRef/acqu", "##TITLE=\n");
        static_cast<void>(watch.look({}));
        QCOMPARE(watch.look({}).ready, QStringList{scratchPath("watched/run/0_A2/1/1SRef")});
        VERIFY_CONTAINS(
            errorOf([&] { requireOutsideWatched(scratchPath("watched/run/x.pdf"), watch.folder()); }),
            "writes nothing");
        QCOMPARE(errorOf([&] { requireOutsideWatched(scratchPath("watched.pdf"), watch.folder()); }), "");
    }

    void theArchiveFindsSpotsAndCanBeRebuilt() {
        const Library library(scratchPath("archive-library"));
        const QString path = scratchPath("saved/week.whorl");
        saveWorkspace(path, twoCustomers());
        const auto wellsFor = [&](const QString& text) {
            QStringList wells;
            for (const ArchivedSpot& spot : Archive(library).find(text, 10))
                wells.append(spot.well);
            return wells.join(' ');
        };
        for (int build = 0; build < 2; ++build) {
            QCOMPARE(Archive(library).addFiles(scratchPath("saved"), {}).workspaces, 1U);
            Archive(library).add(path, twoCustomers());
            for (const auto& [text, wells] : {std::pair("albumin", "A1"),
                                              {"p68082", "A2"},
                                              {"Equus myo", "A2"},
                                              {"Bos myoglobin", ""},
                                              {"band meyer bos", "A1"},
                                              {"2026-03", "A2 A1"},
                                              {"2026-03-02", "A2"},
                                              {"842.5", "A1"},
                                              {"%", ""},
                                              {"x' OR 1=1 --", ""}})
                QCOMPARE(wellsFor(text), wells);
            QCOMPARE(Archive(library).countElsewhere("P02769", {}), 1U);
            QCOMPARE(Archive(library).countElsewhere("P02769", path), 0U);
            QVERIFY(build > 0 || QFile::remove(library.folder() + "/archive.index"));
        }
        QVERIFY(QFile::rename(path, scratchPath("saved/moved.whorl")));
        QCOMPARE(Archive(library).find("albumin", 10).at(0).state, ArchivedSpot::State::Missing);
        Archive(library).addFiles(scratchPath("saved"), {});
        QCOMPARE(wellsFor("albumin"), "A1");
        QVERIFY(Archive(library).missingWorkspaces().isEmpty());
    }

    void aDriftingStandardFailsOnTheRightDays() {
        Workspace month{defaultSearchSettings(), {}, 1};
        for (int day = 1; day <= 30; ++day) {
            Sample sample =
                dated(listedSample(day, "BSA",
                                   albuminDigest({.peptides = 20, .offsetPpm = 8.0 * day, .scatterPpm = 2})),
                      day);
            sample.facts.type = SampleType::Standard;
            month.samples.push_back(searchedSample(sample));
        }
        Archive archive(Library(scratchPath("quality-library")));
        saveWorkspace(scratchPath("month.whorl"), month);
        archive.addFiles(scratchPath("month.whorl"), {});
        const std::vector<ArchivedSpot> standards = archive.standards();
        QCOMPARE(standards.size(), 30U);
        for (int day = 1; const ArchivedSpot& spot : standards) {
            VERIFY_NEAR(spot.quality.values[0].value(), 8.0 * day, 2);
            QCOMPARE(failuresOf(spot.quality, usualQualityLimits),
                     day > 12 ? QStringList{"Mass error"} : QStringList());
            ++day;
        }
    }

    void aNewSearchListsWhatItLosesAndGains() {
        const Workspace before = twoCustomers();
        Workspace after = before;
        after.settings.organism = "Bos taurus";
        searchAfresh(after.samples, after.settings, provider(), {});
        const std::vector<SpotChange> lost = changesBetween(before.samples, after.samples);
        QCOMPARE(summariseChanges(lost, 2), "0 gained, 1 lost, 0 changed; 1 as before.");
        QCOMPARE(lost[0].well, "A2");
        QCOMPARE(changesBetween(after.samples, before.samples).at(0).kind, SpotChange::Kind::Gained);
        QCOMPARE(samplesToMerge(before.samples, before.samples).size(), 0U);
        QCOMPARE(samplesToMerge(before.samples, after.samples).size(), 2U);
    }

    void aPaperGetsMethodsATableAndLinks() {
        const Workspace work = twoCustomers();
        VERIFY_CONTAINS(methodsParagraph(work.samples), "Pappin");
        QVERIFY(!methodsParagraph(work.samples).contains("SHA"));
        VERIFY_CONTAINS(proteinSheet(work.samples).csv(),
                        QRegularExpression("\nP02769,.*,1,[\\d.e-]+,\nP68082,.*,1,,[\\d.e-]+\n"));
        QCOMPARE(addressOf({.accession = "P02769"}), QUrl("https://www.uniprot.org/uniprotkb/P02769"));
        QCOMPARE(addressOf({.accession = "NP_851335.1"}).host(), "www.ncbi.nlm.nih.gov");
        QVERIFY(addressOf({.accession = "P02769/../x"}).isEmpty());
    }

    void aSubmissionRefersToItsOwnLists() {
        const Workspace work = twoCustomers();
        writeSubmission(scratchPath("submission"), work,
                        {.name = "Core <lab>", .operatorName = "An operator"});
        const QString xml = contentOf(scratchPath("submission/results.mzid"));
        VERIFY_CONTAINS(xml, "name=\"Core &lt;lab&gt;\"");
        VERIFY_CONTAINS(xml, "name=\"band Meyer\"");
        std::size_t lists = 0;
        for (const auto& match :
             QRegularExpression("<SpectraData [^>]*location=\"([^\"]+)\"").globalMatch(xml)) {
            const Sample read =
                takeIn(inputsAt({scratchPath("submission/" + match.captured(1))}), {}, {}).samples.at(0);
            QCOMPARE(identifiedIn(*searchedSample(read).result),
                     identifiedIn(*work.samples.at(lists++).result));
        }
        QCOMPARE(lists, 2U);
        VERIFY_CONTAINS(errorOf([&] { writeSubmission(scratchPath("submission"), work, {}); }),
                        "empty folder");
    }

    void opensWhatTheThirdReleaseStored() {
        const Workspace workspace = loadWorkspace(fixturePath("format-4/workspace.whorl"));
        QCOMPARE(workspace.samples.size(), 2U);
        QCOMPARE(workspace.samples[0].facts.type, SampleType::Standard);
        QCOMPARE(workspace.samples[1].run.name, "tuesday");
        QCOMPARE(valueIn(workspace.samples[1], "customer"), "Customer 2");
        QCOMPARE(workspace.samples[1].result->verdict.kind, Verdict::Kind::Identified);

        for (const QString& name : QDir(fixturePath("format-4/library")).entryList(QDir::Files))
            writeScratch("third/" + name, contentOf(fixturePath("format-4/library/" + name)));
        const Library library(scratchPath("third"));
        QCOMPARE(Archive(library).find("albumin band", 10).size(), 1U);
        QVERIFY(library.open("Made up", {})->describe(0).features.at(0).stretch == Stretch({11, 12}));

        const auto forget = qScopeGuard([] { Facility().save(); });
        Facility().save();
        writeFileAtomically(configFilePath("facility.json"),
                            contentOf(fixturePath("format-4/facility.json")));
        QCOMPARE(Facility::load().whoOperates(), "Operator 1");
        QVERIFY(!Facility::load().prints(Section::Significance));
    }
};

WHORL_TEST(FacilityTest);

} // namespace whorl::test

#include "facility_test.moc"
