#include "panels/other_peaks_panel.h"

#include "models/result_rows.h"
#include "panels/peaks_panel.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/table.h"
#include "wording/wording.h"
#include "workspace/analysis.h"

namespace whorl::ui {
namespace {

/// From here on, a suggestion is shown faintly.
constexpr double likelyChance = 0.25;

std::vector<Row> suggestionRows(const ResultView& view, const std::vector<Suggestion>& suggestions) {
    std::vector<Row> rows;
    std::vector<std::uint32_t> peaks = view.result->searched;
    std::ranges::stable_sort(peaks, std::greater{},
                             [&](std::uint32_t peak) { return view.peaks()[peak].intensity; });
    for (const std::uint32_t peak : peaks) {
        if (view.roles[peak].kind != PeakRole::Kind::Unmatched || view.assignments.contains(peak))
            continue;
        const Cell mz(view.peaks()[peak].mz, 3);
        const Cell intensity = intensityCell(view.peaks()[peak]);
        const auto own = std::ranges::equal_range(suggestions, peak, {}, &Suggestion::peak);
        if (own.empty())
            rows.push_back(
                {.key = peak, .cells = {mz, intensity, Text::tr("No suggestion")}, .isFaint = true});
        for (const Suggestion& suggestion : own) {
            const QString place =
                suggestion.stretch.length() > 0
                    ? QStringLiteral(" (%1–%2)").arg(suggestion.stretch.begin + 1).arg(suggestion.stretch.end)
                    : QString();
            const Cell chance(QStringLiteral("%1%").arg(std::lround(100 * suggestion.chance)),
                              suggestion.chance);
            rows.push_back({.key = peak,
                            .cells = {mz,
                                      intensity,
                                      suggestionLabel(suggestion.kind),
                                      toQt(suggestion.detail),
                                      {suggestion.errorPpm, 1},
                                      chance,
                                      toQt(suggestion.sequence) + place},
                            .isFaint = suggestion.chance >= likelyChance});
        }
    }
    return rows;
}

} // namespace

OtherPeaksPanel::OtherPeaksPanel(Session& session)
    : m_session(session),
      m_model(new RowsModel(
          {{QStringLiteral("m/z"), true},
           {tr("Intensity"), true},
           {tr("Could be")},
           {tr("Detail")},
           residualColumn(),
           {tr("Chance"), true,
            tr("How often a mass near this one gets a suggestion of this kind by chance. The higher, the "
               "less the suggestion means.")},
           {tr("Peptide")}},
          this)) {
    auto* table = new Table(QStringLiteral("suggestions"), tr("Suggestions for unmatched peaks"), m_model);
    table->setSortingEnabled(true);
    table->sortByColumn(-1, Qt::AscendingOrder);
    linkToSelection(table, m_model, session.selection);
    QPushButton* search = makeButton(tr("Search unmatched peaks"), QStringLiteral("searchUnmatchedButton"),
                                     [this] { m_session.searchUnmatchedPeaks(); });
    QPushButton* accept = makeButton(tr("Accept"), QStringLiteral("acceptSuggestion"),
                                     [this, table] { acceptSuggestion(table->currentIndex().row()); });
    setLayout(column(
        {table, row({hintLabel(tr("These are guesses, and many are chance. Only MS/MS can confirm one.")),
                     accept, search},
                    0)},
        0));
    layout()->setContentsMargins(2, 2, 2, 2);
    layout()->setSpacing(2);
    connect(&session.selection, &Selection::viewChanged, this, &OtherPeaksPanel::reload);
}

void OtherPeaksPanel::reload() {
    const QString channel = QStringLiteral("suggestions");
    const ResultView& view = m_session.selection.view();
    m_model->setRows({});
    m_session.jobs.cancel(channel);
    if (!isVisible() || !view.isSearched())
        return;
    // Variations on a protein that is not there would only mislead.
    const auto work = [view, provider = m_session.provider](const Job& job) {
        return suggestForUnmatched(*view.result, view.hit && view.hit->isSignificant ? view.hit : nullptr,
                                   *provider, job);
    };
    m_session.jobs.run({channel, this, {}, true}, work,
                       [this, view](const std::vector<Suggestion>& suggestions) {
                           m_suggestions = suggestions;
                           m_model->setRows(suggestionRows(view, suggestions));
                       });
}

void OtherPeaksPanel::acceptSuggestion(int row) {
    if (row < 0)
        return;
    const Row& shown = m_model->rows().at(static_cast<std::size_t>(row));
    // A peak has one suggestion of each kind.
    const auto chosen = std::ranges::find_if(m_suggestions, [&](const Suggestion& each) {
        return each.peak == shown.key && suggestionLabel(each.kind) == shown.cells[2].text;
    });
    if (chosen != m_suggestions.end())
        m_session.assignPeak(chosen->peak,
                             chosen->detail.empty() ? suggestionLabel(chosen->kind) : toQt(chosen->detail),
                             chosen->stretch);
}

void OtherPeaksPanel::showEvent(QShowEvent* /*event*/) {
    reload();
}

} // namespace whorl::ui
