#include "export/json.h"
#include "questions/answer_wording.h"
#include "support/search_inputs.h"
#include "wording/construct_wording.h"

namespace whorl::test {

struct Asked {
    std::optional<ProteinRecord> reference;
    std::vector<Stretch> mustCover;
};

class ConstructTest : public QObject {
    Q_OBJECT

    using Status = ConstructSite::Status;

    /// Residues 18 to 32 of horse myoglobin, the strongest peak of its digest.
    static constexpr auto ownPeptide = "VEADIAGHGQEVLIR";
    static constexpr auto mutantPeptide = "VEADIAGHGQEALIR";

    static ProteinRecord wildType() {
        return {.accession = "construct", .sequence = starterProtein("P68082").sequence};
    }

    static ProteinRecord mutant(const std::string& description = {}) {
        ProteinRecord protein = wildType();
        protein.description = description;
        protein.name = description.empty() ? "" : "MYG_MUTANT";
        protein.sequence[28] = 'A';
        return protein;
    }

    static PeakList digestWith(const std::vector<std::string>& strongest) {
        PeakList peaks;
        for (const char* peptide :
             {"GLSDGEWQQVLNVWGK", "LFTGHPETLEK", "LFTGHPETLEKFDK", "HGTVVLTALGGILK", "GHHEAELKPLAQSHATK",
              "KGHHEAELKPLAQSHATK", "YLEFISDAIIHVLHSK", "HPGDFGADAQGAMTK", "ALELFRNDIAAK"})
            peaks.push_back({tabulatedMz(peptide), 200 + 20 * static_cast<double>(peaks.size())});
        for (const std::string& peptide : strongest)
            peaks.push_back({tabulatedMz(peptide), 1000});
        return peaks;
    }

    static Result check(const ProteinRecord& construct, const PeakList& peaks, const Asked& asked = {}) {
        Sample sample = listedSample(1, "myoglobin.txt", peaks);
        sample.construct = {construct, asked.reference, asked.mustCover};
        return *searchedSample(sample).result;
    }

    static std::vector<Status> statusesIn(const Result& result) {
        const ConstructFindings findings = result.construct.value_or(ConstructFindings{});
        std::vector<Status> statuses;
        for (const ConstructSite& site : findings.sites)
            statuses.push_back(site.status);
        return statuses;
    }

private slots:
    void theWildTypeFitsItself() {
        const Result result = check(wildType(), digestWith({ownPeptide}));
        VERIFY_CONTAINS(describeVerdict(result).headline, "fits the spectrum");
        QVERIFY(result.construct == ConstructFindings{});
    }

    void theWildTypeContradictsAMutantNamedAsSuch() {
        ProteinRecord tagged = mutant("Myoglobin V29A");
        tagged.sequence += "LEHHHHHH";
        const Result result = check(tagged, digestWith({ownPeptide}));
        const ConstructSite site = result.construct.value().sites.at(0);
        QCOMPARE(site.status, Status::Contradicted);
        VERIFY_NEAR(site.referenceMz, 1606.855, 0.001);
        VERIFY_NEAR(site.ownMz, 1578.823, 0.001);
        QVERIFY(namedHits(result).empty());
        QCOMPARE(verdictKindOf(result), Verdict::Kind::NoMatch);
        QCOMPARE(describeVerdict(result).headline,
                 "This is not Myoglobin V29A. V29A is contradicted: the unchanged "
                 "peptide, 1606.85, is there, and its own, 1578.82, is not.");
        const QJsonDocument json = QJsonDocument::fromJson(resultsJson(std::vector{&result}));
        QCOMPARE(json["spectra"][0]["identified"].toBool(true), false);
        QCOMPARE(json["spectra"][0]["construct"]["sites"][0]["status"].toString(), "contradicted");
    }

    void aSubstitutionExplainsTheStrongestPeak() {
        // The tag moves the residues by seven, so the name no longer tells the site.
        ProteinRecord tagged = mutant("Myoglobin V29A");
        tagged.sequence.insert(1, "HHHHHHH");
        const Result result = check(tagged, digestWith({ownPeptide}));
        const StrongStranger stranger = result.construct.value().strangers.at(0);
        VERIFY_NEAR(result.peaks[stranger.peak].mz, 1606.855, 0.001);
        QCOMPARE(substitutionName(stranger.substitution.value()), "A→V at 27, 30 or 36");
        VERIFY_NEAR(stranger.substitution->absentMz, 1578.823, 0.001);
        QCOMPARE(verdictKindOf(result), Verdict::Kind::Possible);
        QCOMPARE(describeVerdict(result).headline,
                 "Myoglobin V29A is not confirmed. The strongest peak, 1606.85, is "
                 "unmatched. A→V at 27, 30 or 36 would explain it.");
    }

    void aTrueMutantIsConfirmed() {
        const Result result = check(mutant(), digestWith({mutantPeptide}), {wildType()});
        QCOMPARE(statusesIn(result), std::vector{Status::Confirmed});
        QCOMPARE(verdictKindOf(result), Verdict::Kind::Identified);
        VERIFY_CONTAINS(describeVerdict(result).headline, "fits the spectrum");
        VERIFY_CONTAINS(describeVerdict(result).advice(),
                        "V29A is confirmed by its peptide, calculated at 1578.82.");
    }

    void aReferenceTellsWhatIsThere() {
        const auto with = [](const std::vector<std::string>& peptides) {
            return statusesIn(check(mutant(), digestWith(peptides), {wildType()}));
        };
        QCOMPARE(with({ownPeptide}), std::vector{Status::Contradicted});
        QCOMPARE(with({ownPeptide, mutantPeptide}), std::vector{Status::Both});
        QCOMPARE(with({}), std::vector{Status::NotSeen});
    }

    void aMassCannotTellLeucineFromIsoleucine() {
        ProteinRecord construct = wildType();
        construct.sequence[29] = 'I';
        const Result result = check(construct, digestWith({ownPeptide}), {wildType()});
        QCOMPARE(statusesIn(result), std::vector{Status::SameMass});
        VERIFY_CONTAINS(describeVerdict(result).headline, "L30I is not confirmed");
    }

    void aTagAndADeletionAreSitesOfTheirOwn() {
        ProteinRecord construct = wildType();
        construct.sequence.erase(20, 2).append("LEHHHHHH");
        const Result result = check(construct, digestWith({"VEAAGHGQEVLIR"}), {wildType()});
        QCOMPARE(statusesIn(result), std::vector({Status::Confirmed, Status::NotSeen}));
        QCOMPARE(siteName(result.construct->sites[0], construct.sequence), "Deletion after 20");
        QCOMPARE(siteName(result.construct->sites[1], construct.sequence), "Insertion 153–160");
    }

    void markedResiduesMustBeCovered() {
        const Result result =
            check(wildType(), digestWith({}), {.mustCover = {{28, 29}, {34, 40}, {40, 50}}});
        QCOMPARE(statusesIn(result), std::vector({Status::NotSeen, Status::Confirmed, Status::NotSeen}));
        VERIFY_CONTAINS(describeVerdict(result).headline,
                        "Residue 29 is not confirmed: its peptide, 1606.85, is absent.");
        VERIFY_CONTAINS(describeVerdict(result).advice(),
                        "No peak covers residues 18–32, 47–64, 79, 98–103, 147–154,");
    }

    void onlyAPeakConfirmsAMarkedResidue() {
        // The first methionine is lost, so it is no gap, but no peak holds it either.
        const Result result = check(wildType(), digestWith({ownPeptide}), {.mustCover = {{0, 1}}});
        QCOMPARE(statusesIn(result), std::vector{Status::NotSeen});
    }

    void readsResiduesAsTheyAreTyped() {
        const std::string sequence = mutant().sequence;
        QVERIFY(parseResidues("1, 40-45; V29A 50 – 52,154", sequence) ==
                std::vector<Stretch>({{0, 1}, {39, 45}, {28, 29}, {49, 52}, {153, 154}}));
        QVERIFY(parseResidues(" ", sequence).empty());
        for (const char* text : {"0", "155", "45-40", "1-2-3", "-5", "5-", "2.5", "tag"})
            VERIFY_CONTAINS(errorOf([&] { parseResidues(text, sequence); }), "between 1 and 154");
        VERIFY_CONTAINS(errorOf([&] { parseResidues("V30A", sequence); }), "the sequence has L there");
    }
};

WHORL_TEST(ConstructTest);

} // namespace whorl::test

#include "construct_test.moc"
