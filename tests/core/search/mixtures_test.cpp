#include "support/search_inputs.h"

namespace whorl::test {

class MixturesTest : public QObject {
    Q_OBJECT

private slots:
    void takesAMixtureOfSixApart() {
        Random random(4);
        std::vector<std::string> sequences;
        QStringList accessions;
        while (sequences.size() < 6) {
            const ProteinRecord& protein = longRandomProtein(random);
            sequences.push_back(protein.sequence);
            accessions.append(toQt(protein.accession));
        }
        accessions.sort();
        QCOMPARE(identifiedIn(
                     searchPeaks(simulateDigest(sequences, {.peptides = 16}, random), amongRandomProteins())),
                 accessions.join(u' '));
    }

    void keratinIsAlwaysSearchedAndMarked() {
        Random random(6);
        const Result result =
            searchPeaks(simulateDigest({starterProtein("P04264").sequence}, {.peptides = 20}, random),
                        amongRandomProteins());
        QCOMPARE(result.hits.at(0).protein.accession, "P04264");
        QVERIFY(result.hits[0].isContaminant && result.hits[0].isSignificant && result.identified().empty());
    }

    void oneHighScoringPeptideHidesNoProtein() {
        // Each of its forms gives a peak, which is more than the real protein has.
        const ProteinRecord lone{.accession = "lone", .sequence = "GMAMSMLTYSVER"};
        Random random(3);
        std::vector<ProteinRecord> proteins = randomProteins(300, random);
        const ProteinRecord real{.accession = "real", .sequence = randomSequence(300, random)};
        proteins.insert(proteins.end(), {lone, real});
        SearchSettings settings = settingsForScore("count");
        settings.databases = {writeScratch("lone.fasta", toFasta(proteins)).toStdString()};
        settings.scoring.tolerance = Tolerance::parse("15ppm").value();
        settings.variable.push_back(Catalogue::builtIn().modification("Phospho (ST)"));
        PeakList peaks =
            simulateDigest({real.sequence}, {.peptides = 9, .foreignPeaks = 0, .scatterPpm = 3}, random);
        for (int oxygens = 0; oxygens <= 3; ++oxygens) {
            for (int phosphates = 0; oxygens + phosphates <= 3; ++phosphates)
                peaks.push_back({tabulatedMz(lone.sequence) + 15.994915 * oxygens + 79.966331 * phosphates});
        }
        std::vector<double> mz;
        for (const Peak& peak : peaks)
            mz.push_back(peak.mz);

        const Result result = searchPeaks(peaksAt(mz), settings);
        const Hit* misleading = result.findHit("lone");
        const Hit* behind = result.findHit("real");
        QVERIFY(misleading && behind);
        QVERIFY2(misleading->score > behind->score,
                 qPrintable(QString("%1 against %2").arg(misleading->score).arg(behind->score)));
        QCOMPARE(identifiedIn(result), "real");
    }
};

WHORL_TEST(MixturesTest);

} // namespace whorl::test

#include "mixtures_test.moc"
