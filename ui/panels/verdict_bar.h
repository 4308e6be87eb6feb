#pragma once

#include "session/session.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace whorl::ui {

/// What it is and whether to trust it, in plain words.
class VerdictBar : public QWidget {
    Q_OBJECT

public:
    explicit VerdictBar(Session& session);

private:
    void showVerdict();
    void countOthers();

    Session& m_session;
    /// How often the protein of the verdict is reported elsewhere; empty if never.
    QString m_seenElsewhere;
    QLabel* m_mark;
    QLabel* m_headline;
    QLabel* m_advice;
    QWidget* m_searchAgain;
    QWidget* m_useCollagen;
    QWidget* m_getCollagens;
    QLabel* m_offer;
    QPushButton* m_takeOffer;
};

} // namespace whorl::ui
