#include "panels/sidebar.h"

#include "panels/processing_panel.h"
#include "panels/search_panel.h"
#include "support/marks.h"
#include "widgets/table.h"

#include <QAction>
#include <QSet>
#include <QTabWidget>

namespace whorl::ui {

Sidebar::Sidebar(Session& session, const SpotBoard& board)
    : QSplitter(Qt::Vertical), m_session(session),
      m_model(new RowsModel({{tr("Spectrum")}, {tr("Protein")}}, this)),
      m_list(new Table(QStringLiteral("spectra"), tr("Spectra"), m_model)) {
    setObjectName(QStringLiteral("sidebar"));

    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid())
                    m_session.document.setCurrent(static_cast<int>(m_model->keyAt(index)));
            });
    connect(&session.document, &Document::currentChanged, this, &Sidebar::showCurrent);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &Sidebar::selectionChanged);
    connect(&board, &SpotBoard::changed, this, [this, &board] {
        m_model->updateRows(board.summary().shortRows);
        showCurrent();
    });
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
    setSizes({220, 400});
}

void Sidebar::select(const std::vector<int>& ids) {
    const QSet<qsizetype> wanted(ids.begin(), ids.end());
    QItemSelection selection;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const int first = row;
        while (row < m_model->rowCount() && wanted.contains(m_model->keyAt(m_model->index(row, 0))))
            ++row;
        if (row > first)
            selection.select(m_model->index(first, 0), m_model->index(row - 1, m_model->columnCount() - 1));
    }
    m_list->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

void Sidebar::showCurrent() {
    const QModelIndex index = m_model->indexOf(m_session.document.workspace().currentId);
    if (index.row() != m_list->currentIndex().row() || !m_list->selectionModel()->hasSelection())
        m_list->selectRow(index);
}

bool Sidebar::hasSeveralSelected() const {
    const QItemSelection selection = m_list->selectionModel()->selection();
    return std::ranges::any_of(selection, [&](const QItemSelectionRange& range) {
        return range.bottom() != selection.front().top();
    });
}

std::vector<int> Sidebar::selectedIds() const {
    std::vector<int> ids;
    for (const QModelIndex& index : m_list->selectedRows())
        ids.push_back(static_cast<int>(m_model->keyAt(index)));
    // The list lags a moment behind the document.
    std::erase_if(ids, [this](int id) { return !m_session.document.find(id); });
    if (ids.empty() && m_session.document.current())
        ids.push_back(m_session.document.workspace().currentId);
    std::ranges::sort(ids);
    return ids;
}

} // namespace whorl::ui
