#include "plots/spectrum_painter.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "wording/wording.h"

#include <QPainter>

#include <map>

namespace whorl::ui {

void SpectrumPainter::paintLegend(QPainter& painter, const QRectF& strip) const {
    constexpr int uncertain = 1;
    constexpr int explained = 2;
    std::map<std::pair<PeakRole::Kind, int>, std::pair<PeakRole, int>> counts;
    for (PeakRole role : m_view.roles) {
        if (role.secondPass && role.kind == PeakRole::Kind::OtherComponent)
            role = {PeakRole::Kind::Matched, m_view.hit, role.match, nullptr, role.secondPass};
        const bool isDoubtful = role.match && !role.match->isProbable();
        const int ownVariant = role.kind != PeakRole::Kind::Matched ? 0
                               : role.secondPass                    ? explained
                               : isDoubtful                         ? uncertain
                                                                    : 0;
        const int variant = role.kind == PeakRole::Kind::OtherComponent ? role.hit->component : ownVariant;
        PeakRole example = role;
        static const Match plain;
        example.match = role.match && role.match->isProbable() ? &plain : role.match;
        example.secondPass = role.kind == PeakRole::Kind::Matched ? role.secondPass : nullptr;
        if (role.kind != PeakRole::Kind::NotSearched)
            ++counts.try_emplace({role.kind, variant}, example, 0).first->second.second;
        // The verdict counts all matches, so the uncertain ones are a part of them here too.
        if (role.kind == PeakRole::Kind::Matched && variant == uncertain)
            ++counts.try_emplace({role.kind, 0}, PeakRole{role.kind, role.hit, &plain}, 0)
                  .first->second.second;
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QFontMetricsF metrics(painter.font());
    double x = strip.left() + 6;
    for (const auto& [key, entry] : counts) {
        const PeakRole& role = entry.first;
        QString name =
            role.kind == PeakRole::Kind::Contaminant ? Text::tr("Contaminant") : roleLabel({}, role);
        if (role.kind == PeakRole::Kind::OtherComponent)
            name = metrics.elidedText(proteinTitle(role.hit->protein), Qt::ElideRight, 130);
        if (key == std::pair(PeakRole::Kind::Matched, uncertain))
            name = Text::tr("of these uncertain");
        const QString text = QStringLiteral("%1 (%2)").arg(name).arg(entry.second);
        const QRectF box(x + 8, strip.top(), metrics.horizontalAdvance(text) + 2, strip.height());
        if (box.right() > strip.right())
            break;
        paintRoleMarker(painter, {x, strip.center().y()}, role, m_theme);
        if (role.kind == PeakRole::Kind::Unmatched)
            painter.drawLine(QLineF(x, strip.center().y() - 5, x, strip.center().y() + 5));
        painter.setPen(m_theme.ink);
        painter.drawText(box, Qt::AlignVCenter, text);
        x = box.right() + 18;
    }
    if (const QString text = Text::tr("MS/MS (%1)").arg(m_view.result->fragments.size());
        !m_view.result->fragments.empty() && x + 10 + metrics.horizontalAdvance(text) < strip.right()) {
        paintFragmentMark(painter, {x, strip.center().y()}, false, m_theme);
        painter.setPen(m_theme.ink);
        painter.drawText(QRectF(x + 10, strip.top(), strip.right() - x - 10, strip.height()),
                         Qt::AlignVCenter, text);
    }
    painter.restore();
}

} // namespace whorl::ui
