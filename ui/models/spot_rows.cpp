#include "models/spot_rows.h"

#include "base/numeric.h"
#include "chemistry/residues.h"
#include "models/result_rows.h"
#include "system/qt_text.h"
#include "wording/makeup_wording.h"
#include "wording/taxon_wording.h"
#include "workspace/agreement.h"

namespace whorl::ui {

std::vector<Column> spotColumns() {
    std::vector<Column> columns{
        {Text::tr("Well")},
        {Text::tr("Sample")},
        {.title = Text::tr("Verdict"), .staysWhole = true},
        {Text::tr("Review"), false, Text::tr("What a person made of Whorl's verdict.")},
        {Text::tr("Protein")},
        {Text::tr("Organism"), false,
         Text::tr("That of the database's entry. For a bone, the taxon and its support.")},
        {Text::tr("Accession")},
        expectColumn(),
        {Text::tr("q-value"), true,
         Text::tr("The share of false identifications on this plate if every spot at least this good is "
                  "accepted.")},
        {Text::tr("Peaks"), true, Text::tr("Matched and searched.")},
        coverageColumn(),
        {Text::tr("Taxon"), false, Text::tr("The narrowest taxon that the peaks support.")},
        {Text::tr("Run"), false, Text::tr("One target, measured once.")},
        {Text::tr("Date")},
        {Text::tr("Replicates"), false,
         Text::tr("How many spots of this sample name report its protein, and how many another.")},
        {QStringLiteral("kDa"), true, Text::tr("The mass of the protein's whole sequence.")},
        {QStringLiteral("pI"), true},
        {Text::tr("Gel kDa"), true},
        {Text::tr("From the sheet"), false,
         Text::tr("The sample sheet's other columns, such as the customer.")}};
    for (const MeasureInfo& measure : measureInfos())
        columns.push_back({measure.title, true, measure.help});
    return columns;
}

bool hasSeveralRuns(std::span<const Spot> spots) {
    return std::ranges::any_of(spots,
                               [&](const Spot& spot) { return spot.run.key != spots.front().run.key; });
}

Row spotRow(const Spot& spot) {
    constexpr int wellsPerRow = 100;
    Row row{spot.id, std::vector<Cell>(SpotQuality + measureCount), verdictIcon(markOf(spot)), std::nullopt,
            spot.hits.empty()};
    std::vector<Cell>& cells = row.cells;
    if (spot.well)
        cells[SpotWell] = {toQt(spot.well->name()),
                           toDouble(spot.well->row * wellsPerRow + spot.well->column)};
    else if (spot.number > 0)
        cells[SpotWell] = Cell(spot.number, 0);
    cells[SpotName] = spot.name;
    QStringList details;
    for (const SampleDetail& detail : spot.facts.details)
        details.append(toQt(detail.value));
    details.removeAll(QString());
    cells[SpotDetails] = details.join(u", ");
    cells[SpotRun] = toQt(spot.run.name);
    cells[SpotDate] = toQt(spot.date);
    cells[SpotReplicates] = describeAgreement(spot.agreement);
    if (spot.facts.gelMassKda > 0)
        cells[SpotGelMass] = {spot.facts.gelMassKda, 1};
    std::ranges::transform(spot.quality.values, cells.begin() + SpotQuality,
                           [](std::optional<double> value) { return value ? Cell(*value, 0) : Cell(); });
    if (!spot.verdict)
        return row;
    cells[SpotVerdict] = {verdictLabel(*spot.verdict), static_cast<double>(*spot.verdict)};
    if (spot.result->intact && spot.hits.empty())
        cells[SpotVerdict].text = Text::tr("Intact masses");
    cells[SpotDecision] = decisionLabel(spot.decision);
    if (spot.expect)
        cells[SpotExpect] = expectCell(*spot.expect);
    if (spot.qValue)
        cells[SpotQValue] = expectCell(*spot.qValue);
    const std::size_t matched = spot.hits.empty() ? 0 : spot.hits.front()->matches.size();
    cells[SpotPeaks] = {QStringLiteral("%1 / %2")
                            .arg(spot.hits.empty() ? QStringLiteral("–") : QString::number(matched))
                            .arg(spot.result->searched.size()),
                        toDouble(matched)};
    if (spot.hits.empty()) {
        if (const std::vector<const Hit*> rejected = namedHits(*spot.result); !rejected.empty())
            cells[SpotProtein] = Text::tr("not %1").arg(proteinTitle(rejected.front()->protein));
        else if (spot.verdict == Verdict::Kind::ContaminantOnly)
            cells[SpotProtein] = proteinTitle(spot.result->onlyContaminant()->protein);
        else
            cells[SpotProtein] = makeupLabel(spot.result->makeup);
        return row;
    }
    const Hit& hit = *spot.hits.front();
    cells[SpotProtein] = spot.protein();
    if (spot.result->question != QuestionKind::Animal)
        cells[SpotAccession] = toQt(hit.protein.accession);
    cells[SpotCoverage] = coverageCell(hit);
    cells[SpotMass] = {proteinMassDa(hit.protein.sequence) / 1000, 1};
    cells[SpotIsoelectricPoint] = {isoelectricPoint(hit.protein.sequence), 1};
    cells[SpotTaxon] = describeSupport(hit);
    cells[SpotOrganism] =
        spot.result->question == QuestionKind::Animal ? describeSupport(hit) : toQt(hit.protein.organism);
    return row;
}

std::vector<Row> proteinRows(const Spot& spot) {
    std::vector<Row> rows{spotRow(spot)};
    for (std::size_t i = 1; i < spot.hits.size(); ++i) {
        const Hit& hit = *spot.hits[i];
        std::vector<Cell>& cells =
            rows.emplace_back(Row{spot.id, std::vector<Cell>(rows.front().cells.size())}).cells;
        cells[SpotRun] = toQt(spot.run.name);
        cells[SpotProtein] = spot.proteins.value(static_cast<qsizetype>(i));
        cells[SpotOrganism] = toQt(hit.protein.organism);
        cells[SpotAccession] = toQt(hit.protein.accession);
        cells[SpotExpect] = expectCell(hit.expect);
        rows.front().cells[SpotProtein] = spot.proteins.value(0);
    }
    return rows;
}

Row sampleRow(const Spot& spot) {
    Spot whole = spot;
    whole.verdict = verdictOfSample(spot);
    Row row = spotRow(whole);
    row.cells[SpotWell].text = spot.agreement.wells.join(u' ');
    return row;
}

bool hasReplicates(std::span<const Spot> spots) {
    return !std::ranges::all_of(spots, &Spot::standsForSample);
}

} // namespace whorl::ui
