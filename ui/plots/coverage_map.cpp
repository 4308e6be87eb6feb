#include "plots/coverage_map.h"

#include "widgets/controls.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollArea>
#include <QToolTip>

namespace whorl::ui {
namespace {

constexpr int exportedWidthPx = 760;

} // namespace

CoverageMap::CoverageMap(QWidget* parent) : Picture(parent) {
    setObjectName(QStringLiteral("coverageMap"));
    setAccessibleName(tr("Sequence coverage"));
    setFocusPolicy(Qt::StrongFocus);
}

QScrollArea* CoverageMap::inScrollArea() {
    m_scrollArea = new QScrollArea;
    m_scrollArea->setWidget(this);
    m_scrollArea->setWidgetResizable(true);
    m_scrollArea->setFocusPolicy(Qt::NoFocus);
    // A bar that comes and goes would change the width, and with it the need for the bar.
    m_scrollArea->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    return m_scrollArea;
}

void CoverageMap::setView(const ResultView& view) {
    m_view = view;
    m_selectedPeak.reset();
    layOut();
}

void CoverageMap::layOut() {
    m_layout = CoverageLayout(m_view, width() - 4);
    setMinimumHeight(keyHeightPx + static_cast<int>(m_layout.height()));
    update();
}

void CoverageMap::setSelectedPeak(std::optional<std::size_t> peak) {
    m_selectedPeak = peak;
    if (peak && m_scrollArea && !barOf(*peak).isEmpty())
        m_scrollArea->ensureVisible(0, static_cast<int>(barOf(*peak).top()), 0, 30);
    setAccessibleDescription(peak ? m_view.describePeak(*peak) : QString());
    update();
}

void CoverageMap::paint(QPainter& painter, const CoverageLayout& layout, const QRect& area,
                        const Theme& theme, std::optional<std::size_t> selected) const {
    painter.fillRect(area, theme.paper);
    if (!m_view.hit)
        return;
    CoverageLayout::paintKey(painter, QRectF(0, 0, std::max(width(), area.width()), keyHeightPx),
                             theme.ofHit(m_view.hit), theme, !m_view.result->fragments.empty());
    painter.translate(0, keyHeightPx);
    for (std::size_t line = 0; line < layout.lineCount(); ++line) {
        if (layout.lineTop(line + 1) + keyHeightPx >= area.top() &&
            layout.lineTop(line) + keyHeightPx <= area.bottom())
            layout.paintLine(painter, line, theme, selected);
    }
}

void CoverageMap::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    paint(painter, m_layout, event->rect(), Theme::current(), m_selectedPeak);
}

QSize CoverageMap::exportSize() const {
    return {exportedWidthPx,
            keyHeightPx + static_cast<int>(CoverageLayout(m_view, exportedWidthPx).height())};
}

void CoverageMap::renderTo(QPainter& painter, QSize size) {
    paint(painter, CoverageLayout(m_view, size.width()), QRect({}, size), Theme::light(), std::nullopt);
}

void CoverageMap::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width())
        layOut();
}

bool CoverageMap::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return Picture::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto peak = m_layout.peakAt(help->pos() - QPoint(0, keyHeightPx));
    QToolTip::showText(help->globalPos(), peak ? plainToolTip(m_view.describePeak(*peak)) : QString(), this);
    return true;
}

void CoverageMap::mousePressEvent(QMouseEvent* event) {
    emit peakPicked(m_layout.peakAt(event->position() - QPoint(0, keyHeightPx)));
}

void CoverageMap::keyPressEvent(QKeyEvent* event) {
    if (!m_view.hit || m_view.hit->matches.empty() ||
        (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right)) {
        Picture::keyPressEvent(event);
        return;
    }
    // Along the sequence, where the spectrum goes by mass.
    std::vector<Match> matches = m_view.hit->matches;
    std::ranges::stable_sort(matches, {}, [](const Match& match) { return match.peptide.stretch; });
    if (event->key() == Qt::Key_Left)
        std::ranges::reverse(matches);
    const auto selected =
        std::ranges::find_if(matches, [&](const Match& match) { return match.peak == m_selectedPeak; });
    emit peakPicked(
        (selected == matches.end() ? matches.begin() : std::min(selected + 1, matches.end() - 1))->peak);
}

} // namespace whorl::ui
