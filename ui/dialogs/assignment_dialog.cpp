#include "base/numeric.h"
#include "chemistry/digester.h"
#include "dialogs/dialogs.h"
#include "system/qt_text.h"
#include "widgets/controls.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace whorl::ui {

void askForAssignment(QWidget* parent, Session& session) {
    if (!session.selection.peak())
        return;
    const std::size_t peak = session.selection.peak().value_or(0);
    const auto view = std::make_shared<const ResultView>(session.selection.view());
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Text::tr("Assign the peak %1").arg(view->peaks()[peak].mz, 0, 'f', 3));
    auto* form = new QFormLayout;
    const auto addResidue = [&](const QString& name, const QString& title) {
        QSpinBox* box = named(new QSpinBox, name, title);
        box->setRange(0, view->hit ? static_cast<int>(view->hit->protein.sequence.size()) : 0);
        box->setSpecialValueText(Text::tr("None"));
        form->addRow(title, box);
        return box;
    };
    QSpinBox* first = addResidue(QStringLiteral("firstResidue"), Text::tr("First residue"));
    QSpinBox* last = addResidue(QStringLiteral("lastResidue"), Text::tr("Last residue"));
    QComboBox* label =
        named(new QComboBox, QStringLiteral("assignedLabel"), Text::tr("Modification, or any label"));
    label->setEditable(true);
    label->addItem({}, 0.0);
    for (const Modification& each : session.catalogue().modifications())
        label->addItem(toQt(each.name), each.delta.in(view->result->settings.massType));
    form->addRow(label->accessibleName(), label);
    QLabel* fit = plainLabel({}, QStringLiteral("assignmentFit"));

    const auto stretch = [first, last] {
        return first->value() > 0 && last->value() >= first->value()
                   ? Stretch{static_cast<std::uint32_t>(first->value() - 1),
                             static_cast<std::uint32_t>(last->value())}
                   : Stretch{};
    };
    const auto showFit = [=] {
        fit->clear();
        if (stretch().length() == 0)
            return;
        const ProteinRecord& protein = view->hit->protein;
        const double massDa = Digester(view->result->settings.digest()).massDa(protein.view(), stretch()) +
                              label->itemData(label->findText(label->currentText())).toDouble();
        fit->setText(Text::tr("%1: the peak is %2 Da off.")
                         .arg(toQt(stretch().of(protein.sequence)).left(60),
                              QString::asprintf("%+.3f", view->hit->calibration.corrected(
                                                             view->result->neutralMassDa(peak)) -
                                                             massDa)));
    };
    for (const QSpinBox* box : {first, last})
        QObject::connect(box, &QSpinBox::valueChanged, dialog, showFit);
    QObject::connect(label, &QComboBox::currentTextChanged, dialog, showFit);
    if (const auto former = view->assignments.find(peak); former != view->assignments.end()) {
        if (const std::optional<Stretch> own = view->stretchOf(former->second)) {
            first->setValue(static_cast<int>(own->begin + 1));
            last->setValue(static_cast<int>(own->end));
        }
        label->setCurrentText(toQt(former->second.label));
    }

    QDialogButtonBox* buttons = dialogButtons(dialog, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=, &session] {
        // A search that has ended since may have other peaks.
        if (const PeakList& now = session.selection.view().peaks();
            !now.empty() && session.selection.view().sample.id == view->sample.id)
            session.assignPeak(nearestIndex(now, view->peaks()[peak].mz, &Peak::mz), label->currentText(),
                               stretch());
        dialog->accept();
    });
    dialog->setLayout(column(
        {form, fit,
         hintLabel(Text::tr(
             "It is marked as yours, and changes no expect value. Leave all fields empty to remove it.")),
         buttons}));
    openDialog(dialog);
}

} // namespace whorl::ui
