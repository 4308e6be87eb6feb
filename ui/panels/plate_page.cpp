#include "panels/plate_page.h"

#include "base/text.h"
#include "export/plate_wording.h"
#include "search/plate_learning.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "workspace/analysis.h"

#include <QCheckBox>
#include <QSplitter>

namespace whorl::ui {

PlatePage::PlatePage(Session& session)
    : m_session(session), m_map(new PlateMap), m_model(new RowsModel(spotColumns(), this)),
      m_table(makeTable(QStringLiteral("plateTable"), tr("Summary of all spectra"), m_model)),
      m_headline(plainLabel({}, QStringLiteral("plateHeadline"))),
      m_remark(hintLabel(tr("Double-click a spot to look at it closely."), QStringLiteral("plateRemark"))),
      m_learnsPlate(new QCheckBox(toQt(settingNamed("learn-plate").label.text()))) {
    QFont font = m_headline->font();
    font.setPointSizeF(1.18 * font.pointSizeF());
    font.setBold(true);
    m_headline->setFont(font);
    m_table->setSortingEnabled(true);
    m_table->sortByColumn(-1, Qt::AscendingOrder);
    setColumnWidths(m_table, {20, 15, 36, 10, 7, 7, 8, 5, 22});
    m_learnsPlate->setObjectName(QStringLiteral("learnPlate"));
    m_learnsPlate->setToolTip(plainToolTip(toQt(settingNamed("learn-plate").help.text())));
    QPushButton* search =
        makeButton(tr("Search all"), QStringLiteral("searchAllButton"), [this] { searchAll(); });
    search->setIcon(lineIcon("search"));
    QPushButton* decoys =
        makeButton(tr("Decoy search"), QStringLiteral("plateDecoys"), [this] { searchDecoys(); });
    decoys->setToolTip(plainToolTip(tr("Searches shuffled sequences, where every hit is false.")));

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName(QStringLiteral("plateSplitter"));
    splitter->addWidget(m_map);
    splitter->addWidget(m_table);
    splitter->setSizes({5600, 4400});
    splitter->setChildrenCollapsible(false);
    QBoxLayout* words = column({m_headline, m_remark});
    words->setSpacing(1);
    words->setContentsMargins(6, 2, 0, 2);
    setLayout(column({row({words, m_learnsPlate, decoys, search}, 0), splitter}, 1));
    layout()->setContentsMargins({});

    const auto pick = [this](int id) { m_session.document.setCurrent(id); };
    connect(m_map, &PlateMap::spotPicked, this, pick);
    connect(m_map, &PlateMap::spotOpened, this, &PlatePage::spotOpened);
    connect(m_table, &QTreeView::activated, this, &PlatePage::spotOpened);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this, pick](const QModelIndex& index) {
                if (index.isValid())
                    pick(static_cast<int>(m_model->keyAt(index)));
            });
    connect(&session.document, &Document::currentChanged, this, &PlatePage::showCurrent);
    connect(&session.document, &Document::settingsChanged, this, &PlatePage::showSwitch);
    connect(m_learnsPlate, &QCheckBox::clicked, this, [this](bool learns) {
        SearchSettings settings = m_session.document.settings();
        settings.learnsPlate = learns;
        settings.backgroundMz.clear();
        m_session.document.setSettings(settings);
        searchAll();
    });
    showSwitch();
}

void PlatePage::showSwitch() {
    const SearchSettings& settings = m_session.document.settings();
    // A workspace can hold a background that was learned by itself, and the switch is the way to be rid of
    // it.
    m_learnsPlate->setChecked(settings.learnsPlate || !settings.backgroundMz.empty());
    m_learnsPlate->setEnabled(m_learnsPlate->isChecked() || settingNamed("learn-plate").isUsed(settings));
}

QString PlatePage::remarkOnLearning() const {
    const std::vector<const Result*> results = resultsOf(m_session.document.samples());
    if (const QStringList lessons = describePlateLessons(results); !lessons.isEmpty())
        return lessons.join(u' ');
    const SearchSettings& settings = m_session.document.settings();
    const std::optional<std::string> organism = agreedOrganism(results);
    return organism && !settings.learnsPlate && m_learnsPlate->isEnabled()
               ? tr("The sure spots agree on %1. Tick \"%2\" to identify more of the weak ones.")
                     .arg(toQt(*organism), m_learnsPlate->text())
               : tr("Double-click a spot to look at it closely.");
}

void PlatePage::setSpots(std::span<const SpotSummary> spots) {
    std::vector<Row> rows;
    for (const SpotSummary& spot : spots)
        rows.push_back(spot.row);
    m_model->updateRows(std::move(rows));
    m_map->setSpots(spots);
    m_map->setVisible(m_map->hasWells());
    const auto outdated = std::ranges::count_if(m_session.document.samples(), [this](const Sample& sample) {
        return m_session.analyst.isOutdated(sample);
    });
    m_headline->setText(
        plateHeadline(spots) +
        (outdated > 0 ? u' ' + tr("Searched with other settings: %1.").arg(outdated) : QString()));
    m_remark->setText(remarkOnLearning());
    showCurrent();
}

void PlatePage::showCurrent() {
    const int id = m_session.document.workspace().currentId;
    m_map->setCurrent(id);
    if (const QModelIndex index = m_model->indexOf(id); index.row() != m_table->currentIndex().row())
        m_table->setCurrentIndex(index);
}

void PlatePage::searchAll() {
    m_session.analyst.searchAll();
}

void PlatePage::searchDecoys() {
    const auto work = [samples = m_session.document.samples(), settings = m_session.document.settings(),
                       provider = m_session.provider](const Job& job) {
        return countDecoyIdentifications(samples, settings, *provider, job);
    };
    m_session.jobs.run({QStringLiteral("plate decoys"), this}, work,
                       [this, total = m_session.document.samples().size()](std::size_t identified) {
                           m_remark->setText(tr("Shuffled sequences \"identified\" %1 of %2 spectra. Expect "
                                                "about as many false identifications here.")
                                                 .arg(identified)
                                                 .arg(total));
                       });
}

} // namespace whorl::ui
