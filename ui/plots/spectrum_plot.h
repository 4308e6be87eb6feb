#pragma once

#include "plots/spectrum_painter.h"

namespace whorl::ui {

/// The measured spectrum, the selected hit's predicted peaks beneath it and their mass errors, on one m/z
/// axis.
class SpectrumPlot : public PlotCanvas {
    Q_OBJECT

public:
    explicit SpectrumPlot(QWidget* parent = nullptr);

    /// The zoom stays if it is the same spectrum.
    void setView(const ResultView& view);
    void setSelectedPeak(std::optional<std::size_t> peak);
    void setLabels(PeakLabels labels);
    /// For a small plot.
    void hideOverview() { m_hasOverview = false; }
    /// 0 hides the line.
    void setThreshold(double signalToNoise);
    /// While on, a click measures from the selected peak, as Shift and a click always does.
    void setMeasuring(bool measuring);

    [[nodiscard]] MassRange shownMz() const { return m_shownMz; }
    void showMz(MassRange mz);
    void showAll();
    void zoom(double factor);
    void zoomToSelectedPeak();

    /// Where things are drawn, in this widget's coordinates.
    [[nodiscard]] Frame measuredFrame() const;
    [[nodiscard]] Frame errorFrame() const;
    [[nodiscard]] Frame overviewFrame() const;
    [[nodiscard]] QPointF thresholdPoint(double mz) const;
    [[nodiscard]] const std::vector<QRectF>& labelBoxes() const { return m_labelBoxes; }
    [[nodiscard]] std::optional<std::size_t> peakAt(QPointF position) const;
    /// The top of the trace within a few pixels of `mz`; `mz` itself in a list.
    [[nodiscard]] double apexNear(double mz) const;
    /// Empty while nothing is measured.
    [[nodiscard]] QString distanceText() const;

    [[nodiscard]] QSize exportSize() const override { return size().expandedTo({900, 420}); }

signals:
    void peakPicked(std::optional<std::size_t> peak);
    void thresholdDragged(double signalToNoise);
    /// `peak` is the one under the pointer, or for the keyboard the selected one.
    void menuRequested(QPoint globalPosition, double mz, std::optional<std::size_t> peak);

protected:
    void rebuild() override;
    void paintOver(QPainter& painter) override;

    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    enum class Drag : std::uint8_t { None, Undecided, Pan, Overview, Threshold, Range };

    [[nodiscard]] SpectrumPainter painterFor() const { return {m_view, m_trace, theme()}; }

    [[nodiscard]] bool isOnThreshold(QPointF position) const;
    [[nodiscard]] QString toolTipAt(QPointF position) const;
    void layOutAreas();
    void zoomAround(double mz, double factor);
    void centreOn(double mz);
    void click(QPointF position, bool measures);
    void dragTo(QPointF position);
    void stepSelection(int direction, bool measures);

    ResultView m_view;
    TraceEnvelope m_trace;
    SpectrumMarks m_marks;
    MassRange m_wholeMz{0, 1};
    MassRange m_shownMz{0, 1};
    std::vector<QRectF> m_labelBoxes;
    bool m_isMeasuring = false;
    bool m_hasOverview = true;

    QCPAxisRect* m_overview = nullptr;
    QCPAxisRect* m_measured = nullptr;
    QCPAxisRect* m_predicted = nullptr;
    QCPAxisRect* m_errors = nullptr;

    Drag m_drag = Drag::None;
    QPointF m_pressedAt;
    QPointF m_draggedTo;
    MassRange m_mzAtPress;
};

} // namespace whorl::ui
