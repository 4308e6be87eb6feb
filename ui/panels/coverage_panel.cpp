#include "panels/coverage_panel.h"

#include "models/result_rows.h"
#include "plots/coverage_map.h"
#include "widgets/controls.h"
#include "widgets/table.h"

#include <QAction>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QScrollArea>
#include <QStackedWidget>

namespace whorl::ui {

CoveragePanel::CoveragePanel(Session& session)
    : m_session(session), m_map(new CoverageMap), m_unseen(new RowsModel(listedPeptideColumns(), this)),
      m_showsUnseen(new QCheckBox(tr("List the peptides that were not seen"))) {
    QLabel* title = plainLabel({}, QStringLiteral("coverageTitle"));
    title->setMargin(3);
    auto* table = new Table(QStringLiteral("unseen"), tr("Peptides that were not seen"), m_unseen);
    table->setSortingEnabled(true);
    table->sortByColumn(-1, Qt::AscendingOrder);
    m_showsUnseen->setObjectName(QStringLiteral("showUnseen"));
    m_showsUnseen->setToolTip(plainToolTip(
        tr("The most detectable come first. Those whose residues other peptides cover are faint.")));
    auto* pages = new QStackedWidget;
    pages->addWidget(m_map->inScrollArea());
    pages->addWidget(table);
    QPushButton* copy =
        makeButton(tr("Copy the sequence"), QStringLiteral("copySequenceButton"), [this] { copySequence(); });
    m_map->addAction(QString(), QKeySequence::Copy, this, &CoveragePanel::copySequence)
        ->setShortcutContext(Qt::WidgetShortcut);
    setLayout(column({title, pages, row({m_showsUnseen, Gap(), copy})}, 1));
    layout()->setContentsMargins(2, 2, 2, 2);
    layout()->setSpacing(2);

    const Selection* selection = &session.selection;
    connect(selection, &Selection::viewChanged, this, [this, selection, title, copy] {
        constexpr qsizetype longestTitle = 700;
        const Hit* hit = selection->view().hit;
        m_map->setView(selection->view());
        title->setText(hit ? (selection->view().describeSequence()
                              << CoverageLayout(selection->view(), width()).marksKey())
                                 .join(u'\n')
                                 .trimmed()
                                 .left(longestTitle)
                           : tr("There is no hit to show."));
        copy->setEnabled(hit != nullptr);
        listUnseen();
    });
    connect(selection, &Selection::peakChanged, this,
            [this, selection] { m_map->setSelectedPeak(selection->peak()); });
    connect(m_map, &CoverageMap::peakPicked, &session.selection, &Selection::selectPeak);
    connect(m_showsUnseen, &QCheckBox::toggled, this, [this, pages](bool showsList) {
        listUnseen();
        pages->setCurrentIndex(showsList ? 1 : 0);
    });
}

void CoveragePanel::listUnseen() {
    const ResultView& view = m_session.selection.view();
    m_unseen->setRows(view.hit && m_showsUnseen->isChecked()
                          ? listedPeptideRows(view.result->settings, view.hit->protein,
                                              unseenPeptides(*view.result, *view.hit))
                          : std::vector<Row>());
}

void CoveragePanel::copySequence() const {
    if (const Hit* hit = m_session.selection.view().hit)
        QApplication::clipboard()->setText(fastaOf(hit->protein));
}

} // namespace whorl::ui
