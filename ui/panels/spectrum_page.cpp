#include "panels/spectrum_page.h"

#include "models/intact_rows.h"
#include "models/result_rows.h"
#include "models/taxon_rows.h"
#include "panels/coverage_panel.h"
#include "panels/fragment_panel.h"
#include "panels/hits_panel.h"
#include "panels/marker_panel.h"
#include "panels/peaks_panel.h"
#include "panels/significance_panel.h"
#include "panels/taxon_panel.h"
#include "panels/verdict_bar.h"
#include "plots/fragment_plot.h"
#include "plots/spectrum_plot.h"
#include "system/qt_text.h"
#include "widgets/compact_tabs.h"
#include "widgets/controls.h"
#include "widgets/table.h"

#include <QHeaderView>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>

namespace whorl::ui {

SpectrumPage::SpectrumPage(Session& session)
    : m_session(session), m_plot(new SpectrumPlot), m_coverage(new CoveragePanel(session)),
      m_peaks(new PeaksPanel(session)), m_hits(new HitsPanel(session.selection)) {

    m_plot->setLabels(session.preferences.peakLabels);
    // Two fifths of a laptop's screen, or of a smaller one.
    constexpr int laptopHeightPx = 768;
    m_plot->setMinimumHeight(2 * std::min(laptopHeightPx, screen()->size().height()) / 5);
    connectPlot();

    auto* significancePanel = new SignificancePanel(session);

    m_significance = significancePanel->plot();
    QTabWidget* tabs = named(new CompactTabs, QStringLiteral("detailTabs"), tr("Details"));
    // A click anywhere in it makes it the pane to enlarge. And the window must fit a laptop, whichever tab
    // needs most.
    tabs->setFocusPolicy(Qt::StrongFocus);
    tabs->setMinimumHeight(10 * fontMetrics().height());
    const auto addTab = [tabs](QWidget* page, const char* name, const QString& title) {
        return tabs->addTab(named(page, QLatin1String(name), title), title);
    };
    addTab(m_coverage, "sequenceTab", tr("Sequence"));
    addTab(m_peaks, "peaksTab", tr("Peaks"));
    addTab(significancePanel, "significanceTab", tr("Significance"));
    const int taxonTab = addTab(new TaxonPanel(session), "organismTab", tr("Organism"));
    auto* fragments = new FragmentPanel(session);
    m_fragments = fragments->plot();
    const int fragmentTab = addTab(fragments, "fragmentsTab", tr("MS/MS"));
    // A tab that is open stays, so that stepping through a plate does not leave it.
    connect(&session.selection, &Selection::viewChanged, this, [this, tabs, taxonTab, fragmentTab] {
        tabs->setTabVisible(fragmentTab, !m_session.selection.view().result->fragments.empty() ||
                                             tabs->currentIndex() == fragmentTab);
        tabs->setTabVisible(taxonTab,
                            placementIn(m_session.selection.view()) || tabs->currentIndex() == taxonTab);
    });

    const auto openFragments = [this, tabs, fragmentTab](std::optional<std::size_t> peak) {
        if (peak && m_session.selection.view().result->fragmentsOf(*peak))
            tabs->setCurrentIndex(fragmentTab);
    };
    connect(m_plot, &SpectrumPlot::peakPicked, this, openFragments);

    auto* lower = new QSplitter;
    lower->setObjectName(QStringLiteral("lowerSplitter"));

    auto* markers = new MarkerPanel(session);
    auto* left = new QStackedWidget;
    left->addWidget(m_hits);
    left->addWidget(markers);
    auto* masses = new RowsModel(intactColumns(), this);
    auto* massesTable = new Table(QStringLiteral("intactMasses"), tr("Intact masses"), masses);
    linkToSelection(massesTable, masses, session.selection);
    left->addWidget(massesTable);
    lower->addWidget(left);
    connect(markers, &MarkerPanel::mzChosen, this, [this](double mz) { m_plot->showMz({mz - 6, mz + 10}); });
    // For a bone the answer is the animal, and the entry that ranks first says little.
    connect(&session.selection, &Selection::viewChanged, this, [this, left, masses, tabs, taxonTab] {
        const ResultView& view = m_session.selection.view();
        masses->setRows(intactRows(*view.result));
        const int wanted = view.result->intact ? 2 : view.result->bone ? 1 : 0;
        if (wanted == 1 && left->currentIndex() != 1 && tabs->currentIndex() == 0 && placementIn(view))
            tabs->setCurrentIndex(taxonTab);
        left->setCurrentIndex(wanted);
    });
    lower->addWidget(tabs);
    lower->setSizes({3900, 6100});
    m_proteinsPane = left;
    m_detailsPane = tabs;
    auto* whole = new QSplitter(Qt::Vertical);
    whole->setObjectName(QStringLiteral("pageSplitter"));
    whole->addWidget(m_plot);
    whole->addWidget(lower);
    whole->setSizes({5700, 4300});
    for (QSplitter* splitter : {lower, whole})
        splitter->setChildrenCollapsible(false);
    setLayout(column({new VerdictBar(session), whole}, 1));
    layout()->setContentsMargins({});
    layout()->setSpacing(3);
}

void SpectrumPage::connectPlot() {
    const Selection* selection = &m_session.selection;
    const auto showThreshold = [this] {
        const Sample* sample = m_session.document.current();
        m_plot->setThreshold(
            sample && !sample->processed->noise.knots().empty() ? sample->processing.minSignalToNoise : 0);
    };
    connect(selection, &Selection::viewChanged, this,
            [this, selection] { m_plot->setView(selection->view()); });
    connect(selection, &Selection::viewChanged, this, showThreshold);
    connect(&m_session.document, &Document::sampleChanged, this, showThreshold);
    connect(selection, &Selection::peakChanged, this,
            [this, selection] { m_plot->setSelectedPeak(selection->peak()); });
    connect(m_plot, &SpectrumPlot::peakPicked, &m_session.selection, &Selection::selectPeak);
    connect(m_plot, &SpectrumPlot::thresholdDragged, &m_session, &Session::setThreshold);
}

} // namespace whorl::ui
