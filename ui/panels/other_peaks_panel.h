#pragma once

#include "explain/suggestions.h"
#include "models/rows_model.h"
#include "session/session.h"

#include <QWidget>

namespace whorl::ui {

/// What the unmatched peaks could be.
class OtherPeaksPanel : public QWidget {
    Q_OBJECT

public:
    explicit OtherPeaksPanel(Session& session);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void reload();
    void acceptSuggestion(int row);

    Session& m_session;
    RowsModel* m_model;
    std::vector<Suggestion> m_suggestions;
};

} // namespace whorl::ui
