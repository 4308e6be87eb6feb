#include "chemistry/digester.h"
#include "choices/resolution.h"
#include "export/findings_sheet.h"
#include "fragments/fragment_ions.h"
#include "questions/answer_wording.h"
#include "storage/stored_result.h"
#include "support/search_inputs.h"

namespace whorl::test {

class FindingsTest : public QObject {
    Q_OBJECT

    static std::string albumin() { return starterProtein("P02769").sequence; }

    static std::vector<std::string> peptidesOf(const std::string& sequence) {
        std::vector<std::string> peptides = trypticPeptides(sequence, 0);
        std::erase_if(peptides, [](const std::string& each) {
            return tabulatedMz(each) < 800 || tabulatedMz(each) > 3000;
        });
        return peptides;
    }

    static PeakList digestOf(const std::string& sequence) {
        PeakList peaks;
        for (const std::string& peptide : peptidesOf(sequence))
            peaks.push_back({tabulatedMz(peptide), 1000});
        return peaks;
    }

    static Result check(const PeakList& peaks, const std::string& sequence = albumin(),
                        const SearchSettings& settings = defaultSearchSettings()) {
        Sample sample = listedSample(1, "list", peaks);
        sample.construct = Construct{{.accession = "C", .sequence = sequence}};
        return *searchedSample(sample, settings).result;
    }

private slots:
    void aWholeProteinHasNone() {
        const Result result = check(digestOf(albumin()));
        QVERIFY(result.hits.at(0).findings.empty());
        QCOMPARE(result.verdict.kind, Verdict::Kind::Identified);
    }

    void aNewPeptideAndAGapGiveAnEnd() {
        const std::size_t cut = albumin().find("DAFLGSFLYEY") + 9;
        const Result shortened = check(digestOf(albumin().substr(0, cut)));
        VERIFY_CONTAINS(describeVerdict(shortened).headline,
                        QString("is not whole. It ends at residue %1 of 607: DAFLGSFLY is there").arg(cut));
        QCOMPARE(shortened.verdict.kind, Verdict::Kind::Possible);
        QVERIFY(fromJson<Result>(toJson(shortened)).hits[0].findings == shortened.hits[0].findings);
        const QString rows = findingsSheet(std::array{&shortened}).csv();
        VERIFY_CONTAINS(rows, QString(",c-terminus,DAFLGSFLY,1,%1,").arg(cut));

        const std::size_t start = albumin().find("FLGSFLYEYSR");
        QCOMPARE(check(digestOf(albumin().substr(start))).hits[0].findings.at(0).stretch.begin, start);
    }

    void aGapAloneIsToldButGivesNoRow() {
        const Result result = check(digestOf(albumin().substr(0, albumin().find("DAFLGSFLYEY"))));
        VERIFY_CONTAINS(describeVerdict(result).headline, "is seen after residue");
        QVERIFY(findingsSheet(std::array{&result}).rows.empty());
    }

    void aLadderGivesGlycoformsAndOnePeakDoesNot() {
        const std::string sequence = albumin() + "KEEQYNSTYR";
        PeakList peaks = digestOf(albumin() + 'K');
        peaks.push_back({2634.046, 3000});
        QVERIFY(check(peaks, sequence).hits[0].findings.empty());
        peaks.insert(peaks.end(), {{2796.099, 5000}, {2958.152, 2000}});
        VERIFY_CONTAINS(describeVerdict(check(peaks, sequence)).advice(),
                        "Glycans on EEQYNSTYR: G0F 30%, G1F 50%, G2F 20%.");
    }

    void pairsGiveALabel_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("residues");
        QTest::addColumn<double>("eachDa");
        QTest::addColumn<double>("onceDa");
        QTest::newRow("leucine") << "SILAC L+6" << "L" << 6.020129 << 0.0;
        QTest::newRow("oxygen") << "18O" << "" << 0.0 << 4.008491;
        QTest::newRow("dimethyl") << "Dimethyl +8" << "K" << 8.04437 << 8.04437;
    }

    void pairsGiveALabel() {
        QFETCH(QString, name);
        QFETCH(QString, residues);
        QFETCH(double, eachDa);
        QFETCH(double, onceDa);
        PeakList peaks = digestOf(albumin());
        for (const std::string& peptide : peptidesOf(albumin())) {
            if (const double shiftDa =
                    onceDa + eachDa * toDouble(residues.isEmpty() ? 0 : toQt(peptide).count(residues));
                shiftDa > 0)
                peaks.push_back({tabulatedMz(peptide) + shiftDa, 400});
        }
        const Result result = check(peaks);
        QCOMPARE(toQt(result.hits[0].findings.at(0).name), name);
        VERIFY_NEAR(result.hits[0].findings[0].value, 0.4, 1e-6);
    }

    void twoPhosphopeptidesAreAFindingAndOneIsNot() {
        PeakList peaks = digestOf(albumin());
        peaks.push_back({tabulatedMz("LVNELTEFAK") + 79.96633, 700});
        QVERIFY(check(peaks).hits[0].findings.empty());
        peaks.push_back({tabulatedMz("DAFLGSFLYEYSR") + 79.96633, 700});
        VERIFY_CONTAINS(describeVerdict(check(peaks)).advice(), "Phospho on LVNELTEFAK, DAFLGSFLYEYSR.");
    }

    void semiSpecificPeptidesChangeNoExpectValue() {
        PeakList peaks = digestOf(albumin());
        for (const char* half : {"LVNELTEF", "FLGSFLYEYSR", "LGEYGFQNAL", "VPQVSTPTL", "HLVDEPQNL"})
            peaks.push_back({tabulatedMz(half), 300});
        SearchSettings settings = defaultSearchSettings();
        settings.isSemiSpecific = true;
        const Result result = check(peaks, albumin(), settings);
        QVERIFY(std::ranges::count(result.hits[0].secondPass, "Semi-specific", &SecondPassMatch::artefact) >=
                4);
        QCOMPARE(result.hits[0].expect, check(peaks).hits[0].expect);
    }

    void heavyNitrogenSharesCysteineWithItsAlkylation() {
        const SearchSettings uniform =
            resolveSettings({defaultSearchSettings(), {{"n15", {QString()}}}}).settings;
        // Alanine, cysteine and arginine have six nitrogens.
        VERIFY_NEAR(Digester(uniform.digest()).massDa({"ACR", {}}, {0, 3}),
                    tabulatedMassDa("ACR") + 6 * 0.997035, 1e-4);
        const SearchSettings both =
            resolveSettings({defaultSearchSettings(), {{"fixed", {"CAM", "Label:15N(1) (AC)"}}}}).settings;
        VERIFY_NEAR(Digester(both.digest()).massDa({"ACR", {}}, {0, 3}),
                    tabulatedMassDa("ACR") + 2 * 0.997035, 1e-4);
    }

    void phosphoserineLosesItsAcid() {
        std::vector<FragmentIon> ions;
        predictIons("ASK", std::array{71.03711, 166.99836, 128.09496}, ions);
        const auto lost =
            std::ranges::find(ions, "y2-98", [](const FragmentIon& ion) { return ion.label("ASK"); });
        QVERIFY(lost != ions.end());
        VERIFY_NEAR(lost->mz, 216.1343, 1e-3);
        QCOMPARE(std::ranges::count(ions, FragmentIon::Change::LessPhosphoricAcid, &FragmentIon::change), 2);
    }
};

WHORL_TEST(FindingsTest);

} // namespace whorl::test

#include "findings_test.moc"
