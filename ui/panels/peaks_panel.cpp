#include "panels/peaks_panel.h"

#include "dialogs/text_dialogs.h"
#include "models/result_rows.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/narrow_combo.h"
#include "widgets/table.h"
#include "wording/wording.h"
#include "workspace/analysis.h"

#include <QComboBox>
#include <QHeaderView>

namespace whorl::ui {

namespace {

/// From here on, a suggestion is listed only for the selected peak.
constexpr double likelyChance = 0.25;

enum class PeakFilter : std::uint8_t { Picked, Unmatched, All };

QString nameOf(const Suggestion& suggestion) {
    return suggestion.detail.empty() ? suggestionLabel(suggestion.kind) : toQt(suggestion.detail);
}

QString withChance(const Suggestion& suggestion) {
    return Text::tr("Perhaps %1 (chance: %2%)")
        .arg(nameOf(suggestion), QString::number(std::max(1L, std::lround(100 * suggestion.chance))));
}

} // namespace

void linkToSelection(Table* table, RowsModel* model, Selection& selection) {
    QObject::connect(table->selectionModel(), &QItemSelectionModel::currentRowChanged, table,
                     [model, &selection](const QModelIndex& index) {
                         if (index.isValid())
                             selection.selectPeak(static_cast<std::size_t>(model->keyAt(index)));
                     });
    const auto follow = [table, model, &selection] {
        const qsizetype key = selection.peak() ? static_cast<qsizetype>(*selection.peak()) : -1;
        if (!table->currentIndex().isValid() || model->keyAt(table->currentIndex()) != key)
            table->selectRow(model->indexOf(key));
    };
    QObject::connect(&selection, &Selection::peakChanged, table, follow);
    QObject::connect(model, &QAbstractItemModel::modelReset, table, follow);
}

PeaksPanel::PeaksPanel(Session& session)
    : m_session(session), m_model(new RowsModel(peakColumns(), this, PeakRoleName)),
      m_table(new Table(QStringLiteral("peaks"), tr("Peaks"), m_model)),
      m_filter(named(new QComboBox, QStringLiteral("peakFilter"), tr("Which peaks to list"))),
      m_choices(
          named(new NarrowCombo, QStringLiteral("suggestions"), tr("Suggestions for the selected peak"))),
      m_accept(makeButton(tr("Accept"), QStringLiteral("acceptSuggestion"), [this] {
          const Suggestion chosen =
              selectedSuggestions().at(static_cast<std::size_t>(m_choices->currentIndex()));
          m_session.assignPeak(chosen.peak, nameOf(chosen), chosen.stretch);
      })) {
    m_table->setSortingEnabled(true);
    m_table->sortByColumn(PeakMz, Qt::AscendingOrder);
    m_table->setContextMenuPolicy(Qt::CustomContextMenu);
    for (const PeakColumn each : {PeakCalculatedMz, PeakResidual, PeakSignalToNoise})
        m_table->hideColumn(each);
    m_table->header()->moveSection(PeakError, PeakPeptide);
    m_filter->addItems({tr("Picked peaks"), tr("Unmatched peaks"), tr("With isotopes and weak peaks")});
    m_choices->setPlaceholderText(tr("No suggestion"));
    m_choices->setToolTip(
        plainToolTip(tr("What the selected peak could be, and how often a mass near it would get such a "
                        "suggestion by chance. Only MS/MS can confirm one.")));
    QPushButton* add = makeButton(tr("Add peak…"), QStringLiteral("addPeakButton"),
                                  [this] { askForPeaks(this, m_session); });
    setLayout(column({m_table, row({m_filter, m_choices, m_accept, add}, 1)}));
    layout()->setContentsMargins(2, 2, 2, 2);
    layout()->setSpacing(2);

    connect(&session.selection, &Selection::viewChanged, this, &PeaksPanel::reload);
    connect(&session.selection, &Selection::peakChanged, this, &PeaksPanel::listSuggestions);
    connect(m_filter, &QComboBox::currentIndexChanged, this, &PeaksPanel::showRows);
    connect(m_model, &RowsModel::toggled, this, [this](qsizetype peak, bool checked) {
        m_session.editPeaks(checked ? PeakEdit::Action::Restore : PeakEdit::Action::Exclude,
                            {m_session.selection.view().peaks().at(static_cast<std::size_t>(peak)).mz});
    });
    linkToSelection(m_table, m_model, session.selection);
}

std::vector<std::size_t> PeaksPanel::selectedPeaks() const {
    std::vector<std::size_t> peaks;
    for (const QModelIndex& index : isVisible() ? m_table->selectedRows() : QModelIndexList())
        peaks.push_back(static_cast<std::size_t>(m_model->keyAt(index)));
    if (const std::optional<std::size_t> peak = m_session.selection.peak(); peak && peaks.empty())
        peaks.push_back(*peak);
    return peaks;
}

void PeaksPanel::reload() {
    const QString channel = QStringLiteral("suggestions");
    const ResultView& view = m_session.selection.view();
    m_session.jobs.cancel(channel);
    m_suggestions.clear();
    showRows();
    if (!isVisible() || !view.isSearched())
        return;
    // Variations on a protein that is not there would only mislead.
    const auto work = [view, provider = m_session.provider](const Job& job) {
        return suggestForUnmatched(*view.result, view.hit && view.hit->isSignificant ? view.hit : nullptr,
                                   *provider, job);
    };
    m_session.jobs.run({channel, this, {}, true}, work, [this](std::vector<Suggestion> suggestions) {
        const ResultView& shown = m_session.selection.view();
        std::erase_if(suggestions, [&](const Suggestion& each) {
            return shown.roles[each.peak].kind != PeakRole::Kind::Unmatched ||
                   shown.assignments.contains(each.peak);
        });
        std::ranges::stable_sort(suggestions, {},
                                 [](const Suggestion& each) { return std::pair(each.peak, each.chance); });
        m_suggestions = std::move(suggestions);
        showRows();
    });
}

void PeaksPanel::showRows() {
    const ResultView& view = m_session.selection.view();
    const auto filter = static_cast<PeakFilter>(m_filter->currentIndex());
    std::vector<Row> rows = isVisible() ? peakRows(view, filter == PeakFilter::All) : std::vector<Row>();
    std::erase_if(rows, [&](const Row& each) {
        return filter == PeakFilter::Unmatched &&
               view.roles[static_cast<std::size_t>(each.key)].kind != PeakRole::Kind::Unmatched;
    });
    for (Row& each : rows) {
        if (const auto own = std::ranges::equal_range(m_suggestions, static_cast<std::uint32_t>(each.key), {},
                                                      &Suggestion::peak);
            !own.empty() && own.front().chance < likelyChance)
            each.cells[PeakPeptide] = withChance(own.front());
    }
    m_model->updateRows(std::move(rows));
    listSuggestions();
}

std::vector<Suggestion> PeaksPanel::selectedSuggestions() const {
    std::vector<Suggestion> own;
    std::ranges::copy_if(
        m_suggestions, std::back_inserter(own),
        [peak = m_session.selection.peak()](const Suggestion& each) { return each.peak == peak; });
    return own;
}

void PeaksPanel::listSuggestions() {
    m_choices->clear();
    for (const Suggestion& each : selectedSuggestions()) {
        const QString place =
            each.stretch.length() > 0
                ? QStringLiteral(" (%1–%2)").arg(each.stretch.begin + 1).arg(each.stretch.end)
                : QString();
        QStringList parts{withChance(each), toQt(each.sequence) + place,
                          QString::asprintf("%+.0f ppm", each.errorPpm)};
        parts.removeAll(QString());
        m_choices->addItem(parts.join(u" · "));
    }
    m_choices->setCurrentIndex(m_choices->count() > 0 ? 0 : -1);
    m_choices->setEnabled(m_choices->count() > 0);
    m_accept->setEnabled(m_choices->count() > 0);
}

void PeaksPanel::showEvent(QShowEvent* /*event*/) {
    reload();
    m_table->scrollTo(m_table->currentIndex());
}

} // namespace whorl::ui
