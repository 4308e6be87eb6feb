#pragma once

#include "wording/verdict_wording.h"

#include <QColor>

namespace whorl::ui {

/// The colours of plots, from Okabe and Ito's set for colour-blind readers. Shapes say the same as the
/// colours.
struct Theme {
    QColor paper;
    QColor ink;
    QColor faintInk;
    QColor grid;
    QColor trace;
    QColor contaminant;
    QColor selection;
    std::array<QColor, maxComponents> components;

    /// For print and export, whatever the window looks like.
    static Theme light();
    static Theme current();
    /// For marks in a selected row, whose colour is close to their own.
    static Theme inSelection();

    [[nodiscard]] QColor ofHit(const Hit* hit) const;
    [[nodiscard]] QColor ofRole(const PeakRole& role) const;
    [[nodiscard]] QColor ofVerdict(Verdict::Kind kind) const;
};

QColor withAlpha(QColor colour, int alpha);

} // namespace whorl::ui
