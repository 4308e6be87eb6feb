#include "models/marker_rows.h"

#include "system/qt_text.h"
#include "wording/taxon_wording.h"

namespace whorl::ui {

std::vector<Column> markerColumns() {
    return {{Text::tr("Marker")},
            {Text::tr("Place"), false, Text::tr("The chain, and the residues counted in its helix.")},
            {Text::tr("Seen (corr.)"), true,
             Text::tr("The m/z, corrected for the calibration error. It is 0.98 above the expected one where "
                      "only the deamidated form is seen.")},
            {Text::tr("Expected"), true, Text::tr("The m/z in the animal that fits best.")},
            {Text::tr("Deamidated"), true,
             Text::tr("The share of its glutamine, from the isotopes, with one standard deviation.")}};
}

std::vector<Row> markerRows(const Result& result, std::span<const GlutaminePeptide> preservation) {
    if (!result.bone)
        return {};
    std::vector<Row> rows;
    for (const Marker& marker : collagenMarkers) {
        const double expectedMz = result.bone->expectedMz[rows.size()];
        rows.push_back({.key = -1 - std::ssize(rows),
                        .cells = {toQt(marker.name),
                                  toQt(helixPlaceName(markerPlaces[marker.place])),
                                  QStringLiteral("–"),
                                  expectedMz > 0 ? Cell(expectedMz, 2) : Cell(),
                                  {}},
                        .isFaint = true});
    }
    for (const SeenMarker& seen : result.bone->markers) {
        Row& row = rows[seen.marker];
        row.key = seen.peak;
        row.isFaint = false;
        row.cells[MarkerSeen] = {seenMz(result, seen.peak), 2};
    }
    for (const GlutaminePeptide& peptide : preservation) {
        const auto own = std::ranges::find(rows, qsizetype{peptide.peak}, &Row::key);
        Row& row =
            own != rows.end()
                ? *own
                : rows.emplace_back(
                      Row{peptide.peak,
                          {{}, toQt(peptide.place), {seenMz(result, peptide.peak), 2}, {peptide.mz, 2}, {}}});
        row.cells[MarkerDeamidated] = {formatDeamidation(peptide.deamidation), peptide.deamidation.share};
    }
    return rows;
}

std::vector<Column> markerLineColumns() {
    std::vector<Column> columns{{Text::tr("Sample")}, {Text::tr("Taxon")}};
    for (const Marker& marker : collagenMarkers)
        columns.push_back({toQt(marker.name), true});
    columns.push_back({Text::tr("Deam."), true});
    return columns;
}

Row markerLineRow(const MarkerLine& line) {
    const Spot& spot = line.spot;
    Row row{spot.id,
            {spot.name, spot.hits.empty() || !spot.hits.front()->placement
                            ? QStringLiteral("–")
                            : describeSupport(*spot.hits.front())}};
    for (const double mz : line.mz)
        row.cells.push_back(mz > 0 ? Cell(mz, 1) : Cell());
    const std::optional<Deamidation> p1 = deamidationOfP1(line.preservation);
    row.cells.emplace_back(p1 ? QStringLiteral("%1%").arg(std::lround(100 * p1->share)) : QString());
    return row;
}

} // namespace whorl::ui
