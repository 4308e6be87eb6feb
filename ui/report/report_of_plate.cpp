#include "models/spot_rows.h"
#include "plots/plate_map.h"
#include "report/plate_methods.h"
#include "report/report.h"
#include "system/qt_text.h"
#include "wording/methods.h"
#include "wording/plate_wording.h"

#include <QPainter>

namespace whorl::ui {
namespace {

/// Up to this many spectra all get a page. On a plate only those with a protein, a decision or notes do.
constexpr std::size_t fewSpectra = 12;
/// Up to this many, the summary has a row for every spectrum.
constexpr std::size_t fewSummarised = 48;

bool hasFinding(const Spot& spot) {
    return !spot.hits.empty() || spot.isOverruled() ||
           (spot.result && spot.result->intact && !spot.result->intact->accession.empty());
}

/// Without those that are empty in every row, and without the run if there is only one.
std::vector<PageFlow::TableColumn> filledColumns(std::vector<PageFlow::TableColumn> columns,
                                                 const std::vector<Row>& rows) {
    std::erase_if(columns, [&](const PageFlow::TableColumn& column) {
        return std::ranges::all_of(rows, [&](const Row& row) {
            return row.cells[column.cell].text ==
                   (column.cell == SpotRun ? rows.front().cells[SpotRun].text : QString());
        });
    });
    return columns;
}

QString briefSettings(const Result& result) {
    QStringList parts;
    for (const auto& [name, value] : settingsTable(result, false)) {
        if (name != u"SHA-256")
            parts.append(name + QStringLiteral(": ") + value + u'.');
    }
    return parts.join(u' ');
}

} // namespace

void Report::writeSamples(std::span<const Spot> spots) {
    if (!hasReplicates(spots))
        return;
    std::vector<Row> rows;
    for (const Spot& spot : spots) {
        if (spot.standsForSample)
            rows.push_back(sampleRow(spot));
    }
    m_flow->heading(Text::tr("Samples"));
    m_flow->table(spotColumns(),
                  filledColumns({{SpotName, 13},
                                 {SpotWell, 10},
                                 {SpotVerdict, 9},
                                 {SpotReplicates, 12},
                                 {SpotProtein, 20},
                                 {SpotOrganism, 14},
                                 {SpotExpect}},
                                rows),
                  rows);
    m_flow->gap(8);
}

void Report::planSummary(const std::vector<Sample>& samples, const QString& decoys) {
    m_steps.emplace_back([this, samples, decoys] {
        using Style = PageFlow::Style;
        constexpr int mapWidthPx = 300;
        const std::vector<Spot> spots = summariseSpots(samples);
        std::vector<Sample> searched;
        std::ranges::copy_if(samples, std::back_inserter(searched),
                             [](const Sample& sample) { return sample.result != nullptr; });
        const PlateMethods methods(searched);
        PlateMap map;
        map.setSpots(spots);
        const int mapHeightPx = map.hasWells() ? 225 : 0;
        const double indentPx = map.hasWells() ? mapWidthPx + 12 : 0;
        m_flow->gap(4);
        const double roomBelowMap = m_flow->room() - mapHeightPx;
        if (map.hasWells())
            m_flow->block(
                mapHeightPx, [&](QPainter& painter) { map.renderTo(painter, {mapWidthPx, mapHeightPx}); },
                false);
        m_flow->text(plateHeadline(spots), Style::Strong, indentPx);
        m_flow->text(decoys, Style::Body, indentPx);
        m_flow->gap(3);
        const bool listsAll = spots.size() <= fewSummarised;
        m_flow->text(QStringList{briefSettings(methods.typical),
                                 describePlateLessons(resultsOf(searched)).value(0), methods.remarks,
                                 listsAll ? QString() : Text::tr("Spots without a protein are not listed.")}
                         .join(u' ')
                         .simplified(),
                     Style::Note, indentPx);
        m_flow->gap(std::max(0.0, m_flow->room() - roomBelowMap) + 4);
        writeSamples(spots);
        writeMarkerTable(samples);
        std::vector<Row> rows;
        for (const Spot& spot : spots) {
            if (listsAll || hasFinding(spot))
                std::ranges::move(proteinRows(spot), std::back_inserter(rows));
        }
        m_flow->denseTable(spotColumns(),
                           filledColumns({{SpotRun, 12},
                                          {SpotWell, 5.2},
                                          {SpotName, 11.5},
                                          {SpotVerdict, 8.4},
                                          {SpotDecision, 8.8},
                                          {SpotProtein, 22},
                                          {SpotOrganism, 16},
                                          {SpotAccession, 8.6},
                                          {SpotExpect},
                                          {SpotQValue}},
                                         rows),
                           rows);
    });
}

void Report::planPlate(const std::vector<Sample>& samples, const QString& decoys) {
    using Style = PageFlow::Style;
    constexpr std::size_t rowsPerStep = 200;
    const auto spots = std::make_shared<std::vector<Spot>>(summariseSpots(samples));
    const auto methods = std::make_shared<PlateMethods>(samples);
    const bool allGetPages = samples.size() <= fewSpectra;
    m_steps.emplace_back([this, spots, decoys, lessons = describePlateLessons(resultsOf(samples))] {
        m_flow->gap(6);
        m_flow->text(plateHeadline(*spots), Style::Strong);
        m_flow->text(decoys, Style::Body);
        PlateMap map;
        map.setSpots(*spots);
        if (map.hasWells())
            m_flow->picture(map, spots->size() <= fewSpectra ? 240 : map.wellCount() > 96 ? 450 : 320);
        writeSamples(*spots);
        if (!lessons.isEmpty()) {
            m_flow->heading(Text::tr("What the plate showed"));
            m_flow->text(lessons.join(u' '), Style::Body);
        }
    });
    m_steps.emplace_back([this, samples] { writeMarkerTable(samples); });
    m_steps.emplace_back([this, allGetPages] {
        m_flow->heading(Text::tr("All spectra"), 100);
        m_flow->text(
            Text::tr(
                "The q-value is the share of false identifications among all spectra at least that good.") +
                u' ' +
                (allGetPages ? QString()
                             : Text::tr("Each spectrum with an identified or possible protein has a page of "
                                        "its own below.")),
            Style::Note);
    });
    std::vector<Row> rows(spots->size());
    std::ranges::transform(*spots, rows.begin(), spotRow);
    const std::vector<PageFlow::TableColumn> columns = filledColumns(
        {{SpotRun, 12},
         {SpotWell, 4.8},
         {SpotName, 13},
         {SpotVerdict, 11.5},
         {SpotDecision, 8.5},
         {SpotProtein, 19},
         {methods->typical.settings.question() == QuestionKind::Animal ? SpotTaxon : SpotAccession, 8.5},
         {SpotExpect},
         {SpotQValue},
         {SpotPeaks},
         {SpotCoverage}},
        rows);
    for (std::size_t first = 0; first < rows.size(); first += rowsPerStep) {
        const auto some = std::span(rows).subspan(first, std::min(rowsPerStep, rows.size() - first));
        m_steps.emplace_back([this, columns, own = std::vector(some.begin(), some.end())] {
            m_flow->table(spotColumns(), columns, own);
        });
    }
    m_steps.emplace_back([this, methods] {
        writeSettings(methods->typical, false);
        m_flow->text(methods->remarks, Style::Body);
        writeMethods(methods->paragraphs);
    });
    const std::vector<std::optional<double>> qValues = qValuesOf(samples);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const Sample& sample = samples[i];
        if (!allGetPages && !hasFinding((*spots)[i]) && sample.notes.empty())
            continue;
        planSpotPage(sample, qValues[i]);
        if (!differingSettings(sample.result->settings, methods->typical.settings).empty())
            m_steps.emplace_back([this, sample] { writeSettings(*sample.result); });
    }
}

void Report::planSpotPage(const Sample& sample, std::optional<double> qValue) {
    // A step, since a view takes a digest, and there may be thousands.
    m_steps.emplace_back([this, sample, qValue] {
        const ResultView view(sample, nullptr, qValue);
        m_flow->newPage();
        m_flow->heading(labelOf(sample));
        m_flow->text(describeAcquisition(sample.spectrum->acquisition), PageFlow::Style::Note);
        writeVerdict(view);
        writeNotes(sample);
        const auto later = std::ssize(m_steps);
        // The chains of a bone are long, and what counts is whose they are.
        planEvidence(view, 250, view.result->question == QuestionKind::Animal ? 0 : 40);
        planFragments(view, 2);
        std::rotate(m_steps.begin(), m_steps.begin() + later, m_steps.end());
    });
}

} // namespace whorl::ui
