#pragma once

#include "export/wording.h"

#include <QColor>
#include <QIcon>

class QPainter;

namespace whorl::ui {

enum class Appearance : std::uint8_t { System, Light, Dark };

/// Sets the application's style and palette.
void applyAppearance(Appearance appearance);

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

    [[nodiscard]] QColor ofHit(const Hit* hit) const;
    [[nodiscard]] QColor ofRole(const PeakRole& role) const;
    [[nodiscard]] QColor ofVerdict(Verdict::Kind kind) const;
};

/// A dot for a match, hollow if it is doubtful; a diamond for another component; a triangle for a
/// contaminant.
void paintRoleMarker(QPainter& painter, QPointF centre, const PeakRole& role, const Theme& theme);
QIcon roleIcon(const PeakRole& role);

/// A tick, a plus, a triangle, a dash or a cross; an empty ring where there is no verdict yet.
void paintVerdictMark(QPainter& painter, const QRectF& box, std::optional<Verdict::Kind> kind,
                      const Theme& theme);
QIcon verdictIcon(std::optional<Verdict::Kind> kind);

/// One of the bundled line icons, in the colour of the text.
QIcon lineIcon(const char* name);
QIcon applicationIcon();

QColor withAlpha(QColor colour, int alpha);

} // namespace whorl::ui
