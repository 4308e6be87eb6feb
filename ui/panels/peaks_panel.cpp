#include "panels/peaks_panel.h"

#include "dialogs/text_dialogs.h"
#include "models/result_rows.h"
#include "widgets/controls.h"
#include "widgets/table.h"

#include <QCheckBox>

namespace whorl::ui {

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
      m_showsAll(new QCheckBox(tr("Show isotopes and weak peaks"))) {
    m_table->setSortingEnabled(true);
    m_table->sortByColumn(PeakMz, Qt::AscendingOrder);
    m_table->setContextMenuPolicy(Qt::CustomContextMenu);
    m_table->hideColumn(PeakSignalToNoise);
    m_showsAll->setObjectName(QStringLiteral("showAllPeaks"));
    QPushButton* add = makeButton(tr("Add peak…"), QStringLiteral("addPeakButton"),
                                  [this] { askForPeaks(this, m_session); });
    setLayout(column({m_table, row({m_showsAll, Gap(), add})}));
    layout()->setContentsMargins(2, 2, 2, 2);
    layout()->setSpacing(2);

    connect(&session.selection, &Selection::viewChanged, this, &PeaksPanel::reload);
    connect(m_showsAll, &QCheckBox::toggled, this, &PeaksPanel::reload);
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
    m_model->updateRows(isVisible() ? peakRows(m_session.selection.view(), m_showsAll->isChecked())
                                    : std::vector<Row>());
}

void PeaksPanel::showEvent(QShowEvent* /*event*/) {
    reload();
    m_table->scrollTo(m_table->currentIndex());
}

} // namespace whorl::ui
