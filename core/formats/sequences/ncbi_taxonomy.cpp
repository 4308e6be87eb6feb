#include "formats/sequences/ncbi_taxonomy.h"

#include "base/limits.h"
#include "base/numeric.h"
#include "base/text.h"
#include "base/typed_text.h"
#include "formats/io/file_tree.h"
#include "formats/io/inflate.h"
#include "formats/io/text_encoding.h"
#include "system/qt_text.h"
#include "system/read_file.h"
#include "taxonomy/taxonomy.h"
#include "taxonomy/taxonomy_text.h"

#include <QDir>
#include <QFileInfo>

#include <map>
#include <unordered_map>

namespace whorl {
namespace {

constexpr std::uint32_t rootId = 1;
constexpr std::uint32_t animalsId = 33208;
constexpr std::uint32_t vertebratesId = 7742;
constexpr std::uint32_t landPlantsId = 3193;
constexpr std::size_t deepestDumpLineage = 200;

[[noreturn]] void refuseDump() {
    fail(
        whorl::Text::tr("This is no whole NCBI taxonomy. Give taxdump.tar.gz, taxdmp.zip, or the folder with "
                        "nodes.dmp and names.dmp."));
}

QByteArray memberOfTar(const QByteArray& tar, std::string_view name) {
    constexpr qsizetype blockBytes = 512;
    constexpr qsizetype nameBytes = 100;
    constexpr qsizetype sizeAt = 124;
    for (qsizetype at = 0; at + blockBytes <= tar.size();) {
        const qsizetype size =
            QByteArray(tar.mid(at + sizeAt, 12).constData()).trimmed().toLongLong(nullptr, 8);
        if (size < 0 || size > tar.size() - at - blockBytes)
            refuseDump();
        const QByteArray path = '/' + QByteArray(tar.mid(at, nameBytes).constData());
        if (viewOf(path).substr(viewOf(path).rfind('/') + 1) == name)
            return tar.mid(at + blockBytes, size);
        at += blockBytes + (size + blockBytes - 1) / blockBytes * blockBytes;
    }
    return {};
}

/// Calls `visit` with the first four cells of each line.
template <class Visit>
void forEachDumpRow(const QByteArray& file, const Job& job, Visit visit) {
    std::size_t count = 0;
    for (std::string_view rest = viewOf(file); !rest.empty();) {
        if (count++ % 65536 == 0)
            job.report(translate("Core", "Importing the taxonomy"),
                       1 - toDouble(rest.size()) / toDouble(file.size()));
        std::string_view line = takeLine(rest);
        if (trimmed(line).empty())
            continue;
        std::array<std::string_view, 4> cells;
        for (std::string_view& cell : cells) {
            const std::size_t end = std::min(line.find("\t|"), line.size());
            cell = trimmed(line.substr(0, end));
            line.remove_prefix(std::min(line.size(), end + 2));
        }
        visit(cells);
    }
}

std::uint32_t toTaxonId(std::string_view cell) {
    const double number = parseNumber(cell).value_or(0);
    if (!(number >= 1 && number <= UINT32_MAX))
        refuseDump();
    return static_cast<std::uint32_t>(number);
}

/// Most of NCBI's entries stand for a sample, and not for a described taxon.
bool isPlaceholder(std::string_view name, Rank rank, bool isViral) {
    for (const std::string_view mark :
         {" sp.", " cf.", " aff.", " nr.", " gen.", "uncultured", "unidentified", "environmental",
          "enrichment", "metagenome", "symbiont of", " vector "}) {
        if (contains(name, mark))
            return true;
    }
    return rank == Rank::Species && !isViral && (isLower(name.front()) || std::ranges::any_of(name, isDigit));
}

class DumpTree {
public:
    DumpTree(const TaxonomyDump& dump, TaxonomyExtent extent, const Job& job)
        : m_isCompact(extent == TaxonomyExtent::Compact) {
        forEachDumpRow(dump.nodes, job, [&](const auto& cells) {
            const std::uint32_t id = toTaxonId(cells[0]);
            Entry& entry = m_entries[id];
            if (std::exchange(entry.isListed, true))
                refuseDump();
            entry.rank = rankFromKey(cells[2]);
            if (id != rootId)
                m_entries[toTaxonId(cells[1])].children.push_back(id);
        });
        forEachDumpRow(dump.names, job, [&](const auto& cells) {
            addName(m_entries[toTaxonId(cells[0])], cells[1], cells[3]);
        });
        forEachDumpRow(dump.merged, job, [&](const auto& cells) {
            m_formerIds.emplace(toTaxonId(cells[1]), toTaxonId(cells[0]));
        });
        // Where a file is cut short, some taxa lack their names or their parents.
        if (!m_entries.contains(rootId) || std::ranges::any_of(m_entries, [](const auto& each) {
                return !each.second.isListed || each.second.name.empty();
            }))
            refuseDump();
        choose(rootId, {}, 0);
        m_entries[rootId].isKept = true;
    }

    void write(std::uint32_t id, std::size_t depth, std::string_view parentName, std::string& text) const {
        const Entry& entry = m_entries.at(id);
        const bool extendsParent = depth > 0 && entry.name.starts_with(parentName);
        std::string line =
            joined({std::to_string(depth), std::to_string(id), std::string(rankKey(entry.rank)),
                    extendsParent ? '~' + asCell(entry.name.substr(parentName.size())) : asCell(entry.name),
                    entry.speciesLeftOut > 0 ? std::to_string(entry.speciesLeftOut) : "", entry.commonNames,
                    entry.synonyms},
                   "\t");
        line.erase(line.find_last_not_of('\t') + 1);
        text += line + '\n';
        writeOtherNumbers(id, text);
        for (const std::uint32_t child : entry.children) {
            if (m_entries.at(child).isKept)
                write(child, depth + 1, entry.name, text);
        }
    }

private:
    struct Entry {
        std::string_view name;
        std::string commonNames;
        std::string synonyms;
        std::vector<std::uint32_t> children;
        std::uint32_t speciesLeftOut = 0;
        Rank rank = Rank::Unranked;
        bool isListed = false;
        bool isKept = false;
    };
    /// What a taxon lies in.
    struct Surroundings {
        bool isSpeciesRich = false;
        bool isViral = false;
        bool isInSpecies = false;
    };

    static std::string asCell(std::string_view text) {
        std::string cell = toValidUtf8(text);
        std::ranges::replace_if(cell, [](char c) { return c == '\t' || c == ';' || c == '~'; }, ' ');
        return cell;
    }

    void addName(Entry& entry, std::string_view name, std::string_view kind) const {
        const auto append = [&](std::string& list) { list += (list.empty() ? "" : ";") + asCell(name); };
        if (kind == "scientific name")
            entry.name = name;
        else if (kind == "genbank common name")
            entry.commonNames.insert(0, asCell(name) + (entry.commonNames.empty() ? "" : ";"));
        else if (kind == "common name" || kind == "blast name" || kind.ends_with("acronym"))
            append(entry.commonNames);
        // The long ones carry their authors and years.
        else if ((kind.ends_with("synonym") || kind == "equivalent name" || kind.ends_with("morph")) &&
                 (!m_isCompact || (words(name).size() <= 3 &&
                                   name.find_first_of("0123456789(\",.") == std::string_view::npos)))
            append(entry.synonyms);
    }

    void choose(std::uint32_t id, Surroundings around, std::size_t depth) {
        if (depth >= deepestDumpLineage)
            refuseDump();
        Entry& entry = m_entries[id];
        around.isSpeciesRich =
            (around.isSpeciesRich || id == animalsId || id == landPlantsId) && id != vertebratesId;
        around.isViral |= entry.name == "Viruses";
        const bool isStrain = around.isInSpecies;
        around.isInSpecies |= entry.rank == Rank::Species;
        const bool isNamed = !isPlaceholder(entry.name, entry.rank, around.isViral);
        const bool isDetail = (around.isInSpecies && around.isSpeciesRich) ||
                              (isStrain && around.isViral && contains(entry.name, "("));
        entry.isKept = isNamed && (entry.rank != Rank::Unranked || isStrain) &&
                       (!m_isCompact || !isDetail || !entry.commonNames.empty());
        for (const std::uint32_t child : entry.children) {
            choose(child, around, depth + 1);
            const Entry& below = m_entries[child];
            entry.isKept |= below.isKept && (isNamed || !around.isInSpecies);
            entry.speciesLeftOut += below.isKept ? 0 : below.speciesLeftOut;
        }
        entry.speciesLeftOut += !entry.isKept && isNamed && entry.rank == Rank::Species ? 1 : 0;
    }

    void writeOtherNumbers(std::uint32_t id, std::string& text) const {
        for (auto [former, end] = m_formerIds.equal_range(id); former != end; ++former)
            text += '=' + std::to_string(former->second) + '\n';
        for (const std::uint32_t child : m_entries.at(id).children) {
            if (!m_isCompact && (!m_entries.at(child).isKept || !m_entries.at(id).isKept)) {
                text += '=' + std::to_string(child) + '\n';
                writeOtherNumbers(child, text);
            }
        }
    }

    bool m_isCompact;
    std::unordered_map<std::uint32_t, Entry> m_entries;
    std::multimap<std::uint32_t, std::uint32_t> m_formerIds;
};

} // namespace

TaxonomyDump readTaxonomyDump(const QString& path, const Job& job) {
    const QFileInfo info(path);
    std::function<QByteArray(const char*)> member;
    if (info.isDir() || info.suffix() == u"dmp") {
        member = [folder = QDir(info.isDir() ? path : info.path())](const char* name) {
            const QString file = folder.filePath(QLatin1String(name));
            return QFile::exists(file) ? readFile(file) : QByteArray();
        };
    } else if (const QByteArray bytes = readFile(path); isZip(viewOf(bytes))) {
        member = [bytes](const char* name) {
            const auto archive = FileTree::ofZip(bytes);
            return archive->paths().contains(QLatin1String(name)) ? archive->read(QLatin1String(name))
                                                                  : QByteArray();
        };
    } else {
        member = [tar = isGzip(viewOf(bytes)) ? inflateAll(viewOf(bytes), limits::archiveBytes, job)
                                              : bytes](const char* name) { return memberOfTar(tar, name); };
    }
    return {member("nodes.dmp"), member("names.dmp"), member("merged.dmp")};
}

std::string taxonomyText(const TaxonomyDump& dump, const std::string& source, TaxonomyExtent extent,
                         const Job& job) {
    std::string text = joined({std::string(taxonomyHeading), std::to_string(taxonomyTextVersion),
                               toQt(source).simplified().toStdString()},
                              "\t") +
                       '\n';
    DumpTree(dump, extent, job).write(rootId, 0, {}, text);
    return text;
}

} // namespace whorl
