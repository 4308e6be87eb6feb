#include "models/marker_rows.h"
#include "report/report.h"
#include "system/qt_text.h"

namespace whorl::ui {

void Report::writeMarkers(const ResultView& view) {
    if (!view.result->bone)
        return;
    const std::vector<GlutaminePeptide> preservation = measurePreservation(view.sample);
    std::vector<Row> rows = markerRows(*view.result, preservation);
    rows.resize(collagenMarkers.size());
    m_flow->heading(Text::tr("Collagen markers"), 200);
    m_flow->table(markerColumns(),
                  {{MarkerName, 1}, {MarkerPlaceName, 3}, {MarkerSeen}, {MarkerExpected}, {MarkerDeamidated}},
                  rows);
    m_flow->text(describePreservation(preservation), PageFlow::Style::Note);
}

void Report::writeMarkerTable(std::span<const Sample> samples) {
    const std::vector<MarkerLine> lines = markerLines(samples);
    if (lines.empty())
        return;
    std::vector<Row> rows(lines.size());
    std::ranges::transform(lines, rows.begin(), markerLineRow);
    std::vector<PageFlow::TableColumn> shown{{0, 5}, {1, 6}};
    for (std::size_t cell = shown.size(); cell < rows.front().cells.size(); ++cell)
        shown.push_back({cell});
    m_flow->heading(Text::tr("Collagen markers"), 100);
    m_flow->denseTable(markerLineColumns(), shown, rows);
    QStringList places;
    for (const Marker& marker : collagenMarkers)
        places.append(toQt(std::string(marker.name) + ' ' + helixPlaceName(markerPlaces[marker.place])));
    m_flow->text(Text::tr("The m/z seen for %1 (Brown et al. 2021). Deam. is the deamidation of P1.")
                     .arg(places.join(u", ")),
                 PageFlow::Style::Note);
    for (const MarkerLine& line : lines)
        m_flow->text(line.remarks.isEmpty() ? QString()
                                            : line.spot.name + QStringLiteral(": ") + line.remarks,
                     PageFlow::Style::Note);
    m_flow->gap(8);
}

} // namespace whorl::ui
