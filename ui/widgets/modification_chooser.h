#pragma once

#include "catalogue/catalogue.h"
#include "widgets/narrow_combo.h"

class QLabel;
class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace whorl::ui {

/// A drop-down list of all modifications, which can be searched and in which any number can be ticked.
class ModificationChooser : public NarrowCombo {
    Q_OBJECT

public:
    /// The catalogue must outlive it.
    explicit ModificationChooser(const Catalogue& catalogue);

    /// They are listed first, also where the catalogue does not have them.
    void setChosen(const std::vector<Modification>& chosen);

    void showPopup() override;

signals:
    void chosen(const std::vector<whorl::Modification>& modifications);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void makePopup();
    void listMatches();
    void showTicks();
    /// In the search field, where it otherwise parts the words.
    [[nodiscard]] bool spaceTicks() const;
    void toggle(QTreeWidgetItem* item);

    const Catalogue& m_catalogue;
    /// Made when it is first shown.
    QWidget* m_popup = nullptr;
    QLineEdit* m_search = nullptr;
    QTreeWidget* m_list = nullptr;
    QLabel* m_hint = nullptr;
    std::vector<Known<Modification>> m_listed;
    std::vector<Modification> m_chosen;
    QString m_summary;
    /// Since the list was last filled.
    bool m_enterTicks = false;
};

} // namespace whorl::ui
