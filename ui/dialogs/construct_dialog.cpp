#include "dialogs/dialogs.h"
#include "dialogs/sequence_field.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "wording/construct_wording.h"

#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>

namespace whorl::ui {

void askForConstruct(QWidget* parent, Session& session) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Text::tr("Check against a sequence"));
    auto* construct =
        new SequenceField(session, QStringLiteral("text"), Text::tr("Your construct, with its tags"));
    auto* reference = new SequenceField(session, QStringLiteral("reference"),
                                        Text::tr("Optional: the reference, such as the wild type"));
    QLineEdit* residues =
        named(new QLineEdit, QStringLiteral("mustCover"), Text::tr("Residues that must be covered"));
    residues->setPlaceholderText(Text::tr("Optional, such as 29, 40-45"));
    residues->setToolTip(plainToolTip(Text::tr("Count from the construct's first residue, tags included.")));
    if (const Sample& sample = session.selection.view().sample; sample.construct) {
        construct->setProtein(sample.construct->protein);
        if (sample.construct->reference)
            reference->setProtein(*sample.construct->reference);
        QStringList marked;
        for (const Stretch stretch : sample.construct->mustCover)
            marked.append(residueNumbers(stretch));
        residues->setText(marked.join(u", "));
    }
    auto* form = new QFormLayout;
    form->addRow(residues->accessibleName(), residues);
    QLabel* problem = plainLabel({}, QStringLiteral("problem"));
    problem->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=, &session] {
        try {
            const std::optional<ProteinRecord> protein = construct->protein();
            if (!protein)
                fail(Text::tr("Paste the sequence of your construct, or find it in the library."));
            session.checkAgainst({*protein, reference->protein(),
                                  parseResidues(residues->text().toStdString(), protein->sequence)});
            dialog->accept();
        } catch (const Error& error) {
            problem->setText(toQt(error.what()));
            problem->show();
        }
    });
    dialog->setLayout(
        column({construct, reference,
                hintLabel(Text::tr("Each place where the two differ is then checked on its own.")), form,
                problem, buttons}));
    dialog->resize(700, 520);
    construct->focusEditor();
    openDialog(dialog);
}

} // namespace whorl::ui
