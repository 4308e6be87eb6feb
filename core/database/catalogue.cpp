#include "database/catalogue.h"

#include "base/text.h"
#include "storage/config_file.h"
#include "storage/stored_settings.h"
#include "system/qt_text.h"
#include "system/read_file.h"

namespace whorl {
namespace {

constexpr int catalogueVersion = 1;
constexpr QLatin1String catalogueFile("chemistry.json");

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

const std::vector<Modification>& bundledModifications() {
    static const auto modifications = [] {
        std::vector<Modification> all;
        for (const auto& row : readTable("modifications", 3))
            all.push_back(Modification::define(row[0], row[1], std::stoi(row[2])));
        return all;
    }();
    return modifications;
}

Enzyme enzymeFromRow(const std::vector<std::string>& row) {
    Enzyme enzyme = Enzyme::define(row[0], row[1]);
    for (const Modification& modification : bundledModifications()) {
        if (contains(row[2], modification.name))
            enzyme.fixed.push_back(modification);
        if (contains(row[3], modification.name))
            enzyme.variable.push_back(modification);
    }
    for (const std::string_view protein : split(row[4], ';')) {
        if (!protein.empty())
            enzyme.proteins.emplace_back(protein);
    }
    if (!row[5].empty())
        enzyme.caution = enumFromName<Enzyme::Caution>(row[5]);
    return enzyme;
}

const std::vector<Enzyme>& bundledEnzymes() {
    static const auto enzymes = [] {
        std::vector<Enzyme> all;
        for (const auto& row : readTable("enzymes", 6))
            all.push_back(enzymeFromRow(row));
        return all;
    }();
    return enzymes;
}

/// "Lys-C", "LysC" and "lys c" are one name.
std::string comparable(std::string_view name) {
    std::string key = lowerAscii(name);
    std::erase_if(key, [](char c) { return c == ' ' || c == '-' || c == '_'; });
    return key;
}

template <class Item>
const Item* findByName(const std::vector<Item>& items, std::string_view name) {
    const auto found =
        std::ranges::find(items, comparable(name), [](const Item& item) { return comparable(item.name); });
    return found == items.end() ? nullptr : &*found;
}

template <class Item>
std::vector<Item> withOverrides(std::vector<Item> all, const std::vector<Item>& own) {
    std::erase_if(all, [&](const Item& item) { return findByName(own, item.name) != nullptr; });
    all.insert(all.end(), own.begin(), own.end());
    return all;
}

} // namespace

template <class Archive>
void fields(Archive& archive, Catalogue& catalogue) {
    archive("enzymes", catalogue.userEnzymes)("modifications", catalogue.userModifications);
}

const Catalogue& Catalogue::builtIn() {
    static const Catalogue catalogue;
    return catalogue;
}

Catalogue Catalogue::load() {
    return aboutFile(configFilePath(catalogueFile),
                     [] { return fromJson<Catalogue>(readConfigFile(catalogueFile, catalogueVersion)); });
}

void Catalogue::save() const {
    writeConfigFile(catalogueFile, catalogueVersion, toJson(*this).toObject());
}

std::vector<Enzyme> Catalogue::enzymes() const {
    return withOverrides(bundledEnzymes(), userEnzymes);
}

std::vector<Modification> Catalogue::modifications() const {
    return withOverrides(bundledModifications(), userModifications);
}

Enzyme Catalogue::enzyme(const QString& nameOrRule) const {
    const std::string text = nameOrRule.toStdString();
    if (const std::vector<Enzyme> all = enzymes(); const Enzyme* named = findByName(all, text))
        return *named;
    if (!contains(text, "|"))
        fail(Text::tr("There is no enzyme \"%1\". \"whorl-cli list enzymes\" shows them all.")
                 .arg(nameOrRule));
    return Enzyme::define(text, text);
}

Modification Catalogue::modification(const QString& nameOrChange) const {
    const std::string text = nameOrChange.toStdString();
    if (const std::vector<Modification> all = modifications();
        const Modification* named = findByName(all, text))
        return *named;
    const std::string_view change = trimmed(std::string_view(text).substr(0, text.rfind('(')));
    if (!parseNumber(change) && !formulaMass(change))
        fail(Text::tr("There is no modification \"%1\". \"whorl-cli list modifications\" shows them all.")
                 .arg(nameOrChange));
    return Modification::define(text, change);
}

SearchSettings defaultSearchSettings() {
    const Catalogue& catalogue = Catalogue::builtIn();
    SearchSettings settings;
    settings.enzyme = catalogue.enzyme(QStringLiteral("Trypsin"));
    settings.fixed = {catalogue.modification(QStringLiteral("Carbamidomethyl (C)"))};
    settings.variable = {catalogue.modification(QStringLiteral("Oxidation (M)"))};
    return settings;
}

} // namespace whorl
