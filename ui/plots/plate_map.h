#pragma once

#include "models/result_rows.h"
#include "plots/picture.h"

namespace whorl::ui {

/// A target of 96 or 384 spots, marked by verdict.
class PlateMap : public Picture {
    Q_OBJECT

public:
    explicit PlateMap(QWidget* parent = nullptr);

    /// Of several spectra of one spot, the one with the best verdict is shown.
    void setSpots(std::span<const SpotSummary> spots);
    void setCurrent(int id);

    [[nodiscard]] bool hasWells() const { return !m_spots.empty(); }
    [[nodiscard]] int wellCount() const { return m_rows * m_columns; }
    [[nodiscard]] QRectF boxOf(Well well) const { return boxOf(well, size()); }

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
    /// Row and column -1 hold the labels.
    [[nodiscard]] QRectF boxOf(Well well, QSize size) const;
    [[nodiscard]] const SpotSummary* spotAt(QPointF position) const;
    void paint(QPainter& painter, QSize size, const Theme& theme, int currentId) const;
    static void paintKey(QPainter& painter, const QRectF& strip, const Theme& theme);

    std::map<Well, SpotSummary> m_spots;
    int m_rows = 8;
    int m_columns = 12;
    int m_currentId = 0;
};

} // namespace whorl::ui
