#pragma once

#include "plots/plate_map.h"
#include "session/session.h"

class QCheckBox;
class QLabel;
class QTreeView;

namespace whorl::ui {

/// All spectra at a glance: a map of the target and a table.
class PlatePage : public QWidget {
    Q_OBJECT

public:
    explicit PlatePage(Session& session);

    void setSpots(std::span<const SpotSummary> spots);
    void searchAll();
    [[nodiscard]] PlateMap* map() const { return m_map; }

signals:
    /// The user wants a close look at the current spectrum.
    void spotOpened();

private:
    void showCurrent();
    void showSwitch();
    [[nodiscard]] QString remarkOnLearning() const;
    void searchDecoys();

    Session& m_session;
    PlateMap* m_map;
    RowsModel* m_model;
    QTreeView* m_table;
    QLabel* m_headline;
    QLabel* m_remark;
    QCheckBox* m_learnsPlate;
};

} // namespace whorl::ui
