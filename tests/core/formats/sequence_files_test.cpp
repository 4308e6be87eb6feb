#include "formats/sequences/fasta_header.h"
#include "formats/sequences/sequence_input.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class SequenceFilesTest : public QObject {
    Q_OBJECT

    static std::vector<ProteinRecord> recordsOf(QByteArray content) {
        QBuffer buffer(&content);
        buffer.open(QIODevice::ReadOnly);
        LineStream lines(buffer, {}, {});
        std::vector<ProteinRecord> records;
        readSequences(lines, [&](SequenceEntry&& entry) { records.push_back(std::move(entry.record)); });
        return records;
    }

    static QString summaryOf(const QByteArray& content) {
        QStringList entries;
        for (const ProteinRecord& record : recordsOf(content))
            entries.append(toQt(record.accession + '/' + record.name + '/' + record.description + '/' +
                                record.sequence));
        return entries.join(' ');
    }

    /// The numbers of the entries that a search leaves out.
    static QList<int> decoysAmong(const std::vector<ProteinRecord>& proteins) {
        const QByteArray fasta = toFasta(proteins);
        const auto database = Library(scratchPath("marks/library"))
                                  .open(writeScratch(QString("marks/%1.fasta").arg(qHash(fasta)), fasta), {});
        const ProteinSet set(
            writeToMemory([&](const ByteSink& sink) { database->writeProteinSet(sink, {}); }));
        QList<int> decoys;
        for (std::uint32_t i = 0; i < set.size(); ++i) {
            if (set.facts(i).isDecoyEntry != 0)
                decoys.append(static_cast<int>(i));
        }
        return std::cmp_equal(decoys.size(), database->info().decoys) ? decoys : QList<int>{-1};
    }

private slots:
    void noOtherByteSlipsInAmongCapitals() {
        for (int byte = 0; byte < 256; ++byte) {
            for (const std::size_t place : {0U, 7U, 8U, 13U, 20U}) {
                std::string line(21, byte % 2 == 0 ? 'A' : 'Z');
                line[place] = static_cast<char>(byte);
                std::string sequence;
                const bool isRefused = !errorOf([&] { appendResidues(line, 1, sequence); }).isEmpty();
                QCOMPARE(!isRefused && sequence == line, (byte >= 'A' && byte <= 'Z') || byte == '*');
            }
        }
    }

    void headersGiveTheirOrganism_data() {
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("fields");
        const auto row = [](const char* style, const char* header, const char* fields) {
            QTest::newRow(style) << header << fields;
        };
        row("Datasets", "NP_1.1 ALB [organism=Bos taurus] [GeneID=280717]", "ALB/Bos taurus");
        row("GenBank CDS", "lcl|NC_1 [gene=thrL] [protein=leader [thr] peptide] [organism=Vibrio sp. X]",
            "leader [thr] peptide/Vibrio sp. X");
        row("serotype", "WP_1.1 toxin [Escherichia coli O157:H7 str. Sakai]",
            "toxin/Escherichia coli O157:H7 str. Sakai");
        row("nested", "WP_1.1 dismutase [Mn] [[Clostridium] innocuum]",
            "dismutase [Mn]/[Clostridium] innocuum");
        row("genus", "WP_1.1 MULTISPECIES: porin [Bacillus]", "MULTISPECIES: porin/Bacillus");
        row("not last", "XP_1.1 albumin [Bos mutus] partial", "albumin/Bos mutus");
        row("BV-BRC", "fig|83333.1.peg.2 kinase [Escherichia coli K-12 | 83333.1]",
            "kinase/Escherichia coli K-12");
        row("UniRef", "UniRef90_P02769 Albumin n=5 Tax=Bos mutus TaxID=72004 RepID=ALBU_BOVIN",
            "Albumin/Bos mutus");
        row("UniParc",
            "UPI0000283A01 Kinase OS=Vibrio cholerae OX=666 AC=P12301 SS=WP_1 PC=UP000000001:Chromosome",
            "Kinase/Vibrio cholerae");
        row("tab", "P02769\tAlbumin\tOS=Bos mutus", "Albumin/Bos mutus");
        row("old Swiss-Prot", "P49822|ALBU_CANFA Serum albumin - Canis familiaris (Dog)",
            "Serum albumin/Canis familiaris (Dog)");
        row("entry name", "sp|P02769|ALBU_BOVIN Albumin", "Albumin/Bos taurus");
        row("cRAP", "sp|TRYP_PIG|", "/Sus scrofa");
        row("MaxQuant", "P02769 SWISS-PROT:P02769 (Bos taurus) Albumin",
            "SWISS-PROT:P02769 (Bos taurus) Albumin/Bos taurus");
        row("IPI", "IPI:IPI00745872.2 Tax_Id=9606 Albumin", "Tax_Id=9606 Albumin/Homo sapiens");
        row("PEFF", "up:P02768 \\PName=Albumin \\OX=9606 \\Length=609", "Albumin/Homo sapiens");
        row("PDB", "4F5S_1|Chains A, B|Serum albumin|Bos taurus (9913)", "Serum albumin/Bos taurus");
        row("Ensembl",
            "ENSMUSP00000031314.8 pep gene_symbol:Alb description:albumin [Source:MGI Symbol;Acc:MGI:87991]",
            "albumin/Mus musculus");
        row("GENCODE", "ENSP00000295897.4|ENST00000295897.9|ENSG00000163631.17|-|-|ALB-201|ALB|609",
            "/Homo sapiens");
        row("VEuPathDB",
            "PF3D7_0100100.1-p1 | organism=Plasmodium_falciparum_3D7 | gene_product=PfEMP1 | SO=protein",
            "PfEMP1/Plasmodium falciparum 3D7");
        row("FlyBase", "FBpp0070000 type=polypeptide; species=Dmel;",
            "type=polypeptide; species=Dmel;/Drosophila melanogaster");
        row("TAIR", "AT1G01010.1 | NAC domain", "NAC domain/Arabidopsis thaliana");
        row("a cofactor", "x Superoxide dismutase [Cu-Zn]", "Superoxide dismutase [Cu-Zn]/");
        row("an acceptor", "x NADH dehydrogenase [ubiquinone]", "NADH dehydrogenase [ubiquinone]/");
        row("a dash", "x Kinase - Short form", "Kinase - Short form/");
        row("a ligand", "x Receptor for Escherichia coli toxin", "Receptor for Escherichia coli toxin/");
    }

    void headersGiveTheirOrganism() {
        QFETCH(QString, header);
        const ProteinRecord record = parseFastaHeader(header.toStdString());
        QTEST(toQt(record.description + '/' + record.organism), "fields");
    }

    void joinedFilesGiveAllTheirEntries() {
        for (const QByteArray joint : {"", "*", " ", "\xEF\xBB\xBF", "\n\xEF\xBB\xBF", "# PEFF 1.0\n# //\n"})
            QCOMPARE(summaryOf(">a one\nMKWV\nTFISL" + joint + ">b two > three\nPEPTIDEK"),
                     "a//one/MKWVTFISL b//two > three/PEPTIDEK");
        const QByteArray flat = "ID   X_PIG Reviewed; 4 AA.\nAC   P1;\nSQ   SEQUENCE\n     MKWV\n//";
        QCOMPARE(summaryOf(flat + flat), "P1/X_PIG//MKWV P1/X_PIG//MKWV");
        VERIFY_CONTAINS(errorOf([&] { recordsOf(flat + "\n>b\nPEPTIDEK\n"); }), "Line 6");
        VERIFY_CONTAINS(errorOf([] { recordsOf(">a\nMKWV\nK -> R\n"); }), "Line 3");
    }

    void aPirDescriptionIsNoSequence() {
        QCOMPARE(summaryOf(">P1;CCHU\ncytochrome c\nMGDVEK*\n>F1;B\npart\nPEPTIDEK*\n"),
                 "CCHU//cytochrome c/MGDVEK B//part/PEPTIDEK");
    }

    void innerStopsStay() {
        QCOMPARE(summaryOf(">a\nMKWVEF*\nMPEPTIDE**\n>b\n*\n"), "a///MKWVEF*MPEPTIDE");
        QCOMPARE(parsePastedSequence("mkwvef*mpeptide*").sequence, "MKWVEF*MPEPTIDE");
    }

    void shufflingKeepsEachChain() {
        const ProteinSet proteins(writeToMemory([](const ByteSink& sink) {
            ProteinSetWriter writer(sink);
            writer.add({"ACDEFGHIKL*MNPQRSTVWY", {}});
            writer.finish();
        }));
        const ProteinSet shuffled(
            writeToMemory([&](const ByteSink& sink) { writeShuffled(proteins, sink); }));
        std::string sequence(shuffled.view(0).sequence);
        QVERIFY(sequence != proteins.view(0).sequence);
        std::sort(sequence.begin(), sequence.begin() + 10);
        std::sort(sequence.begin() + 11, sequence.end());
        QCOMPARE(sequence, proteins.view(0).sequence);
    }

    void peffFeaturesAreReadByTheirTerms() {
        const auto removed = [](const std::string& items) {
            return parseFastaHeader("t:A \\Processed=" + items + " \\Length=55").removed;
        };
        const std::vector<Stretch> signal{{0, 24}};
        QCOMPARE(removed("(77:1|24|PEFF:0001021|signal peptide)"), signal);
        QCOMPARE(removed("(1|24|PEFF:0001021)"), signal);
        QCOMPARE(removed("(1|24|SIGNAL)(25|55|CHAIN)"), signal);
        QCOMPARE(removed("(1:1|24|PEFF:0001022|)(2:25|55|PEFF:0001020|mature protein|Signal transducer)"),
                 signal);
    }

    void decoysAreKnownByAnyProgramsMark_data() {
        QTest::addColumn<QString>("pattern");
        for (const char* pattern :
             {"sp|%1_REVERSED|X_PIG", "sp|%1|X_PIG_REVERSED", "sp|%1_REVERSED|X_PIG-REVERSED",
              "DECOY_sp|%1|X_PIG", "sp|DECOY_%1|X_PIG", "rev_sp|%1|X_PIG", "REV__%1", "Reverse_sp|%1|X_PIG",
              "XXX_%1", "###REV###%1", "sp|%1|X_PIG_rev", "%1-decoy", "decoy|%1", "rev-%1"})
            QTest::newRow(pattern) << pattern;
    }

    void decoysAreKnownByAnyProgramsMark() {
        QFETCH(QString, pattern);
        Random random(1);
        std::vector<ProteinRecord> proteins = randomProteins(2, random);
        for (std::size_t i = 0; i < 2; ++i) {
            ProteinRecord decoy{.accession = pattern.arg(toQt(proteins[i].accession)).toStdString(),
                                .sequence = proteins[i].sequence};
            std::ranges::reverse(decoy.sequence);
            proteins.push_back(decoy);
        }
        QCOMPARE(decoysAmong(proteins), QList({2, 3}));
    }

    void decoysNeedOnlyOneTraceOfTheirTargets() {
        Random random(1);
        std::vector<ProteinRecord> proteins = randomProteins(30, random);
        proteins.push_back(
            {.accession = "random_R3", .sequence = randomSequence(proteins[3].sequence.size(), random)});
        proteins.push_back({.accession = "DECOY_1", .sequence = proteins[7].sequence});
        random.shuffle(proteins.back().sequence);
        QCOMPARE(decoysAmong(proteins), QList({30, 31}));
    }

    void realNamesAreNoDecoys() {
        Random random(1);
        for (const char* name :
             {"Rev-erb alpha", "Reverse transcriptase", "Reverse_transcriptase", "REV_HV1H2",
              "Decoy receptor 3", "Decoy_receptor_3", "Random_mutant", "Shufflon protein", "R0_rev"}) {
            std::vector<ProteinRecord> proteins = randomProteins(2, random);
            proteins[1].accession = name;
            QVERIFY2(decoysAmong(proteins).isEmpty(), name);
            // Nor is a copy of another entry, or a mutant of it.
            proteins[1].sequence = proteins[0].sequence;
            QVERIFY2(decoysAmong(proteins).isEmpty(), name);
            proteins[1].sequence[5] = 'U';
            QVERIFY2(decoysAmong(proteins).isEmpty(), name);
        }
    }
};

WHORL_TEST(SequenceFilesTest);

} // namespace whorl::test

#include "sequence_files_test.moc"
