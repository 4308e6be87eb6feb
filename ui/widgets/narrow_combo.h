#pragma once

#include <QComboBox>

namespace whorl::ui {

/// A combo box that does not grow with its longest item. Only its list does.
class NarrowCombo : public QComboBox {
public:
    NarrowCombo();
    void showPopup() override;
};

} // namespace whorl::ui
