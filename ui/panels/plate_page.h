#pragma once

#include "models/spot_board.h"
#include "plots/plate_map.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace whorl::ui {

class Table;

/// All spectra at a glance: a map of the target, the selected spot, and a table, which a filter narrows.
class PlatePage : public QWidget {
    Q_OBJECT

public:
    PlatePage(Session& session, const SpotBoard& board);

    [[nodiscard]] PlateMap* map() const { return m_map; }
    [[nodiscard]] Table* table() const { return m_table; }
    [[nodiscard]] QWidget* preview() const { return m_preview; }
    [[nodiscard]] QWidget* tablePane() const { return m_tablePane; }
    void focusFilter();
    /// Of the spots that the filter lets through.
    [[nodiscard]] std::vector<int> filteredIds() const;

signals:
    /// The user wants a close look at the current spectrum.
    void spotOpened();
    /// By the user, in the table.
    void spotsSelected(const std::vector<int>& ids);

private:
    QLayout* makeFilter();
    void connectTable();
    [[nodiscard]] bool isWanted(const Spot& spot, const Row& row) const;
    void showSpots();
    void replaceRows(std::vector<Row> rows);
    void showCurrent();
    void showSwitch();
    [[nodiscard]] QString remark() const;
    void searchDecoys();

    Session& m_session;
    const SpotBoard& m_board;
    PlateMap* m_map;
    RowsModel* m_model;
    Table* m_table;
    QLabel* m_headline;
    QLabel* m_remark;
    QLabel* m_count;
    QCheckBox* m_learnsPlate;
    QComboBox* m_kind;
    QComboBox* m_colours = nullptr;
    QLineEdit* m_words;
    QCheckBox* m_groupsReplicates = nullptr;
    QWidget* m_preview = nullptr;
    QWidget* m_tablePane = nullptr;
    bool m_isFollowing = false;
};

} // namespace whorl::ui
