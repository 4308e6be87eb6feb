#include "dialogs/dialogs.h"
#include "system/qt_text.h"
#include "widgets/enzyme_combo.h"
#include "widgets/settings_form.h"
#include "wording/wording.h"

#include <QDialog>
#include <QFormLayout>

namespace whorl::ui {

void combineDigests(QWidget* parent, Session& session, const std::vector<int>& sampleIds) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Text::tr("Score digests together"));
    const std::vector<Enzyme> enzymes = session.catalogue().enzymes();
    auto* form = new QFormLayout;
    std::vector<std::pair<int, EnzymeCombo*>> choices;
    for (const int id : sampleIds) {
        const Sample& sample = *session.document.find(id);
        EnzymeCombo* choice = named(new EnzymeCombo, QStringLiteral("digestEnzyme%1").arg(choices.size()),
                                    shortLabel(*sample.spectrum));
        choice->setEnzymes(enzymes,
                           (sample.result ? sample.result->settings : session.document.settings()).enzyme);
        QLabel* label = plainLabel(shortLabel(*sample.spectrum));
        label->setWordWrap(false);
        form->addRow(label, choice);
        choices.emplace_back(id, choice);
    }
    dialog->setLayout(column(
        {plainLabel(Text::tr(
             "For digests of the same protein with different enzymes. Choose the enzyme of each spectrum.")),
         form, dialogButtons(dialog, QDialogButtonBox::Ok | QDialogButtonBox::Cancel)}));
    dialog->setMinimumWidth(460);
    QObject::connect(dialog, &QDialog::accepted, &session, [&session, choices] {
        std::vector<std::pair<int, Enzyme>> digests;
        for (const auto& [id, choice] : choices)
            digests.emplace_back(id, choice->enzyme());
        session.analyst.searchTogether(digests);
    });
    openDialog(dialog);
}

} // namespace whorl::ui
