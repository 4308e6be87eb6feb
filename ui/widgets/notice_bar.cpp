#include "widgets/notice_bar.h"

#include "support/theme.h"
#include "widgets/controls.h"

#include <QDialog>
#include <QPainter>
#include <QPlainTextEdit>

namespace whorl::ui {

NoticeBar::NoticeBar()
    : m_text(plainLabel({}, QStringLiteral("notice"))),
      m_details(makeButton(tr("Show all…"), QStringLiteral("noticeDetails"), [this] { showDetails(); })),
      m_actions(row({})) {
    setLayout(row({m_text, m_actions, m_details,
                   makeButton(tr("Close"), QStringLiteral("closeNotice"), [this] { dismiss(); })},
                  0));
    layout()->setContentsMargins(14, 5, 8, 5);
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    hide();
}

void NoticeBar::post(const QStringList& messages, bool isError) {
    constexpr qsizetype mostShown = 2;
    constexpr qsizetype longestShown = 400;
    if (messages.isEmpty())
        return;
    // Errors go first, so that notes never push them out of sight.
    m_messages = isError ? messages + m_messages : m_messages + messages;
    m_messages.removeDuplicates();
    m_hasError |= isError;
    QStringList shown;
    for (const QString& message : m_messages.mid(0, mostShown))
        shown.append(message.left(longestShown));
    m_text->setText(shown.join(u'\n'));
    m_details->setVisible(shown != m_messages);
    setAccessibleName(m_text->text());
    show();
    update();
}

void NoticeBar::offer(const QString& message, const std::vector<Action>& actions) {
    for (const Action& action : actions) {
        m_actions->addWidget(makeButton(action.text, action.objectName, [this, run = action.run] {
            dismiss();
            run();
        }));
    }
    post({message}, false);
}

void NoticeBar::withdraw(const QString& message) {
    m_messages.removeAll(message);
    if (m_messages.isEmpty())
        dismiss();
    else
        post(std::exchange(m_messages, {}), false);
}

void NoticeBar::dismiss() {
    m_messages.clear();
    m_hasError = false;
    while (const std::unique_ptr<QLayoutItem> item{m_actions->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    hide();
}

void NoticeBar::dismissMessages() {
    if (m_actions->isEmpty())
        dismiss();
}

void NoticeBar::showDetails() {
    auto* dialog = new QDialog(this);
    dialog->setWindowTitle(tr("Messages"));
    QPlainTextEdit* text = named(new QPlainTextEdit(m_messages.join(u"\n\n")), {}, tr("Messages"));
    text->setReadOnly(true);
    dialog->setLayout(column({text, dialogButtons(dialog, QDialogButtonBox::Close)}));
    dialog->resize(720, 400);
    openDialog(dialog);
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/) {
    const QColor colour = m_hasError ? Theme::current().selection : Theme::current().components[0];
    QPainter painter(this);
    painter.fillRect(rect(), withAlpha(colour, 38));
    painter.fillRect(0, 0, 4, height(), colour);
}

} // namespace whorl::ui
