#include "plots/coverage_layout.h"
#include "system/qt_text.h"

#include <QPainter>

namespace whorl::ui {

void CoverageLayout::placeMarks() {
    using enum Mark::Kind;
    const Hit& hit = *m_view->hit;
    if (m_view->result->construct) {
        for (const ConstructSite& site : m_view->result->construct->sites)
            m_marks.push_back(
                {Asked, {site.stretch.begin, std::max(site.stretch.end, site.stretch.begin + 1)}});
    }
    for (const Feature& feature : hit.protein.features) {
        const Stretch stretch = feature.stretch;
        if (feature.kind == Feature::Kind::Chain || feature.kind == Feature::Kind::Disulphide)
            m_marks.insert(m_marks.end(), {{Known, {stretch.begin, stretch.begin + 1}},
                                           {Known, {stretch.end - 1, stretch.end}}});
        else
            m_marks.push_back({Known, stretch});
    }
    for (const auto& each : m_view->assignments) {
        if (const std::optional<Stretch> stretch = m_view->stretchOf(each.second))
            m_marks.push_back({Assigned, *stretch});
    }
    for (const ProteinFinding& finding : hit.findings) {
        if (finding.isEnd())
            m_marks.push_back(
                {Missing, finding.stretch.begin > 0
                              ? Stretch{0, finding.stretch.begin}
                              : Stretch{finding.stretch.end,
                                        static_cast<std::uint32_t>(hit.protein.sequence.size())}});
    }
}

QString CoverageLayout::marksKey() const {
    const std::array meanings{Text::tr("Frames mark the changed residues, and those that must be covered."),
                              Text::tr("A line above: a site that UniProt knows."),
                              Text::tr("Shaded: assigned by the user."), Text::tr("Struck out: missing.")};
    QStringList parts;
    for (std::size_t kind = 0; kind < meanings.size(); ++kind) {
        if (std::ranges::count(m_marks, static_cast<Mark::Kind>(kind), &Mark::kind) > 0)
            parts.append(meanings[kind]);
    }
    return parts.join(u' ');
}

void CoverageLayout::paintMarks(QPainter& painter, std::size_t line, const Theme& theme) const {
    const Stretch own = residuesOf(line);
    painter.setBrush(Qt::NoBrush);
    for (const Mark& mark : m_marks) {
        if (!mark.stretch.overlaps(own))
            continue;
        const double left = leftOf(std::max(mark.stretch.begin, own.begin) - own.begin);
        const double right = leftOf(std::min(mark.stretch.end, own.end) - 1 - own.begin) + m_letterWidth;
        const QRectF letters(left, m_lineTops[line] + 0.5, right - left, m_letterHeight - 1);
        painter.setPen(QPen(mark.kind == Mark::Kind::Missing ? theme.faintInk : theme.selection, 1.2));
        if (mark.kind == Mark::Kind::Asked)
            painter.drawRect(letters);
        else if (mark.kind == Mark::Kind::Assigned)
            painter.fillRect(letters, withAlpha(theme.ink, 40));
        else
            painter.drawLine(QLineF(letters.topLeft(), letters.topRight())
                                 .translated(0, mark.kind == Mark::Kind::Missing ? m_letterHeight / 2 : 0));
    }
}

} // namespace whorl::ui
