#pragma once

#include "plots/picture.h"

class QCPAxis;
class QCPAxisRect;
class QCustomPlot;

namespace whorl::ui {

/// The part of a plot that data is drawn in, and its scales.
struct Frame {
    QRectF rect;
    MassRange x;
    MassRange y;

    [[nodiscard]] double pixelX(double value) const {
        return rect.left() + (value - x.low) / (x.high - x.low) * rect.width();
    }
    [[nodiscard]] double pixelY(double value) const {
        return rect.bottom() - (value - y.low) / (y.high - y.low) * rect.height();
    }
    [[nodiscard]] double valueX(double pixel) const {
        return x.low + (pixel - rect.left()) / rect.width() * (x.high - x.low);
    }
    [[nodiscard]] double valueY(double pixel) const {
        return y.low + (rect.bottom() - pixel) / rect.height() * (y.high - y.low);
    }
};

/// A QCustomPlot that follows the palette and can be exported. Mouse and keys come to this widget.
class PlotCanvas : public Picture {
    Q_OBJECT

public:
    explicit PlotCanvas(QWidget* parent = nullptr);

    void renderTo(QPainter& painter, QSize size) override;

protected:
    [[nodiscard]] QCustomPlot& plot() const { return *m_plot; }
    [[nodiscard]] const Theme& theme() const { return m_theme; }
    [[nodiscard]] bool isExporting() const { return m_isExporting; }
    static Frame frameOf(const QCPAxisRect* area);

    /// Sets up what depends on the data or the theme. Called before each drawing that could need it.
    virtual void rebuild() {}
    /// Draws over the plot's own content.
    virtual void paintOver(QPainter& /*painter*/) {}

    /// Rebuilds, and draws when the event loop is next idle.
    void refresh();
    void redraw();

    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    class Overlay;

    void restyle(Theme theme);

    QCustomPlot* m_plot;
    Theme m_theme;
    bool m_isExporting = false;
};

} // namespace whorl::ui
