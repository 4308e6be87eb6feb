#include "formats/tables/table_columns.h"

#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/reading/stated_parameters.h"
#include "formats/tables/table_spots.h"
#include "system/qt_text.h"

#include <set>

namespace whorl {
namespace {

using Role = ColumnName::Role;
using Split = TableChoice::Split;

class ColumnPlanner {
public:
    ColumnPlanner(const TableGrid& grid, const RowList& rows, const TableHeading& heading,
                  const std::vector<ColumnValues>& columns, const TableChoice& choice, bool thirdIsCharge)
        : m_grid(grid), m_rows(rows), m_heading(heading), m_columns(columns), m_choice(choice),
          m_thirdIsCharge(thirdIsCharge) {}

    TableColumns plan() {
        const ColumnList masses = massColumns();
        checkInputSize(masses.size(), 0);
        if (masses.size() == 1)
            planOneMassColumn(masses.front());
        else
            planSideBySide(masses);
        checkCellCount(m_plan.lists.size() * m_rows.size());
        if (m_plan.lists.size() > 1 && !nameLists(m_plan.lists.size()))
            nameLists(2);
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            if (roleOf(i) == Role::Polarity)
                m_plan.polarity = i;
        }
        if (!m_choice.massColumn)
            findLeftOut();
        return std::move(m_plan);
    }

private:
    [[nodiscard]] Role roleOf(std::size_t column) const { return m_heading.of(column).role; }
    [[nodiscard]] bool isNameless(std::size_t column) const {
        return roleOf(column) == Role::Unnamed || roleOf(column) == Role::Unknown;
    }
    [[nodiscard]] Values valuesOf(std::size_t column) const {
        return column < m_columns.size() ? Values(m_columns[column].numbers) : Values();
    }
    [[nodiscard]] bool isNumeric(std::size_t column) const {
        return column < m_columns.size() && m_columns[column].isNumeric();
    }
    [[nodiscard]] std::size_t width() const { return std::max(m_columns.size(), m_heading.names.size()); }

    template <class Test>
    [[nodiscard]] static ColumnList between(std::size_t from, std::size_t to, Test test) {
        ColumnList found;
        for (std::size_t i = from; i < to; ++i) {
            if (test(i))
                found.push_back(i);
        }
        return found;
    }

    [[nodiscard]] ColumnList massColumns() const {
        ColumnList masses = m_choice.massColumn ? ColumnList{*m_choice.massColumn}
                                                : findMassColumns(m_heading, m_columns, m_grid.dialect());
        if (m_choice.split == Split::SideBySide && masses.size() == 1) {
            // Each group is as wide as the user's first, or else as a mass and its intensity.
            const std::size_t first = masses.front();
            const ColumnList numeric =
                between(first, m_columns.size(), [&](std::size_t i) { return isNumeric(i); });
            const std::size_t stride =
                !m_choice.massColumn
                    ? 2
                    : std::max<std::size_t>(
                          m_choice.intensityColumn ? 2 : 1,
                          static_cast<std::size_t>(std::ranges::count_if(numeric, [&](std::size_t i) {
                              return i <= m_choice.intensityColumn.value_or(first);
                          })));
            for (std::size_t i = stride; i < numeric.size(); i += stride)
                masses.push_back(numeric[i]);
        } else if (m_choice.split == Split::Intensities || m_choice.split == Split::ByName) {
            masses.resize(1);
        }
        return masses;
    }

    [[nodiscard]] bool holdsCharges(std::size_t column) const {
        const bool isNamed = roleOf(column) == Role::Charge ||
                             (m_thirdIsCharge && column == 2 && roleOf(column) == Role::Unnamed);
        // Without a name it must say "2+".
        if (column >= m_columns.size() || (!isNamed && (roleOf(column) != Role::Unnamed ||
                                                        m_columns[column].words == 0 || isNumeric(column))))
            return false;
        const Values values = valuesOf(column);
        return areWhole(values) &&
               std::ranges::all_of(values, [](double value) { return std::abs(value) < 100; }) &&
               std::ranges::all_of(m_rows, [&](std::size_t row) {
                   return !m_grid.isWord(row, column) || parseCharge(m_grid.text(row, column));
               });
    }

    /// The columns that could be intensities of these masses, of the best kind that there is.
    [[nodiscard]] ColumnList intensitiesAmong(std::size_t from, std::size_t to, std::size_t mass) const {
        const auto isFree = [&](std::size_t i) {
            return i != mass && std::ranges::count(m_plan.names, i) == 0 &&
                   (i >= m_columns.size() || m_columns[i].words <= m_columns[i].numbers.size());
        };
        ColumnList found =
            between(from, to, [&](std::size_t i) { return roleOf(i) == Role::Intensity && isFree(i); });
        if (std::ranges::any_of(found, [&](std::size_t i) { return isNumeric(i); })) {
            const ColumnName& best = m_heading.of(std::ranges::min(
                found, {}, [&](std::size_t i) { return std::pair(!isNumeric(i), m_heading.of(i).rank); }));
            std::erase_if(found, [&](std::size_t i) {
                return m_heading.of(i).rank != best.rank || m_heading.of(i).keyword != best.keyword;
            });
            return found;
        }
        const auto isCandidate = [&](std::size_t i) {
            return isNameless(i) && isFree(i) && (isNumeric(i) || roleOf(i) == Role::Unknown) &&
                   !holdsCharges(i);
        };
        found = between(std::max(from, mass + 1), to, isCandidate);
        if (found.empty())
            found = between(from, std::min(mass, to), [&](std::size_t i) {
                return isCandidate(i) && isNumeric(i) && !isCounter(valuesOf(i));
            });
        if (found.empty())
            found = between(from, to,
                            [&](std::size_t i) { return roleOf(i) == Role::SignalToNoise && isNumeric(i); });
        return found;
    }

    /// Passes over what only repeats the masses, and what never changes.
    [[nodiscard]] std::optional<std::size_t> oneIntensity(ColumnList candidates, std::size_t mass) const {
        std::erase_if(candidates, [&](std::size_t i) {
            return !isNumeric(i) || (roleOf(i) != Role::Intensity && valuesOf(i).size() > 1 &&
                                     follow(valuesOf(i), valuesOf(mass)));
        });
        // A flight time rises with the mass.
        const auto best = std::ranges::min_element(candidates, {}, [&](std::size_t i) {
            return isNameless(i) && (areConstant(valuesOf(i)) ||
                                     (valuesOf(i).size() >= 8 && std::ranges::is_sorted(valuesOf(i))));
        });
        return best == candidates.end() ? std::nullopt : std::optional(*best);
    }

    /// Whether each of these columns is a spot's.
    [[nodiscard]] bool areSpots(const ColumnList& candidates) const {
        if (candidates.size() < 2)
            return false;
        const ColumnName& first = m_heading.of(candidates[0]);
        if (first.role == Role::Intensity) {
            // "Intensity" beside "Intensity (abs)" is one spot; beside "Intensity.1", two.
            const QString& other = m_heading.of(candidates[1]).rest;
            return first.rest.isEmpty() == other.isEmpty() || other.toInt() > 0;
        }
        if (std::ranges::all_of(candidates, [&](std::size_t i) { return roleOf(i) == Role::Unknown; }))
            return m_heading.namesMasses || m_heading.isTransposed ||
                   haveSameForm(first.text, m_heading.of(candidates[1]).text) || m_heading.of(0).text.empty();
        // Without names, only the gaps where a spot lacks a peak tell.
        return std::ranges::all_of(candidates, [&](std::size_t i) {
            const auto peaks = std::ranges::count_if(valuesOf(i), [](double value) { return value > 0; });
            return peaks > 0 && peaks < std::ssize(m_rows) && std::ranges::min(valuesOf(i)) >= 0;
        });
    }

    [[nodiscard]] std::optional<std::size_t> chargeAmong(std::size_t from, std::size_t to,
                                                         std::size_t mass) const {
        const ColumnList found =
            between(from, to, [&](std::size_t i) { return i != mass && holdsCharges(i); });
        return found.empty() || !m_heading.of(mass).ion.empty() ? std::nullopt : std::optional(found.front());
    }

    void planOneMassColumn(std::size_t mass) {
        findNameColumns(mass);
        const auto charge = chargeAmong(0, width(), mass);
        ColumnList candidates = m_choice.split == Split::Intensities
                                    ? between(m_choice.intensityColumn.value_or(mass + 1), width(),
                                              [&](std::size_t i) { return i != mass && isNumeric(i); })
                                    : intensitiesAmong(0, width(), mass);
        const bool isWide =
            m_choice.split == Split::Intensities
                ? !candidates.empty()
                : m_choice.split == Split::Detected && !m_choice.massColumn && areSpots(candidates);
        if (!isWide) {
            m_plan.lists = {{mass,
                             m_choice.massColumn ? m_choice.intensityColumn : oneIntensity(candidates, mass),
                             charge}};
            return;
        }
        checkInputSize(candidates.size(), 0);
        checkCellCount(candidates.size() * m_rows.size());
        for (const std::size_t i : candidates)
            m_plan.lists.push_back(holdsOwnMasses(i, mass) ? ListColumns{i} : ListColumns{mass, i, charge});
    }

    /// A table of aligned peaks can give, for each spot, the mass that was measured there.
    [[nodiscard]] bool holdsOwnMasses(std::size_t column, std::size_t mass) const {
        return isNameless(column) && valuesOf(column).size() > 2 &&
               std::ranges::all_of(m_rows, [&](std::size_t row) {
                   const auto value = m_grid.number(row, column);
                   return !value || std::abs(*value - m_grid.number(row, mass).value_or(0)) < 1;
               });
    }

    void planSideBySide(const ColumnList& masses) {
        const auto endOf = [&](std::size_t group) {
            return group + 1 < masses.size() ? masses[group + 1] : width();
        };
        const bool intensityLeads = intensitiesAmong(masses.back(), width(), masses.back()).empty() &&
                                    masses.front() > 0 && roleOf(masses.front() - 1) == Role::Intensity;
        for (std::size_t group = 0; group < masses.size(); ++group) {
            const std::size_t mass = masses[group];
            std::optional<std::size_t> intensity =
                intensityLeads ? mass - 1 : oneIntensity(intensitiesAmong(mass, endOf(group), mass), mass);
            if (m_choice.massColumn)
                intensity = m_choice.intensityColumn
                                ? std::optional(mass + *m_choice.intensityColumn - masses.front())
                                : std::nullopt;
            m_plan.lists.push_back({mass, intensity, chargeAmong(mass, endOf(group), mass)});
        }
    }

    void findNameColumns(std::size_t mass) {
        if (m_choice.split == Split::ByName)
            m_plan.names = {m_choice.nameColumn};
        if (m_choice.split != Split::Detected)
            return;
        constexpr std::size_t mostColumnsTried = 40;
        const ColumnList candidates =
            between(0, std::min(m_columns.size(), mostColumnsTried), [&](std::size_t i) {
                return i != mass && i != m_choice.intensityColumn && !holdsCharges(i);
            });
        SpotColumns spots = findSpotColumns(m_grid, m_rows, m_heading, m_columns, candidates, mass);
        m_plan.names = std::move(spots.naming);
        m_plan.leftOut = std::move(spots.doubtful);
    }

    /// From the header, or else from a line of titles, if that gives enough different names.
    bool nameLists(std::size_t fewestDifferent) {
        std::vector<ListColumns>& lists = m_plan.lists;
        const auto take = [&](const auto& nameOf) {
            std::vector<std::string> names;
            for (std::size_t i = 0; i < lists.size(); ++i)
                names.push_back(nameOf(i));
            const std::set distinct(names.begin(), names.end());
            if (distinct.contains({}) || distinct.size() < fewestDifferent)
                return false;
            for (std::size_t i = 0; i < lists.size(); ++i)
                lists[i].name = names[i];
            return true;
        };
        const bool sharesMasses = lists[0].mass == lists[1].mass;
        const auto ownColumn = [&](std::size_t i) {
            return sharesMasses ? lists[i].intensity.value_or(lists[i].mass) : lists[i].mass;
        };
        const auto headed = [&](std::size_t column) {
            return roleOf(column) == Role::Unknown ? m_heading.of(column).text
                                                   : m_heading.of(column).rest.toStdString();
        };
        if (take([&](std::size_t i) { return headed(ownColumn(i)); }) ||
            take([&](std::size_t i) { return headed(lists[i].intensity.value_or(lists[i].mass)); }))
            return true;
        std::vector<Cells> titles = m_heading.titles;
        for (Cells& cells : titles) {
            if (m_grid.dialect().keepsEmptyCells() && take([&](std::size_t i) {
                    return ownColumn(i) < cells.size() ? toValidUtf8(cells[ownColumn(i)]) : std::string();
                }))
                return true;
            std::erase(cells, std::string_view());
            // Not the words of one title.
            const bool areApart =
                cells.size() > 1 && (m_grid.dialect().keepsEmptyCells() || haveSameForm(cells[0], cells[1]) ||
                                     cells[1].data() > cells[0].data() + cells[0].size() + 1);
            if (areApart && cells.size() == lists.size() &&
                take([&](std::size_t i) { return toValidUtf8(cells[i]); }))
                return true;
        }
        return false;
    }

    void findLeftOut() {
        std::set<std::size_t> used(m_plan.names.begin(), m_plan.names.end());
        for (const ListColumns& list : m_plan.lists)
            used.insert({list.mass, list.intensity.value_or(list.mass), list.charge.value_or(list.mass)});
        const ListColumns& first = m_plan.lists.front();
        const bool isWide = m_plan.lists.size() > 1 && first.mass == m_plan.lists[1].mass;
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            const bool isRowNumber =
                (i < first.mass ||
                 (used.contains(i + 1) && !isWide && m_plan.lists.size() > 1 && areOrdered(valuesOf(i)))) &&
                isCounter(valuesOf(i));
            const bool isSecondOfItsKind =
                (roleOf(i) == Role::Intensity && first.intensity &&
                 m_heading.of(i).keyword == m_heading.of(*first.intensity).keyword &&
                 m_heading.of(i).rank == m_heading.of(*first.intensity).rank) ||
                (roleOf(i) == Role::Mass && m_heading.of(i).keyword == m_heading.of(first.mass).keyword) ||
                (roleOf(i) == Role::Charge && m_heading.of(first.mass).ion.empty() && !first.charge);
            if (isNumeric(i) && !used.contains(i) && !isRowNumber &&
                (isNameless(i) || isSecondOfItsKind || isWide || m_columns.size() == 2))
                m_plan.leftOut.push_back(i);
        }
    }

    const TableGrid& m_grid;
    const RowList& m_rows;
    const TableHeading& m_heading;
    const std::vector<ColumnValues>& m_columns;
    const TableChoice& m_choice;
    bool m_thirdIsCharge;
    TableColumns m_plan;
};

} // namespace

TableColumns planColumns(const TableGrid& grid, const RowList& rows, const TableHeading& heading,
                         const std::vector<ColumnValues>& columns, const TableChoice& choice,
                         bool thirdIsCharge) {
    return ColumnPlanner(grid, rows, heading, columns, choice, thirdIsCharge).plan();
}

} // namespace whorl
