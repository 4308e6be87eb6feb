#pragma once

#include "models/spot_rows.h"
#include "session/session.h"

namespace whorl::ui {

/// Keeps a summary of all samples up to date. It is made on another thread, so it lags a moment behind the
/// document.
class SpotBoard : public QObject {
    Q_OBJECT

public:
    struct Summary {
        /// Two lists of one length.
        std::vector<Spot> spots;
        std::vector<Row> rows;
        /// For the list at the side, with a heading for each run if there are several.
        std::vector<Row> shortRows;
        QString headline;
        QStringList lessons;
        std::optional<std::string> agreedOrganism;
    };

    explicit SpotBoard(Session& session);

    [[nodiscard]] const Summary& summary() const { return m_summary; }

signals:
    void changed();

private:
    void refresh();

    Session& m_session;
    Summary m_summary;
    /// Gathers the results of a plate, which arrive a hundred a second.
    QTimer m_refreshSoon;
};

} // namespace whorl::ui
