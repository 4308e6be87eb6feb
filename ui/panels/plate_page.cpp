#include "panels/plate_page.h"

#include "panels/spot_preview.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/table.h"
#include "workspace/analysis.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QSplitter>

namespace whorl::ui {

PlatePage::PlatePage(Session& session, const SpotBoard& board)
    : m_session(session), m_board(board), m_map(new PlateMap), m_model(new RowsModel(spotColumns(), this)),
      m_table(new Table(QStringLiteral("plateTable"), tr("Summary of all spectra"), m_model)),
      m_headline(headlineLabel(QStringLiteral("plateHeadline"))),
      m_remark(hintLabel({}, QStringLiteral("plateRemark"))),
      m_count(hintLabel({}, QStringLiteral("plateCount"))),
      m_learnsPlate(new QCheckBox(toQt(settingNamed("learn-plate").label.text()))),
      m_kind(named(new QComboBox, QStringLiteral("plateKind"), tr("Show"))),
      m_words(named(new QLineEdit, QStringLiteral("plateFilter"),
                    tr("Filter by well, name, protein or organism"))) {
    m_table->setSortingEnabled(true);
    m_table->sortByColumn(-1, Qt::AscendingOrder);
    for (const SpotColumn each : {SpotTaxon, SpotRun, SpotDate, SpotReplicates})
        m_table->hideColumn(each);
    for (int each = SpotMass; each < m_model->columnCount(); ++each)
        m_table->hideColumn(each);
    m_table->header()->moveSection(SpotReplicates, SpotDecision);
    m_table->header()->moveSection(m_table->header()->visualIndex(SpotRun), 0);
    m_table->header()->moveSection(m_table->header()->visualIndex(SpotDetails),
                                   m_table->header()->visualIndex(SpotVerdict));

    m_learnsPlate->setObjectName(QStringLiteral("learnPlate"));
    m_learnsPlate->setToolTip(plainToolTip(toQt(settingNamed("learn-plate").help.text())));
    QPushButton* search = makeButton(tr("Search all"), QStringLiteral("searchAllButton"),
                                     [this] { m_session.analyst.searchAll(); });
    search->setIcon(lineIcon("search"));
    QPushButton* decoys =
        makeButton(tr("Decoy search"), QStringLiteral("plateDecoys"), [this] { searchDecoys(); });
    decoys->setToolTip(plainToolTip(tr("Searches shuffled sequences, where every hit is false.")));

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName(QStringLiteral("plateSplitter"));
    m_preview = new SpotPreview(session.selection);
    auto* upper = new QSplitter;
    upper->setObjectName(QStringLiteral("spotSplitter"));
    upper->addWidget(m_map);
    upper->addWidget(m_preview);
    upper->setSizes({4200, 5800});
    upper->setChildrenCollapsible(false);
    splitter->addWidget(upper);
    QBoxLayout* lower = column({row({makeFilter(), Gap(), m_learnsPlate}), m_table}, 1);
    lower->setSpacing(4);
    m_tablePane = widgetOf(lower);
    splitter->addWidget(m_tablePane);
    splitter->setSizes({4800, 5200});
    splitter->setChildrenCollapsible(false);
    QBoxLayout* words = column({m_headline, m_remark});
    words->setSpacing(1);
    words->setContentsMargins(6, 2, 0, 2);
    setLayout(column({row({words, decoys, search}, 0), splitter}, 1));
    layout()->setContentsMargins({});

    connectTable();
    connect(m_map, &PlateMap::spotPicked, &session.document, &Document::setCurrent);
    connect(m_map, &PlateMap::spotOpened, this, &PlatePage::spotOpened);
    connect(&session, &Session::facilityChanged, this, &PlatePage::showSpots);
    connect(&board, &SpotBoard::changed, this, &PlatePage::showSpots);
    connect(&session.document, &Document::currentChanged, this, &PlatePage::showCurrent);
    connect(&session.document, &Document::settingsChanged, this, &PlatePage::showSwitch);
    connect(m_learnsPlate, &QCheckBox::clicked, this, [this](bool learns) {
        SearchSettings settings = m_session.document.settings();
        settings.learnsPlate = learns;
        for (const Sample& sample : m_session.document.samples()) {
            if (!sample.backgroundMz.empty())
                m_session.document.update(sample.id, [](Sample& each) { each.backgroundMz.clear(); });
        }
        m_session.document.setSettings(settings);
        m_session.analyst.searchAll();
    });
    showSwitch();
}

QLayout* PlatePage::makeFilter() {
    m_kind->addItems({tr("All spots"), tr("Needs review"), tr("With a protein"), tr("Without a protein"),
                      tr("Reviewed"), tr("Not reviewed")});
    m_words->setPlaceholderText(tr("Filter"));
    m_words->setToolTip(m_words->accessibleName());
    m_words->setClearButtonEnabled(true);
    m_count->setWordWrap(false);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &PlatePage::showSpots);
    connect(m_words, &QLineEdit::textChanged, this, &PlatePage::showSpots);
    const auto enterTable = [this] {
        if (!m_table->currentIndex().isValid())
            m_table->selectRow(m_model->index(0, 0));
        m_table->setFocus();
    };
    connect(m_kind, &QComboBox::activated, this, enterTable);
    connect(m_words, &QLineEdit::returnPressed, this, enterTable);
    m_groupsReplicates = named(new QCheckBox(tr("One row for each sample")),
                               QStringLiteral("groupReplicates"), tr("One row for each sample"));
    m_groupsReplicates->setChecked(true);
    m_groupsReplicates->hide();
    connect(m_groupsReplicates, &QCheckBox::toggled, this, &PlatePage::showSpots);
    m_colours = named(new QComboBox, QStringLiteral("plateColours"), tr("What the map shows"));
    m_colours->setToolTip(m_colours->accessibleName());
    m_colours->addItem(tr("Map: %1").arg(tr("Verdict")));
    for (const MeasureInfo& measure : measureInfos())
        m_colours->addItem(tr("Map: %1").arg(measure.title));
    connect(m_colours, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_map->showMeasure(index > 0 ? std::optional(static_cast<Measure>(index - 1)) : std::nullopt);
        if (index > 0)
            m_table->showColumn(SpotQuality + index - 1);
    });
    return row({m_colours, m_kind, m_words, m_count, m_groupsReplicates});
}

void PlatePage::connectTable() {
    connect(m_table, &QTreeView::activated, this, &PlatePage::spotOpened);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid() && !m_isFollowing)
                    m_session.document.setCurrent(static_cast<int>(m_model->keyAt(index)));
            });
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        std::vector<int> ids;
        for (const QModelIndex& index : m_isFollowing ? QModelIndexList() : m_table->selectedRows())
            ids.push_back(static_cast<int>(m_model->keyAt(index)));
        if (!ids.empty())
            emit spotsSelected(ids);
    });
}

void PlatePage::focusFilter() {
    m_words->setFocus();
    m_words->selectAll();
}

std::vector<int> PlatePage::filteredIds() const {
    const SpotBoard::Summary& summary = m_board.summary();
    std::vector<int> ids;
    for (std::size_t i = 0; i < summary.spots.size(); ++i) {
        if (isWanted(summary.spots[i], summary.rows[i]))
            ids.push_back(summary.spots[i].id);
    }
    return ids;
}

void PlatePage::showSwitch() {
    const SearchSettings& settings = m_session.document.settings();
    // A workspace can hold a background that was learned by itself, and the switch is the way to be rid of
    // it.
    m_learnsPlate->setChecked(settings.learnsPlate ||
                              std::ranges::any_of(m_session.document.samples(), [](const Sample& sample) {
                                  return !sample.backgroundMz.empty();
                              }));
    m_learnsPlate->setEnabled(m_learnsPlate->isChecked() || settingNamed("learn-plate").isUsed(settings));
}

QString PlatePage::remark() const {
    const SpotBoard::Summary& summary = m_board.summary();
    QStringList sentences = QStringList{describeDecoys(m_session.document.workspace())} + summary.lessons;
    for (const Spot& spot : summary.spots) {
        if (spot.facts.type != SampleType::Standard || !spot.verdict)
            continue;
        const QStringList failures = failuresOf(spot.quality, m_session.facility().limits);
        sentences.append(failures.isEmpty()
                             ? tr("The standard %1 passes.").arg(spot.name)
                             : tr("The standard %1 fails: %2.").arg(spot.name, failures.join(u", ")));
    }
    sentences.removeDuplicates();
    if (summary.lessons.isEmpty() && summary.agreedOrganism && !m_session.document.settings().learnsPlate &&
        m_learnsPlate->isEnabled())
        sentences.append(
            tr("The clearly identified spots are of %1. Tick \"%2\" to identify more of the weak ones.")
                .arg(toQt(*summary.agreedOrganism), m_learnsPlate->text()));
    sentences.removeAll(QString());
    return sentences.isEmpty() ? tr("Double-click a spot to look at it closely.") : sentences.join(u' ');
}

bool PlatePage::isWanted(const Spot& spot, const Row& row) const {
    // In the order of the list.
    const std::array isOfKind{
        true,          spot.awaitsDecision, !spot.hits.empty(), spot.hits.empty(), spot.decision.has_value(),
        !spot.decision};
    const auto holds = [&](const QString& word) {
        return row.cells[SpotWell].text.compare(word, Qt::CaseInsensitive) == 0 ||
               std::ranges::any_of(spot.facts.details,
                                   [&](const SampleDetail& detail) {
                                       return toQt(detail.value).contains(word, Qt::CaseInsensitive);
                                   }) ||
               std::ranges::any_of(
                   std::array{SpotName, SpotVerdict, SpotDecision, SpotProtein, SpotOrganism, SpotAccession,
                              SpotTaxon, SpotRun, SpotDate},
                   [&](SpotColumn cell) { return row.cells[cell].text.contains(word, Qt::CaseInsensitive); });
    };
    return isOfKind.at(static_cast<std::size_t>(m_kind->currentIndex())) &&
           std::ranges::all_of(m_words->text().split(u' ', Qt::SkipEmptyParts), holds);
}

void PlatePage::showSpots() {
    const SpotBoard::Summary& summary = m_board.summary();
    std::vector<Row> rows;
    std::vector<bool> wanted;
    const bool anyReplicates = hasReplicates(summary.spots);
    // The other choices of the list are about single spots.
    const bool canGroup = anyReplicates && m_kind->currentIndex() == 0;
    const bool groups = canGroup && m_groupsReplicates->isChecked();
    m_groupsReplicates->setVisible(canGroup);
    m_table->setColumnHidden(SpotReplicates, !anyReplicates);
    for (std::size_t i = 0; i < summary.spots.size(); ++i) {
        wanted.push_back(isWanted(summary.spots[i], summary.rows[i]));
        if (wanted.back() && (!groups || summary.spots[i].standsForSample))
            rows.push_back(groups ? sampleRow(summary.spots[i]) : summary.rows[i]);
    }
    m_count->setText(std::ranges::count(wanted, false) == 0
                         ? QString()
                         : tr("%1 of %2").arg(std::ranges::count(wanted, true)).arg(wanted.size()));

    if (std::ranges::any_of(summary.spots, [](const Spot& spot) { return spot.facts.gelMassKda > 0; })) {
        for (const SpotColumn each : {SpotMass, SpotIsoelectricPoint, SpotGelMass})
            m_table->showColumn(each);
    }
    m_table->setColumnHidden(SpotDetails, std::ranges::all_of(summary.spots, [](const Spot& spot) {
                                 return spot.facts.details.empty();
                             }));
    m_table->setColumnHidden(SpotRun, !hasSeveralRuns(summary.spots));
    m_table->setColumnHidden(
        SpotDate, std::ranges::all_of(summary.spots, [](const Spot& spot) { return spot.date.empty(); }));
    replaceRows(std::move(rows));
    m_map->setSpots(summary.spots, wanted);

    m_colours->setVisible(m_map->hasWells());
    m_headline->setText(summary.headline);
    m_remark->setText(remark());
    showCurrent();
}

void PlatePage::replaceRows(std::vector<Row> rows) {
    const int place = m_table->currentIndex().row();
    {
        const QScopedValueRollback following(m_isFollowing, true);
        m_model->updateRows(std::move(rows));
        if (m_model->indexOf(m_session.document.workspace().currentId).isValid())
            return;
        m_table->selectRow({});
    }
    // A decision took the spot out of the filter, so the next key is for the one that moved up.
    if (place >= 0 && m_table->hasFocus())
        m_table->selectRow(m_model->index(std::min(place, m_model->rowCount() - 1), 0));
}

void PlatePage::showCurrent() {
    const int id = m_session.document.workspace().currentId;
    const QScopedValueRollback following(m_isFollowing, true);
    m_map->setCurrent(id);
    if (const QModelIndex index = m_model->indexOf(id); index.row() != m_table->currentIndex().row())
        m_table->selectRow(index);
}

void PlatePage::searchDecoys() {
    const auto work = [samples = m_session.document.samples(), settings = m_session.document.settings(),
                       provider = m_session.provider](const Job& job) {
        return whorl::searchDecoys(samples, settings, *provider, job);
    };
    m_session.jobs.run({QStringLiteral("plate decoys"), this}, work,
                       [this](DecoyOutcome outcome) { m_session.document.setDecoys(std::move(outcome)); });
}

} // namespace whorl::ui
