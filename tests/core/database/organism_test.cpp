#include "storage/stored_result.h"
#include "support/testing.h"
#include "wording/database_notes.h"

namespace whorl::test {

class OrganismTest : public QObject {
    Q_OBJECT

    static SearchSettings settingsFor(const QString& organism, const QStringList& headers) {
        QByteArray fasta;
        for (const QString& header : headers)
            fasta += ">x protein" + (header.isEmpty() ? QByteArray() : " OS=" + header.toUtf8()) +
                     "\nMKWVTFISLLLLFSSAYSR\n";
        SearchSettings settings = defaultSearchSettings();
        settings.databases = {
            writeScratch(QString("organisms/%1/db.fasta").arg(qHash(fasta)), fasta).toStdString()};
        settings.organism = organism.toStdString();
        return settings;
    }

    static QString organismsSearched(const SearchSettings& settings) {
        const auto space = provider().open(settings, {});
        QStringList organisms;
        space->forEachSearched([&](ProteinId id) {
            if (!space->isContaminant(id))
                organisms.append(toQt(space->record(id).organism));
        });
        return organisms.join("; ");
    }

private slots:
    void textSelectsWhatABiologistMeans_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("organisms");
        const auto row = [](const char* text, const char* organisms) {
            QTest::newRow(text) << text << organisms;
        };
        row("bovine", "Bos taurus");
        row(" Cow ", "Bos taurus");
        row("9913", "Bos taurus");
        row("BOVIN", "Bos taurus");
        row("human", "Homo sapiens; Human");
        row("rat", "Rattus norvegicus");
        row("pig", "Sus scrofa domesticus");
        row("dog", "Canis familiaris (Dog)");
        row("yeast", "Saccharomyces cerevisiae (strain S288c)");
        row("E. coli", "Escherichia coli (strain K12); Escherichia coli (strain K12 / DH10B)");
        row("wild yak", "Bos mutus (Wild yak)");
        row("Bos", "Bos taurus; Bos mutus (Wild yak)");
        row("bovine herpes", "Bovine herpesvirus 1");
        row("Mammalia", "Bos taurus; Bos mutus (Wild yak); Homo sapiens; Human; Rattus norvegicus; Sus "
                        "scrofa domesticus; Cavia porcellus (Guinea pig); Canis familiaris (Dog)");
        row("Bacteria",
            "Serratia marcescens; Escherichia coli (strain K12); Escherichia coli (strain K12 / DH10B)");
        row("9606", "Homo sapiens; Human");
        row("rodents", "Rattus norvegicus; Cavia porcellus (Guinea pig)");
        row("rodent", "Rattus norvegicus; Cavia porcellus (Guinea pig)");
        row("S. marcescens", "Serratia marcescens");
        row("viruses",
            "Bovine herpesvirus 1; Wild yak virus; Human adenovirus 5; Saccharomyces cerevisiae virus L-A");
        row("rat; Candida albicans", "Rattus norvegicus; Candida albicans (Yeast)");
        row("rat, dog", "Rattus norvegicus; Canis familiaris (Dog)");
        row("strain K12", "Escherichia coli (strain K12); Escherichia coli (strain K12 / DH10B)");
    }

    void textSelectsWhatABiologistMeans() {
        QFETCH(QString, text);
        const QStringList all =
            QString(
                "Bos taurus;Bovine herpesvirus 1;Bos mutus (Wild yak);Wild yak virus;Homo sapiens;Human;"
                "Human adenovirus 5;Rattus norvegicus;Serratia marcescens;Sus scrofa domesticus;"
                "Cavia porcellus (Guinea pig);Canis familiaris (Dog);Saccharomyces cerevisiae (strain S288c);"
                "Saccharomyces cerevisiae virus L-A;Candida albicans (Yeast);Escherichia coli (strain K12);"
                "Escherichia coli (strain K12 / DH10B);Entamoeba coli;")
                .split(';');
        QTEST(organismsSearched(settingsFor(text, all)), "organisms");
    }

    void aVirusDoesNotStandInForItsHost() {
        VERIFY_CONTAINS(errorOf([] { organismsSearched(settingsFor("bovine", {"Bovine herpesvirus 1"})); }),
                        "taken to mean Bos taurus");
    }

    void aFlatFilesCommonNamesCount() {
        const auto entry = [](const QByteArray& organism) {
            return "ID   X Reviewed; 8 AA.\nAC   P1;\nOS   " + organism +
                   "\nSQ   SEQUENCE\n     MKWVTFIS\n//\n";
        };
        SearchSettings settings = defaultSearchSettings();
        settings.databases = {
            writeScratch("fish.dat", entry("Takifugu rubripes (Japanese\nOS   pufferfish) (Fugu rubripes).") +
                                         entry("Bos taurus (Bovine)."))
                .toStdString()};
        for (const char* name : {"japanese pufferfish", "Fugu rubripes", "pufferfish"}) {
            settings.organism = name;
            QCOMPARE(organismsSearched(settings), "Takifugu rubripes");
        }
    }

    void aNumberCountsEvenIfTheTaxonomyLacksIt() {
        const QStringList headers{"Novus primus OX=3000001", "Novus alter OX=3000002", "Misnamed OX=9913"};
        QCOMPARE(organismsSearched(settingsFor("3000002", headers)), "Novus alter");
        QCOMPARE(organismsSearched(settingsFor("Bovidae", headers)), "Misnamed");
    }

    void theResultTellsWhatWasMatched() {
        // Bosea is a bacterium and a plant, so its name alone places nothing.
        const QStringList headers{"Bos mutus",    "Bos taurus", "Bos taurus",
                                  "Bos indicus",  "Bosea sp.",  "Mus musculus",
                                  "Novus primus", "",           ""};
        const Result result = searchPeaks({}, settingsFor("bos", headers));
        const DatabaseInfo stored = fromJson<Result>(toJson(result).toObject()).databases.at(0);
        QVERIFY(stored == result.databases.at(0));
        QCOMPARE(databaseNotes(stored),
                 QStringList({"The organism is taken as Bos (9903).",
                              "db: 9 proteins, 4 of them searched, from Bos taurus; Bos indicus; Bos mutus.",
                              "db: 4 entries cannot be placed in the taxonomy, and are not searched."}));
        QCOMPARE(databaseNotes(searchPeaks({}, settingsFor("us m", headers)).databases.at(0)),
                 QStringList({"\"us m\" names no taxon, and is matched as text.",
                              "db: 9 proteins, 1 of them searched, from Mus musculus.",
                              "db: 2 entries name no organism, and are not searched."}));
        QVERIFY(databaseNotes(searchPeaks({}).databases.at(0)).isEmpty());
    }
};

WHORL_TEST(OrganismTest);

} // namespace whorl::test

#include "organism_test.moc"
