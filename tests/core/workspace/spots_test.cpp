#include "formats/spectra/spectrum_input.h"
#include "support/search_inputs.h"
#include "workspace/spot_tables.h"
#include "workspace/spots.h"
#include "workspace/workspace_file.h"

namespace whorl::test {

class SpotsTest : public QObject {
    Q_OBJECT

private slots:
    void theDecoyCountLapsesWithTheSettings() {
        Workspace workspace{defaultSearchSettings(), {listedSample(1, "A1", albuminDigest())}, 1};
        QCOMPARE(describeDecoys(workspace), "");
        workspace.decoys = DecoyOutcome{0, 1, workspace.settings};
        VERIFY_CONTAINS(describeDecoys(workspace), "0 of 1 spectra. Expect about as many");
        workspace.settings.missedCleavages = 2;
        VERIFY_CONTAINS(describeDecoys(workspace), "have changed since");
    }

    void theDecoyCountLapsesWithWhatWasSearched() {
        Workspace counted{defaultSearchSettings(), {listedSample(1, "A1", albuminDigest())}, 1};
        counted.decoys = searchDecoys(counted.samples, counted.settings, provider(), {});
        saveWorkspace(scratchPath("counted.whorl"), counted);
        const auto lapsesAfter = [&](const std::function<void(Sample&)>& change) {
            Workspace workspace = loadWorkspace(scratchPath("counted.whorl"));
            change(workspace.samples.at(0));
            return describeDecoys(workspace).contains("changed since");
        };
        QVERIFY(!lapsesAfter([](Sample& sample) { sample.facts.name = "Band 3"; }));
        QVERIFY(lapsesAfter([](Sample& sample) { sample.facts.organism = "cow"; }));
        QVERIFY(lapsesAfter([](Sample& sample) { sample.facts.gelMassKda = 66; }));
        QVERIFY(lapsesAfter([](Sample& sample) {
            sample.processing.edits = {{PeakEdit::Action::Exclude, sample.processed->peaks.at(3).mz}};
            sample.processed = std::make_shared<Processed>(process(*sample.spectrum, sample.processing));
        }));
    }

    void aTextFileKeepsItsNameBesideItsSpot() {
        const Sheet sheet = spotSheet(
            std::vector{processedSample(1, {.source = "gel/albumin.txt", .spot = "H13", .format = "text"})});
        QCOMPARE(std::get<std::string>(sheet.rows.at(0).at(0)), "H13");
        QCOMPARE(std::get<std::string>(sheet.rows.at(0).at(1)), "albumin.txt");
    }

    void theWorkbookOfSpotsIsNoSpectrum() {
        const Sheet sheet = spotSheet(std::vector{searchedSample(listedSample(1, "A1", albuminDigest()))});
        VERIFY_CONTAINS(readSpectraFrom(sheet.xlsx("Whorl"), "spots.xlsx").failures.at(0).message(),
                        "table of Whorl's results");
    }

    void replicatesGiveOneRow() {
        Random random(3);
        const PeakList lysozyme = simulateDigest({starterProtein("P00698").sequence}, {}, random);
        const PeakList nothing = peaksAt({951.7, 1202.9, 1811.3});
        std::vector<Sample> samples;
        for (const auto& [name, peaks] :
             std::initializer_list<std::pair<const char*, PeakList>>{{"a", nothing},
                                                                     {"a", albuminDigest()},
                                                                     {"a", albuminDigest()},
                                                                     {"b", albuminDigest()},
                                                                     {"b", lysozyme},
                                                                     {"c", nothing}}) {
            const int id = static_cast<int>(samples.size()) + 1;
            samples.emplace_back(searchedSample(listedSample(id, "A" + std::to_string(id), peaks)))
                .facts.name = name;
        }
        const QStringList lines = QString(replicateSheet(samples).csv()).trimmed().split(u'\n');
        QCOMPARE(lines.size(), 4);
        QVERIFY(lines[1].startsWith("a,identified,Albumin,") && lines[1].contains(",3,2,0,A1 A2 A3,"));
        QVERIFY(lines[2].startsWith("b,possible,") && lines[2].contains(",2,1,1,A4 A5,"));
        QVERIFY(lines[3].startsWith("c,no-match,"));
    }
};

WHORL_TEST(SpotsTest);

} // namespace whorl::test

#include "spots_test.moc"
