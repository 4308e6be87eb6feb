#include "catalogue/modification_names.h"

#include "base/text.h"
#include "base/typed_text.h"
#include "system/qt_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <set>

namespace whorl {
namespace {

using Entry = Known<Modification>;
using Entries = std::span<const Entry>;

/// "Deamidation" and "Deamidated" give the same, and so do "methylation" and "Methyl".
std::string stemOf(std::string_view name) {
    std::string stem = comparableName(name);
    for (const std::string_view ending : {"ation", "ated"}) {
        if (stem.ends_with(ending))
            stem.erase(stem.size() - ending.size());
    }
    return stem;
}

std::string recordName(const Modification& modification) {
    return "unimod:" + std::to_string(modification.unimodRecord);
}

/// "s, t", "Ser/Thr" and "protein N-terminus" as Unimod writes sites. Empty if the text names none.
std::optional<std::string> standardSites(std::string_view typed) {
    static const QRegularExpression pattern(
        QStringLiteral(R"(^\s*(?:(protein|peptide|any)?[ _-]*([nc])[ _-]*term(?:inus|inal)?)?([a-z,/ ]*)$)"));
    static const QStringList codes = QStringLiteral("ala asx cys asp glu phe gly his ile xle lys leu met asn "
                                                    "pyl pro gln arg ser thr sec val trp xaa tyr glx")
                                         .split(u' ');
    const QRegularExpressionMatch match = pattern.match(toQt(typed).toLower());
    if (!match.hasMatch())
        return std::nullopt;
    QString sites;
    if (match.hasCaptured(2))
        sites = (match.captured(1) == u"protein" ? "Protein " : "") + match.captured(2).toUpper() + "-term ";
    for (const QString& word : match.captured(3).replace(u',', u' ').replace(u'/', u' ').split(u' ')) {
        const qsizetype code = codes.indexOf(word);
        sites += code < 0 ? word.toUpper() : QString(QLatin1Char(static_cast<char>('A' + code)));
    }
    const std::string standard = sites.trimmed().toStdString();
    return Modification::onSites(standard) ? std::optional(standard) : std::nullopt;
}

template <class Predicate>
std::vector<Modification> thoseWhere(Entries entries, Predicate holds) {
    std::vector<Modification> found;
    for (const Entry& entry : entries) {
        if (holds(entry))
            found.push_back(entry.item);
    }
    return found;
}

std::vector<std::string> namesOf(const std::vector<Modification>& modifications) {
    std::vector<std::string> names(modifications.size());
    std::ranges::transform(modifications, names.begin(), &Modification::name);
    return names;
}

class Resolver {
public:
    Resolver(Entries known, std::size_t commonCount) : m_known(known), m_common(known.first(commonCount)) {}

    /// One if the text has one meaning; else those that it might mean, or none.
    [[nodiscard]] std::vector<Modification> meanings(std::string_view text) const {
        if (auto found = titled(text); !found.empty())
            return found;
        // The sites follow in brackets, or after a space, "of", "on" or an @.
        const bool hasBrackets = text.ends_with(')');
        for (std::size_t cut = text.size(); cut-- > 1;) {
            if (hasBrackets ? text[cut] != '(' : text[cut] != ' ' && text[cut] != '@')
                continue;
            const auto sites = standardSites(text.substr(cut + 1, text.size() - cut - (hasBrackets ? 2 : 1)));
            const std::string_view title = text.substr(0, cut);
            const std::size_t filler = title.ends_with(" of") || title.ends_with(" on") ? 3 : 0;
            if (auto found =
                    sites ? onSites(title.substr(0, cut - filler), *sites) : std::vector<Modification>();
                !found.empty())
                return found;
        }
        return {};
    }

private:
    /// By the first of these that finds any: a common one's other name, a common one's title, any title, and
    /// Unimod's descriptions.
    [[nodiscard]] std::vector<Modification> titled(std::string_view title) const {
        const std::string stem = stemOf(title);
        const auto byTitle = [&](const Entry& entry) {
            return stemOf(entry.item.title()) == stem ||
                   (entry.item.unimodRecord > 0 && recordName(entry.item) == stem);
        };
        const auto byOtherName = [&](const Entry& entry) {
            return std::ranges::find(entry.otherNames, stem, stemOf) != entry.otherNames.end();
        };
        std::vector<Modification> found = thoseWhere(m_common, byOtherName);
        if (found.empty())
            found = thoseWhere(m_common, byTitle);
        if (found.empty())
            found = thoseWhere(m_known, byTitle);
        if (!found.empty())
            return found;
        // A description holds for its whole record, also where some sites are listed among the common ones.
        std::set<int> records;
        for (const Modification& described : thoseWhere(m_known, byOtherName))
            records.insert(described.unimodRecord);
        return thoseWhere(m_known,
                          [&](const Entry& entry) { return records.contains(entry.item.unimodRecord); });
    }

    [[nodiscard]] std::vector<Modification> onSites(std::string_view title, const std::string& sites) const {
        const Modification wanted = Modification::onSites(sites).value_or(Modification());
        std::set<std::string> titles;
        for (const Modification& each : titled(title))
            titles.insert(each.title());
        std::vector<Modification> found;
        for (const std::string& each : titles) {
            if (const auto fitting = fit(each, wanted, sites))
                found.push_back(*fitting);
        }
        return found;
    }

    /// The listed modification of this title on the wanted sites, or one made for them if all are known.
    [[nodiscard]] std::optional<Modification> fit(const std::string& title, const Modification& wanted,
                                                  const std::string& sites) const {
        const std::vector<Modification> listed =
            thoseWhere(m_known, [&](const Entry& entry) { return entry.item.title() == title; });
        ResidueSet allowed;
        const Modification* model = nullptr;
        for (const Modification& each : listed) {
            if (each.position != wanted.position || (each.residues & wanted.residues).empty() ||
                (model && std::abs(model->delta.monoisotopicDa - each.delta.monoisotopicDa) > 1e-6))
                continue;
            if (each.residues == wanted.residues)
                return each;
            allowed = allowed | each.residues;
            model = model ? model : &each;
        }
        if (model && (wanted.residues & ~allowed).empty())
            return Modification::define(title + " (" + sites + ')', model->change, model->unimodRecord);
        // "Pyro-Glu (Q)" leaves out the only position that it can have.
        if (listed.size() == 1 && wanted.position == Position::Anywhere &&
            listed[0].residues == wanted.residues)
            return listed[0];
        return std::nullopt;
    }

    Entries m_known;
    Entries m_common;
};

} // namespace

Modification modificationMeant(std::string_view text, Entries known, std::size_t commonCount) {
    constexpr std::size_t mostOffered = 8;
    text = trimmed(text);
    const std::string key = comparableName(text);
    // Unimod has names that differ only in case or hyphens.
    std::vector<Modification> meanings =
        thoseWhere(known, [&](const Entry& entry) { return entry.item.name == text; });
    if (meanings.empty()) {
        std::string change(trimmed(text.substr(0, text.rfind('('))));
        // A few titles, such as DHP, could be read as formulas.
        const auto isTitle = [&](const Entry& entry) {
            return entry.item.unimodRecord > 0 && entry.item.title() == change;
        };
        if (parseTypedNumber(change) || (formulaMass(change) && std::ranges::none_of(known, isTitle))) {
            std::ranges::replace(change, ',', '.');
            const std::string_view rest = text.substr(std::min(text.rfind('('), text.size()));
            const auto sites =
                rest.ends_with(')') ? standardSites(rest.substr(1, rest.size() - 2)) : std::nullopt;
            return Modification::define(sites ? change + " (" + *sites + ')' : std::string(text), change);
        }
        meanings =
            thoseWhere(known, [&](const Entry& entry) { return comparableName(entry.item.name) == key; });
    }
    if (meanings.empty())
        meanings = Resolver(known, commonCount).meanings(text);
    if (meanings.size() == 1)
        return meanings.front();
    if (!meanings.empty()) {
        meanings.resize(std::min(meanings.size(), mostOffered));
        fail(Text::tr("\"%1\" can mean several modifications.").arg(toQt(text)) +
             toQt(offerNames(namesOf(meanings))));
    }
    const auto all = [](const Entry&) { return true; };
    std::vector<std::string> near = nearNames(text, namesOf(thoseWhere(known.first(commonCount), all)));
    if (near.empty())
        near = nearNames(text, namesOf(thoseWhere(known, all)));
    fail(Text::tr("There is no modification \"%1\".").arg(toQt(text)) + toQt(offerNames(near)) + u' ' +
         Text::tr("\"whorl-cli list modifications WORD\" searches them all."));
}

bool matchesWords(const Entry& known, std::span<const std::string_view> words) {
    return std::ranges::all_of(words, [&](std::string_view word) {
        if (const auto massDa = parseTypedNumber(word)) {
            const std::size_t point = word.find_first_of(".,");
            const double decimals =
                point == std::string_view::npos ? 0 : static_cast<double>(word.size() - point - 1);
            // A whole last digit after the point, as people both round and cut off.
            return std::abs(known.item.delta.monoisotopicDa - *massDa) <=
                   std::min(0.5, std::pow(10, -decimals));
        }
        const std::string stem = stemOf(word);
        const auto holdsIt = [&](const std::string& name) { return contains(comparableName(name), stem); };
        return holdsIt(known.item.name) || std::ranges::any_of(known.otherNames, holdsIt) ||
               recordName(known.item) == stem;
    });
}

std::vector<std::string> splitModificationNames(std::string_view text) {
    std::vector<std::string> names;
    int depth = 0;
    std::size_t start = 0;
    for (std::size_t i = 0; i <= text.size(); ++i) {
        const char c = i < text.size() ? text[i] : ';';
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        const bool isDecimal =
            c == ',' && i > 0 && i + 1 < text.size() && isDigit(text[i - 1]) && isDigit(text[i + 1]);
        if (i < text.size() && ((c != ',' && c != ';') || depth > 0 || isDecimal))
            continue;
        if (const std::string_view name = trimmed(text.substr(start, i - start)); !name.empty())
            names.emplace_back(name);
        start = i + 1;
    }
    return names;
}

} // namespace whorl
