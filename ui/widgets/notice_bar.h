#pragma once

#include <QFrame>

#include <functional>

class QBoxLayout;
class QLabel;

namespace whorl::ui {

/// Messages across the top of the window. They interrupt nothing, and stay until they are closed.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    struct Action {
        QString text;
        QString objectName;
        std::function<void()> run;
    };

    NoticeBar();

    /// Adds to what is shown, without repeating it.
    void post(const QStringList& messages, bool isError);
    /// The buttons stay until one is pressed or the bar is closed.
    void offer(const QString& message, const std::vector<Action>& actions);
    void withdraw(const QString& message);
    void dismiss();
    /// The same, unless an offer is waiting for its answer.
    void dismissMessages();

    [[nodiscard]] const QStringList& messages() const { return m_messages; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showDetails();

    QStringList m_messages;
    bool m_hasError = false;
    QLabel* m_text;
    QWidget* m_details;
    QBoxLayout* m_actions;
};

} // namespace whorl::ui
