#include "chemistry/collagen_markers.h"
#include "chemistry/isotopes.h"
#include "choices/presets.h"
#include "formats/tables/marker_table.h"
#include "questions/answer_wording.h"
#include "spectrum/deamidation.h"
#include "support/relatives.h"
#include "support/search_inputs.h"
#include "support/testing.h"
#include "workspace/marker_sheet.h"

namespace whorl::test {

class BoneTest : public QObject {
    Q_OBJECT

    static SearchSettings amongAnimals(const QString& database) {
        SearchSettings settings = presetNamed("collagen").settings;
        settings.databases = {database.toStdString()};
        return settings;
    }

    static PeakList boneOf(const char* animal) {
        Random random(5);
        return simulateBone(animalNamed(collagenAnimals(), animal), random);
    }

    static std::string taxonOf(const Result& result) {
        return result.identified().at(0)->placement.value().taxon().name;
    }

private slots:
    void theMarkersOfCattleHaveTheirPublishedMasses() {
        // Buckley et al. 2009, and Welker et al. 2016.
        const std::array published{1105.6, 1192.7, 1208.7, 1427.7, 1580.8, 1648.8,
                                   2131.1, 2792.3, 2853.4, 2869.4, 3017.5, 3033.5};
        for (std::size_t i = 0; i < published.size(); ++i) {
            const Marker& marker = collagenMarkers[i];
            QVERIFY2(std::abs(markerMassDa(marker, markerPlaces[marker.place].sequence) + protonDa -
                              published[i]) < 0.06,
                     marker.name.data());
        }
        QCOMPARE(helixPlaceName(markerPlaces[0]), "α1 508–519");
        QCOMPARE(helixPlaceName(markerPlaces[8]), "α2 757–789");
    }

    void deamidationIsTheShareOfTheShiftedEnvelope() {
        // By hand: 70% of 100, 50, 10 and 30% of the same one isotope higher.
        const std::array envelope{1.0, 0.5, 0.1};
        const Deamidation found = fitDeamidation(std::array{70.0, 65.0, 22.0, 3.0}, 0.5, envelope, 1).value();
        QVERIFY(std::abs(found.share - 0.3) < 0.006);
        QVERIFY(found.sd > 0 && found.sd < 0.05);
        QVERIFY(!fitDeamidation(std::array{70.0, 0.0, 0.0, 0.0}, 0, envelope, 1));
        QVERIFY(!fitDeamidation(std::array{70.0, 5.0, 90.0, 3.0}, 0.5, envelope, 1));
    }

    void readsBothLayoutsOfMarkerTables() {
        for (const char* table : {"Family,Species,COL1a1_508_519,COL1a2_978_990,COL1a2_978_990_16,COL1a2_484_"
                                  "498\nCervidae,Rangifer tarandus,1105.6,1150.6,1166.6,1427.7\n",
                                  "Taxid\tTaxon name\tMass\tMarker\n9870\tRangifer "
                                  "tarandus\t1105.6\tP1\n9870\tRangifer tarandus\t1150.6\tA\n9870\tRangifer "
                                  "tarandus\t1166.6\tA\n9870\tRangifer tarandus\t1427.7\tB\n"}) {
            const std::vector<ListedAnimal> animals = parseMarkerTable(table);
            QCOMPARE(animals.size(), 1U);
            QCOMPARE(animals[0].name, "Rangifer tarandus");
            QVERIFY2(std::abs(animals[0].massesDa[2] + protonDa - 1166.6) < 0.1, table);
        }
        QVERIFY_THROWS_EXCEPTION(Error, parseMarkerTable("mz,intensity\n1105.6,3\n"));
    }

    void candidatesNarrowTheAnswer() {
        SearchSettings settings = amongAnimals(writeAnimals(collagenAnimals(), "candidates.fasta"));
        QCOMPARE(taxonOf(searchPeaks(boneOf("Equus asinus"), settings)), "Equus");
        settings.candidates = "Ovis aries; Bos taurus; Rangifer tarandus";
        const Result sheep = searchPeaks(boneOf("Ovis aries"), settings);
        QCOMPARE(taxonOf(sheep), "Ovis");
        VERIFY_CONTAINS(toQt(sheep.warnings.back()), "Rangifer tarandus has neither a sequence nor markers");
        const Result mouse = searchPeaks(boneOf("Mus musculus"), settings);
        VERIFY_CONTAINS(describeVerdict(mouse).advice(), "fits none of the candidates");
        const Placement& placement = mouse.identified().at(0)->placement.value();
        QCOMPARE(placement.tree[placement.best].name, "Mus musculus");
    }

    void chainsAreReadAsPeopleHaveThem_data() {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("replacement");
        QTest::newRow("O for proline") << "P(?=G)" << "O";
        QTest::newRow("underscores") << "^>(\\w+) .*OS=(\\w+) (\\w+).*$" << ">\\2_\\3_\\1";
    }

    void chainsAreReadAsPeopleHaveThem() {
        QFETCH(QString, pattern);
        QFETCH(QString, replacement);
        const QString plain = contentOf(writeAnimals(collagenAnimals(), "plain-chains.fasta"));
        const QString changed = QString(plain).replace(
            QRegularExpression(pattern, QRegularExpression::MultilineOption), replacement);
        QVERIFY(changed != plain);
        QCOMPARE(taxonOf(searchPeaks(boneOf("Equus asinus"),
                                     amongAnimals(writeScratch(QString("chains-%1.fasta").arg(pattern.size()),
                                                               changed.toUtf8())))),
                 "Equus");
    }

    void realBonesGiveTheirMarkersAndTheirDoubts() {
        SKIP_WITHOUT_REAL_DATA();
        const SearchSettings settings = amongAnimals(realData("collagen/chains.fasta.gz"));
        std::vector<Sample> samples = takeIn(inputsAt({realData("replicates")}), {}, {}).samples;
        std::erase_if(samples,
                      [](const Sample& sample) { return !sample.spectrum->source.ends_with(".gz"); });
        for (Sample& sample : samples)
            sample.facts.name = QFileInfo(toQt(sample.spectrum->source)).fileName().left(5).toStdString();
        searchSamples(samples, settings, provider(), {});
        const std::vector<MarkerLine> lines = markerLines(samples);
        QCOMPARE(lines.size(), 3U);
        for (const MarkerLine& cattle : std::span(lines).first(2)) {
            QCOMPARE(std::ranges::count(cattle.spot.hits.at(0)->placement.value().remaining, "Bos"), 1);
            VERIFY_NEAR(cattle.mz[2], 1208.67, 0.05);
            // The authors' q2e gives 0 to 12%.
            QVERIFY(deamidationOfP1(cattle.preservation).value().share < 0.25);
        }
        VERIFY_CONTAINS(lines[2].remarks, "a failed sample");

        const auto listOf = [](const char* name) {
            return takeIn(inputsAt({realData("collagen/lists/") + name}), {}, {})
                .samples.at(0)
                .processed->peaks;
        };
        SearchSettings withTable = settings;
        withTable.markerTables = {realData("markers/Mammals_reference_Eurasia.csv").toStdString()};
        VERIFY_CONTAINS(describeVerdict(searchPeaks(listOf("cave-024.txt"), settings)).advice(),
                        "No known animal has the masses seen for A");
        QCOMPARE(taxonOf(searchPeaks(listOf("cave-024.txt"), withTable)), "Rangifer");
    }

    void aTablesColumnsMayStandInAnyOrderUnderATitle() {
        const auto massesOf = [](const char* table) { return parseMarkerTable(table, {}).at(0).massesDa; };
        const MarkerMasses usual =
            massesOf("Species,COLa1_2_978_990,COLa1_2_978_990_16\nRangifer tarandus,1150.6,1166.6\n");
        VERIFY_NEAR(usual[1], 1149.59, 0.01);
        QVERIFY(
            massesOf("Markers of deer,,\nCOLa1_2_978_990_16,COLa1_2_978_990,Species\n1166.6,1150.6,Rangifer "
                     "tarandus\n") == usual);
    }
};

WHORL_TEST(BoneTest);

} // namespace whorl::test

#include "bone_test.moc"
