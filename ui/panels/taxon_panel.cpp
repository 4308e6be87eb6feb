#include "panels/taxon_panel.h"

#include "models/taxon_rows.h"
#include "panels/peaks_panel.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/table.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QTreeView>

namespace whorl::ui {

TaxonPanel::TaxonPanel(Session& session)
    : m_session(session), m_taxa(new RowsModel(taxonColumns(), this, TaxonProbability)),
      m_peaks(new RowsModel(decidingColumns(), this)),
      m_tree(new Table(QStringLiteral("taxa"), tr("Taxa"), m_taxa)),
      m_caption(hintLabel({}, QStringLiteral("decidingCaption"))) {
    auto* peaks = new Table(QStringLiteral("decidingPeaks"), tr("Deciding peaks"), m_peaks);
    linkToSelection(peaks, m_peaks, session.selection);
    QBoxLayout* lower = column({m_caption, peaks}, 1);
    lower->setSpacing(1);
    auto* both = new QSplitter(Qt::Vertical);
    both->setObjectName(QStringLiteral("taxonSplitter"));
    both->addWidget(m_tree);
    both->addWidget(widgetOf(lower));
    both->setSizes({6500, 3500});
    setLayout(column({both}));
    layout()->setContentsMargins(2, 2, 2, 2);
    connect(&session.selection, &Selection::viewChanged, this, &TaxonPanel::showTree);
    connect(m_tree->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &TaxonPanel::showDecidingPeaks);
}

void TaxonPanel::showTree() {
    const ResultView& view = m_session.selection.view();
    const Placement* placement = placementIn(view);
    m_taxa->setRows(placement ? taxonRows(*view.result, *placement) : std::vector<Row>());
    showDecidingPeaks();
}

void TaxonPanel::showDecidingPeaks() {
    const ResultView& view = m_session.selection.view();
    const Placement* placement = placementIn(view);
    const TaxonSupport* rival = placement && placement->rival ? &placement->tree[*placement->rival] : nullptr;
    if (const auto row = static_cast<std::size_t>(m_tree->currentIndex().row());
        placement && row < placement->tree.size() && row != placement->best &&
        !placement->tree[row].accession.empty())
        rival = &placement->tree[row];
    m_peaks->setRows(rival ? decidingRows(*view.result, *placement, *rival) : std::vector<Row>());
    if (!rival)
        m_caption->setText(tr("The database has no other organism to compare with."));
    else
        m_caption->setText((rival->deciding.empty() ? tr("No peak tells %1 from %2.")
                                                    : tr("The peaks that tell %1 from %2:"))
                               .arg(toQt(placement->tree[placement->best].name), toQt(rival->name)));
}

} // namespace whorl::ui
