#pragma once

#include "support/theme.h"

#include <QIcon>

class QPainter;

namespace whorl::ui {

/// A dot for a match, hollow if it is doubtful; a square for one of the second pass; a diamond for another
/// component; a triangle for a contaminant.
void paintRoleMarker(QPainter& painter, QPointF centre, const PeakRole& role, const Theme& theme);

QIcon roleIcon(const PeakRole& role);

/// A fork in a ring, for a peak that was fragmented; filled if that confirmed its peptide.
void paintFragmentMark(QPainter& painter, QPointF centre, bool isConfirmed, const Theme& theme);

/// A tick, a plus, a question mark, a triangle, a dash or a cross; an empty ring where there is no verdict
/// yet.
void paintVerdictMark(QPainter& painter, const QRectF& box, std::optional<Verdict::Kind> kind,
                      const Theme& theme);

QIcon verdictIcon(std::optional<Verdict::Kind> kind);

/// One of the bundled line icons, in the colour of the text.
QIcon lineIcon(const char* name);

QIcon applicationIcon();

} // namespace whorl::ui
