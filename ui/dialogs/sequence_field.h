#pragma once

#include "session/session.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace whorl::ui {

/// Takes a protein that is pasted, or looked up in the library.
class SequenceField : public QWidget {
    Q_OBJECT

public:
    /// The editor gets `name`, and the field for the look-up `name` + "Lookup".
    SequenceField(Session& session, const QString& name, const QString& title);

    /// A focus proxy would make Tab skip the look-up.
    void focusEditor();
    void setProtein(const ProteinRecord& protein);
    /// None while it is empty. Throws Error if the text is no sequence.
    [[nodiscard]] std::optional<ProteinRecord> protein() const;

signals:
    void changed();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void lookUp();
    void read(const QString& path);
    void showProblem(const QString& message);

    Session& m_session;
    QPlainTextEdit* m_editor;
    QLineEdit* m_lookup;
    QLabel* m_problem;
    /// It knows more than its text shows, such as its signal peptide.
    std::optional<ProteinRecord> m_given;
};

} // namespace whorl::ui
