#include "database/constructs.h"
#include "dialogs/dialogs.h"
#include "dialogs/sequence_field.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/file_dialogs.h"
#include "wording/construct_wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace whorl::ui {

namespace {

/// The kept constructs, and those of a file, which are kept too.
QLayout* constructSources(QDialog* dialog, Session& session, SequenceField* field) {
    QComboBox* combo = named(new QComboBox, QStringLiteral("keptConstructs"), Text::tr("Kept constructs"));
    combo->setPlaceholderText(combo->accessibleName());
    const auto kept = std::make_shared<std::vector<ProteinRecord>>();
    const auto load = [=, &session](const QString& path) {
        const auto work = [provider = session.provider, path](const Job&) {
            if (!path.isEmpty())
                keepConstructs(readConstructs(path), provider->library());
            return keptConstructs(provider->library());
        };
        session.jobs.run({QStringLiteral("constructs"), dialog, {}, true}, work,
                         [=](const std::vector<ProteinRecord>& found) {
                             *kept = found;
                             combo->clear();
                             for (const ProteinRecord& each : found)
                                 combo->addItem(toQt(constructName(each)).left(80));
                             if (!path.isEmpty())
                                 field->setProtein(found.back());
                         });
    };
    load({});
    QObject::connect(combo, &QComboBox::activated, field,
                     [=](int index) { field->setProtein(kept->at(static_cast<std::size_t>(index))); });
    QPushButton* open = makeButton(Text::tr("Keep those of a file…"), QStringLiteral("openConstructs"), [=] {
        chooseFiles(dialog, Text::tr("Keep constructs"), {Text::tr("All files (*)")},
                    [load](const QStringList& paths) { load(paths.front()); });
    });
    open->setAutoDefault(false);
    return row({combo, open}, 0);
}

} // namespace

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
    auto* keeps = new QCheckBox(Text::tr("Keep it in the library"));
    keeps->setObjectName(QStringLiteral("keepConstruct"));
    auto* checksAll =
        new QCheckBox(Text::tr("Check all %1 spectra against it").arg(session.document.samples().size()));
    checksAll->setObjectName(QStringLiteral("checkAll"));
    checksAll->setEnabled(session.document.samples().size() > 1);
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
            const Construct chosen{*protein, reference->protein(),
                                   parseResidues(residues->text().toStdString(), protein->sequence)};
            if (keeps->isChecked())
                session.jobs.stream(
                    {QStringLiteral("keep construct"), &session, {}, true},
                    [provider = session.provider, kept = chosen.protein](const Job&, const JobRunner::Post&) {
                        keepConstructs({&kept, 1}, provider->library());
                    });
            if (checksAll->isChecked())
                session.checkAllAgainst(chosen);
            else
                session.checkAgainst(chosen);
            dialog->accept();
        } catch (const Error& error) {
            problem->setText(toQt(error.what()));
            problem->show();
        }
    });
    dialog->setLayout(
        column({constructSources(dialog, session, construct), construct, reference,
                hintLabel(Text::tr("Each place where the two differ is then checked on its own.")), form,
                row({keeps, checksAll, Gap()}), problem, buttons}));
    dialog->resize(700, 520);
    construct->focusEditor();
    openDialog(dialog);
}

} // namespace whorl::ui
