#include "support/appearance.h"

#include <QApplication>
#include <QProxyStyle>
#include <QStyleOptionButton>
#include <QToolTip>

namespace whorl::ui {
namespace {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

QPalette makePalette(bool dark) {
    const QColor window = dark ? QColor(0x2B2E33) : QColor(0xF3F4F6);
    const QColor text = dark ? QColor(0xE6E8EB) : QColor(0x1C1F23);
    const QColor faint = dark ? QColor(0xADB3BB) : QColor(0x6A7078);
    QPalette palette(dark ? QColor(0x30343A) : QColor(0xF7F8F9), window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, dark ? QColor(0x777C84) : QColor(0x9DA2A9));
    }
    palette.setColor(QPalette::Base, dark ? QColor(0x1E2024) : Qt::white);
    palette.setColor(QPalette::AlternateBase, dark ? QColor(0x25282D) : QColor(0xF6F8FA));
    palette.setColor(QPalette::ToolTipBase, dark ? QColor(0x3A3E45) : QColor(0xFFFFFF));
    palette.setColor(QPalette::PlaceholderText, faint);
    palette.setColor(QPalette::Highlight, dark ? QColor(0x2F6A9E) : QColor(0x2A74AD));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? QColor(0x6CBCF0) : QColor(0x0072B2));
    return palette;
}

/// Fusion outlines check boxes and radio buttons in a shade of the window's colour, which a dark window
/// hides.
class OutlinedFusion final : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle(QStringLiteral("Fusion")) {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* details) const override {
        // The buttons' icons are pictures that ignore the palette, and the list of a combo box should scroll.
        return hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_ComboBox_Popup
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, details);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        if ((element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton) || !button ||
            !isDark(option->palette)) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
            return;
        }
        QStyleOptionButton outlined = *button;
        outlined.palette.setColor(QPalette::Window, option->palette.color(QPalette::Text));
        QProxyStyle::drawPrimitive(element, &outlined, painter, widget);
    }
};

} // namespace

void applyAppearance(Appearance appearance) {
    static const bool systemIsDark = isDark(QApplication::palette());
    if (!dynamic_cast<OutlinedFusion*>(QApplication::style()))
        QApplication::setStyle(new OutlinedFusion);
    const QPalette palette =
        makePalette(appearance == Appearance::System ? systemIsDark : appearance == Appearance::Dark);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace whorl::ui
