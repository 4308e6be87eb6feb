#include "base/text.h"
#include "export/csv.h"
#include "questions/answer_wording.h"
#include "storage/stored_result.h"
#include "support/relatives.h"
#include "support/testing.h"

namespace whorl::test {

class SupportedTaxonTest : public QObject {
    Q_OBJECT

    static Result searchFirstOf(const std::vector<Animal>& animals, const QString& name, int top = 20) {
        Random random(3);
        SearchSettings settings = defaultSearchSettings();
        settings.databases = {writeAnimals(animals, name + ".fasta").toStdString()};
        settings.top = top;
        return searchPeaks(simulateDigest(animals[0].chains, {.peptides = 35, .foreignPeaks = 0}, random),
                           settings);
    }

    static const TaxonSupport& taxonOf(const Result& result) {
        return result.identified().at(0)->placement.value().taxon();
    }

    static Animal relative(const char* name, int substitutions) {
        Random random(qHash(QByteArray(name), 0));
        return {name, {mutated(starterProtein("P02769").sequence, substitutions, random)}};
    }

private slots:
    void twoHorsesAlikeGiveTheGenus() {
        const Result result = searchFirstOf(
            {relative("Equus caballus", 0), relative("Equus asinus", 0), relative("Diceros bicornis", 20)},
            "alike");
        QCOMPARE(taxonOf(result).name, "Equus");
        QVERIFY(!describeVerdict(result).advice().contains("The peaks support"));
        VERIFY_CONTAINS(QString(hitsCsv(std::array{&result})).split('\n').at(1), ",9789,Equus,");
        QVERIFY(fromJson<Result>(toJson(result)).hits[0].placement == result.hits[0].placement);
    }

    void peaksThatDifferGiveTheSpecies() {
        const std::vector animals{relative("Pan troglodytes", 0), relative("Pan paniscus", 25),
                                  relative("Gorilla gorilla", 40)};
        const Result result = searchFirstOf(animals, "unlike");
        QCOMPARE(taxonOf(result).id, 9598U);
        const Placement& placement = *result.hits[0].placement;
        const TaxonSupport& rival = placement.tree.at(placement.rival.value());
        QVERIFY(rival.deciding.size() >= 3);
        for (const DecidingPeak& peak : rival.deciding)
            QCOMPARE(contains(animalNamed(animals, rival.name).chains[0], peak.peptide), peak.favoursRival);
        QVERIFY(searchFirstOf(animals, "unlike", 1).hits[0].placement == placement);
    }

    void aHorseIsToldFromTheAssButNotFromTheWildHorsesThatAreMissing() {
        QCOMPARE(taxonOf(searchFirstOf({relative("Equus caballus", 0), relative("Equus asinus", 25)}, "tame"))
                     .name,
                 "Equus");
    }

    void aLoneEntryNeverGivesItsSpecies() {
        for (const char* name :
             {"Equus caballus", "Homo sapiens", "Oryctolagus cuniculus", "Escherichia coli"}) {
            const Rank rank = taxonOf(searchFirstOf({relative(name, 0)}, name)).rank;
            QVERIFY2(rank <= Rank::Genus, name);
        }
    }

    void aFragmentIsNoRival() {
        Animal fragment = relative("Equus asinus", 0);
        fragment.chains[0].resize(250);
        QVERIFY(taxonOf(searchFirstOf({relative("Equus caballus", 0), fragment}, "fragment")).rank <=
                Rank::Genus);
    }

    void anEntryThatCannotBePlacedGivesNoTaxon() {
        const Result result =
            searchFirstOf({relative("Novus primus", 0), relative("Equus asinus", 25)}, "unplaced");
        QVERIFY(!result.identified().at(0)->placement);
    }

    void aRelativeWithChangedPeptidesIsNotTakenForTheEntry() {
        Random random(3);
        SearchSettings settings = defaultSearchSettings();
        settings.databases = {
            writeAnimals({relative("Equus caballus", 0), relative("Mus musculus", 120)}, "missing.fasta")
                .toStdString()};
        const Result result = searchPeaks(simulateDigest(relative("Tapirus indicus", 45).chains,
                                                         {.peptides = 35, .foreignPeaks = 0}, random),
                                          settings);
        const Hit& hit = *result.identified().at(0);
        QVERIFY(!hit.placement || hit.placement->taxon().rank < Rank::Genus);
        VERIFY_CONTAINS(describeVerdict(result).advice(), "none of the organisms in this database");
    }
};

WHORL_TEST(SupportedTaxonTest);

} // namespace whorl::test

#include "supported_taxon_test.moc"
