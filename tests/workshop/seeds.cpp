#include "formats/sequences/ncbi_taxonomy.h"
#include "formats/spectra/spectrum_input.h"
#include "scoring/scores.h"
#include "storage/packed_json.h"
#include "storage/stored_result.h"
#include "support/fragment_files.h"
#include "support/plate_tables.h"
#include "support/sample_files.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "support/xls_files.h"
#include "system/write_file.h"
#include "workshop/workshop.h"
#include "workspace/analysis.h"
#include "workspace/workspace_file.h"

namespace whorl::test {

namespace {

QList<QByteArray> settingsOfEveryScore() {
    QList<QByteArray> documents;
    for (const ScoreInfo& score : allScores()) {
        SearchSettings settings = settingsForScore(score.id);
        settings.rangeMz = {450, 520};
        documents.append(QJsonDocument(toJson(settings).toObject()).toJson(QJsonDocument::Compact));
    }
    return documents;
}

/// Each after three bytes that leave all to be detected.
QList<QByteArray> tablesOfEveryLayout() {
    QList<QByteArray> tables;
    for (std::uint64_t seed = 0; seed < 4 * plateLayoutCount; ++seed) {
        Random random(seed);
        const auto layout = static_cast<PlateLayout>(seed % plateLayoutCount);
        tables.append(QByteArray(3, '\0') +
                      writePlateTable(randomPlate(layout, random), layout, random).text);
    }
    return tables;
}

/// With the smallest pages, so that mutations seldom fall on empty space.
QByteArray compacted(const QString& path) {
    sql::Connection(path, sql::Connection::Mode::Update).execute("PRAGMA page_size = 512; VACUUM");
    return contentOf(path);
}

QByteArray smallLibrary() {
    const Library library(scratchPath("library"));
    library.add(
        writeScratch(
            "small.peff",
            "# PEFF 1.0\n>sp:P1 \\Processed=(1|4|signal peptide)\nMKWVTFISLLLLFSSAYSR\n>b\nPEPTIDEK\n"),
        {}, {});
    return compacted(library.entries().at(0).path);
}

QByteArray smallWorkspace(Profile profile) {
    Random random(1);
    Workspace workspace{defaultSearchSettings(), {}, 1};
    workspace.settings.top = 2;
    profile.mz.resize(40);
    profile.intensity.resize(40);
    Sample sample{.id = 1,
                  .spectrum =
                      std::make_shared<Spectrum>(Spectrum{.points = profile, .kind = PointKind::Profile})};
    sample.processing.edits = {{PeakEdit::Action::Add, 997}};
    sample.processed = std::make_shared<Processed>(process(*sample.spectrum, sample.processing));
    Sample list{.spectrum = std::make_shared<Spectrum>(
                    readSpectraFrom(toText(simulateDigest(
                                        {starterProtein("P00698").sequence},
                                        {.peptides = 6, .foreignPeaks = 1, .hasTrypsin = true}, random)) +
                                        mgfOf(simulateFragments("GTDVQAWIR", {.noisePeaks = 1}, random)),
                                    "list")
                        .spectra.at(0))};
    list.processed = std::make_shared<Processed>(process(*list.spectrum, list.processing));
    sample.result = searchSample(list, workspace.settings, provider(), {});
    workspace.samples = {sample};
    saveWorkspace(scratchPath("small.whorl"), workspace);
    return compacted(scratchPath("small.whorl"));
}

QList<QByteArray> smallTaxonomies() {
    const auto rows = [](const char* text) {
        return QByteArray(text).replace(",", "\t|\t").replace("\n", "\t|\n");
    };
    const TaxonomyDump dump{rows("1,1,no rank\n20,1,genus\n21,20,species\n"),
                            rows("1,root,,scientific name\n20,Bos,,scientific name\n21,Bos "
                                 "taurus,,scientific name\n21,cow,,common name\n"),
                            rows("99,21\n")};
    const auto member = [](const QByteArray& name, const QByteArray& content) {
        return (name.leftJustified(124, '\0') + QByteArray::number(content.size(), 8).rightJustified(11, '0'))
                   .leftJustified(512, '\0') +
               content.leftJustified(512, '\0');
    };
    return {dump.nodes + '#' + dump.names + '#' + dump.merged,
            member("nodes.dmp", dump.nodes) + member("names.dmp", dump.names),
            QByteArray::fromStdString(taxonomyText(dump, "source", TaxonomyExtent::Whole, {}))};
}

} // namespace

void writeFuzzingSeeds(const QString& folder) {
    Random random(1);
    const Profile points = samplePoints();
    const Profile profile =
        simulateProfile({{1000.5, 900}}, {.resolution = 4000, .lowMz = 996, .highMz = 1008}, random);
    const Fragments fragments = simulateFragments("FPEAVLR", {.noisePeaks = 2}, random);
    const std::map<QString, QList<QByteArray>> seeds{
        {"fragments",
         {mgfOf(fragments, "A1"), pklOf(fragments) + pklOf(fragments), dtaOf(fragments), mzMlOf(fragments),
          mzXmlOf(fragments), mzDataOf(fragments)}},
        {"taxonomy", smallTaxonomies()},
        {"markers",
         {"Species,Family,COL1a1_508_519,COL1a2_978_990,COL1a2_978_990_16\nOvis "
          "aries,Bovidae,1105.6,1180.6,1196.6\n",
          "Rank\tTaxid\tTaxon name\tMass\tMarker\nspecies\t9940\tOvis aries\t1105.57\tP1\n"}},
        {"text",
         {toText(points), toText(profile), mgfOf(points), ambiguousTable(),
          "sep=;\nTitle\n\"m/z\";Intens.;Spectrum\n1.045,56;12;A1\n2.211,10;7;A2\n"}},
        {"profiles", {"900.5\t-3.25\r\n901\t1.5e+03\n"}},
        {"tables", tablesOfEveryLayout()},
        {"mascot",
         {mascotResultOf(points), "cle=Asp-N\n" + mgfOf(points).toLower() + "842.5 12 2+\n",
          "COM=a\nCHARGE=1-\n" + toText(points)}},
        {"dataanalysis", {dataAnalysisOf(points, '-') + dataAnalysisOf(points, '+').replace("ms1", "ms2")}},
        {"zstd",
         {'\0' + zstdFrameOf(QByteArray(16, '@')), '\1' + QByteArray(16, '@'),
          '\2' + QByteArray::fromHex("1800000000000000 0200000000000000 0000 0000 20a0 4141 000100")}},
        {"xml",
         {mzMlOf(points, 1, 2), mzMlOf(points).replace("MS:1000576", "MS:1002312"), mzXmlOf(points),
          mzDataOf(points), msdOf(points),
          "<?xml version=\"1.0\"?><pklist><pk><mass>842.5</mass><absi>10</absi><s2n>9</s2n></pk></pklist>"}},
        {"archives", {gzipped(toText(points)), zipped(brukerSpot("A1")), xlsxOf(points)}},
        {"xls",
         {xlsRecordsOfPeaks(), xlsRecordsOfSamples(), compoundFileOf("Workbook", xlsRecordsOfPeaks())}},
        {"picking", {toText(points), toText(profile)}},
        {"workbook",
         {R"(<all xmlns:r="r"><sheet name="A" r:id="1"/><Relationship Id="1" Target="worksheets/sheet1.xml"/><si><t>m/z</t></si>)"
          R"(<row><c r="A1" t="s"><v>0</v></c></row><row><c r="A2"><v>842.5</v></c><c r="B2" t="inlineStr"><is><t>7</t></is></c></row></all>)"}},
        {"bruker",
         {liftSpot("A1").first(), brukerSpot("A1").first() +
                                      "##$NTBCal= <V1.0CTOF2CalibrationConstants 30100 1 100 1000000 0.1 "
                                      "0.001 0.01>\n##$HPClUse= yes\n"
                                      "##$HPClOrd= 1\n##$HPClBLo= 900\n##$HPClBHi= 910\n##$HPCStr= "
                                      "<V1.0VectorDouble 2 0.1 0.0001>\n"}},
        {"sequences",
         {">sp|P1|A_B Name OS=Some thing OX=1\nMKWV*\n>gi|1|ref|NP_1.1| name [Other thing]\npeptidek\n",
          ">dna\n" + QByteArray("ATGGCC").repeated(40),
          "# PEFF 1.0\n>sp:P1 \\PName=Name \\Processed=(1|4|PEFF:0001021|signal peptide)\nMKWVTF\n",
          "ID   A_B Reviewed;\nAC   P1;\nDE   RecName: Full=Name;\nOS   Some thing.\nFT   SIGNAL          "
          "1..4\nSQ   SEQUENCE\n     MKWVTF\n//\n"}},
        {"arrays",
         {QByteArray(17, '\1'), '\10' + qCompress(QByteArray(16, '@')).mid(4), '\20' + QByteArray(24, '@'),
          ' ' + QByteArray(9, 'x'), '0' + QByteArray(14, '@')}},
        {"snippets",
         {R"(<metalink><version>2026_01</version><file name="uniprot_sprot.fasta.gz"><size>9</size><hash type="md5">0123456789abcdef0123456789abcdef</hash></file></metalink>)",
          "0.1 Da\n[KR]|{P};{P}[Y]|[X]\nTag (Protein N-term M)\nC-6 [13C]6 H2\nmkwv tf*\n1, 3-5",
          "50ppm\n[X]|[D]\nTag (ST)\n+14.0157\nPEPTIDE\nUP01\tspot B12\t5"}},
        {"settings", settingsOfEveryScore()},
        {"samples",
         {"Well;Name;Gel mass;pI;Organism\nA01;Band 1;66,5;5,6;bovine\n",
          "file,sample,MW (kDa)\n\"a.txt\",\"x, y\",12 kDa\n", xlsxOf(points)}},
        {"packed",
         {JsonPacker::primerFrom(
             toJson(searchPeaks(peaksAt({927.49, 1163.63, 1479.79, 1567.74}))).toObject())}},
        {"library", {smallLibrary()}},
        {"workspace", {smallWorkspace(profile)}},
    };
    for (const auto& [parser, inputs] : seeds) {
        QDir().mkpath(folder + u'/' + parser);
        for (qsizetype i = 0; i < inputs.size(); ++i)
            writeFileAtomically(QString("%1/%2/seed%3").arg(folder, parser).arg(i), inputs[i]);
    }
}

} // namespace whorl::test
