#include "panels/hits_panel.h"

#include "models/result_rows.h"
#include "widgets/controls.h"
#include "widgets/table.h"

#include <QBoxLayout>
#include <QHeaderView>

namespace whorl::ui {

HitsPanel::HitsPanel(Selection& selection)
    : m_selection(selection), m_model(new HitsModel(this)),
      m_table(new Table(QStringLiteral("hits"), tr("Ranked hits"), m_model)), m_unfold(new QToolButton) {
    m_table->setRootIsDecorated(true);
    m_table->setIndentation(14);
    m_table->header()->moveSection(HitOrganism, 1);
    for (const int each : {HitAccession, HitScore, HitMass, HitStatus})
        m_table->hideColumn(each);
    m_unfold->setObjectName(QStringLiteral("chanceHits"));
    m_unfold->setCheckable(true);
    m_unfold->setAutoRaise(true);
    m_unfold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setLayout(column({m_table, m_unfold}, 0));
    layout()->setContentsMargins({});
    layout()->setSpacing(1);

    connect(m_unfold, &QToolButton::toggled, this, &HitsPanel::fold);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) { m_selection.selectHit(m_model->hitAt(index)); });
    connect(&selection, &Selection::qValueChanged, this,
            [this] { m_model->setQValue(m_selection.view().qValue); });
    connect(&selection, &Selection::viewChanged, this, [this] {
        const ResultView& view = m_selection.view();
        m_model->setResult(view.result);
        m_model->setQValue(view.qValue);
        fold();
        if (m_model->hitAt(m_table->currentIndex()) != view.hit)
            m_table->selectRow(m_model->indexOf(view.hit));
    });
    fold();
}

void HitsPanel::fold() {
    const QModelIndex shown = m_model->indexOf(m_selection.view().hit);
    const int shownRow = (shown.parent().isValid() ? shown.parent() : shown).row();
    int folded = 0;
    for (int place = 0; place < m_model->rowCount(); ++place) {
        // The hit that the spectrum shows is always listed.
        const bool isChance = !m_model->hitAt(m_model->index(place, 0))->isSignificant &&
                              (place != shownRow || m_unfold->isChecked());
        folded += isChance ? 1 : 0;
        m_table->setRowHidden(place, {}, isChance && !m_unfold->isChecked());
    }
    m_unfold->setText(tr("Hits that chance can explain: %1").arg(folded));
    m_unfold->setArrowType(m_unfold->isChecked() ? Qt::DownArrow : Qt::RightArrow);
    m_unfold->setVisible(folded > 0);
    m_table->fitSoon();
}

} // namespace whorl::ui
