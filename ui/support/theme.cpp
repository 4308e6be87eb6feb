#include "support/theme.h"

#include <QApplication>
#include <QPalette>

namespace whorl::ui {

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

Theme Theme::light() {
    return {Qt::white, 0x1C1F23, 0x666C74, 0xE4E7EB,
            0x8A9099,  0xC98400, 0xD55E00, {0x0072B2, 0x009E73, 0xB5548C, 0x3AA0DC, 0x857A00, 0x6B4FBB}};
}

Theme Theme::current() {
    if (QApplication::palette().color(QPalette::Base).lightness() >= 128)
        return light();
    return {QApplication::palette().color(QPalette::Base),
            0xE6E8EB,
            0xA0A6AE,
            0x363A41,
            0x7E858F,
            0xF0B030,
            0xFF8A4C,
            {0x56B4E9, 0x2FCB9F, 0xE394C0, 0xA9D8F5, 0xD9CE3F, 0xAE98F0}};
}

Theme Theme::inSelection() {
    Theme theme = current();
    theme.paper = QApplication::palette().color(QPalette::Highlight);
    theme.trace = theme.contaminant = QApplication::palette().color(QPalette::HighlightedText);
    theme.components.fill(theme.trace);
    return theme;
}

QColor Theme::ofHit(const Hit* hit) const {
    if (hit && hit->isContaminant)
        return contaminant;
    // A mere candidate must not look like the first component. The last one's colour is seldom needed.
    return hit && hit->component > 0 ? components[static_cast<std::size_t>(hit->component - 1)]
                                     : components.back();
}

QColor Theme::ofRole(const PeakRole& role) const {
    if (role.hit)
        return ofHit(role.hit);
    if (role.stray)
        return contaminant;
    return role.kind == PeakRole::Kind::Unmatched ? ink : trace;
}

QColor Theme::ofVerdict(Verdict::Kind kind) const {
    return std::array{components[0], components[1], components[0], contaminant, trace, trace}.at(
        static_cast<std::size_t>(kind));
}

} // namespace whorl::ui
