#include "support/marks.h"

#include "system/read_file.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>

#ifdef QT_SVG_LIB
#include <QSvgRenderer>
#endif

namespace whorl::ui {
namespace {

/// Paints afresh at any size, so that icons are sharp at every scale and follow the palette.
class PaintedIcon final : public QIconEngine {
public:
    using Paint = std::function<void(QPainter&, const QRectF&, const Theme&)>;

    explicit PaintedIcon(Paint paint) : m_paint(std::move(paint)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setOpacity(mode == QIcon::Disabled ? 0.4 : 1);
        m_paint(*painter, rect, mode == QIcon::Selected ? Theme::inSelection() : Theme::current());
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

void paintQuestionMark(QPainter& painter) {
    QPainterPath hook(QPointF(-2.1, -1.7));
    hook.cubicTo(-2.1, -4.4, 2.1, -4.4, 2.1, -1.7);
    hook.cubicTo(2.1, -0.3, 0, -0.4, 0, 1);
    painter.strokePath(hook, painter.pen());
    painter.drawLine(QLineF(0, 3.6, 0, 3.7));
}

} // namespace

void paintRoleMarker(QPainter& painter, QPointF centre, const PeakRole& role, const Theme& theme) {
    const QColor colour = theme.ofRole(role);
    painter.setPen(QPen(colour, 1.2));
    painter.setBrush(role.match && !role.match->isProbable() ? theme.paper : colour);
    if (role.secondPass)
        painter.drawRect(QRectF(-2.3, -2.3, 4.6, 4.6).translated(centre));
    else if (role.kind == PeakRole::Kind::Matched)
        painter.drawEllipse(centre, 2.8, 2.8);
    else if (role.kind == PeakRole::Kind::OtherComponent)
        painter.drawPolygon(QPolygonF({{0, -3.6}, {3.6, 0}, {0, 3.6}, {-3.6, 0}}).translated(centre));
    else if (role.kind == PeakRole::Kind::Contaminant)
        painter.drawPolygon(QPolygonF({{0, -3.4}, {3.2, 2.4}, {-3.2, 2.4}}).translated(centre));
}

void paintFragmentMark(QPainter& painter, QPointF centre, bool isConfirmed, const Theme& theme) {
    painter.setPen(QPen(theme.ink, 1));
    painter.setBrush(isConfirmed ? theme.ink : theme.paper);
    painter.drawEllipse(centre, 5.5, 5.5);
    painter.setPen(QPen(isConfirmed ? theme.paper : theme.ink, 1.3, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(QList{QLineF(0, 0, 0, -3).translated(centre),
                            QLineF(0, 0, -2.4, 2.4).translated(centre),
                            QLineF(0, 0, 2.4, 2.4).translated(centre)});
}

QIcon roleIcon(const PeakRole& role) {
    // The icon can outlive the result that the role points into.
    Hit hit;
    hit.component = role.hit ? role.hit->component : 0;
    hit.isContaminant = role.kind == PeakRole::Kind::Contaminant || (role.hit && role.hit->isContaminant);
    const Match match{.probability = role.match ? role.match->probability : 1};
    return QIcon(new PaintedIcon([kind = role.kind, hit, match, isSecondPass = role.secondPass != nullptr](
                                     QPainter& painter, const QRectF& box, const Theme& theme) {
        enterBox(painter, box);
        painter.scale(1.4, 1.4);
        const SecondPassMatch second;
        paintRoleMarker(painter, {}, {kind, &hit, &match, nullptr, isSecondPass ? &second : nullptr}, theme);
    }));
}

void paintVerdictMark(QPainter& painter, const QRectF& box, SpotMark mark, const Theme& theme) {
    std::optional<Verdict::Kind> kind = mark.verdict;
    if (mark.decision == Decision::Kind::Rejected)
        kind = Verdict::Kind::TooFewPeaks;
    else if (mark.decision == Decision::Kind::Chosen || (mark.decision && kind == Verdict::Kind::Possible))
        kind = Verdict::Kind::Identified;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    enterBox(painter, box);
    const bool isFilled = kind && *kind <= Verdict::Kind::ContaminantOnly && kind != Verdict::Kind::Possible;
    const QColor colour = mark.decision == Decision::Kind::Rejected ? theme.ink
                          : kind                                    ? theme.ofVerdict(*kind)
                                                                    : theme.grid.darker(115);
    painter.setPen(QPen(colour, 1.1));
    painter.setBrush(isFilled ? colour : theme.paper);
    if (mark.decision)
        painter.drawRoundedRect(QRectF(-6.2, -6.2, 12.4, 12.4), 1.2, 1.2);
    else
        painter.drawEllipse(QPointF(), 6.6, 6.6);
    painter.setPen(QPen(isFilled ? theme.paper : colour, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (kind == Verdict::Kind::Identified)
        painter.drawPolyline(QPolygonF({{-3.2, 0.2}, {-1, 2.6}, {3.2, -2.4}}));
    else if (kind == Verdict::Kind::Mixture)
        painter.drawLines(QList<QLineF>{{-3.2, 0, 3.2, 0}, {0, -3.2, 0, 3.2}});
    else if (kind == Verdict::Kind::Possible)
        paintQuestionMark(painter);
    else if (kind == Verdict::Kind::ContaminantOnly)
        painter.drawPolygon(QPolygonF({{0, -3}, {2.9, 2.1}, {-2.9, 2.1}}));
    else if (kind == Verdict::Kind::NoMatch)
        painter.drawLine(QLineF(-2.8, 0, 2.8, 0));
    else if (kind == Verdict::Kind::TooFewPeaks)
        painter.drawLines(QList<QLineF>{{-2.2, -2.2, 2.2, 2.2}, {-2.2, 2.2, 2.2, -2.2}});
    painter.restore();
}

QIcon verdictIcon(SpotMark mark) {
    return QIcon(new PaintedIcon([mark](QPainter& painter, const QRectF& box, const Theme& theme) {
        paintVerdictMark(painter, box, mark, theme);
    }));
}

QIcon lineIcon(const char* name) {
#ifdef QT_SVG_LIB
    return QIcon(new PaintedIcon([svg = readFile(QStringLiteral(":/icons/%1.svg").arg(QLatin1String(name)))](
                                     QPainter& painter, const QRectF& box, const Theme& /*theme*/) {
        QSvgRenderer(
            QByteArray(svg).replace("currentColor",
                                    QApplication::palette().color(QPalette::ButtonText).name().toLatin1()))
            .render(&painter, box);
    }));
#else
    // The build has drawn them large and black. Only the program's own icon has colours.
    return QIcon(new PaintedIcon([large = QImage(QStringLiteral(":/icons/%1.png").arg(QLatin1String(name)))](
                                     QPainter& painter, const QRectF& box, const Theme& /*theme*/) {
        QImage image = large.scaled((box.size() * painter.device()->devicePixelRatioF()).toSize(),
                                    Qt::KeepAspectRatio, Qt::SmoothTransformation);
        if (large.allGray()) {
            QPainter tinter(&image);
            tinter.setCompositionMode(QPainter::CompositionMode_SourceIn);
            tinter.fillRect(image.rect(), QApplication::palette().color(QPalette::ButtonText));
        }
        painter.drawImage(box, image);
    }));
#endif
}

QIcon applicationIcon() {
    return lineIcon("whorl");
}

} // namespace whorl::ui
