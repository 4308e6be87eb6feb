#pragma once

#include "models/spot_rows.h"
#include "plots/picture.h"

#include <map>
#include <set>

namespace whorl::ui {

/// A target of 96, 384 or 1536 wells for each run, side by side, marked by verdict.
class PlateMap : public Picture {
    Q_OBJECT

public:
    explicit PlateMap(QWidget* parent = nullptr);

    /// Of several spectra of one spot, the one with the best verdict is shown.
    /// Those for which `isWanted` is false, if it is given, are drawn faintly.
    void setSpots(std::span<const Spot> spots, const std::vector<bool>& isWanted = {});
    void setCurrent(int id);
    /// As shades in place of the verdicts.
    void showMeasure(std::optional<Measure> measure);

    [[nodiscard]] bool hasWells() const { return !m_spots.empty(); }
    [[nodiscard]] int wellCount() const { return m_size.rows * m_size.columns; }
    [[nodiscard]] QRectF boxOf(Well well, int run = 0) const { return boxOf({run, well}, size()); }

    void renderTo(QPainter& painter, QSize size) override;
    [[nodiscard]] QSize exportSize() const override { return {700, 500}; }

signals:
    void spotPicked(int id);
    void spotOpened(int id);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Shown {
        int id = 0;
        SpotMark mark;
        QString name;
        QString protein;
        bool isWanted = true;
        Quality quality;
    };

    /// The index of a run, and a well.
    using Place = std::pair<int, Well>;

    /// Row and column -1 hold the labels.
    [[nodiscard]] QRectF boxOf(Place place, QSize size) const;
    void paintLabels(QPainter& painter, QSize size, int run) const;
    [[nodiscard]] const Shown* spotAt(QPointF position) const;
    void paint(QPainter& painter, QSize size, const Theme& theme, int currentId) const;
    void paintKey(QPainter& painter, const QRectF& strip, const Theme& theme) const;

    /// Its size, whatever its sign.
    [[nodiscard]] std::optional<double> measureOf(const Shown& spot) const;

    std::map<Place, Shown> m_spots;
    std::vector<Run> m_runs;
    /// The runs whose spots have numbers. They fill the rows in order.
    std::set<int> m_numberedRuns;
    TargetSize m_size = target96;
    int m_currentId = 0;
    std::optional<Measure> m_measure;
};

} // namespace whorl::ui
