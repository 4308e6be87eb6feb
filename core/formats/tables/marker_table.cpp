#include "formats/tables/marker_table.h"

#include "base/typed_text.h"
#include "chemistry/mass.h"
#include "formats/tables/cell_table.h"
#include "system/qt_text.h"

#include <QRegularExpression>

#include <map>
#include <numeric>
#include <set>

namespace whorl {
namespace {

/// By its first residue, which tables count with a slip of one now and then, or by its letter.
std::optional<std::size_t> markerPlaceIn(const QString& title) {
    static const QRegularExpression numbered(QStringLiteral(R"(^(?:COL|α)\D*\d\D*?(?:\d\D+)?(\d{3})(?!\d))"),
                                             QRegularExpression::CaseInsensitiveOption);
    const int first = numbered.match(title).captured(1).toInt();
    for (std::size_t place = 0; place < markerPlaces.size(); ++place) {
        if (std::abs(first - static_cast<int>(markerPlaces[place].first)) <= 1)
            return place;
    }
    const std::string letter = QString(title).section(u' ', 0, 0).replace(u'\'', u'′').toStdString();
    const auto named = std::ranges::find(collagenMarkers, letter, &Marker::name);
    return named == collagenMarkers.end() ? std::nullopt : std::optional(named->place);
}

/// For each place, its masses as the table lists them; 0 for an empty cell.
using MassesOfPlaces = std::array<std::vector<double>, markerPlaces.size()>;

double neutralMassIn(const QString& cell) {
    const double mz = parseTypedNumber(cell.toStdString()).value_or(0);
    // A whole number is too coarse to tell a peptide.
    return mz > 500 && mz < 6000 && (cell.contains(u'.') || cell.contains(u',')) ? mz - protonDa : 0;
}

/// A place's only mass is its last marker's, the heavier form.
MarkerMasses byMarker(MassesOfPlaces places) {
    MarkerMasses masses{};
    for (std::size_t marker = masses.size(); marker-- > 0;) {
        if (std::vector<double>& left = places[collagenMarkers[marker].place]; !left.empty()) {
            masses[marker] = left.back();
            left.pop_back();
        }
    }
    return masses;
}

qsizetype columnTitled(const QStringList& header, const QString& titles) {
    static const QRegularExpression punctuation(QStringLiteral("[^a-z]"));
    for (const QString& title : titles.split(u' ')) {
        for (qsizetype column = 0; column < header.size(); ++column) {
            if (header[column].toLower().remove(punctuation) == title)
                return column;
        }
    }
    return -1;
}

} // namespace

std::vector<ListedAnimal> parseMarkerTable(const QByteArray& content, const Job& job) {
    if (content.size() > largestMarkerTableBytes)
        fail(Text::tr("A table of markers can have at most %1 MB.").arg(largestMarkerTableBytes >> 20));
    const std::vector<CellTable> tables = readCellTables(content, job);
    const QString nameTitles = QStringLiteral("species taxonname taxon");
    constexpr int mostTitleRows = 20;
    CellTable rows = tables.empty() ? CellTable() : tables.front();
    for (int skipped = 0;
         skipped < mostTitleRows && !rows.isEmpty() && columnTitled(rows.front(), nameTitles) < 0; ++skipped)
        rows.removeFirst();
    const QStringList header = rows.value(0);
    const qsizetype name = columnTitled(header, nameTitles);
    const qsizetype marker = columnTitled(header, QStringLiteral("marker"));
    const qsizetype mass = columnTitled(header, QStringLiteral("mass"));
    const qsizetype taxonId = columnTitled(header, QStringLiteral("taxid"));
    const qsizetype family = columnTitled(header, QStringLiteral("family"));
    std::vector<std::optional<std::size_t>> placesOfColumns;
    std::ranges::transform(header, std::back_inserter(placesOfColumns), markerPlaceIn);
    // Of a place's two columns, that of the heavier form says so, wherever it stands.
    static const QRegularExpression heavier(QStringLiteral(R"(['′]|\D16\W*$)"));
    std::vector<qsizetype> columns(static_cast<std::size_t>(header.size()));
    std::iota(columns.begin(), columns.end(), 0);
    std::ranges::stable_partition(columns,
                                  [&](qsizetype column) { return !header[column].contains(heavier); });

    std::map<QString, std::pair<ListedAnimal, MassesOfPlaces>> byName;
    for (const QStringList& cells : rows.mid(1)) {
        if (cells.value(name).isEmpty())
            continue;
        auto& [animal, places] = byName[cells[name]];
        animal = {cells[name].toStdString(), cells.value(taxonId).toUInt(),
                  cells.value(family).toStdString()};
        if (marker < 0) {
            places = {};
            for (const qsizetype column : columns) {
                if (const std::optional<std::size_t> place =
                        placesOfColumns[static_cast<std::size_t>(column)])
                    places[*place].push_back(neutralMassIn(cells.value(column)));
            }
        } else if (const std::optional<std::size_t> place = markerPlaceIn(cells.value(marker))) {
            std::vector<double>& own = places[*place];
            if (const double massDa = neutralMassIn(cells.value(mass));
                massDa > 0 && std::ranges::count(own, massDa) == 0)
                own.insert(std::ranges::lower_bound(own, massDa), massDa);
        }
    }
    std::vector<ListedAnimal> animals;
    for (auto& [key, listed] : byName) {
        listed.first.massesDa = byMarker(listed.second);
        if (listed.first.massesDa != MarkerMasses{})
            animals.push_back(std::move(listed.first));
    }
    if (animals.empty())
        fail(Text::tr("It is no table of collagen markers. That needs a column \"Species\" and one for each "
                      "marker, or the columns \"Taxon name\", \"Marker\" and \"Mass\"."));
    return animals;
}

} // namespace whorl
