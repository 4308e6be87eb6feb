#include "panels/marker_panel.h"

#include "models/marker_rows.h"
#include "widgets/controls.h"
#include "widgets/table.h"

#include <QBoxLayout>
#include <QLabel>

namespace whorl::ui {

MarkerPanel::MarkerPanel(Session& session) {
    auto* model = new RowsModel(markerColumns(), this);
    auto* table = new Table(QStringLiteral("markers"), tr("Collagen markers"), model);
    QLabel* preservation = hintLabel({}, QStringLiteral("preservation"));
    setLayout(column({table, preservation}, 0));
    layout()->setContentsMargins(2, 2, 2, 2);

    Selection* selection = &session.selection;
    connect(selection, &Selection::viewChanged, this, [model, preservation, selection] {
        const std::vector<GlutaminePeptide> peptides = measurePreservation(selection->view().sample);
        model->setRows(markerRows(*selection->view().result, peptides));
        preservation->setText(describePreservation(peptides));
    });
    connect(table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this, model, selection](const QModelIndex& index) {
                const Result& result = *selection->view().result;
                if (!index.isValid() || !result.bone)
                    return;
                const qsizetype key = model->keyAt(index);
                const double mz = key >= 0 ? result.peaks[static_cast<std::size_t>(key)].mz
                                           : result.bone->expectedMz[static_cast<std::size_t>(-1 - key)];
                selection->selectPeak(key >= 0 ? std::optional(static_cast<std::size_t>(key)) : std::nullopt);
                if (mz > 0)
                    emit mzChosen(mz);
            });
}

} // namespace whorl::ui
