#include "database/database.h"

#include "base/numeric.h"
#include "base/text.h"
#include "formats/sequences/sequence_input.h"
#include "index/protein_set.h"
#include "storage/stored_protein.h"
#include "system/qt_text.h"

#include <map>

namespace whorl {
namespace {

std::uint32_t toCount(std::string_view text) {
    return static_cast<std::uint32_t>(std::clamp(parseNumber(text).value_or(0), 0.0, 4e9));
}

/// "1-18 19-24", counted from 1. "37-36" is the bond between two chains.
void readStretches(std::string_view text, std::size_t length, std::vector<Stretch>& stretches) {
    stretches.clear();
    for (const std::string_view word : words(text)) {
        const std::vector<std::string_view> ends = split(word, '-');
        const Stretch stretch{toCount(ends.front()) - 1, toCount(ends.back())};
        if (stretch.begin > stretch.end || stretch.end > length)
            refuseDamagedDatabase();
        stretches.push_back(stretch);
    }
}

} // namespace

void refuseDamagedDatabase() {
    fail(Text::tr("The database is damaged. Remove it and add it again."));
}

Database::Database(sql::Connection connection) : m_connection(std::move(connection)) {
    m_fileVersion = m_connection.requireKind(databaseFileKind, Text::tr("It is not a Whorl database."));
    auto facts = m_connection.facts();
    m_info = {facts["name"],
              facts["source"],
              facts["release"],
              facts["checksum"],
              toCount(facts["proteins"]),
              toCount(facts["decoys"]),
              facts["translated"] == "1",
              findEnum<SequenceFormat>(facts["format"]).value_or(SequenceFormat::Fasta)};
    m_info.source = m_info.address();
    m_readerVersion = static_cast<int>(std::min(toCount(facts["reader"]), 1000U));
    // Every reader has read UniProt's own headers alike.
    m_info.isOutdated = m_readerVersion < sequenceReaderVersion && !contains(m_info.source, "://");
    m_duplicates = toCount(facts["duplicates"]);
    m_sourceStamp = facts["stamp"];
    if (m_info.proteins == 0 || m_info.checksum.empty())
        refuseDamagedDatabase();
}

std::shared_ptr<const Database> Database::open(const QString& path) {
    return aboutFile(path, [&] {
        return std::make_shared<const Database>(sql::Connection(path, sql::Connection::Mode::Read));
    });
}

ProteinRecord Database::describe(std::uint32_t protein) const {
    const std::scoped_lock lock(m_mutex);
    if (!m_describe) {
        const std::string query = fill("SELECT accession, protein.name, description, organism.name, %1 FROM "
                                       "protein JOIN organism ON organism.id = organism WHERE protein.id = ?",
                                       {m_fileVersion < 2 ? "0" : "taxon"});
        m_describe = m_connection.prepare(query.c_str());
    }
    if (!m_describe->bind(protein).step())
        refuseDamagedDatabase();
    const auto text = [&](int column) { return std::string(m_describe->bytes(column)); };
    ProteinRecord record{
        text(0), text(1), text(2), text(3), {}, {}, static_cast<std::uint32_t>(m_describe->integer(4))};
    m_describe->reset();
    if (m_fileVersion > 2 && m_info.format == SequenceFormat::UniProtText) {
        sql::Statement row = m_connection.prepare(
            "SELECT kind, first, last, note FROM feature WHERE protein = ? ORDER BY rowid");
        for (row.bind(protein); row.step();) {
            if (row.integer(0) < 0 || row.integer(0) > static_cast<int>(Feature::Kind::Variant) ||
                row.integer(1) < 1 || row.integer(1) > row.integer(2))
                refuseDamagedDatabase();
            record.features.push_back(
                {static_cast<Feature::Kind>(row.integer(0)),
                 {static_cast<std::uint32_t>(row.integer(1) - 1), static_cast<std::uint32_t>(row.integer(2))},
                 std::string(row.bytes(3))});
        }
    }
    return record;
}

std::vector<ProteinRecord> Database::find(const std::string& text, std::size_t most) const {
    std::vector<std::pair<std::uint32_t, ProteinRecord>> found;
    for (const char* query :
         {"SELECT id, sequence, removed FROM protein WHERE accession = ?1 COLLATE NOCASE OR name = ?1 "
          "COLLATE NOCASE",
          "SELECT id, sequence, removed FROM protein WHERE instr(lower(description), lower(?1))"}) {
        const std::scoped_lock lock(m_mutex);
        if (!found.empty())
            break;
        sql::Statement row = m_connection.prepare(query);
        for (row.bind(text); found.size() < most && row.step();) {
            ProteinRecord& record =
                found.emplace_back(row.integer(0), ProteinRecord{.sequence = std::string(row.bytes(1))})
                    .second;
            readStretches(row.bytes(2), record.sequence.size(), record.removed);
        }
    }
    std::vector<ProteinRecord> records;
    for (auto& [id, residues] : found) {
        ProteinRecord& record = records.emplace_back(describe(id));
        record.sequence = std::move(residues.sequence);
        record.removed = std::move(residues.removed);
    }
    return records;
}

std::vector<Organism> Database::organisms() const {
    const std::scoped_lock lock(m_mutex);
    std::vector<Organism> organisms;
    for (sql::Statement row = m_connection.prepare(
             m_fileVersion < 2 ? "SELECT name, '', 0 FROM organism ORDER BY id"
                               : "SELECT name, common_names, taxon FROM organism ORDER BY id");
         row.step();)
        organisms.push_back({std::string(row.bytes(0)), std::string(row.bytes(1)),
                             static_cast<std::uint32_t>(row.integer(2))});
    return organisms;
}

void Database::writeProteinSet(const ByteSink& sink, const Job& job) const {
    const std::scoped_lock lock(m_mutex);
    ProteinSetWriter writer(sink);
    std::vector<Stretch> removed;
    const std::string stage = translate("Core", "Loading sequences");
    const std::uint32_t total = m_info.proteins + m_info.decoys;
    std::uint32_t count = 0;
    for (sql::Statement row = m_connection.prepare(
             "SELECT id, sequence, removed, organism, decoy_mark FROM protein ORDER BY id");
         row.step(); ++count) {
        if (count % 8192 == 0)
            job.report(stage, toDouble(count) / total);
        if (row.integer(0) != count)
            refuseDamagedDatabase();
        readStretches(row.bytes(2), row.bytes(1).size(), removed);
        writer.add({row.bytes(1), removed}, static_cast<std::uint32_t>(row.integer(3)),
                   m_info.decoys > 0 && row.integer(4) != 0);
    }
    if (count != total)
        refuseDamagedDatabase();
    writer.finish();
}

} // namespace whorl
