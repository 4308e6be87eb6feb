#include "models/result_rows.h"

#include "base/numeric.h"
#include "export/taxon_wording.h"
#include "support/marks.h"
#include "support/theme.h"
#include "system/qt_text.h"

namespace whorl::ui {
namespace {

Column expectColumn() {
    return {Text::tr("Expect"), true, expectHelp()};
}

Column coverageColumn() {
    return {Text::tr("Cov."), true,
            Text::tr("Coverage: the share of the protein's residues that lie in matched peptides, doubtful "
                     "ones left out.")};
}

Cell expectCell(double expect) {
    return {formatExpect(expect), expect};
}

Cell coverageCell(const Hit& hit) {
    return {QStringLiteral("%1%").arg(std::lround(hit.coveragePercent)), hit.coveragePercent};
}

void describeSpotResult(const Result& result, std::optional<double> qValue, SpotSummary& spot) {
    spot.verdict = verdictKindOf(result, qValue);
    std::vector<Cell>& cells = spot.row.cells;
    cells[SpotVerdict] = {verdictLabel(*spot.verdict), static_cast<double>(*spot.verdict)};
    const std::vector<const Hit*> identified = result.identified();
    QStringList titles;
    for (const Hit* hit : identified)
        titles.append(spot.verdict == Verdict::Kind::Possible || doubtsAbout(result, *hit, qValue).empty()
                          ? findingTitle(result, *hit)
                          : Text::tr("possibly %1").arg(findingTitle(result, *hit)));
    spot.protein = titles.join(u"; ");
    if (std::isfinite(result.bestExpect()))
        cells[SpotExpect] = expectCell(result.bestExpect());
    if (qValue)
        cells[SpotQValue] = expectCell(*qValue);
    const std::size_t matched = identified.empty() ? 0 : identified.front()->matches.size();
    cells[SpotPeaks] = {QStringLiteral("%1 / %2")
                            .arg(identified.empty() ? QStringLiteral("–") : QString::number(matched))
                            .arg(result.searched.size()),
                        toDouble(matched)};
    if (spot.verdict == Verdict::Kind::ContaminantOnly) {
        const Hit& contaminant = *notableContaminant(result);
        cells[SpotProtein] = proteinTitle(contaminant.protein);
        cells[SpotExpect] = expectCell(contaminant.expect);
        cells[SpotQValue] = {};
    }
    if (identified.empty())
        return;
    const Hit& hit = *identified.front();
    spot.qValue = qValue.value_or(0);
    cells[SpotProtein] = spot.protein;
    cells[SpotAccession] = toQt(hit.protein.accession);
    cells[SpotCoverage] = coverageCell(hit);
    cells[SpotOrganism] = toQt(hit.protein.organism);
    if (hit.placement)
        cells[SpotTaxon] = toQt(hit.placement->taxon().name);
}

} // namespace

QString expectHelp() {
    return Text::tr("How many hits this good chance alone would give in this search. At 0.05 there is a 5% "
                    "risk of such a false hit; at 1e-6 next to none. Smaller is better.");
}

Column residualColumn() {
    return {Text::tr("Resid. ppm"), true, Text::tr("The mass error once the fitted drift is removed.")};
}

Cell intensityCell(const Peak& peak) {
    return {peak.intensity, std::abs(peak.intensity) < 100 ? 1 : 0};
}

std::vector<Column> hitColumns() {
    return {{Text::tr("Protein")},
            {Text::tr("Accession")},
            expectColumn(),
            {Text::tr("Peaks"), true,
             Text::tr("The peaks that lie within the tolerance of one of its peptides.")},
            coverageColumn(),
            {Text::tr("Score"), true,
             Text::tr("Higher is better. Only the expect value says whether it is high enough.")},
            {Text::tr("Organism")},
            {QStringLiteral("kDa"), true, Text::tr("The mass of the whole sequence.")},
            {Text::tr("Status"), false,
             Text::tr("A homologue matches by the same peptides as the hit that it is folded under.")}};
}

Row hitRow(const Result& result, ListedHit listed, std::optional<double> qValue) {
    const Hit& hit = *listed.hit;
    const ProteinRecord& protein = hit.protein;
    const PeakRole::Kind kind = hit.isContaminant ? PeakRole::Kind::Contaminant : PeakRole::Kind::Matched;
    return {.cells = {proteinTitle(protein),
                      toQt(protein.accession),
                      expectCell(hit.expect),
                      {toDouble(hit.matches.size()), 0},
                      coverageCell(hit),
                      {hit.score, 1},
                      toQt(protein.organism),
                      {proteinMassDa(protein.sequence) / 1000, 1},
                      hitStatus(result, listed, qValue)},
            .icon =
                roleIcon({hit.component > 0 || hit.isContaminant ? kind : PeakRole::Kind::Unmatched, &hit}),
            .isFaint = !hit.isSignificant};
}

std::vector<Column> peakColumns() {
    return {{QStringLiteral("m/z"), true, Text::tr("Clear the box to leave a peak out of the search.")},
            {Text::tr("Role"), false,
             Text::tr(
                 "A doubtful match lies within the tolerance, but could well be chance. The second pass adds "
                 "further missed cleavages and artefacts of an identified protein, and never feeds its "
                 "expect value.")},
            {Text::tr("Peptide")},
            {Text::tr("Residues"), true},
            residualColumn(),
            {Text::tr("Modifications")},
            {Text::tr("Intensity"), true},
            {Text::tr("S/N"), true,
             Text::tr("Signal to noise: the height of the tallest isotope over the local noise.")}};
}

std::vector<Row> peakRows(const ResultView& view, bool all) {
    std::vector<Row> rows;
    for (std::size_t i = 0; i < view.peaks().size(); ++i) {
        const Peak& peak = view.peaks()[i];
        const PeakRole& role = view.roles[i];
        if (!all && (peak.status == PeakStatus::Weak || peak.status == PeakStatus::Isotope))
            continue;
        Row row{static_cast<qsizetype>(i), std::vector<Cell>(PeakSignalToNoise + 1), roleIcon(role),
                peak.status == PeakStatus::Used, role.kind == PeakRole::Kind::NotSearched};
        row.cells[PeakMz] = {peak.mz, 4};
        row.cells[PeakRoleName] = roleLabel(peak, role);
        row.cells[PeakPeptide] = role.stray ? toQt(role.stray->sequence) : flagLabel(peak.flag);
        row.cells[PeakIntensity] = intensityCell(peak);
        if (peak.signalToNoise > 0)
            row.cells[PeakSignalToNoise] = {peak.signalToNoise, 1};
        if (role.match) {
            const Stretch stretch = role.match->peptide.stretch;
            row.cells[PeakPeptide] = ResultView::peptideText(*role.hit, role.match->peptide);
            row.cells[PeakPosition] = {QStringLiteral("%1–%2").arg(stretch.begin + 1).arg(stretch.end),
                                       toDouble(stretch.begin)};
            row.cells[PeakError] = {view.result->residualPpm(*role.hit, *role.match), 1};
            row.cells[PeakModifications] = view.modificationsText(role.match->peptide, role.secondPass);
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

std::vector<Column> spotColumns() {
    return {{Text::tr("Spectrum")},
            {Text::tr("Verdict")},
            {Text::tr("Protein")},
            {Text::tr("Accession")},
            expectColumn(),
            {Text::tr("q-value"), true,
             Text::tr("The share of false identifications on this plate if every spot at least this good is "
                      "accepted.")},
            {Text::tr("Peaks"), true, Text::tr("Matched and searched.")},
            coverageColumn(),
            {Text::tr("Organism"), false, Text::tr("That of the database's entry.")},
            {Text::tr("Taxon"), false, Text::tr("The narrowest taxon that the peaks support.")}};
}

std::vector<SpotSummary> summariseSpots(std::span<const Sample> samples) {
    const std::vector<std::optional<double>> qValues = qValuesOf(samples);
    std::vector<SpotSummary> spots;
    for (const Sample& sample : samples) {
        SpotSummary& spot = spots.emplace_back(
            SpotSummary{sample.id, shortLabel(*sample.spectrum), wellOf(*sample.spectrum)});
        spot.row = {sample.id, std::vector<Cell>(SpotTaxon + 1)};
        spot.row.cells[SpotName] = spot.label;
        if (sample.result)
            describeSpotResult(*sample.result, qValues[spots.size() - 1], spot);
        spot.row.icon = verdictIcon(spot.verdict);
        spot.row.isFaint = spot.protein.isEmpty();
    }
    return spots;
}

QString plateHeadline(std::span<const SpotSummary> spots) {
    const auto named =
        std::ranges::count_if(spots, [](const SpotSummary& spot) { return !spot.protein.isEmpty(); });
    const auto possible =
        std::ranges::count(spots, std::optional(Verdict::Kind::Possible), &SpotSummary::verdict);
    const auto unsearched =
        std::ranges::count_if(spots, [](const SpotSummary& spot) { return !spot.verdict; });
    QStringList sentences{possible == 0
                              ? Text::tr("%1 of %2 spectra identified.").arg(named).arg(spots.size())
                              : Text::tr("%1 of %2 spectra identified, and %3 possible.")
                                    .arg(named - possible)
                                    .arg(spots.size())
                                    .arg(possible)};
    // The highest q-value among them is the share of them that is false.
    double highestQValue = 0;
    for (const SpotSummary& spot : spots)
        highestQValue = std::max(highestQValue, spot.qValue);
    if (const long byChance = std::lround(highestQValue * toDouble(named)); byChance > 0)
        sentences.append(
            Text::tr("By the q-values, chance gives about %1 of these %2.").arg(byChance).arg(named));
    if (unsearched > 0)
        sentences.append(Text::tr("Not searched yet: %1.").arg(unsearched));
    return sentences.join(u' ');
}

} // namespace whorl::ui
