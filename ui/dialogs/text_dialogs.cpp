#include "dialogs/text_dialogs.h"

#include "system/qt_text.h"
#include "widgets/controls.h"

#include <QDialog>
#include <QFontDatabase>
#include <QPlainTextEdit>

namespace whorl::ui {
namespace {

/// Stays open, with the message, while `take` throws Error.
void askForText(QWidget* parent, const QString& title, const QString& prompt, const QString& text,
                const std::function<void(const QString&)>& take) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(title);
    QPlainTextEdit* editor = named(new QPlainTextEdit(text), QStringLiteral("text"), title);
    editor->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    editor->setTabChangesFocus(true);
    QLabel* problem = plainLabel({}, QStringLiteral("problem"));
    problem->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=] {
        try {
            take(editor->toPlainText());
            dialog->accept();
        } catch (const Error& error) {
            problem->setText(toQt(error.what()));
            problem->show();
        }
    });
    dialog->setLayout(column({plainLabel(prompt), editor, problem, buttons}, 1));
    dialog->resize(520, 380);
    openDialog(dialog);
}

std::vector<double> massesIn(const QString& text) {
    const ReadOutcome outcome = readSpectraFrom(text.toUtf8() + '\n', {});
    if (!outcome.failures.empty())
        fail(outcome.failures.front().cause);
    return outcome.spectra.front().points.mz;
}

} // namespace

void askForPeakList(QWidget* parent, Session& session) {
    askForText(parent, Text::tr("Enter masses"),
               Text::tr("Type or paste m/z values, one to a line, with or without intensities."), {},
               [&session](const QString& text) {
                   session.analyst.openContent(text.toUtf8() + '\n', Text::tr("Pasted masses"));
               });
}

void askForPeaks(QWidget* parent, Session& session) {
    askForMasses(parent, Text::tr("Add peak"), {}, [&session](const std::vector<double>& masses) {
        session.editPeaks(PeakEdit::Action::Add, masses);
    });
}

void askForMasses(QWidget* parent, const QString& title, const std::vector<double>& masses,
                  const std::function<void(const std::vector<double>&)>& entered) {
    QStringList lines;
    for (const double mz : masses)
        lines.append(QString::number(mz, 'f', 4));
    askForText(parent, title, Text::tr("Type or paste m/z values, one to a line."), lines.join(u'\n'),
               [entered](const QString& text) { entered(massesIn(text)); });
}

} // namespace whorl::ui
