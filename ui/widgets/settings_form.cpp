#include "widgets/settings_form.h"

#include "base/numeric.h"

#include <QAbstractItemView>
#include <QScrollArea>
#include <QSlider>
#include <QToolButton>

#include <cmath>

namespace whorl::ui {

QLayout* folded(const QString& title, const QString& objectName, QWidget* content) {
    auto* toggle = new QToolButton;
    toggle->setObjectName(objectName);
    toggle->setText(title);
    toggle->setCheckable(true);
    toggle->setAutoRaise(true);
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto show = [toggle, content](bool open) {
        toggle->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        content->setVisible(open);
    };
    QObject::connect(toggle, &QToolButton::toggled, content, show);
    show(false);
    return column({toggle, content});
}

QWidget* scrolling(QLayout* content) {
    auto* area = new QScrollArea;
    area->setWidget(widgetOf(content, 6));
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

QSlider* makeLogSlider(QDoubleSpinBox* box, const std::function<std::pair<double, double>()>& range) {
    constexpr int steps = 60;
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setRange(0, steps);
    slider->setAccessibleName(box->accessibleName());
    ignoreWheelUntilFocused(slider);
    QObject::connect(slider, &QSlider::valueChanged, box, [box, range](int step) {
        const auto [low, high] = range();
        box->setValue(QString::number(low * std::pow(high / low, static_cast<double>(step) / steps), 'g', 2)
                          .toDouble());
    });
    QObject::connect(box, &QDoubleSpinBox::valueChanged, slider, [slider, range](double value) {
        const auto [low, high] = range();
        const QSignalBlocker blocker(slider);
        if (!slider->isSliderDown())
            slider->setValue(
                static_cast<int>(std::lround(steps * std::log(value / low) / std::log(high / low))));
    });
    return slider;
}

} // namespace whorl::ui
