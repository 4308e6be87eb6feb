#include "chemistry/collagen_markers.h"
#include "chemistry/isotopes.h"
#include "formats/tables/marker_table.h"
#include "spectrum/deamidation.h"
#include "support/testing.h"

namespace whorl::test {

class BoneTest : public QObject {
    Q_OBJECT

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
};

WHORL_TEST(BoneTest);

} // namespace whorl::test

#include "bone_test.moc"
