#include "panels/sidebar.h"

#include "panels/processing_panel.h"
#include "panels/search_panel.h"
#include "support/marks.h"

#include <QAction>
#include <QHeaderView>
#include <QTabWidget>

namespace whorl::ui {

Sidebar::Sidebar(Session& session)
    : QSplitter(Qt::Vertical), m_session(session),
      m_model(new RowsModel({{tr("Spectrum")}, {tr("Protein")}}, this)),
      m_list(makeTable(QStringLiteral("spectra"), tr("Spectra"), m_model)) {
    setObjectName(QStringLiteral("sidebar"));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    setColumnWidths(m_list, {18});
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid())
                    m_session.document.setCurrent(static_cast<int>(m_model->keyAt(index)));
            });
    connect(&session.document, &Document::currentChanged, this, &Sidebar::showCurrent);
    m_list
        ->addAction(QString(), QKeySequence::Delete, this,
                    [this] { m_session.document.remove(selectedIds()); })
        ->setShortcutContext(Qt::WidgetShortcut);

    auto* searchPanel = new SearchPanel(session);
    connect(searchPanel, &SearchPanel::databasesRequested, this, &Sidebar::databasesRequested);
    QTabWidget* tabs = named(new QTabWidget, QStringLiteral("settingsTabs"), tr("Settings"));
    tabs->addTab(searchPanel, tr("Search"));
    tabs->addTab(new ProcessingPanel(session), tr("Peak picking"));
    QPushButton* search = makeButton(tr("Search"), QStringLiteral("searchButton"),
                                     [this] { m_session.analyst.searchCurrent(); });
    search->setIcon(lineIcon("search"));
    addWidget(m_list);
    addWidget(widgetOf(column({tabs, search}, 0)));
    setChildrenCollapsible(false);
    setStretchFactor(0, 1);
    setSizes({220, 400});
}

void Sidebar::setSpots(std::span<const SpotSummary> spots) {
    std::vector<Row> rows;
    for (const SpotSummary& spot : spots)
        rows.push_back(
            {spot.id,
             {spot.label, spot.protein.isEmpty() ? spot.row.cells[SpotVerdict].text : spot.protein},
             spot.row.icon});
    m_model->updateRows(std::move(rows));
    showCurrent();
}

void Sidebar::showCurrent() {
    const QModelIndex index = m_model->indexOf(m_session.document.workspace().currentId);
    // The view's own call would add to the selection while a shortcut's Ctrl is down.
    if (index.row() != m_list->currentIndex().row() || !m_list->selectionModel()->hasSelection())
        m_list->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect |
                                                             QItemSelectionModel::Rows);
}

std::vector<int> Sidebar::selectedIds() const {
    std::vector<int> ids;
    for (const QModelIndex& index : m_list->selectionModel()->selectedRows())
        ids.push_back(static_cast<int>(m_model->keyAt(index)));
    if (ids.empty() && m_session.document.current())
        ids.push_back(m_session.document.workspace().currentId);
    std::ranges::sort(ids);
    return ids;
}

} // namespace whorl::ui
