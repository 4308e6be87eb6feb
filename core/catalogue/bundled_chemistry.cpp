#include "catalogue/bundled_chemistry.h"

#include "base/text.h"
#include "storage/stored_settings.h"
#include "system/qt_text.h"
#include "system/read_file.h"

namespace whorl {
namespace {

/// The rows of a bundled table, each padded to `columns`.
std::vector<std::vector<std::string>> readTable(const char* name, std::size_t columns) {
    const QByteArray text = readFile(QStringLiteral(":/tables/%1.tsv").arg(QLatin1String(name)));
    std::vector<std::vector<std::string>> rows;
    for (const std::string_view line : split(viewOf(text), '\n')) {
        if (trimmed(line).empty() || line.starts_with('#'))
            continue;
        const std::vector<std::string_view> cells = split(trimmed(line), '\t');
        rows.emplace_back(cells.begin(), cells.end()).resize(columns);
    }
    return rows;
}

std::vector<std::string> listIn(std::string_view cell) {
    std::vector<std::string> items;
    for (const std::string_view item : split(cell, ';')) {
        if (!item.empty())
            items.emplace_back(item);
    }
    return items;
}

Enzyme enzymeFromRow(const std::vector<std::string>& row) {
    Enzyme enzyme = Enzyme::define(row[0], row[1]);
    for (const auto& [modification, otherNames] : commonBundledModifications()) {
        if (contains(row[2], modification.name))
            enzyme.fixed.push_back(modification);
        if (contains(row[3], modification.name))
            enzyme.variable.push_back(modification);
    }
    enzyme.proteins = listIn(row[4]);
    if (!row[5].empty())
        enzyme.caution = enumFromName<Enzyme::Caution>(row[5]);
    return enzyme;
}

} // namespace

const std::vector<Known<Enzyme>>& bundledEnzymes() {
    static const auto enzymes = [] {
        std::vector<Known<Enzyme>> all;
        for (const auto& row : readTable("enzymes", 7))
            all.push_back({enzymeFromRow(row), listIn(row[6])});
        return all;
    }();
    return enzymes;
}

const std::vector<Known<Modification>>& commonBundledModifications() {
    static const auto modifications = [] {
        std::vector<Known<Modification>> all;
        for (const auto& row : readTable("modifications", 4))
            all.push_back({Modification::define(row[0], row[1], std::stoi(row[2])), listIn(row[3])});
        return all;
    }();
    return modifications;
}

const std::vector<Known<Modification>>& unimodModifications() {
    static const auto modifications = [] {
        std::vector<Known<Modification>> all;
        for (const auto& row : readTable("all-modifications", 6)) {
            for (const std::string& sites : listIn(row[4]))
                all.push_back({Modification::define(row[0] + " (" + sites + ')', row[1], std::stoi(row[2])),
                               listIn(row[5])});
        }
        return all;
    }();
    return modifications;
}

} // namespace whorl
