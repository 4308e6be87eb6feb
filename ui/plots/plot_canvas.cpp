#include "plots/plot_canvas.h"

#include <qcustomplot.h>

namespace whorl::ui {

class PlotCanvas::Overlay final : public QCPLayerable {
public:
    explicit Overlay(PlotCanvas& canvas)
        : QCPLayerable(canvas.m_plot, QStringLiteral("axes")), m_canvas(canvas) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}

    void draw(QCPPainter* painter) override {
        painter->setFont(plotFont());
        m_canvas.paintOver(*painter);
    }

private:
    PlotCanvas& m_canvas;
};

PlotCanvas::PlotCanvas(QWidget* parent)
    : Picture(parent), m_plot(new QCustomPlot(this)), m_theme(Theme::current()) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot);
    m_plot->setLocale(QLocale::c());
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
    // The plot owns its layerables.
    new Overlay(*this);
}

Frame PlotCanvas::frameOf(const QCPAxisRect* area) {
    const QCPRange x = area->axis(QCPAxis::atBottom)->range();
    const QCPRange y = area->axis(QCPAxis::atLeft)->range();
    return {QRectF(area->left(), area->top() - 1, area->width(), area->height()),
            {x.lower, x.upper},
            {y.lower, y.upper}};
}

void PlotCanvas::restyle(Theme theme) {
    m_theme = theme;
    m_plot->setBackground(theme.paper);
    for (QCPAxisRect* area : m_plot->axisRects()) {
        for (QCPAxis* axis : area->axes()) {
            axis->setBasePen({theme.faintInk, 0});
            axis->setTickPen({theme.faintInk, 0});
            axis->setSubTicks(false);
            axis->setTickLength(0, 3);
            axis->setTickLabelColor(theme.faintInk);
            axis->setLabelColor(theme.faintInk);
            axis->setTickLabelFont(plotFont());
            axis->setLabelFont(plotFont());
            axis->setLabelPadding(2);
            axis->setTickLabelPadding(2);
            axis->grid()->setPen({theme.grid, 0});
            axis->grid()->setZeroLinePen({theme.grid, 0});
        }
    }
    if (m_plot->legend) {
        m_plot->legend->setFont(plotFont());
        m_plot->legend->setTextColor(theme.ink);
        m_plot->legend->setBrush(withAlpha(theme.paper, 215));
        m_plot->legend->setBorderPen(Qt::NoPen);
        m_plot->legend->setRowSpacing(0);
        m_plot->legend->setIconSize(18, 10);
    }
    rebuild();
}

void PlotCanvas::refresh() {
    restyle(Theme::current());
    redraw();
}

void PlotCanvas::redraw() {
    if (isVisible())
        m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void PlotCanvas::renderTo(QPainter& painter, QSize size) {
    m_isExporting = true;
    restyle(Theme::light());
    m_plot->toPainter(static_cast<QCPPainter*>(&painter), size.width(), size.height());
    m_isExporting = false;
    refresh();
}

void PlotCanvas::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        refresh();
    Picture::changeEvent(event);
}

void PlotCanvas::showEvent(QShowEvent* event) {
    refresh();
    Picture::showEvent(event);
}

} // namespace whorl::ui
