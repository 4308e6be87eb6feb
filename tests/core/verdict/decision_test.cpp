#include "export/csv.h"
#include "export/json.h"
#include "export/mzidentml.h"
#include "formats/tables/cell_table.h"
#include "questions/answer_wording.h"
#include "support/search_inputs.h"
#include "workspace/spot_tables.h"
#include "workspace/spots.h"

namespace whorl::test {

class DecisionTest : public QObject {
    Q_OBJECT

    std::vector<Sample> m_plate;

    [[nodiscard]] const Result& single() const { return *m_plate[0].result; }
    [[nodiscard]] const Result& mixture() const { return *m_plate[1].result; }

    [[nodiscard]] std::vector<Sample> reviewed() const {
        std::vector<Sample> plate = m_plate;
        plate[0].decision = rejecting(single());
        plate[1].decision = choosing(mixture(), *mixture().findHit("P00722"));
        plate[2].decision = accepting(*plate[2].result);
        return plate;
    }

    static QStringList column(const QByteArray& csv, const QString& title) {
        const CellTable rows = readCellTables(csv.trimmed()).at(0);
        QStringList cells;
        for (const QStringList& row : rows.mid(1))
            cells.append(row.value(rows.front().indexOf(title), "no such column"));
        return cells;
    }

private slots:
    void initTestCase() {
        Random random(1);
        const std::string albumin = starterProtein("P02769").sequence;
        const std::string galactosidase = starterProtein("P00722").sequence;
        m_plate = {listedSample(1, "A01.txt", simulateDigest({albumin}, {.peptides = 25}, random)),
                   listedSample(
                       2, "A02.txt",
                       simulateDigest({albumin, galactosidase}, {.peptides = 25, .foreignPeaks = 0}, random)),
                   listedSample(3, "B7.txt", simulateDigest({}, {.foreignPeaks = 25}, random))};
        searchSamples(m_plate, defaultSearchSettings(), provider(), {});
        m_plate.push_back(listedSample(4, "later.txt", peaksAt({900.5})));
        m_plate[0].facts.name = "Band 1";
        QCOMPARE(identifiedIn(single()), "P02769");
        QCOMPARE(identifiedIn(mixture()), "P00722 P02769");
        QCOMPARE(identifiedIn(*m_plate[2].result), "");
    }

    void choosingTheVerdictIsAcceptingIt() {
        QVERIFY(choosing(single(), *single().findHit("P02769")) ==
                Decision({Decision::Kind::Accepted, {"P02769"}}));
        QVERIFY(choosing(mixture(), *mixture().findHit("P02769")) ==
                Decision({Decision::Kind::Chosen, {"P02769"}}));
        QVERIFY(accepting(mixture()) == Decision({Decision::Kind::Accepted, {"P00722", "P02769"}}));
    }

    void mzIdentMlPassesWhatThePersonDecided() {
        const QRegularExpression passing(R"(<ProteinDetectionHypothesis [^>]*passThreshold="true")");
        const std::vector<Sample> plate = reviewed();
        const QString plain = resultsMzIdentMl(resultsOf(plate));
        const QString decided = resultsMzIdentMl(resultsOf(plate), reviewsOf(plate));
        QVERIFY(plain.count(passing) >= 3);
        QCOMPARE(decided.count(passing), 1);
        VERIFY_CONTAINS(decided, R"(name="Whorl:decision" value="rejected")");
    }

    void lapsesWhenAnotherSearchFindsOtherProteins() {
        QVERIFY(stands(rejecting(single()), single()));
        QVERIFY(!stands(rejecting(single()), mixture()));
        QVERIFY(!stands(accepting(mixture()), single()));
        QVERIFY(stands({Decision::Kind::Chosen, {"P02769"}}, mixture()));
        QVERIFY(!stands({Decision::Kind::Chosen, {"gone"}}, single()));
        QVERIFY(!stands({Decision::Kind::Chosen, {}}, single()));

        std::vector<Sample> plate = m_plate;
        plate[0].decision = rejecting(mixture());
        QCOMPARE(column(spotSheet(plate).csv(), "verdict").at(0), "identified");
        QCOMPARE(column(spotSheet(plate).csv(), "decision").at(0), "");
        VERIFY_CONTAINS(reviewedVerdict(plate[0], {}).advice(), "no longer applies");
    }

    void theSheetHasOneRowForEachSpot() {
        const QByteArray csv = spotSheet(m_plate).csv();
        QVERIFY(csv.startsWith("well,name,verdict,protein,organism,expect,q_value,"));
        QCOMPARE(column(csv, "well"), QStringList({"A1", "A2", "B7", ""}));
        QCOMPARE(column(csv, "name"), QStringList({"Band 1", "A02.txt", "B7.txt", "later.txt"}));
        QCOMPARE(column(csv, "verdict"), QStringList({"identified", "mixture", "no-match", "not-searched"}));
        QCOMPARE(column(csv, "organism").at(0), "Bos taurus");
        QCOMPARE(column(csv, "peaks"), QStringList({"35", "50", "25", ""}));
        QVERIFY(column(csv, "q_value").at(0).toDouble() < 0.01 &&
                column(csv, "q_value").at(2).toDouble() > 0.05);
        QCOMPARE(plateHeadline(summariseSpots(m_plate)), "2 of 4 spectra identified. Not searched yet: 1.");
    }

    void theSheetReportsThePersonAndKeepsWhorlsVerdict() {
        const std::vector<Sample> plate = reviewed();
        const QByteArray csv = spotSheet(plate).csv();
        QCOMPARE(column(csv, "verdict"), QStringList({"rejected", "chosen", "no-match", "not-searched"}));
        QCOMPARE(column(csv, "decision"), QStringList({"rejected", "chosen", "accepted", ""}));
        QCOMPARE(column(csv, "accession"), QStringList({"", "P00722", "", ""}));
        QCOMPARE(column(csv, "protein").at(0), "");
        QCOMPARE(column(csv, "whorl_verdict").mid(0, 2), QStringList({"identified", "mixture"}));
        QCOMPARE(column(csv, "whorl_accession").at(0), "P02769");
        VERIFY_CONTAINS(plateHeadline(summariseSpots(plate)),
                        "1 accepted, 1 rejected, 1 with another hit chosen");
    }

    void anOverruledVerdictFollowsTheDecision() {
        const VerdictText rejected = reviewedVerdict(reviewed()[0], {});
        QVERIFY(rejected.headline.startsWith("Rejected by the reviewer"));
        VERIFY_CONTAINS(rejected.advice(), "Whorl's verdict: " + describeVerdict(single()).headline);

        Sample sample = m_plate[0];
        sample.decision = accepting(single());
        QCOMPARE(reviewedVerdict(sample, {}).headline, describeVerdict(single()).headline);
        QVERIFY(reviewedVerdict(sample, {}).advice().startsWith("Accepted by the reviewer."));

        const auto weak = std::ranges::find(single().hits, false, &Hit::isSignificant);
        QVERIFY(weak != single().hits.end());
        sample.decision = choosing(single(), *weak);
        VERIFY_CONTAINS(reviewedVerdict(sample, {}).headline, "though not significant");
        VERIFY_CONTAINS(reviewedVerdict(sample, {}).headline, toQt(weak->protein.accession));
    }

    void csvMarksOnlyTheHitsThatWereDecidedOn() {
        // A spot without a result must not shift the reviews of those behind it.
        std::vector<Sample> plate = reviewed();
        std::swap(plate[2], plate[3]);
        std::swap(plate[0], plate[2]);
        const QByteArray csv = hitsCsv(resultsOf(plate), reviewsOf(plate));
        const QStringList spectra = column(csv, "spectrum");
        const QStringList accessions = column(csv, "accession");
        const QStringList names = column(csv, "sample");
        const QStringList decisions = column(csv, "decision");
        QStringList marked;
        for (qsizetype row = 0; row < decisions.size(); ++row) {
            if (!decisions[row].isEmpty())
                marked.append(
                    QStringList{spectra[row], names[row], accessions[row], decisions[row]}.join(u'|'));
        }
        QCOMPARE(marked, QStringList({"A02.txt||P00722|chosen", "A01.txt|Band 1|P02769|rejected"}));
    }

    void jsonHoldsTheDecisions() {
        const std::vector<Sample> plate = reviewed();
        const QJsonDocument json = QJsonDocument::fromJson(resultsJson(resultsOf(plate), reviewsOf(plate)));
        QCOMPARE(json["spectra"][0]["sample"].toString(), "Band 1");
        QCOMPARE(json["spectra"][0]["decision"]["kind"].toString(), "rejected");
        QCOMPARE(json["spectra"][1]["decision"]["accessions"].toArray(), QJsonArray{"P00722"});
        QVERIFY(QJsonDocument::fromJson(resultsJson(resultsOf(plate)))["spectra"][0]["decision"].isNull());
    }
};

WHORL_TEST(DecisionTest);

} // namespace whorl::test

#include "decision_test.moc"
