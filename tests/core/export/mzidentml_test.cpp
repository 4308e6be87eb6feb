#include "export/mzidentml.h"
#include "formats/spectra/spectrum_input.h"
#include "support/psi_rules.h"
#include "support/sample_files.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class MzIdentMlTest : public QObject {
    Q_OBJECT

    static PeakList albuminPeaks() {
        Random random(1);
        return simulateDigest({starterProtein("P02769").sequence}, {.peptides = 25}, random);
    }

    static XmlElement documentOf(const Result& result) {
        return XmlElement::parse(resultsMzIdentMl(std::vector{&result}));
    }
    static QStringList breachesOf(const Result& result) {
        return mzIdentMlBreaches(resultsMzIdentMl(std::vector{&result}));
    }

    static Modification modificationNamed(const char* name) {
        return Catalogue::builtIn().modification(name);
    }

    /// A result whose one hit is matched by one peptide, which carries the variable modification once.
    static Result resultWith(const std::string& sequence = "AMK", Stretch stretch = {0, 3},
                             const char* variable = "Oxidation (M)") {
        Result result{.spectrum = "list.txt", .settings = defaultSearchSettings(), .peaks = peaksAt({1000})};
        result.settings.variable = {modificationNamed(variable)};
        Hit& hit = result.hits.emplace_back();
        hit.protein = {.accession = "A", .sequence = sequence};
        hit.matches.emplace_back().peptide = {.massDa = 999, .stretch = stretch, .modifications = 1};
        return result;
    }

    static QStringList sitesIn(const Result& result) {
        QStringList sites;
        const XmlElement document = documentOf(result);
        for (const XmlElement* site : document.all("Modification"))
            sites.append(site->children.at(0)["name"] + ' ' + (*site)["residues"] + '@' +
                         (*site)["location"]);
        sites.sort();
        return sites;
    }

    /// For each spectrum that Whorl reads there: the file's path below the scratch folder, the id, and any
    /// breach.
    static QStringList referencesTo(const QString& path, const std::string& suffix = {}) {
        QStringList references;
        for (const Spectrum& spectrum : readSpectra(path).spectra) {
            if (spectrum.isPrecursorsOnly)
                continue;
            Result result = resultWith();
            result.spectrum = spectrum.label() + suffix;
            const XmlElement document = documentOf(result);
            const QString file = QUrl(document.valuesOf("SpectraData", "location").at(0)).toLocalFile();
            references.append(QDir(scratchPath("spectra")).relativeFilePath(file) + ' ' +
                              document.valuesOf("SpectrumIdentificationResult", "spectrumID").at(0) +
                              breachesOf(result).join(' '));
        }
        return references;
    }

private slots:
    void initTestCase() {
        if (!hasPsiRules())
            QSKIP("PSI's rules are in Debian's openms-common");
    }

    void meetsPsisRules() {
        SearchSettings filtered = defaultSearchSettings();
        filtered.organism = "bovine";
        filtered.proteinMassKda = {20, 90};
        filtered.variable = {modificationNamed("Acetyl (Protein N-term)"), modificationNamed("+14.0157 (K)")};
        filtered.scoring.tolerance = {0.2, Tolerance::Unit::Dalton};
        SearchSettings decoy = settingsForScore("count");
        decoy.decoy = true;
        const std::vector results{searchPeaks(albuminPeaks()), searchPeaks(albuminPeaks(), filtered),
                                  searchPeaks(albuminPeaks(), decoy)};
        const QByteArray document = resultsMzIdentMl(std::vector{&results[0], &results[1], &results[2]});
        QCOMPARE(XmlElement::parse(document).all("SpectrumIdentificationProtocol").size(), 3U);
        QCOMPARE(mzIdentMlBreaches(document).join('\n'), "");

        // The check can fail.
        const auto breachesWith = [&](const char* before, const char* after) {
            return mzIdentMlBreaches(QByteArray(document).replace(before, after)).join('\n');
        };
        VERIFY_CONTAINS(breachesWith("MS:1002109", "MS:1001873"), "ProteinDetectionProtocolThreshold_rule");
        VERIFY_CONTAINS(breachesWith("MS:1001456", "MS:1000799"), "SoftwareName_rule");
        VERIFY_CONTAINS(breachesWith("pmf search", "PMF"), "MS:1001081");
    }

    void holdsEachThingOnce() {
        const Result result = searchPeaks(albuminPeaks());
        const XmlElement once = documentOf(result);
        const XmlElement twice = XmlElement::parse(resultsMzIdentMl(std::vector{&result, &result}));
        for (const char* element : {"SearchDatabase", "DBSequence", "Peptide", "PeptideEvidence"})
            QCOMPARE(twice.all(element).size(), once.all(element).size());

        QStringList peptides;
        for (const XmlElement* peptide : once.all("Peptide"))
            peptides.append(peptide->children.at(0).text +
                            peptide->valuesOf("Modification", "location").join(' ') +
                            peptide->valuesOf("cvParam", "accession").join(' '));
        QCOMPARE(peptides.removeDuplicates(), 0);
        // The albumins share peptides.
        QVERIFY(once.all("PeptideEvidence").size() > once.all("Peptide").size());
    }

    void evidenceLiesWhereItSays() {
        const XmlElement document = documentOf(searchPeaks(albuminPeaks()));
        QHash<QString, QString> sequences;
        for (const char* kind : {"DBSequence", "Peptide"}) {
            for (const XmlElement* element : document.all(kind))
                sequences[(*element)["id"]] = element->children.at(0).text;
        }
        QVERIFY(document.all("PeptideEvidence").size() >= 20);
        for (const XmlElement* element : document.all("PeptideEvidence")) {
            const XmlElement& evidence = *element;
            const int start = evidence["start"].toInt();
            QCOMPARE(('-' + sequences[evidence["dBSequence_ref"]] + '-')
                         .mid(start - 1, evidence["end"].toInt() - start + 3),
                     evidence["pre"] + sequences[evidence["peptide_ref"]] + evidence["post"]);
        }
    }

    void onlyProteinsFailAThreshold() {
        Result result = resultWith();
        result.settings.alpha = 0.01;
        const XmlElement document = documentOf(result);
        QCOMPARE(document.all("Threshold").at(0)->valuesOf("cvParam", "name"), QStringList{"no threshold"});
        QCOMPARE(document.valuesOf("SpectrumIdentificationItem", "passThreshold"), QStringList{"true"});
        QCOMPARE(document.all("Threshold").at(1)->valuesOf("userParam", "value"), QStringList{"0.01"});
        QCOMPARE(document.valuesOf("ProteinDetectionHypothesis", "passThreshold"), QStringList{"false"});
    }

    void givesNoPlaceThatAMassCannotTell() {
        QCOMPARE(sitesIn(resultWith("KACMAK", {1, 6})),
                 QStringList({"Carbamidomethyl C@2", "Oxidation M@3"}));
        QCOMPARE(sitesIn(resultWith("ACMAMK", {0, 6})), QStringList({"Carbamidomethyl C@2", "Oxidation M@"}));
        QCOMPARE(sitesIn(resultWith("ASATK", {0, 5}, "Phospho (ST)")), QStringList{"Phospho S T@"});
        QCOMPARE(sitesIn(resultWith("ACACK", {0, 5}, "Propionamide (C)")),
                 QStringList({"Carbamidomethyl C@", "Propionamide C@"}));
        QCOMPARE(sitesIn(resultWith("AAK", {0, 3}, "Acetyl (Protein N-term)")), QStringList{"Acetyl @0"});
    }

    void aStopEndsAChain() {
        const Result result = resultWith("GGK*AMK*LL", {4, 7});
        QCOMPARE(breachesOf(result).join('\n'), "");
        const XmlElement document = documentOf(result);
        const XmlElement& evidence = *document.all("PeptideEvidence").at(0);
        QCOMPARE(evidence["pre"] + evidence["start"] + evidence["post"], "-5-");
    }

    void recordsTheFilters() {
        SearchSettings settings = defaultSearchSettings();
        settings.organism = "cow";
        settings.proteinMassKda = {20, 90};
        const XmlElement document = documentOf(searchPeaks(albuminPeaks(), settings));
        const XmlElement& filters = *document.all("DatabaseFilters").at(0);
        QCOMPARE(filters.valuesOf("cvParam", "accession"),
                 QStringList({"MS:1001020", "MS:1001469", "MS:1001022", "MS:1001202", "MS:1001201"}));
        QCOMPARE(filters.valuesOf("cvParam", "value"), QStringList({"", "Bos taurus", "", "20", "90"}));
        QVERIFY(documentOf(searchPeaks(albuminPeaks())).all("DatabaseFilters").empty());
    }

    void anEnzymesTermHasItsRule() {
        Random random(1);
        const std::string sequence = randomSequence(20000, random);
        std::vector<Enzyme> enzymes = Catalogue::builtIn().enzymes();
        enzymes.push_back(Enzyme::define("Trypsin", "[R]|[X]"));
        QMap<QString, QString> terms;
        for (const Enzyme& enzyme : enzymes) {
            Result result = resultWith();
            result.settings.enzyme = enzyme;
            const XmlElement document = documentOf(result);
            const XmlElement& name = document.all("EnzymeName").at(0)->children.at(0);
            terms[toQt(enzyme.name + ' ' + enzyme.ruleText)] = name["accession"];
            if (name.name != "cvParam")
                continue;
            QCOMPARE(breachesOf(result).join('\n'), "");
            const QString marked =
                toQt(sequence).replace(QRegularExpression(psiCleavageRule(name["accession"])), " ");
            std::string expected;
            for (std::size_t at = 0; at < sequence.size(); ++at)
                expected.append(at > 0 && enzyme.cutsBefore(sequence, at) ? " " : "").push_back(sequence[at]);
            QVERIFY2(marked.trimmed() == toQt(expected), enzyme.name.c_str());
        }
        QCOMPARE(terms["Trypsin [KR]|{P}"], "MS:1001251");
        QCOMPARE(terms["Lys-C [K]|[X]"], "MS:1001310");
        QCOMPARE(terms["Trypsin [R]|[X]"], "");
    }

    void namesTheFileAndTheSpectrumsOwnId() {
        const auto write = [](const QString& name, const QByteArray& content) {
            return writeScratch("spectra/" + name, content);
        };
        const QByteArray one = mzMlOf(samplePoints()).replace("scan=0", "scan=17");
        QCOMPARE(referencesTo(write("gel #2/a b.mzML", mzMlOf(samplePoints(), 1, 2))),
                 QStringList({"gel #2/a b.mzML scan=0", "gel #2/a b.mzML scan=1"}));
        QCOMPARE(referencesTo(scratchPath("spectra/gel #2/a b.mzML"), ", unmatched peaks").at(1),
                 "gel #2/a b.mzML scan=1");
        QCOMPARE(referencesTo(write("one.mzML.gz", gzipped(one))), QStringList{"one.mzML.gz scan=17"});
        QCOMPARE(referencesTo(scratchPath("spectra/one.mzML.gz"), "#unmatched peaks"),
                 QStringList{"one.mzML.gz scan=17"});
        QCOMPARE(referencesTo(write("one.mzXML", mzXmlOf(samplePoints()))), QStringList{"one.mzXML scan=1"});
        QCOMPARE(referencesTo(write("one.mzData", mzDataOf(samplePoints()))),
                 QStringList{"one.mzData spectrum=1"});
        const QByteArray list = toText(albuminPeaks());
        QCOMPARE(referencesTo(write("blocks.mgf",
                                    "BEGIN IONS\nPEPMASS=900.5\n175.1 5\nEND IONS\nBEGIN IONS\nTITLE=spot\n" +
                                        list + "END IONS\n")),
                 QStringList{"blocks.mgf index=1"});

        write("plate/a.mzML", one);
        write("plate/b.txt", list);
        const FileSet spot = brukerSpot("A1");
        for (const QString& name : spot.keys())
            write("plate/" + name, spot[name]);
        const QStringList inFolder = referencesTo(scratchPath("spectra/plate"));
        QCOMPARE(inFolder.size(), 3);
        QCOMPARE(
            inFolder.filter(QRegularExpression("^plate/(a.mzML scan=17|(b.txt|.*/fid) file=spectra_1)$")),
            inFolder);
    }

    void aDownloadsAddressIsOnlyThat() {
        Result result = resultWith();
        // As workspaces of the first release hold it.
        result.databases = {{.name = "Swiss-Prot",
                             .source = "https://example.org/search?size=500 2026_04",
                             .release = "2026_04"}};
        const XmlElement document = documentOf(result);
        QCOMPARE(document.valuesOf("SearchDatabase", "location"),
                 QStringList{"https://example.org/search?size=500"});
        QCOMPARE(document.valuesOf("SearchDatabase", "version"), QStringList{"2026_04"});
    }
};

WHORL_TEST(MzIdentMlTest);

} // namespace whorl::test

#include "mzidentml_test.moc"
