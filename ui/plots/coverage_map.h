#pragma once

#include "plots/coverage_layout.h"
#include "plots/picture.h"

class QScrollArea;

namespace whorl::ui {

/// The selected hit's sequence and its matched peptides, with a key above.
class CoverageMap : public Picture {
    Q_OBJECT

public:
    explicit CoverageMap(QWidget* parent = nullptr);

    /// The map inside a scroll area, which owns it and follows its selection.
    QScrollArea* inScrollArea();

    void setView(const ResultView& view);
    void setSelectedPeak(std::optional<std::size_t> peak);
    [[nodiscard]] std::optional<std::size_t> selectedPeak() const { return m_selectedPeak; }
    /// In this widget's coordinates.
    [[nodiscard]] QRectF barOf(std::size_t peak) const {
        return m_layout.barOf(peak).translated(0, keyHeightPx);
    }

    void renderTo(QPainter& painter, QSize size) override;
    [[nodiscard]] QSize exportSize() const override;

signals:
    void peakPicked(std::optional<std::size_t> peak);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    static constexpr int keyHeightPx = 24;

    void layOut();
    void paint(QPainter& painter, const CoverageLayout& layout, const QRect& area, const Theme& theme,
               std::optional<std::size_t> selected) const;

    ResultView m_view;
    CoverageLayout m_layout;
    std::optional<std::size_t> m_selectedPeak;
    QScrollArea* m_scrollArea = nullptr;
};

} // namespace whorl::ui
