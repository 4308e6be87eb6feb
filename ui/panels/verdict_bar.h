#pragma once

#include "session/session.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace whorl::ui {

/// What it is, and the one thing that matters most. The other reasons and the notes unfold beneath it.
class VerdictBar : public QWidget {
    Q_OBJECT

public:
    explicit VerdictBar(Session& session);

private:
    void takeOffer();
    void connectNotes();
    void showVerdict();
    void countOthers();

    Session& m_session;
    /// How often the protein of the verdict is reported elsewhere; empty if never.
    QString m_seenElsewhere;
    QLabel* m_mark;
    QLabel* m_headline;
    QLabel* m_advice;
    QPlainTextEdit* m_reasons;
    QPushButton* m_why;
    QPlainTextEdit* m_notes;
    QPushButton* m_showNotes;
    QWidget* m_searchAgain;
    QWidget* m_useCollagen;
    QWidget* m_getCollagens;
    QLabel* m_offer;
    QPushButton* m_takeOffer;
};

} // namespace whorl::ui
