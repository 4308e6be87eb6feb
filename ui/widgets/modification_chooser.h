#pragma once

#include "chemistry/modification.h"
#include "widgets/narrow_combo.h"

class QStandardItemModel;

namespace whorl::ui {

/// A drop-down list in which any number of modifications can be ticked.
class ModificationChooser : public NarrowCombo {
    Q_OBJECT

public:
    ModificationChooser();

    /// The chosen ones come first, also where they are not among `known`.
    void setModifications(const std::vector<Modification>& known, const std::vector<Modification>& chosen);

signals:
    void chosen(const std::vector<whorl::Modification>& modifications);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void toggle(int row);

    QStandardItemModel* m_items;
    std::vector<Modification> m_listed;
    std::vector<Modification> m_chosen;
    QString m_summary;
};

} // namespace whorl::ui
