#include "formats/tables/table_sense.h"

#include "base/numeric.h"
#include "base/text.h"
#include "spectrum/spectrum.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

constexpr double lowestSensibleMz = 50;
constexpr double highestSensibleMz = 5e5;

QString shownMz(double mz) {
    return toQt(formatShortest(mz));
}

/// A few long stretches in order are lists that were joined; a list in no order has many short ones.
void noteJoinedLists(const std::vector<double>& mz, Reading& reading) {
    constexpr std::size_t shortestList = 5;
    std::vector<std::size_t> starts{0};
    for (std::size_t i = 1; i < mz.size(); ++i) {
        if (mz[i] < mz[i - 1] - 1)
            starts.push_back(i);
    }
    if (starts.size() > 1 && mz.size() >= shortestList * starts.size() && starts[1] + 2 < mz.size())
        reading.notes.append(Text::tr("The masses start again after %1, and were all read as one list. If "
                                      "these are several spots, choose how the table is split.")
                                 .arg(shownMz(mz[starts[1] - 1])));
}

} // namespace

void checkSense(const TableList& list, Reading& reading) {
    const std::vector<double>& mz = list.points.mz;
    if (mz.empty())
        return;
    const double middle = median(mz);
    if (middle < lowestSensibleMz || middle > highestSensibleMz) {
        const QString doubt = Text::tr("The masses would lie around m/z %1, where no peptide does. The "
                                       "column or the decimal mark may be another.")
                                  .arg(shownMz(middle));
        if (!reading.choice.massColumn)
            throw AmbiguousTable(doubt);
        reading.notes.append(doubt);
        return;
    }
    if (reading.choice.split == TableChoice::Split::Detected)
        noteJoinedLists(mz, reading);
    const auto stray = std::ranges::find_if(
        mz, [](double each) { return each < lowestSensibleMz || each > highestSensibleMz / 10; });
    if (stray != mz.end() && decidePointKind(sortedByMz(list.points), {}) == PointKind::Peaks)
        reading.notes.append(
            Text::tr("%1 was read as a mass, though no peptide lies there.").arg(shownMz(*stray)));
}

std::vector<TableList> splitWhereMassesFall(const TableList& list) {
    std::vector<TableList> parts;
    for (std::size_t i = 0; i < list.points.size(); ++i) {
        if (i == 0 || list.points.mz[i] < list.points.mz[i - 1])
            parts.push_back(
                {.ion = list.ion, .isNegative = list.isNegative, .sharesMasses = list.sharesMasses});
        checkInputSize(parts.size(), 0);
        parts.back().points.append(list.points.mz[i], list.points.intensity[i]);
        if (!list.charges.empty())
            parts.back().charges.push_back(list.charges[i]);
    }
    return parts;
}

bool startsWithPrecursor(const TableGrid& grid, const RowList& rows) {
    if (rows.size() < 3 || grid.width(rows[0]) < 2 || grid.width(rows[0]) > 3 || grid.width(rows[1]) != 2 ||
        grid.width(rows[2]) != 2)
        return false;
    const std::string_view charge = grid.cells(rows[0]).back();
    const auto mass = [&](std::size_t i) { return grid.number(rows[i], 0).value_or(0); };
    const bool hasCharge = charge.size() == 1 && isDigit(charge[0]);
    return hasCharge && mass(1) < mass(2) &&
           (grid.width(rows[0]) == 3 ||
            (mass(1) < std::min(mass(0), 500.0) && grid.text(rows[1], 1).size() > 1));
}

} // namespace whorl
