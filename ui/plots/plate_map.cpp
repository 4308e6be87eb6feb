#include "plots/plate_map.h"

#include "base/numeric.h"
#include "support/marks.h"
#include "widgets/controls.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace whorl::ui {
namespace {

constexpr double plateKeyHeightPx = 26;

} // namespace

PlateMap::PlateMap(QWidget* parent) : Picture(parent) {
    setObjectName(QStringLiteral("plateMap"));
    setAccessibleName(tr("Plate map"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(380, 230);
}

void PlateMap::setSpots(std::span<const SpotSummary> spots) {
    m_spots.clear();
    bool fits96 = true;
    for (const SpotSummary& spot : spots) {
        if (!spot.well)
            continue;
        fits96 &= spot.well->row < 8 && spot.well->column < 12;
        const auto [shown, isNew] = m_spots.try_emplace(*spot.well, spot);
        if (!isNew && spot.verdict && (!shown->second.verdict || spot.verdict < shown->second.verdict))
            shown->second = spot;
    }
    m_rows = fits96 ? 8 : 16;
    m_columns = fits96 ? 12 : 24;
    update();
}

void PlateMap::setCurrent(int id) {
    m_currentId = id;
    update();
}

QRectF PlateMap::boxOf(Well well, QSize size) const {
    const double pitch = std::min((size.width() - 8.0) / (m_columns + 1),
                                  (size.height() - plateKeyHeightPx - 4) / (m_rows + 1));
    return {(size.width() - pitch * (m_columns + 1)) / 2 + (well.column + 1) * pitch,
            2 + (well.row + 1) * pitch, pitch, pitch};
}

void PlateMap::paintKey(QPainter& painter, const QRectF& strip, const Theme& theme) {
    constexpr std::array kinds{Verdict::Kind::Identified, Verdict::Kind::Mixture,
                               Verdict::Kind::Possible,   Verdict::Kind::ContaminantOnly,
                               Verdict::Kind::NoMatch,    Verdict::Kind::TooFewPeaks};
    const auto widthOf = [](Verdict::Kind kind) {
        return QFontMetricsF(plotFont()).horizontalAdvance(verdictLabel(kind)) + 30;
    };
    double x = strip.center().x();
    for (const Verdict::Kind kind : kinds)
        x -= widthOf(kind) / 2;
    for (const Verdict::Kind kind : kinds) {
        paintVerdictMark(painter, {x, strip.center().y() - 7, 14, 14}, kind, theme);
        painter.drawText(QRectF(x + 17, strip.top(), widthOf(kind), strip.height()), Qt::AlignVCenter,
                         verdictLabel(kind));
        x += widthOf(kind);
    }
}

void PlateMap::paint(QPainter& painter, QSize size, const Theme& theme, int currentId) const {
    painter.fillRect(QRect({}, size), theme.paper);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(plotFont());
    painter.setPen(theme.faintInk);
    const int labelEvery = boxOf({}, size).width() < 17 ? 2 : 1;
    for (int column = 0; column < m_columns; column += labelEvery)
        painter.drawText(boxOf({-1, column}, size), Qt::AlignCenter | Qt::TextDontClip,
                         QString::number(column + 1));
    for (int row = 0; row < m_rows; ++row)
        painter.drawText(boxOf({row, -1}, size), Qt::AlignCenter | Qt::TextDontClip,
                         QString(QChar(u'A' + row)));
    paintKey(painter, {0, boxOf({m_rows, 0}, size).top(), toDouble(size.width()), plateKeyHeightPx}, theme);

    // On screen each kind of mark is drawn once and stamped: the map is repainted all through a search.
    const bool isOnScreen = painter.device() == this;
    std::map<std::optional<Verdict::Kind>, QImage> stamps;
    const auto stampOf = [&](std::optional<Verdict::Kind> verdict, QSizeF markSize) {
        QImage& stamp = stamps[verdict];
        if (stamp.isNull()) {
            stamp = QImage((markSize * devicePixelRatioF()).toSize() + QSize(1, 1),
                           QImage::Format_ARGB32_Premultiplied);
            stamp.setDevicePixelRatio(devicePixelRatioF());
            stamp.fill(Qt::transparent);
            QPainter stamper(&stamp);
            stamper.setRenderHint(QPainter::Antialiasing);
            paintVerdictMark(stamper, {{}, markSize}, verdict, theme);
        }
        return stamp;
    };

    for (int i = 0; i < wellCount(); ++i) {
        const Well well{i / m_columns, i % m_columns};
        const QRectF box = boxOf(well, size);
        const auto spot = m_spots.find(well);
        if (spot == m_spots.end()) {
            painter.fillRect(QRect(-1, -1, 2, 2).translated(box.center().toPoint()), theme.grid);
            continue;
        }
        if (isOnScreen)
            painter.drawImage(box.topLeft().toPoint(), stampOf(spot->second.verdict, box.size()));
        else
            paintVerdictMark(painter, box, spot->second.verdict, theme);
        if (spot->second.id == currentId) {
            painter.setPen(QPen(theme.selection, 2));
            painter.setBrush(Qt::NoBrush);
            painter.drawRoundedRect(box, 3, 3);
        }
    }
}

void PlateMap::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paint(painter, size(), Theme::current(), m_currentId);
}

void PlateMap::renderTo(QPainter& painter, QSize size) {
    paint(painter, size, Theme::light(), 0);
}

const SpotSummary* PlateMap::spotAt(QPointF position) const {
    const auto spot = std::ranges::find_if(
        m_spots, [&](const auto& entry) { return boxOf(entry.first).contains(position); });
    return spot == m_spots.end() ? nullptr : &spot->second;
}

bool PlateMap::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return Picture::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const SpotSummary* spot = spotAt(help->pos());
    const QString text =
        spot
            ? QStringList{spot->label, spot->row.cells[SpotVerdict].text, spot->protein}.join(u'\n').trimmed()
            : QString();
    QToolTip::showText(help->globalPos(), plainToolTip(text), this);
    return true;
}

void PlateMap::mousePressEvent(QMouseEvent* event) {
    if (const SpotSummary* spot = spotAt(event->position()))
        emit spotPicked(spot->id);
}

void PlateMap::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const SpotSummary* spot = spotAt(event->position()))
        emit spotOpened(spot->id);
}

void PlateMap::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, Well> steps{
        {Qt::Key_Left, {0, -1}}, {Qt::Key_Right, {0, 1}}, {Qt::Key_Up, {-1, 0}}, {Qt::Key_Down, {1, 0}}};
    const auto current =
        std::ranges::find(m_spots, m_currentId, [](const auto& entry) { return entry.second.id; });
    if (event->key() == Qt::Key_Return && current != m_spots.end()) {
        emit spotOpened(m_currentId);
    } else if (!steps.contains(event->key()) || m_spots.empty()) {
        Picture::keyPressEvent(event);
    } else if (current == m_spots.end()) {
        emit spotPicked(m_spots.begin()->second.id);
    } else {
        const Well step = steps.at(event->key());
        for (int distance = 1; distance < m_columns; ++distance) {
            const auto next = m_spots.find(
                {current->first.row + distance * step.row, current->first.column + distance * step.column});
            if (next != m_spots.end()) {
                emit spotPicked(next->second.id);
                return;
            }
        }
    }
}

} // namespace whorl::ui
