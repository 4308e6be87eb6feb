#include "catalogue/catalogue.h"

#include "base/text.h"
#include "base/typed_text.h"
#include "catalogue/modification_names.h"
#include "chemistry/enzyme_titles.h"
#include "storage/config_file.h"
#include "storage/stored_settings.h"
#include "system/qt_text.h"

#include <QRegularExpression>

#include <set>

namespace whorl {
namespace {

constexpr int catalogueVersion = 1;
constexpr QLatin1String catalogueFile("chemistry.json");

template <class Item>
const Item* findByName(const std::vector<Item>& items, std::string_view name) {
    const auto found = std::ranges::find(items, comparableName(name),
                                         [](const Item& item) { return comparableName(item.name); });
    return found == items.end() ? nullptr : &*found;
}

template <class Item>
std::vector<Known<Item>> withOverrides(std::vector<Known<Item>> all, const std::vector<Item>& own) {
    std::erase_if(all, [&](const Known<Item>& known) { return findByName(own, known.item.name) != nullptr; });
    for (const Item& item : own)
        all.push_back({item, {}});
    return all;
}

template <class Item>
std::vector<Item> itemsOf(const std::vector<Known<Item>>& known) {
    std::vector<Item> items(known.size());
    std::ranges::transform(known, items.begin(), &Known<Item>::item);
    return items;
}

std::vector<Known<Modification>> withUnimod(std::vector<Known<Modification>> common) {
    std::set<std::string> listed;
    for (const Known<Modification>& known : common)
        listed.insert(comparableName(known.item.name));
    std::ranges::copy_if(
        unimodModifications(), std::back_inserter(common),
        [&](const Known<Modification>& known) { return !listed.contains(comparableName(known.item.name)); });
    return common;
}

std::optional<Enzyme> enzymeNamed(const std::vector<Known<Enzyme>>& known, const QString& name) {
    std::string key = comparableName(name.toStdString());
    if (const auto all = itemsOf(known); const Enzyme* named = findByName(all, key))
        return *named;
    if (constexpr std::string_view prefix = "endoproteinase"; key.starts_with(prefix))
        key.erase(0, prefix.size());
    for (const auto& [enzyme, otherNames] : known) {
        if (comparableName(enzyme.name) == key ||
            std::ranges::find(otherNames, key, comparableName) != otherNames.end())
            return enzyme;
    }
    for (const EnzymeGroup& group : enzymeGroups()) {
        for (const EnzymeGroup::Member& member : group.members) {
            if (comparableName(member.title) == key && comparableName(member.name) != key)
                return enzymeNamed(known, toQt(member.name));
        }
    }
    return std::nullopt;
}

/// One of several that cut together.
Enzyme enzymePart(const std::vector<Known<Enzyme>>& known, const QString& text) {
    if (const auto named = enzymeNamed(known, text))
        return *named;
    if (text.contains(u'|'))
        return Enzyme::define(text.toStdString(), text.toStdString());
    // A slash joins two enzymes as in Trypsin/Lys-C, unless it is part of a name as in Trypsin/P.
    for (qsizetype slash = text.indexOf(u'/'); slash >= 0; slash = text.indexOf(u'/', slash + 1)) {
        const auto first = enzymeNamed(known, text.left(slash));
        if (const auto second = enzymeNamed(known, text.mid(slash + 1)); first && second)
            return Enzyme::together({*first, *second});
    }
    std::vector<std::string> names(known.size());
    std::ranges::transform(itemsOf(known), names.begin(), &Enzyme::name);
    fail(Text::tr("There is no enzyme \"%1\".").arg(text) +
         toQt(offerNames(nearNames(text.toStdString(), names))) + u' ' +
         Text::tr("\"whorl-cli list enzymes\" shows them all."));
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
    return itemsOf(withOverrides(bundledEnzymes(), userEnzymes));
}

std::vector<Modification> Catalogue::modifications() const {
    return itemsOf(withOverrides(commonBundledModifications(), userModifications));
}

std::vector<Known<Modification>> Catalogue::findModifications(const QString& searchWords) const {
    const std::string text = searchWords.toStdString();
    const std::vector<std::string_view> wanted = words(text);
    const std::vector<Known<Modification>> common =
        withOverrides(commonBundledModifications(), userModifications);
    std::vector<Known<Modification>> found = withUnimod(common);
    // Among the rest, Phospho (H) comes before Cresylphosphate (H).
    const std::string start = wanted.empty() ? "" : comparableName(wanted.front());
    std::stable_partition(
        found.begin() + std::ssize(common), found.end(),
        [&](const Known<Modification>& known) { return comparableName(known.item.name).starts_with(start); });
    std::erase_if(found, [&](const Known<Modification>& known) { return !matchesWords(known, wanted); });
    return found;
}

Enzyme Catalogue::enzyme(const QString& nameOrRule) const {
    const std::vector<Known<Enzyme>> known = withOverrides(bundledEnzymes(), userEnzymes);
    if (const auto named = enzymeNamed(known, nameOrRule))
        return *named;
    static const QRegularExpression joint(QStringLiteral("[+,&]| and "));
    // A comma within a rule is a slip that the rule's own message explains best.
    std::vector<Enzyme> parts;
    for (const QString& part : nameOrRule.contains(u'|') ? nameOrRule.split(u'+') : nameOrRule.split(joint))
        parts.push_back(enzymePart(known, part.trimmed()));
    return Enzyme::together(parts);
}

std::vector<Enzyme> Catalogue::partsOf(const Enzyme& enzyme) const {
    const std::vector<Enzyme> all = enzymes();
    std::vector<Enzyme> parts;
    for (const QString& name : toQt(enzyme.name).split(toQt(Enzyme::nameJoint))) {
        const Enzyme* part = findByName(all, name.toStdString());
        if (!part)
            return {enzyme};
        parts.push_back(*part);
    }
    return parts.size() > 1 && !findByName(all, enzyme.name) ? parts : std::vector{enzyme};
}

Modification Catalogue::modification(const QString& nameOrChange) const {
    const std::string text = nameOrChange.toStdString();
    // The usual names are found without reading all of Unimod.
    if (const std::vector<Modification> common = modifications();
        const Modification* named = findByName(common, text))
        return *named;
    const std::vector<Known<Modification>> common =
        withOverrides(commonBundledModifications(), userModifications);
    return modificationMeant(text, withUnimod(common), common.size());
}

QStringList Catalogue::modificationNamesIn(const QString& list) const {
    // The user's own names can hold commas.
    if (findByName(userModifications, list.toStdString()))
        return {list};
    QStringList names;
    for (const std::string& name : splitModificationNames(list.toStdString()))
        names.append(toQt(name));
    return names.isEmpty() ? QStringList{list} : names;
}

} // namespace whorl
