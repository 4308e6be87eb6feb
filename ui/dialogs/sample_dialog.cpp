#include "dialogs/dialogs.h"
#include "settings/setting_table.h"
#include "system/qt_text.h"
#include "widgets/controls.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>

namespace whorl::ui {
namespace {

QDoubleSpinBox* gelField(std::string_view name, double value) {
    const Setting& setting = settingNamed(name);
    QDoubleSpinBox* box =
        named(makeSpinBox(0, setting.numbers.highest, 2,
                          setting.numbers.unit.empty() ? QString() : u' ' + toQt(setting.numbers.unit)),
              "sample-" + toQt(name), toQt(setting.label.text()));
    box->setSpecialValueText(toQt(setting.numbers.whenZero.text()));
    box->setToolTip(plainToolTip(toQt(setting.help.text())));
    box->setValue(value);
    return box;
}

} // namespace

void editSamples(QWidget* parent, Session& session, const std::vector<int>& sampleIds) {
    const Sample& first = *session.document.find(sampleIds.front());
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(sampleIds.size() == 1 ? shortLabel(*first.spectrum)
                                                 : Text::tr("%1 spectra").arg(sampleIds.size()));
    QLineEdit* name =
        named(new QLineEdit(toQt(first.facts.name)), QStringLiteral("sample-name"), Text::tr("Name"));
    QDoubleSpinBox* mass = gelField("gel-mass", first.facts.gelMassKda);
    QDoubleSpinBox* point = gelField("gel-pi", first.facts.gelIsoelectricPoint);
    QLineEdit* organism = named(new QLineEdit(toQt(first.facts.organism)), QStringLiteral("sample-organism"),
                                Text::tr("Organism"));
    organism->setPlaceholderText(Text::tr("As in the search settings"));
    organism->setToolTip(plainToolTip(toQt(settingNamed("organism").help.text())));
    QComboBox* type = named(new QComboBox, QStringLiteral("sample-type"), Text::tr("Type"));
    type->addItems(
        {Text::tr("Sample"), Text::tr("Calibrant spot"), Text::tr("Standard for quality control")});
    type->setCurrentIndex(static_cast<int>(first.facts.type));
    type->setToolTip(
        plainToolTip(Text::tr("Each spot takes the calibration of the nearest calibrant spot of its run.")));
    name->selectAll();
    auto* form = new QFormLayout;
    for (QWidget* field : std::initializer_list<QWidget*>{name, type, mass, point, organism})
        form->addRow(field->accessibleName(), field);
    dialog->setLayout(
        column({form,
                hintLabel(Text::tr(
                    "What you give here takes the place of the general setting, for these spectra only.")),
                dialogButtons(dialog, QDialogButtonBox::Ok | QDialogButtonBox::Cancel)}));
    dialog->setMinimumWidth(420);

    const auto entered = [=] {
        mass->interpretText();
        point->interpretText();
        return SampleFacts{name->text().simplified().toStdString(),
                           mass->value(),
                           point->value(),
                           organism->text().simplified().toStdString(),
                           {},
                           static_cast<SampleType>(type->currentIndex())};
    };
    QObject::connect(dialog, &QDialog::accepted, &session,
                     [&session, sampleIds, entered, before = entered()] {
                         const SampleFacts after = entered();
                         const auto change = [&](Sample& sample) {
                             const auto take = [&](auto member) {
                                 if (after.*member != before.*member)
                                     sample.facts.*member = after.*member;
                             };
                             take(&SampleFacts::name);
                             take(&SampleFacts::gelMassKda);
                             take(&SampleFacts::gelIsoelectricPoint);
                             take(&SampleFacts::organism);
                             take(&SampleFacts::type);
                         };
                         session.document.review(sampleIds, change, Text::tr("Describe sample"));
                     });
    openDialog(dialog);
}

} // namespace whorl::ui
