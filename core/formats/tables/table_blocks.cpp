#include "formats/tables/table_blocks.h"

#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/tables/table_names.h"
#include "formats/tables/table_row_kinds.h"
#include "formats/tables/table_values.h"
#include "system/qt_text.h"

#include <algorithm>

namespace whorl {
namespace {

/// How the numbers go on after a break.
enum class Sequel : std::uint8_t { Unordered, RunsOn, StartsAgain };

class BlockFinder {
public:
    BlockFinder(const TableGrid& grid, Reading& reading) : m_grid(grid), m_kinds(grid), m_reading(reading) {}

    std::vector<TableBlock> find() {
        RowList gap;
        std::vector<TableBlock> pieces = cutAtEveryBreak(gap);
        if (pieces.empty())
            return {};
        requireTable(pieces);
        for (TableBlock& piece : pieces) {
            m_reading.job.throwIfStopped();
            piece.title = titleAmong(m_grid, piece.above);
            if (m_blocks.empty() || startsNewList(piece))
                begin(std::move(piece));
            else
                append(piece);
        }
        passOverFooter(gap);
        return std::move(m_blocks);
    }

private:
    /// Leaves the text after the last piece in `gap`.
    std::vector<TableBlock> cutAtEveryBreak(RowList& gap) const {
        std::vector<TableBlock> pieces;
        for (std::size_t row = 0; row < m_grid.size(); ++row) {
            if (row % 4096 == 0)
                m_reading.job.throwIfStopped();
            if (m_kinds.isData(row)) {
                if (pieces.empty() || !gap.empty() || m_grid.followsBlank(row))
                    pieces.push_back({.above = std::exchange(gap, {})});
                pieces.back().rows.push_back(row);
                continue;
            }
            gap.push_back(row);
            // A title such as "Shots,500" can look like a row; a header below it shows that it is none.
            while (!pieces.empty() && gap.size() <= 20 && isTitleInDisguise(pieces.back()) &&
                   m_kinds.isHeader(row)) {
                gap.insert(gap.begin(), pieces.back().rows.begin(), pieces.back().rows.end());
                gap.insert(gap.begin(), pieces.back().above.begin(), pieces.back().above.end());
                pieces.pop_back();
            }
        }
        return pieces;
    }

    [[nodiscard]] bool isTitleInDisguise(const TableBlock& piece) const {
        return piece.rows.size() <= 3 && std::ranges::none_of(piece.rows, [&](std::size_t row) {
                   const bool hasLabel = m_kinds.isNumeric(0) && m_grid.isWord(row, 0);
                   return m_kinds.holdsMasses() ? m_kinds.holdsMass(row) && !hasLabel
                                                : m_kinds.countNumbers(row) == m_grid.width(row);
               });
    }

    /// Prose has numbers in it too.
    void requireTable(const std::vector<TableBlock>& pieces) const {
        std::size_t text = 0;
        std::size_t figures = 0;
        for (const TableBlock& piece : pieces) {
            if (&piece == &pieces.front() &&
                std::ranges::any_of(piece.above, [&](std::size_t row) { return m_kinds.isHeader(row); }))
                return;
            if (&piece != &pieces.front())
                text += static_cast<std::size_t>(std::ranges::count_if(
                    piece.above, [&](std::size_t row) { return !m_grid.isRemark(row); }));
            for (const std::size_t row : piece.rows) {
                const bool isFigures =
                    2 * m_kinds.countNumbers(row) >= m_grid.width(row) || m_kinds.holdsMass(row);
                (isFigures ? figures : text) += std::max<std::size_t>(1, m_kinds.countMasses(row));
            }
        }
        if (figures < text)
            refuseNoMasses();
    }

    /// Goes by the column that is in order for longest on both sides of the break.
    [[nodiscard]] Sequel sequelOf(const RowList& before, const RowList& after) const {
        constexpr std::size_t reach = 12;
        constexpr std::size_t convincing = 4;
        constexpr std::size_t mostColumnsTried = 16;
        Sequel sequel = Sequel::Unordered;
        std::size_t bestScore = 0;
        for (std::size_t column = 0; column < std::min(m_kinds.columns(), mostColumnsTried); ++column) {
            const auto last = m_grid.number(before.back(), column);
            const auto first = m_grid.number(after.front(), column);
            if (!last || !first)
                continue;
            const bool isMass = isLikelyMass(*last) || isLikelyMass(*first);
            // Row numbers can run on through all the lists.
            if (!isMass && m_kinds.holdsMasses() && std::abs(*first - *last) <= 1 &&
                *last == std::floor(*last))
                continue;
            for (const double direction : {1.0, -1.0}) {
                const auto inOrder = [&](std::size_t upper, std::size_t lower) {
                    return direction * (m_grid.number(lower, column).value_or(NAN) -
                                        m_grid.number(upper, column).value_or(NAN)) >
                           0;
                };
                std::size_t back = 1;
                std::size_t ahead = 1;
                while (back < std::min(before.size(), reach) &&
                       inOrder(before[before.size() - back - 1], before[before.size() - back]))
                    ++back;
                while (ahead < std::min(after.size(), reach) && inOrder(after[ahead - 1], after[ahead]))
                    ++ahead;
                const std::size_t score = 2 * (back + ahead) + (isMass ? 1 : 0);
                if (back >= std::min(before.size(), convincing) &&
                    ahead >= std::min(after.size(), convincing) && score > bestScore) {
                    bestScore = score;
                    sequel = direction * (*first - *last) >= 0 ? Sequel::RunsOn : Sequel::StartsAgain;
                }
            }
        }
        return sequel;
    }

    [[nodiscard]] Cells headerAmong(const RowList& rows) const {
        const auto header = std::find_if(rows.rbegin(), rows.rend(), [&](std::size_t row) {
            return !m_grid.isRemark(row) && m_kinds.isHeader(row) && !isPageFurniture(m_grid.line(row));
        });
        return header == rows.rend() ? Cells() : m_grid.cells(*header);
    }

    bool startsNewList(const TableBlock& piece) {
        const TableBlock& block = m_blocks.back();
        m_sequel = sequelOf(block.rows, piece.rows);
        const Cells header = headerAmong(piece.above);
        if (!header.empty() && (m_sequel != Sequel::RunsOn || (!m_header.empty() && header != m_header)))
            return true;
        const bool hasText = std::ranges::any_of(piece.above, [&](std::size_t row) {
            return !m_grid.isRemark(row) && !isPageFurniture(m_grid.line(row));
        });
        if (!piece.title.empty() && !block.title.empty() && piece.title != block.title &&
            (haveSameForm(piece.title, block.title) || (hasText && m_sequel == Sequel::Unordered)))
            return true;
        constexpr std::size_t shortestList = 3;
        const bool areLists = (block.rows.size() >= shortestList && piece.rows.size() >= shortestList) ||
                              (hasText && !block.title.empty());
        return m_sequel == Sequel::StartsAgain && areLists;
    }

    void begin(TableBlock piece) {
        const Cells header = headerAmong(piece.above);
        for (const std::size_t row : piece.above) {
            const bool touchesRows =
                row == piece.above.back() || (!m_blocks.empty() && row == m_blocks.back().rows.back() + 1);
            if (!m_blocks.empty() && row == m_blocks.back().rows.back() + 1 && m_kinds.holdsMass(row) &&
                m_kinds.looksDamaged(row))
                m_grid.refuseLine(row);
            if ((touchesRows && m_kinds.lacksOnlyItsMass(row)) || m_kinds.countMasses(row) > 2)
                noteOnce(m_hasNotedTitle, [&] {
                    return Text::tr("The line \"%1\" holds no mass, and was taken for a title.")
                        .arg(excerpt(m_grid.line(row)));
                });
        }
        if (!header.empty())
            m_header = header;
        m_lastPieceRows = piece.rows.size();
        m_blocks.push_back(std::move(piece));
        checkInputSize(m_blocks.size(), 0);
    }

    /// What a page break puts among the rows is harmless. Any other figure could be a damaged mass.
    void append(const TableBlock& piece) {
        TableBlock& block = m_blocks.back();
        const bool isPageBreak = std::ranges::any_of(piece.above, [&](std::size_t row) {
            return !m_grid.isRemark(row) && (m_kinds.isHeader(row) || isPageFurniture(m_grid.line(row)));
        });
        for (const std::size_t row : piece.above) {
            const std::string_view line = m_grid.line(row);
            if (m_grid.isRemark(row))
                block.remarks.push_back(row);
            else if (m_kinds.looksDamaged(row) ||
                     (!isPageBreak && piece.title != block.title && std::ranges::any_of(line, isDigit)))
                m_grid.refuseLine(row);
            else if (!isPageBreak)
                noteOnce(m_hasNotedBreak, [&] {
                    return Text::tr("Line %1 (\"%2\") was passed over, and the masses above and below it "
                                    "were read as one list.")
                        .arg(m_grid.lineNumber(row))
                        .arg(excerpt(line));
                });
        }
        if (m_sequel != Sequel::RunsOn && m_lastPieceRows >= 3 &&
            m_reading.choice.split == TableChoice::Split::Detected)
            noteOnce(m_hasNotedBreak, [&] {
                return Text::tr("The masses above and below the break before line %1 were read as one list.")
                    .arg(m_grid.lineNumber(piece.rows.front()));
            });
        m_lastPieceRows = piece.rows.size();
        block.rows.insert(block.rows.end(), piece.rows.begin(), piece.rows.end());
    }

    void passOverFooter(const RowList& rows) {
        constexpr std::size_t mostFooterLines = 10;
        RowList footer;
        for (const std::size_t row : rows) {
            if (m_grid.isRemark(row))
                m_blocks.back().remarks.push_back(row);
            else if (!isPageFurniture(m_grid.line(row)) && !m_kinds.isHeader(row))
                footer.push_back(row);
        }
        if (footer.empty())
            return;
        const std::string_view start = m_grid.text(footer.front(), 0);
        const bool isSpoiltMass =
            !start.empty() && isDigit(start.front()) && !contains(trimmed(m_grid.line(footer.front())), " ");
        if (footer.size() > mostFooterLines || isSpoiltMass ||
            (m_kinds.looksDamaged(footer.front()) && !start.empty() && isDigit(start.front())))
            m_grid.refuseLine(footer.front());
        m_reading.notes.append(Text::tr("Line %1 (\"%2\") and what follows it is no part of the table.")
                                   .arg(m_grid.lineNumber(footer.front()))
                                   .arg(excerpt(m_grid.line(footer.front()))));
    }

    template <class Wording>
    void noteOnce(bool& hasNoted, Wording wording) {
        if (!std::exchange(hasNoted, true))
            m_reading.notes.append(wording());
    }

    const TableGrid& m_grid;
    RowKinds m_kinds;
    Reading& m_reading;

    std::vector<TableBlock> m_blocks;
    Cells m_header;
    Sequel m_sequel = Sequel::Unordered;
    std::size_t m_lastPieceRows = 0;
    bool m_hasNotedTitle = false;
    bool m_hasNotedBreak = false;
};

} // namespace

std::vector<TableBlock> findBlocks(const TableGrid& grid, Reading& reading) {
    return BlockFinder(grid, reading).find();
}

} // namespace whorl
