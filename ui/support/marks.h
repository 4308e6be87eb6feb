#pragma once

#include "support/theme.h"
#include "verdict/decision.h"

#include <QIcon>

class QPainter;

namespace whorl::ui {

/// A dot for a match, hollow if it is doubtful; a square for one of the second pass; a diamond for another
/// component; a triangle for a contaminant.
void paintRoleMarker(QPainter& painter, QPointF centre, const PeakRole& role, const Theme& theme);

QIcon roleIcon(const PeakRole& role);

/// A fork in a ring, for a peak that was fragmented; filled if that confirmed its peptide.
void paintFragmentMark(QPainter& painter, QPointF centre, bool isConfirmed, const Theme& theme);

struct SpotMark {
    std::optional<Verdict::Kind> verdict;
    std::optional<Decision::Kind> decision;

    SpotMark(Verdict::Kind kind) : verdict(kind) {}
    SpotMark(std::optional<Verdict::Kind> kind = {}, const std::optional<Decision>& decided = {})
        : verdict(kind), decision(decided ? std::optional(decided->kind) : std::nullopt) {}
    auto operator<=>(const SpotMark&) const = default;
};

/// A tick, a plus, a question mark, a triangle, a dash or a cross; an empty ring where there is no verdict
/// yet. It is square where a person has decided.
void paintVerdictMark(QPainter& painter, const QRectF& box, SpotMark mark, const Theme& theme);

/// For any thread.
QIcon verdictIcon(SpotMark mark);

/// One of the bundled line icons, in the colour of the text.
QIcon lineIcon(const char* name);

QIcon applicationIcon();

} // namespace whorl::ui
