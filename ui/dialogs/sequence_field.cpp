#include "dialogs/sequence_field.h"

#include "base/limits.h"
#include "formats/sequences/sequence_input.h"
#include "system/qt_text.h"
#include "system/read_file.h"
#include "widgets/controls.h"
#include "widgets/file_dialogs.h"

#include <QFileInfo>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>

namespace whorl::ui {
namespace {

/// A sequence that was pasted without a header gets none: its stand-in name would not read back.
QString editableText(const ProteinRecord& protein) {
    const QString fasta = fastaOf(protein);
    return protein.accession.find(' ') == std::string::npos ? fasta : fasta.section(u'\n', 1);
}

} // namespace

SequenceField::SequenceField(Session& session, const QString& name, const QString& title)
    : m_session(session), m_editor(named(new QPlainTextEdit, name, title)),
      m_lookup(named(new QLineEdit, name + "Lookup", tr("Find by accession or name"))),
      m_problem(plainLabel({}, name + "Problem")) {
    m_editor->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_editor->setTabChangesFocus(true);
    m_editor->setPlaceholderText(
        tr("Paste a protein sequence in one-letter code, with or without a FASTA header."));
    m_lookup->setPlaceholderText(m_lookup->accessibleName());
    m_lookup->setMinimumWidth(fontMetrics().horizontalAdvance(m_lookup->placeholderText()) + 24);
    m_problem->hide();

    QLabel* heading = plainLabel(title);
    setLayout(column({row({heading, m_lookup, makeButton(tr("Find"), name + "Find", [this] { lookUp(); }),
                           makeButton(tr("Open…"), name + "Open",
                                      [this] {
                                          chooseFiles(
                                              this, tr("Open a sequence"), {tr("All files (*)")},
                                              [this](const QStringList& paths) { read(paths.front()); });
                                      })},
                          0),
                      m_problem, m_editor},
                     2));
    layout()->setContentsMargins({});
    connect(m_lookup, &QLineEdit::returnPressed, this, &SequenceField::lookUp);
    connect(m_editor, &QPlainTextEdit::textChanged, this, &SequenceField::changed);
}

void SequenceField::focusEditor() {
    m_editor->setFocus();
}

void SequenceField::setProtein(const ProteinRecord& protein) {
    m_given = protein;
    m_editor->setPlainText(editableText(protein));
}

std::optional<ProteinRecord> SequenceField::protein() const {
    const QString text = m_editor->toPlainText();
    if (m_given && text == editableText(*m_given))
        return m_given;
    return text.trimmed().isEmpty() ? std::nullopt : std::optional(parsePastedSequence(text.toStdString()));
}

void SequenceField::keyPressEvent(QKeyEvent* event) {
    // Enter in the look-up must not close the dialog.
    event->setAccepted(event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter);
}

void SequenceField::showProblem(const QString& message) {
    m_problem->setText(message);
    m_problem->setVisible(!message.isEmpty());
}

void SequenceField::read(const QString& path) {
    showProblem({});
    const auto work = [path](const Job&) {
        return aboutFile(path, [&] {
            if (QFileInfo(path).size() > limits::mebibyte)
                fail(tr("It is too large for one protein."));
            return parsePastedSequence(viewOf(readFile(path)));
        });
    };
    m_session.jobs.run(
        {QStringLiteral("read protein"), this, [this](const QString& message) { showProblem(message); }},
        work, [this](const ProteinRecord& protein) { setProtein(protein); });
}

void SequenceField::lookUp() {
    if (m_lookup->text().trimmed().isEmpty())
        return;
    const auto onFailure = [this](const QString& message) { showProblem(message); };
    showProblem({});
    const auto work = [provider = m_session.provider, settings = m_session.document.settings(),
                       text = m_lookup->text()](const Job& job) {
        return provider->findProteins(settings, text, job);
    };
    m_session.jobs.run(
        {QStringLiteral("find protein"), this, onFailure}, work,
        [this](const std::vector<ProteinRecord>& found) {
            if (found.size() == 1) {
                setProtein(found.front());
                return;
            }
            auto* menu = new QMenu(this);
            menu->setAttribute(Qt::WA_DeleteOnClose);
            menu->setStyleSheet(QStringLiteral("QMenu { menu-scrollable: 1; }"));
            for (const ProteinRecord& each : found)
                menu->addAction(plainMenuText(toQt(each.accession) + u' ' + titleAndOrganism(each).left(90)),
                                this, [this, each] { setProtein(each); });
            menu->popup(m_lookup->mapToGlobal(m_lookup->rect().bottomLeft()));
        });
}

} // namespace whorl::ui
