#include "support/plate_tables.h"

#include <algorithm>
#include <functional>
#include <map>

namespace whorl::test {
namespace {

using Table = QList<QStringList>;

QString oneOf(const QStringList& choices, Random& random) {
    return choices[static_cast<qsizetype>(random.below(static_cast<std::size_t>(choices.size())))];
}

Table turned(const Table& table) {
    Table columns;
    for (qsizetype row = 0; row < table.size(); ++row) {
        columns.resize(std::max(columns.size(), table[row].size()), QStringList(table.size()));
        for (qsizetype column = 0; column < table[row].size(); ++column)
            columns[column][row] = table[row][column];
    }
    return columns;
}

class PlateWriter {
public:
    PlateWriter(const std::vector<PlateSpot>& plate, Random& random)
        : m_plate(plate), m_random(random), m_separator(oneOf({"\t", ";", ",", "|", " ", "aligned"}, random)),
          m_point(m_separator != u"," && maybe(3) ? "," : "."), m_hasHeader(!maybe(4)),
          m_massName(oneOf({"m/z", "Mass", "mz", "Mass (Da)", "MH+", "Observed", "Centroid Mass"}, random)),
          m_intensityName(oneOf({"Intensity", "Intens.", "Height", "int", "Area", "Abundance"}, random)) {
        if (maybe(3))
            m_group = oneOf({m_separator == u" " ? "'" : " ", "\u00A0", m_point == u"," ? "." : ","}, random);
        if (maybe(8))
            m_unit = oneOf({" Da", "Da", " m/z"}, random);
        if (m_separator == u" ")
            m_massName.remove(u' ');
    }

    PlateTable write(PlateLayout layout) {
        m_written.hasNames = m_hasHeader;
        Table table = tableOf(layout);
        if (maybe(4))
            table.prepend(
                QStringList{oneOf({"Gel 3 of 2026-01-05", "# exported list", "Peak report"}, m_random)});
        m_written.text = joined(table).toUtf8();
        return m_written;
    }

private:
    bool maybe(std::size_t oneIn) { return m_random.below(oneIn) == 0; }

    [[nodiscard]] QString number(double value, int decimals) const {
        QString text = QString::number(value, 'f', decimals);
        for (qsizetype at = (text + u'.').indexOf(u'.') - 3; at > 0; at -= 3)
            text.insert(at, u'_');
        return text.replace(u'.', m_point).replace(u'_', m_group);
    }
    [[nodiscard]] QStringList masses(const PlateSpot& spot) const {
        QStringList cells;
        for (const double mz : spot.points.mz)
            cells.append(number(mz, 4) + m_unit);
        return cells;
    }
    [[nodiscard]] QStringList intensities(const PlateSpot& spot) const {
        QStringList cells;
        for (const double intensity : spot.points.intensity)
            cells.append(number(intensity, intensity == std::floor(intensity) ? 0 : 2));
        return cells;
    }
    [[nodiscard]] QStringList headed(const QStringList& names, const QStringList& cells) const {
        return m_hasHeader ? names + cells : cells;
    }
    [[nodiscard]] Table twoColumns(const PlateSpot& spot) const {
        return turned({headed({m_massName}, masses(spot)), headed({m_intensityName}, intensities(spot))});
    }

    Table longTable() {
        Table table;
        if (m_hasHeader)
            table.append(QStringList{oneOf({"Spot", "Well", "sample_id", "File", "Where"}, m_random),
                                     m_massName, m_intensityName});
        const bool mergesCells = maybe(4) && m_separator != u" " && m_separator != u"aligned";
        for (const PlateSpot& spot : m_plate) {
            const QStringList names =
                mergesCells ? QStringList{spot.name} : QStringList(std::ssize(spot.points.mz), spot.name);
            table += turned({names, masses(spot), intensities(spot)});
        }
        m_written.hasNames = true;
        return table;
    }

    /// A row of all the masses, and one of intensities for each spot.
    Table matrix(const QString& corner) {
        std::map<double, QStringList> columns;
        const QString absent = oneOf({"0", "", "NA"}, m_random);
        for (std::size_t s = 0; s < m_plate.size(); ++s) {
            for (std::size_t i = 0; i < m_plate[s].points.size(); ++i) {
                QStringList& cells =
                    columns.try_emplace(m_plate[s].points.mz[i], std::ssize(m_plate) + 1, absent)
                        .first->second;
                cells[0] = masses(m_plate[s])[static_cast<qsizetype>(i)];
                cells[static_cast<qsizetype>(s) + 1] = intensities(m_plate[s])[static_cast<qsizetype>(i)];
            }
        }
        Table table{QStringList{corner}};
        for (const PlateSpot& spot : m_plate)
            table.front().append(spot.name);
        for (const auto& column : columns)
            table.append(column.second);
        m_written.hasNames = true;
        return turned(table);
    }

    Table rowsOfEachSpot(bool hasIntensities) {
        Table rows;
        const bool namesAbove = maybe(2);
        for (const PlateSpot& spot : m_plate) {
            if (!hasIntensities) {
                rows.append(headed({spot.name}, masses(spot)));
            } else if (namesAbove) {
                rows << headed({spot.name, m_massName}, masses(spot))
                     << headed({{}, m_intensityName}, intensities(spot));
            } else {
                rows << headed({"m/z_" + spot.name}, masses(spot))
                     << headed({m_intensityName + u'_' + spot.name}, intensities(spot));
            }
        }
        return rows;
    }

    Table stacked(const std::function<Table(const PlateSpot&)>& rowsOf, bool needsTitles) {
        Table table;
        m_written.hasNames = needsTitles || !maybe(3);
        const QString title = oneOf({"%1", "Spot: %1", "# %1", "COM=%1", "Name: %1"}, m_random);
        for (const PlateSpot& spot : m_plate) {
            if (m_written.hasNames)
                table.append(QStringList{title.arg(spot.name)});
            table += rowsOf(spot);
            if (maybe(2) || !m_written.hasNames)
                table.append(QStringList());
        }
        return table;
    }

    [[nodiscard]] Table wrapped(const PlateSpot& spot, std::size_t perLine) const {
        Table table;
        for (std::size_t i = 0; i < spot.points.size(); ++i) {
            if (i % perLine == 0)
                table.emplace_back();
            table.back() << masses(spot)[static_cast<qsizetype>(i)]
                         << intensities(spot)[static_cast<qsizetype>(i)];
        }
        return table;
    }

    /// In two columns of a page, with the header again on the next page.
    Table printed() {
        const Table rows = turned({masses(m_plate[0]), intensities(m_plate[0])});
        const qsizetype height = 3 + static_cast<qsizetype>(m_random.below(6));
        Table table;
        for (qsizetype start = 0; start < rows.size(); start += 2 * height) {
            table << QStringList{QString("Page %1").arg(start / height / 2 + 1)}
                  << QStringList{m_massName, m_intensityName, m_massName, m_intensityName};
            for (qsizetype i = start; i < std::min(start + height, rows.size()); ++i)
                table.append(rows[i] + rows.value(i + height));
            table.append(QStringList());
        }
        return table;
    }

    Table tableOf(PlateLayout layout) {
        using enum PlateLayout;
        const std::size_t perLine = 2 + m_random.below(6);
        switch (layout) {
        case Single:
            return twoColumns(m_plate[0]);
        case Long:
            return longTable();
        case Wide:
            return turned(matrix(m_massName));
        case Matrix:
            return matrix(oneOf({"", "Sample", m_massName}, m_random));
        case SideBySide:
            return turned(rowsOfEachSpot(true));
        case RowPairs:
            return rowsOfEachSpot(true);
        case MassColumns:
            return turned(rowsOfEachSpot(false));
        case MassRows:
            return rowsOfEachSpot(false);
        case Stacked:
            return stacked([&](const PlateSpot& spot) { return twoColumns(spot); }, false);
        case Wrapped:
            return stacked([&](const PlateSpot& spot) { return wrapped(spot, perLine); }, true);
        case Printed:
            return printed();
        }
        return {};
    }

    QString joined(const Table& table) {
        const QString lineEnd = oneOf({"\n", "\r\n"}, m_random);
        const bool isAligned = m_separator == u"aligned";
        const bool padsRight = maybe(2);
        QString text;
        for (QStringList cells : table) {
            m_written.hidesEmptyCells |= m_separator == u" " && cells.contains(QString());
            for (QString& cell : cells) {
                if (isAligned)
                    cell = padsRight ? cell.leftJustified(20) : cell.rightJustified(20);
                else if (m_separator == u"," && cell.contains(u','))
                    cell = u'"' + cell + u'"';
            }
            text += cells.join(isAligned ? QString() : m_separator) + lineEnd;
        }
        return text;
    }

    const std::vector<PlateSpot>& m_plate;
    Random& m_random;
    QString m_separator;
    QString m_point;
    bool m_hasHeader;
    QString m_massName;
    QString m_intensityName;
    QString m_group;
    QString m_unit;
    PlateTable m_written;
};

} // namespace

std::vector<PlateSpot> randomPlate(PlateLayout layout, Random& random) {
    using enum PlateLayout;
    std::vector<PlateSpot> plate(layout == Single || layout == Printed ? 1 : 2 + random.below(5));
    const QString name = oneOf({"A%1", "Spot_%1", "0_B%1"}, random);
    const double stepsPerCount = random.below(2) == 0 ? 1 : 4;
    const double highest = random.below(2) == 0 ? 3000 : 90000;
    for (std::size_t s = 0; s < plate.size(); ++s) {
        plate[s].name = name.arg(s + 1);
        Profile& points = plate[s].points;
        for (std::size_t count = 10 + random.below(25); count > 0; --count) {
            const double intensity = std::floor(random.uniform(50, highest) * stepsPerCount) / stepsPerCount;
            points.append(std::floor(random.uniform(7e6, 3.5e7)) / 1e4,
                          layout == MassColumns || layout == MassRows ? 1 : intensity);
        }
        std::ranges::sort(points.mz);
    }
    return plate;
}

PlateTable writePlateTable(const std::vector<PlateSpot>& plate, PlateLayout layout, Random& random) {
    return PlateWriter(plate, random).write(layout);
}

} // namespace whorl::test
