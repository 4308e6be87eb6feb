#include "plots/plate_map.h"

#include "base/numeric.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "widgets/controls.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace whorl::ui {
namespace {

constexpr double plateKeyHeightPx = 26;
constexpr double runTitleHeightPx = 18;

/// Size and colour both tell the value. A spot without one is an empty ring.
void paintShade(QPainter& painter, const QRectF& box, std::optional<double> value, double largest,
                const Theme& theme) {
    const double share = value && largest > 0 ? *value / largest : 0;
    const double radius = box.width() * (0.15 + 0.3 * std::sqrt(share));
    painter.setPen(QPen(value ? theme.selection : theme.faintInk, 0.8));
    painter.setBrush(value ? QBrush(withAlpha(theme.selection, static_cast<int>(60 + 195 * share)))
                           : Qt::NoBrush);
    painter.drawEllipse(box.center(), radius, radius);
}

} // namespace

PlateMap::PlateMap(QWidget* parent) : Picture(parent) {
    setObjectName(QStringLiteral("plateMap"));
    setAccessibleName(tr("Plate map"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(380, 230);
}

void PlateMap::setSpots(std::span<const Spot> spots, const std::vector<bool>& isWanted) {
    m_spots.clear();
    m_runs.clear();
    m_numberedRuns.clear();
    m_size = target96;
    const auto wellOn = [](TargetSize size, const Spot& spot) {
        return spot.well.value_or(Well{(spot.number - 1) / size.columns, (spot.number - 1) % size.columns});
    };
    const auto hasPlace = [&](const Spot& spot) {
        return spot.well || (spot.number > 0 && target1536.holds(wellOn(target1536, spot)));
    };
    for (const Spot& spot : spots) {
        if (hasPlace(spot) && !m_size.holds(wellOn(m_size, spot)))
            m_size = target384.holds(wellOn(target384, spot)) ? target384 : target1536;
    }
    const auto rank = [](const Shown& each) {
        return std::tuple(!each.isWanted, each.protein.isEmpty(), !each.mark.verdict, each.mark.verdict);
    };
    for (std::size_t i = 0; i < spots.size(); ++i) {
        const Spot& spot = spots[i];
        if (!hasPlace(spot))
            continue;
        const auto run =
            static_cast<int>(std::ranges::find(m_runs, spot.run.key, &Run::key) - m_runs.begin());
        if (run == std::ssize(m_runs))
            m_runs.push_back(spot.run);
        if (!spot.well)
            m_numberedRuns.insert(run);
        const Shown own{spot.id,     markOf(spot), spot.name, spot.protein(), isWanted.empty() || isWanted[i],
                        spot.quality};
        if (Shown& shown = m_spots.try_emplace({run, wellOn(m_size, spot)}, own).first->second;
            rank(own) < rank(shown))
            shown = own;
    }
    update();
}

void PlateMap::showMeasure(std::optional<Measure> measure) {
    m_measure = measure;
    update();
}

std::optional<double> PlateMap::measureOf(const Shown& spot) const {
    const std::optional<double> value =
        m_measure ? spot.quality.values.at(static_cast<std::size_t>(*m_measure)) : std::nullopt;
    return value ? std::optional(std::abs(*value)) : std::nullopt;
}

void PlateMap::setCurrent(int id) {
    m_currentId = id;
    update();
}

QRectF PlateMap::boxOf(Place place, QSize size) const {
    const int runs = std::max(1, static_cast<int>(m_runs.size()));
    const double titlePx = runs > 1 ? runTitleHeightPx : 0;
    const int wide = m_size.columns + (runs > 1 ? 2 : 1);
    const int high = m_size.rows + 1;
    // As many abreast as makes them largest.
    double pitch = 0.1;
    int abreast = 1;
    for (int tried = 1; tried <= runs; ++tried) {
        const int lines = (runs + tried - 1) / tried;
        const double own =
            std::min((size.width() - 8.0) / (tried * wide),
                     (size.height() - plateKeyHeightPx - 4 - lines * titlePx) / (lines * high));
        abreast = own > pitch ? tried : abreast;
        pitch = std::max(pitch, own);
    }
    const auto& [run, well] = place;
    const int line = run / abreast;
    return {(size.width() - pitch * abreast * wide) / 2 + (run % abreast * wide + well.column + 1) * pitch,
            2 + (line + 1) * titlePx + (line * high + well.row + 1) * pitch, pitch, pitch};
}

void PlateMap::paintLabels(QPainter& painter, QSize size, int run) const {
    const QRectF corner = boxOf({run, {-1, -1}}, size);
    const auto every = [&](double neededPx) {
        return static_cast<int>(std::ceil(neededPx / corner.width()));
    };
    const bool isNumbered = m_numberedRuns.contains(run);
    for (int column = 0; !isNumbered && column < m_size.columns; column += every(17))
        painter.drawText(boxOf({run, {-1, column}}, size), Qt::AlignCenter | Qt::TextDontClip,
                         QString::number(column + 1));
    for (int row = 0; row < m_size.rows; row += every(9))
        painter.drawText(
            boxOf({run, {row, -1}}, size),
            (isNumbered ? Qt::AlignRight | Qt::AlignVCenter : Qt::AlignCenter) | Qt::TextDontClip,
            isNumbered ? QString::number(row * m_size.columns + 1) : toQt(Well{row, 0}.rowName()));
    if (m_runs.size() < 2)
        return;
    const QRectF title(corner.right(), corner.top() - runTitleHeightPx, corner.width() * m_size.columns,
                       runTitleHeightPx);
    painter.drawText(title, Qt::AlignCenter,
                     painter.fontMetrics().elidedText(toQt(m_runs[static_cast<std::size_t>(run)].name),
                                                      Qt::ElideMiddle, static_cast<int>(title.width())));
}

void PlateMap::paintKey(QPainter& painter, const QRectF& strip, const Theme& theme) const {
    std::map<SpotMark, QString> entries;
    for (const auto& [well, spot] : m_spots) {
        if (spot.mark.decision == Decision::Kind::Rejected)
            entries[{Verdict::Kind::TooFewPeaks, Decision{Decision::Kind::Rejected}}] = tr("Rejected");
        else if (spot.mark.decision)
            entries[{Verdict::Kind::Identified, Decision{}}] = tr("Reviewed");
        else if (spot.mark.verdict)
            entries[spot.mark] = verdictLabel(*spot.mark.verdict);
    }
    const auto widthOf = [](const QString& text) {
        return QFontMetricsF(plotFont()).horizontalAdvance(text) + 28;
    };
    double totalPx = 0;
    for (const auto& [mark, text] : entries)
        totalPx += widthOf(text);
    painter.save();
    const double scale = std::min(1.0, strip.width() / std::max(1.0, totalPx));
    painter.translate(strip.center());
    painter.scale(scale, scale);
    double x = -totalPx / 2;
    for (const auto& [mark, text] : entries) {
        paintVerdictMark(painter, {x, -7, 14, 14}, mark, theme);
        painter.drawText(QRectF(x + 17, -strip.height() / 2, widthOf(text), strip.height()), Qt::AlignVCenter,
                         text);
        x += widthOf(text);
    }
    painter.restore();
}

void PlateMap::paint(QPainter& painter, QSize size, const Theme& theme, int currentId) const {
    painter.fillRect(QRect({}, size), theme.paper);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(plotFont());
    painter.setPen(theme.faintInk);
    const int runs = std::max(1, static_cast<int>(m_runs.size()));
    for (int run = 0; run < runs; ++run)
        paintLabels(painter, size, run);
    const QRectF strip(0, boxOf({runs - 1, {m_size.rows, 0}}, size).top(), size.width(), plateKeyHeightPx);
    double largest = 0;
    for (const auto& entry : m_spots)
        largest = std::max(largest, measureOf(entry.second).value_or(0));
    if (m_measure)
        painter.drawText(
            strip, Qt::AlignCenter,
            tr("The larger the disc, the higher the value, up to %1.").arg(std::lround(largest)));
    else
        paintKey(painter, strip, theme);

    // On screen each kind of mark is drawn once and stamped: the map is repainted all through a search.
    const bool isOnScreen = painter.device() == this;
    std::map<SpotMark, QImage> stamps;
    const auto stampOf = [&](SpotMark mark, QSizeF markSize) {
        QImage& stamp = stamps[mark];
        if (stamp.isNull()) {
            stamp = QImage((markSize * devicePixelRatioF()).toSize() + QSize(1, 1),
                           QImage::Format_ARGB32_Premultiplied);
            stamp.setDevicePixelRatio(devicePixelRatioF());
            stamp.fill(Qt::transparent);
            QPainter stamper(&stamp);
            stamper.setRenderHint(QPainter::Antialiasing);
            paintVerdictMark(stamper, {{}, markSize}, mark, theme);
        }
        return stamp;
    };

    for (int i = 0; i < runs * wellCount(); ++i) {
        const Place place{i / wellCount(), {i % wellCount() / m_size.columns, i % m_size.columns}};
        const QRectF box = boxOf(place, size);
        const auto spot = m_spots.find(place);
        if (spot == m_spots.end()) {
            painter.fillRect(QRect(-1, -1, 2, 2).translated(box.center().toPoint()), theme.grid);
            continue;
        }
        painter.setOpacity(spot->second.isWanted ? 1 : 0.2);
        if (m_measure)
            paintShade(painter, box, measureOf(spot->second), largest, theme);
        else if (isOnScreen)
            painter.drawImage(box.topLeft().toPoint(), stampOf(spot->second.mark, box.size()));
        else
            paintVerdictMark(painter, box, spot->second.mark, theme);
        painter.setOpacity(1);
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

const PlateMap::Shown* PlateMap::spotAt(QPointF position) const {
    const auto spot = std::ranges::find_if(
        m_spots, [&](const auto& entry) { return boxOf(entry.first, size()).contains(position); });
    return spot == m_spots.end() ? nullptr : &spot->second;
}

bool PlateMap::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return Picture::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const Shown* spot = spotAt(help->pos());
    const QString text =
        spot ? QStringList{spot->name, spot->mark.verdict ? verdictLabel(*spot->mark.verdict) : QString(),
                           spot->protein}
                   .join(u'\n')
                   .trimmed()
             : QString();
    QToolTip::showText(help->globalPos(), plainToolTip(text), this);
    return true;
}

void PlateMap::mousePressEvent(QMouseEvent* event) {
    if (const Shown* spot = spotAt(event->position()))
        emit spotPicked(spot->id);
}

void PlateMap::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const Shown* spot = spotAt(event->position()))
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
        for (int distance = 1; distance < m_size.columns; ++distance) {
            const auto next = m_spots.find({current->first.first,
                                            {current->first.second.row + distance * step.row,
                                             current->first.second.column + distance * step.column}});
            if (next != m_spots.end()) {
                emit spotPicked(next->second.id);
                return;
            }
        }
    }
}

} // namespace whorl::ui
