#include "plots/coverage_layout.h"

#include "base/numeric.h"
#include "chemistry/modification_sites.h"
#include "plots/picture.h"
#include "system/qt_text.h"

#include <QFontDatabase>
#include <QPainter>

namespace whorl::ui {
namespace {

constexpr std::uint32_t groupSize = 10;
constexpr double numberLetters = 5.5;
constexpr double groupGapLetters = 0.6;
constexpr double laneHeightPx = 7;
constexpr double barHeightPx = 3.5;
constexpr double lineGapPx = 4;

void paintMissedSite(QPainter& painter, QPointF centre, const Theme& theme) {
    painter.setPen(QPen(theme.ink, 1.3, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(centre + QPointF(-1.5, 3.5), centre + QPointF(1.5, -3.5));
}

void paintModification(QPainter& painter, QPointF centre, const Theme& theme) {
    painter.setPen(QPen(theme.paper, 0.8));
    painter.setBrush(theme.selection);
    painter.drawPolygon(QPolygonF({{0, -4}, {4, 0}, {0, 4}, {-4, 0}}).translated(centre));
}

/// Tints the letters, which lie `lettersAbovePx` higher, and rims the bar.
void paintConfirmation(QPainter& painter, const QRectF& piece, double lettersAbovePx, const QColor& colour,
                       const Theme& theme) {
    painter.fillRect(piece.adjusted(-1, -lettersAbovePx, 1, 0), withAlpha(colour, 50));
    painter.setPen(QPen(theme.ink, 1.2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(piece.adjusted(0, -0.5, 0, 0.5), 1.5, 1.5);
}

void paintBarBody(QPainter& painter, const QRectF& piece, const QColor& colour, bool isProbable,
                  bool isSecondPass) {
    if (isSecondPass) {
        QPen dashes(colour, barHeightPx, Qt::CustomDashLine, Qt::FlatCap);
        dashes.setDashPattern({1.1, 0.6});
        painter.setPen(dashes);
        painter.drawLine(QLineF(piece.left(), piece.center().y(), piece.right(), piece.center().y()));
        return;
    }
    painter.setPen(QPen(colour, 0.8));
    painter.setBrush(isProbable ? QBrush(colour) : Qt::NoBrush);
    painter.drawRoundedRect(piece, 1.5, 1.5);
}

/// Each in the middle of its cell, also where the system has no monospaced font.
void paintLetters(QPainter& painter, QFont font, const QString& letters, QPointF start, double cellPx) {
    const QFontMetricsF metrics(font, painter.device());
    const double firstPx = metrics.horizontalAdvance(letters.front());
    if (std::ranges::all_of(letters, [&](QChar letter) {
            return std::abs(metrics.horizontalAdvance(letter) - firstPx) < 0.01;
        })) {
        font.setLetterSpacing(QFont::AbsoluteSpacing, cellPx - firstPx);
        painter.setFont(font);
        painter.drawText(start + QPointF((cellPx - firstPx) / 2, 0), letters);
        return;
    }
    painter.setFont(font);
    for (qsizetype i = 0; i < letters.size(); ++i)
        painter.drawText(
            start + QPointF((toDouble(i) + 0.5) * cellPx - metrics.horizontalAdvance(letters[i]) / 2, 0),
            letters.mid(i, 1));
}

} // namespace

CoverageLayout::CoverageLayout(const ResultView& view, double width)
    : m_view(&view), m_font(QFontDatabase::systemFont(QFontDatabase::FixedFont)) {
    if (!view.hit)
        return;
    m_font.setStyleHint(QFont::Monospace);
    m_font.setKerning(false);
    m_font.setPixelSize(plotFont().pixelSize() + 1);
    QFont bold = m_font;
    bold.setBold(true);
    m_letterWidth = QFontMetricsF(bold).horizontalAdvance(u'W') + 0.5;
    m_letterHeight = QFontMetricsF(m_font).height();
    m_perLine = groupSize * static_cast<std::uint32_t>(std::max(1.0, (width / m_letterWidth - numberLetters) /
                                                                         (groupSize + groupGapLetters)));
    placeBars();
    placeMarks();
    std::vector<std::size_t> lanes((view.hit->protein.sequence.size() + m_perLine - 1) / m_perLine);
    for (const Bar& bar : m_bars) {
        const Stretch stretch = bar.stretch;
        for (std::size_t line = stretch.begin / m_perLine; line <= (stretch.end - 1) / m_perLine; ++line)
            lanes[line] = std::max(lanes[line], bar.lane + 1);
    }
    for (const std::size_t count : lanes)
        m_lineTops.push_back(m_lineTops.back() + m_letterHeight + toDouble(count) * laneHeightPx + lineGapPx);
}

void CoverageLayout::placeBars() {
    const Hit& hit = *m_view->hit;
    const DigestSettings digest = m_view->result->settings.digest();
    m_isCovered.resize(hit.protein.sequence.size());
    m_isFixedSite.resize(hit.protein.sequence.size());
    for (const PeakRole& role : matchesOf(hit)) {
        m_bars.push_back({role.match, role.match->peptide.stretch, role.secondPass != nullptr});
        if (role.secondPass && role.secondPass->linked)
            m_bars.push_back({role.match, *role.secondPass->linked, true});
    }
    std::ranges::stable_sort(m_bars, {}, [](const Bar& bar) { return bar.stretch; });

    std::vector<std::uint32_t> laneEnds;
    for (Bar& bar : m_bars) {
        const Stretch stretch = bar.stretch;
        bar.lane = static_cast<std::size_t>(
            std::ranges::find_if(laneEnds, [&](std::uint32_t end) { return end <= stretch.begin; }) -
            laneEnds.begin());
        laneEnds.resize(std::max(laneEnds.size(), bar.lane + 1));
        laneEnds[bar.lane] = stretch.end;
        for (std::uint32_t position = stretch.begin; position < stretch.end; ++position) {
            if (bar.match->isProbable() && !bar.isSecondPass)
                m_isCovered[position] = true;
            if (position > stretch.begin && digest.enzyme.cutsBefore(hit.protein.sequence, position))
                bar.missedSites.push_back(position);
        }
        for (const PlacedModification& placed :
             placeModifications(digest, hit.protein.view(), bar.match->peptide)) {
            if (placed.isVariable)
                bar.modified.push_back(placed.position);
            else
                m_isFixedSite[placed.position] = true;
        }
    }
}

Stretch CoverageLayout::residuesOf(std::size_t line) const {
    const auto begin = static_cast<std::uint32_t>(line * m_perLine);
    return {begin, std::min(begin + m_perLine, static_cast<std::uint32_t>(m_isCovered.size()))};
}

double CoverageLayout::leftOf(std::uint32_t column) const {
    const std::uint32_t groups = column / groupSize;
    return (numberLetters + column + groupGapLetters * groups) * m_letterWidth;
}

QRectF CoverageLayout::pieceOf(const Bar& bar, std::size_t line) const {
    const Stretch own = residuesOf(line);
    const Stretch stretch = bar.stretch;
    if (!own.overlaps(stretch))
        return {};
    const double left = leftOf(std::max(stretch.begin, own.begin) - own.begin) + 1;
    const double right = leftOf(std::min(stretch.end, own.end) - 1 - own.begin) + m_letterWidth - 1.5;
    return {left, m_lineTops[line] + m_letterHeight + toDouble(bar.lane) * laneHeightPx + 1, right - left,
            barHeightPx};
}

void CoverageLayout::paintBar(QPainter& painter, const Bar& bar, std::size_t line, const QColor& colour,
                              const Theme& theme) const {
    const Stretch own = residuesOf(line);
    const QRectF piece = pieceOf(bar, line);
    paintBarBody(painter, piece, colour, bar.match->isProbable(), bar.isSecondPass);
    if (bar.match->isConfirmed())
        paintConfirmation(painter, piece, m_letterHeight + toDouble(bar.lane) * laneHeightPx, colour, theme);
    for (const std::uint32_t site : bar.missedSites) {
        if (own.contains(site))
            paintMissedSite(painter, {leftOf(site - own.begin), piece.center().y()}, theme);
    }
    for (const std::uint32_t site : bar.modified) {
        if (own.contains(site))
            paintModification(painter, {leftOf(site - own.begin) + m_letterWidth / 2, piece.center().y()},
                              theme);
    }
}

void CoverageLayout::paintLine(QPainter& painter, std::size_t line, const Theme& theme,
                               std::optional<std::size_t> selectedPeak) const {
    const Hit& hit = *m_view->hit;
    const Stretch own = residuesOf(line);
    const double top = m_lineTops[line];
    painter.setRenderHint(QPainter::Antialiasing);
    paintMarks(painter, line, theme);
    for (const Bar& bar : m_bars) {
        const QRectF piece = pieceOf(bar, line);
        if (piece.isEmpty())
            continue;
        const bool isSelected = bar.match->peak == selectedPeak;
        if (isSelected)
            painter.fillRect(QRectF(piece.left() - 2, top, piece.width() + 4, piece.bottom() - top + 2),
                             withAlpha(theme.selection, 60));
        paintBar(painter, bar, line, theme.ofHit(&hit), theme);
    }
    QFont font = m_font;
    painter.setFont(font);
    painter.setPen(theme.faintInk);
    painter.drawText(QRectF(0, top, (numberLetters - 0.8) * m_letterWidth, m_letterHeight),
                     Qt::AlignRight | Qt::TextDontClip, QString::number(own.begin + 1));
    const double baseline = top + QFontMetricsF(m_font).ascent();
    // Runs of one style are drawn as one text, so that a PDF's sequence can be searched and copied.
    const auto styleAt = [&](std::uint32_t position) {
        const bool isRemoved = std::ranges::any_of(
            hit.protein.removed, [&](Stretch removed) { return removed.contains(position); });
        return std::tuple<bool, bool, bool, std::uint32_t>(m_isCovered[position], m_isFixedSite[position],
                                                           isRemoved, position / groupSize);
    };
    for (std::uint32_t begin = own.begin, end = begin; begin < own.end; begin = end) {
        while (end < own.end && styleAt(end) == styleAt(begin))
            ++end;
        const auto [isCovered, isFixedSite, isRemoved, group] = styleAt(begin);
        font.setBold(isCovered);
        font.setUnderline(isFixedSite);
        font.setItalic(isRemoved);
        painter.setPen(isCovered ? theme.ofHit(&hit) : theme.faintInk);
        paintLetters(painter, font, toQt(Stretch{begin, end}.of(hit.protein.sequence)),
                     {leftOf(begin - own.begin), baseline}, m_letterWidth);
    }
}

void CoverageLayout::paintKey(QPainter& painter, const QRectF& strip, const QColor& colour,
                              const Theme& theme, bool hasFragments) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(plotFont());
    double x = strip.left() + 4;
    const auto entry = [&](const QString& text, const std::function<void(QPointF)>& paintMark) {
        const double width = QFontMetricsF(plotFont()).horizontalAdvance(text) + 2;
        if (x + 22 + width > strip.right())
            return;
        paintMark({x + 8, strip.center().y()});
        painter.setFont(plotFont());
        painter.setPen(theme.faintInk);
        painter.drawText(QRectF(x + 20, strip.top(), width, strip.height()), Qt::AlignVCenter, text);
        x += width + 32;
    };
    const auto bar = [&](QPointF centre, bool isProbable, bool isSecondPass = false) {
        paintBarBody(painter, QRectF(-8, -barHeightPx / 2, 16, barHeightPx).translated(centre), colour,
                     isProbable, isSecondPass);
    };
    entry(Text::tr("Peptide"), [&](QPointF centre) { bar(centre, true); });
    if (hasFragments)
        entry(Text::tr("Confirmed by MS/MS"), [&](QPointF centre) {
            bar(centre + QPointF(0, 3), true);
            paintConfirmation(painter, QRectF(-8, 3 - barHeightPx / 2, 16, barHeightPx).translated(centre), 8,
                              colour, theme);
        });
    entry(Text::tr("Missed cleavage"), [&](QPointF centre) {
        bar(centre, true);
        paintMissedSite(painter, centre, theme);
    });
    entry(Text::tr("Modified"), [&](QPointF centre) { paintModification(painter, centre, theme); });
    entry(Text::tr("Explained"), [&](QPointF centre) { bar(centre, true, true); });
    entry(Text::tr("Uncertain"), [&](QPointF centre) { bar(centre, false); });
    entry(Text::tr("Fixed modification"), [&](QPointF centre) {
        QFont underlined = plotFont(true);
        underlined.setUnderline(true);
        painter.setFont(underlined);
        painter.setPen(colour);
        painter.drawText(QRectF(-8, -8, 20, 16).translated(centre), Qt::AlignCenter, QStringLiteral("C"));
    });
}

std::optional<std::size_t> CoverageLayout::peakAt(QPointF position) const {
    const std::size_t line = lowerIndex(m_lineTops, position.y()) - 1;
    for (const Bar& bar : m_bars) {
        const QRectF piece = line < lineCount() ? pieceOf(bar, line) : QRectF();
        const bool onLetters = position.y() < m_lineTops[std::min(line, lineCount())] + m_letterHeight;
        if (!piece.isEmpty() && position.x() >= piece.left() - 1 && position.x() <= piece.right() + 1 &&
            (onLetters || std::abs(position.y() - piece.center().y()) <= laneHeightPx / 2))
            return bar.match->peak;
    }
    return std::nullopt;
}

QRectF CoverageLayout::barOf(std::size_t peak) const {
    const auto bar =
        std::ranges::find(m_bars, peak, [](const Bar& each) { return std::size_t{each.match->peak}; });
    return bar == m_bars.end() ? QRectF() : pieceOf(*bar, bar->match->peptide.stretch.begin / m_perLine);
}

} // namespace whorl::ui
