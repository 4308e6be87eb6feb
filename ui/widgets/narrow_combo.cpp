#include "widgets/narrow_combo.h"

#include "widgets/controls.h"

#include <QAbstractItemView>

namespace whorl::ui {

NarrowCombo::NarrowCombo() {
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(5);
    ignoreWheelUntilFocused(this);
}

void NarrowCombo::showPopup() {
    view()->setMinimumWidth(std::min(560, view()->sizeHintForColumn(0) + 40));
    QComboBox::showPopup();
}

} // namespace whorl::ui
