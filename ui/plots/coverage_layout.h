#pragma once

#include "session/result_view.h"
#include "support/theme.h"

#include <QFont>

namespace whorl::ui {

/// A protein's sequence in lines, with a bar under each matched peptide. The window and the report both draw
/// it.
class CoverageLayout {
public:
    CoverageLayout() = default;
    /// The view must outlive it.
    CoverageLayout(const ResultView& view, double width);

    [[nodiscard]] std::size_t lineCount() const { return m_lineTops.size() - 1; }
    /// For `lineCount()`, the height of the whole.
    [[nodiscard]] double lineTop(std::size_t line) const { return m_lineTops[line]; }
    [[nodiscard]] double height() const { return m_lineTops.back(); }

    void paintLine(QPainter& painter, std::size_t line, const Theme& theme,
                   std::optional<std::size_t> selectedPeak) const;
    /// What the frames and lines on residues mean; empty if there are none.
    [[nodiscard]] QString marksKey() const;
    /// What the marks mean, in one line.
    static void paintKey(QPainter& painter, const QRectF& strip, const QColor& colour, const Theme& theme,
                         bool hasFragments);

    /// The peak of the bar at a point, or of the first peptide that holds the residue there.
    [[nodiscard]] std::optional<std::size_t> peakAt(QPointF position) const;
    /// The first piece of a peak's bar; empty if it has none.
    [[nodiscard]] QRectF barOf(std::size_t peak) const;

private:
    struct Bar {
        const Match* match = nullptr;
        /// The match's own, or that of its partner in a disulphide.
        Stretch stretch;
        bool isSecondPass = false;
        std::size_t lane = 0;
        /// The bonds left uncut, by the residue after them.
        std::vector<std::uint32_t> missedSites;
        /// The residues with a variable modification.
        std::vector<std::uint32_t> modified;
    };

    /// Residues that something is known or asked of. Each kind has its own colour and shape.
    struct Mark {
        enum class Kind : std::uint8_t { Asked, Known, Assigned, Missing };

        Kind kind = Kind::Known;
        Stretch stretch;
    };

    void placeBars();
    void placeMarks();
    void paintMarks(QPainter& painter, std::size_t line, const Theme& theme) const;
    [[nodiscard]] Stretch residuesOf(std::size_t line) const;
    [[nodiscard]] double leftOf(std::uint32_t column) const;
    [[nodiscard]] QRectF pieceOf(const Bar& bar, std::size_t line) const;
    void paintBar(QPainter& painter, const Bar& bar, std::size_t line, const QColor& colour,
                  const Theme& theme) const;

    const ResultView* m_view = nullptr;
    QFont m_font;
    double m_letterWidth = 1;
    double m_letterHeight = 1;
    std::uint32_t m_perLine = 1;
    std::vector<Bar> m_bars;
    std::vector<Mark> m_marks;
    std::vector<bool> m_isCovered;
    std::vector<bool> m_isFixedSite;
    std::vector<double> m_lineTops{0};
};

} // namespace whorl::ui
