#include "support/theme.h"

#include "formats/file_tree.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QStyleFactory>
#include <QSvgRenderer>
#include <QToolTip>

namespace whorl::ui {
namespace {

QPalette makePalette(bool dark) {
    const QColor window = dark ? QColor(0x2B2E33) : QColor(0xF3F4F6);
    const QColor text = dark ? QColor(0xE6E8EB) : QColor(0x1C1F23);
    const QColor faint = dark ? QColor(0x9AA0A8) : QColor(0x6A7078);
    QPalette palette(dark ? QColor(0x383C42) : QColor(0xF7F8F9), window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, dark ? QColor(0x777C84) : QColor(0x9DA2A9));
    }
    palette.setColor(QPalette::Base, dark ? QColor(0x1E2024) : Qt::white);
    palette.setColor(QPalette::AlternateBase, dark ? QColor(0x25282D) : QColor(0xF6F8FA));
    palette.setColor(QPalette::ToolTipBase, dark ? QColor(0x3A3E45) : QColor(0xFFFFFF));
    palette.setColor(QPalette::PlaceholderText, faint);
    palette.setColor(QPalette::Highlight, dark ? QColor(0x2F6A9E) : QColor(0x2A74AD));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? QColor(0x6CBCF0) : QColor(0x0072B2));
    return palette;
}

/// Paints afresh at any size, so that icons are sharp at every scale and follow the palette.
class PaintedIcon final : public QIconEngine {
public:
    using Paint = std::function<void(QPainter&, const QRectF&)>;

    explicit PaintedIcon(Paint paint) : m_paint(std::move(paint)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setOpacity(mode == QIcon::Disabled ? 0.4 : 1);
        m_paint(*painter, rect);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

    [[nodiscard]] QList<QSize> availableSizes(QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        return {{16, 16}, {32, 32}, {64, 64}, {128, 128}};
    }
    [[nodiscard]] QIconEngine* clone() const override { return new PaintedIcon(m_paint); }

private:
    Paint m_paint;
};

/// Lets a mark be drawn in a square from -8 to 8.
void enterBox(QPainter& painter, const QRectF& box) {
    const double scale = std::min(box.width(), box.height()) / 16;
    painter.translate(box.center());
    painter.scale(scale, scale);
}

} // namespace

void applyAppearance(Appearance appearance) {
    static const bool systemIsDark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    static const bool styled = QApplication::setStyle(QStringLiteral("Fusion")) != nullptr;
    Q_UNUSED(styled);
    const QPalette palette =
        makePalette(appearance == Appearance::System ? systemIsDark : appearance == Appearance::Dark);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

Theme Theme::light() {
    return {Qt::white, 0x1C1F23, 0x666C74, 0xE4E7EB,
            0x8A9099,  0xC98400, 0xD55E00, {0x0072B2, 0x009E73, 0xB5548C, 0x3AA0DC, 0x857A00, 0x6B4FBB}};
}

Theme Theme::current() {
    if (QApplication::palette().color(QPalette::Base).lightness() >= 128)
        return light();
    return {QApplication::palette().color(QPalette::Base),
            0xE6E8EB,
            0xA0A6AE,
            0x363A41,
            0x7E858F,
            0xF0B030,
            0xFF8A4C,
            {0x56B4E9, 0x2FCB9F, 0xE394C0, 0xA9D8F5, 0xD9CE3F, 0xAE98F0}};
}

QColor Theme::ofHit(const Hit* hit) const {
    if (hit && hit->isContaminant)
        return contaminant;
    return components[hit && hit->component > 0 ? static_cast<std::size_t>(hit->component - 1) : 0];
}

QColor Theme::ofRole(const PeakRole& role) const {
    if (role.hit)
        return ofHit(role.hit);
    if (role.stray)
        return contaminant;
    return role.kind == PeakRole::Kind::Unmatched ? ink : trace;
}

QColor Theme::ofVerdict(Verdict::Kind kind) const {
    return std::array{components[0], components[1], contaminant, trace, trace}.at(
        static_cast<std::size_t>(kind));
}

void paintRoleMarker(QPainter& painter, QPointF centre, const PeakRole& role, const Theme& theme) {
    const QColor colour = theme.ofRole(role);
    painter.setPen(QPen(colour, 1.2));
    painter.setBrush(role.match && !role.match->isProbable() ? theme.paper : colour);
    if (role.kind == PeakRole::Kind::Matched)
        painter.drawEllipse(centre, 2.8, 2.8);
    else if (role.kind == PeakRole::Kind::OtherComponent)
        painter.drawPolygon(QPolygonF({{0, -3.6}, {3.6, 0}, {0, 3.6}, {-3.6, 0}}).translated(centre));
    else if (role.kind == PeakRole::Kind::Contaminant)
        painter.drawPolygon(QPolygonF({{0, -3.4}, {3.2, 2.4}, {-3.2, 2.4}}).translated(centre));
}

QIcon roleIcon(const PeakRole& role) {
    // The icon can outlive the result that the role points into.
    Hit hit;
    hit.component = role.hit ? role.hit->component : 0;
    hit.isContaminant = role.kind == PeakRole::Kind::Contaminant || (role.hit && role.hit->isContaminant);
    const Match match{.probability = role.match ? role.match->probability : 1};
    return QIcon(new PaintedIcon([kind = role.kind, hit, match](QPainter& painter, const QRectF& box) {
        enterBox(painter, box);
        painter.scale(1.4, 1.4);
        if (kind == PeakRole::Kind::Matched) {
            // A blue dot would vanish in a selected row.
            painter.setPen(Qt::NoPen);
            painter.setBrush(Theme::current().paper);
            painter.drawEllipse(QPointF(), 4.4, 4.4);
        }
        paintRoleMarker(painter, {}, {kind, &hit, &match, nullptr}, Theme::current());
    }));
}

void paintVerdictMark(QPainter& painter, const QRectF& box, std::optional<Verdict::Kind> kind,
                      const Theme& theme) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    enterBox(painter, box);
    const bool isFilled = kind && *kind <= Verdict::Kind::ContaminantOnly;
    const QColor colour = kind ? theme.ofVerdict(*kind) : theme.grid.darker(115);
    painter.setPen(QPen(colour, 1.1));
    painter.setBrush(isFilled ? colour : theme.paper);
    painter.drawEllipse(QPointF(), 6.6, 6.6);
    painter.setPen(QPen(isFilled ? theme.paper : colour, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (kind == Verdict::Kind::Identified)
        painter.drawPolyline(QPolygonF({{-3.2, 0.2}, {-1, 2.6}, {3.2, -2.4}}));
    else if (kind == Verdict::Kind::Mixture)
        painter.drawLines(QList<QLineF>{{-3.2, 0, 3.2, 0}, {0, -3.2, 0, 3.2}});
    else if (kind == Verdict::Kind::ContaminantOnly)
        painter.drawPolygon(QPolygonF({{0, -3}, {2.9, 2.1}, {-2.9, 2.1}}));
    else if (kind == Verdict::Kind::NoMatch)
        painter.drawLine(QLineF(-2.8, 0, 2.8, 0));
    else if (kind == Verdict::Kind::TooFewPeaks)
        painter.drawLines(QList<QLineF>{{-2.2, -2.2, 2.2, 2.2}, {-2.2, 2.2, 2.2, -2.2}});
    painter.restore();
}

QIcon verdictIcon(std::optional<Verdict::Kind> kind) {
    return QIcon(new PaintedIcon([kind](QPainter& painter, const QRectF& box) {
        paintVerdictMark(painter, box, kind, Theme::current());
    }));
}

QIcon lineIcon(const char* name) {
    return QIcon(new PaintedIcon([svg = readFile(QStringLiteral(":/icons/%1.svg").arg(QLatin1String(name)))](
                                     QPainter& painter, const QRectF& box) {
        QSvgRenderer(
            QByteArray(svg).replace("currentColor",
                                    QApplication::palette().color(QPalette::ButtonText).name().toLatin1()))
            .render(&painter, box);
    }));
}

QIcon applicationIcon() {
    return lineIcon("whorl");
}

} // namespace whorl::ui
