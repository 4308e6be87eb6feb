#include "models/result_rows.h"

#include "base/numeric.h"
#include "chemistry/collagen_markers.h"
#include "support/marks.h"
#include "support/theme.h"
#include "system/qt_text.h"

namespace whorl::ui {

namespace {

Cell positionCell(Stretch stretch) {
    return {QStringLiteral("%1–%2").arg(stretch.begin + 1).arg(stretch.end), toDouble(stretch.begin)};
}

} // namespace

Column expectColumn() {
    return {Text::tr("Expect"), true, expectHelp()};
}

Column coverageColumn() {
    return {Text::tr("Cov."), true,
            Text::tr("Coverage: the share of the protein's residues that lie in matched peptides, without "
                     "the uncertain ones.")};
}

Cell expectCell(double expect) {
    return {formatExpect(expect), expect};
}

Cell coverageCell(const Hit& hit) {
    return {QStringLiteral("%1%").arg(std::lround(hit.coveragePercent)), hit.coveragePercent};
}

QString expectHelp() {
    return Text::tr("The number of hits as good as this one that chance alone would give. At 0.01, one "
                    "search in 100 would give such a false hit. Smaller is better.");
}

Column residualColumn() {
    return {Text::tr("Corrected"), true,
            Text::tr("The mass error in ppm, corrected for the calibration error that all matches share.")};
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
    return {
        {QStringLiteral("m/z"), true, Text::tr("Clear the box to leave a peak out of the search.")},
        {Text::tr("Role"), false,
         Text::tr("An uncertain match lies within the tolerance, but could well be chance. An explained peak "
                  "fits an identified protein with a further missed cleavage or an artefact. It is found "
                  "after the search, and does not count for the expect value."),
         true},
        {.title = Text::tr("Peptide"), .staysWhole = true},
        {Text::tr("Residues"), true},
        {Text::tr("Calc. m/z"), true, Text::tr("Calculated from the peptide's sequence.")},
        {QStringLiteral("ppm"), true, Text::tr("The mass error: the m/z shown minus the calculated one.")},
        residualColumn(),
        {Text::tr("Modifications")},
        {Text::tr("Intensity"), true},
        {Text::tr("S/N"), true,
         Text::tr("Signal to noise: the height of the tallest isotope over the local noise.")}};
}

std::vector<Row> peakRows(const ResultView& view, bool all) {
    const HelixNumbering numbering(view.hit && view.result->question == QuestionKind::Animal
                                       ? view.hit->protein.sequence
                                       : std::string());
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
            row.cells[PeakPeptide] = ResultView::peptideText(*role.hit, role.match->peptide);
            row.cells[PeakPosition] = positionCell(role.match->peptide.stretch);
            if (const std::string place = numbering.placeOf(role.match->peptide.stretch);
                !place.empty() && role.hit == view.hit)
                row.cells[PeakPosition].text = toQt(place);
            row.cells[PeakCalculatedMz] = {view.result->exactMz(role.match->peptide), 4};

            row.cells[PeakResidual] = {view.result->residualPpm(*role.hit, *role.match), 1};
            row.cells[PeakModifications] = view.modificationsText(role.match->peptide, role.secondPass);
        } else if (role.stray) {
            row.cells[PeakCalculatedMz] = {role.stray->massDa + ionShiftDa(view.result->settings.ion), 4};
        }
        if (const auto own = view.assignments.find(i); own != view.assignments.end()) {
            row.cells[PeakRoleName] = Text::tr("Explained by hand");
            row.cells[PeakModifications] = toQt(own->second.label);
            if (const std::optional<Stretch> stretch = view.stretchOf(own->second)) {
                row.cells[PeakPeptide] = ResultView::peptideText(*view.hit, {.stretch = *stretch});
                row.cells[PeakPosition] = positionCell(*stretch);
            }
        }
        if (const std::optional<double> errorPpm = view.errorPpmOf(i))
            row.cells[PeakError] = {*errorPpm, 1};
        rows.push_back(std::move(row));
    }
    return rows;
}

std::vector<Column> listedPeptideColumns() {
    return {{QStringLiteral("m/z"), true, Text::tr("Calculated.")},
            {Text::tr("Residues"), true},
            {.title = Text::tr("Peptide"), .staysWhole = true},
            {Text::tr("Missed"), true, Text::tr("Missed cleavages.")},
            {Text::tr("Modifications")},
            {Text::tr("Detectable"), true,
             Text::tr("How readily MALDI shows it, relative to the protein's most detectable peptide.")}};
}

std::vector<Row> listedPeptideRows(const SearchSettings& settings, const ProteinRecord& protein,
                                   std::span<const ListedPeptide> peptides) {
    const std::vector<Modification> variable = settings.digest().allVariable();
    std::vector<Row> rows;
    for (const ListedPeptide& listed : peptides)
        rows.push_back(
            {.key = std::ssize(rows),
             .cells = {{listed.mz, 4},
                       positionCell(listed.peptide.stretch),
                       toQt(listed.peptide.stretch.of(protein.sequence)),
                       {toDouble(listed.peptide.missedCleavages), 0},
                       modificationsOf(variable, listed.peptide, nullptr),
                       {QStringLiteral("%1%").arg(std::lround(100 * listed.likelihood)), listed.likelihood}},
             .isFaint = listed.isCoveredByOthers});
    return rows;
}

} // namespace whorl::ui
