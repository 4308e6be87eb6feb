#include "database/import.h"

#include "base/limits.h"
#include "base/ordered_queue.h"
#include "base/text.h"
#include "database/database.h"
#include "database/decoy_entries.h"
#include "formats/sequences/sequence_input.h"
#include "storage/stored_protein.h"
#include "system/qt_text.h"

#include <future>
#include <unordered_map>

namespace whorl {
namespace {

/// The file is staged under another name, so it needs no journal; the one commit still reaches the disk.
constexpr const char* createTables = R"(
    PRAGMA page_size = 32768;
    PRAGMA journal_mode = OFF;
    BEGIN;
    CREATE TABLE fact (key TEXT PRIMARY KEY, value TEXT NOT NULL);
    CREATE TABLE organism (id INTEGER PRIMARY KEY, name TEXT NOT NULL, common_names TEXT NOT NULL, taxon INTEGER NOT NULL);
    CREATE TABLE protein (
        id INTEGER PRIMARY KEY, accession TEXT NOT NULL, name TEXT NOT NULL, description TEXT NOT NULL,
        organism INTEGER NOT NULL REFERENCES organism, removed TEXT NOT NULL, decoy_mark INTEGER NOT NULL,
        sequence TEXT NOT NULL);
    CREATE TABLE feature (protein INTEGER NOT NULL, kind INTEGER NOT NULL, first INTEGER NOT NULL, last INTEGER NOT NULL, note TEXT NOT NULL);
    CREATE INDEX feature_of_protein ON feature (protein);
)";

constexpr std::size_t entriesPerBatch = 2000;
using EntryBatch = std::vector<SequenceEntry>;

class ProteinInserter {
public:
    explicit ProteinInserter(sql::Connection& target)
        : m_protein(target.prepare("INSERT INTO protein VALUES (?, ?, ?, ?, ?, ?, 0, ?)")),
          m_organism(target.prepare("INSERT INTO organism VALUES (?, ?, ?, ?)")),
          m_feature(target.prepare("INSERT INTO feature VALUES (?, ?, ?, ?, ?)")) {}

    void insert(SequenceEntry& entry) {
        if (count() == limits::proteinsPerDatabase)
            fail(Text::tr("It holds more than the limit of %1 entries.").arg(limits::proteinsPerDatabase));
        ProteinRecord& record = entry.record;
        if (record.accession.empty())
            record.accession = "entry" + std::to_string(count() + 1);
        const auto [organism, isNew] = m_organisms.try_emplace(
            record.organism + '\n' + std::to_string(record.taxonId), std::ssize(m_organisms));
        if (isNew)
            m_organism.run(organism->second, record.organism, entry.commonNames, record.taxonId);
        std::string removed;
        for (const Stretch stretch : record.removed)
            removed += (removed.empty() ? "" : " ") + std::to_string(stretch.begin + 1) + '-' +
                       std::to_string(stretch.end);
        m_protein.run(std::ssize(m_accessionHashes), record.accession, record.name, record.description,
                      organism->second, removed, record.sequence);
        for (const Feature& feature : record.features)
            m_feature.run(std::ssize(m_accessionHashes), static_cast<int>(feature.kind),
                          feature.stretch.begin + 1, feature.stretch.end, feature.note);
        // A decoy can have its target's accession.
        m_accessionHashes.push_back(std::hash<std::string>{}(record.accession) +
                                    (entry.decoyMark.strength == DecoyMark::Strength::None ? 0 : 1));
    }

    [[nodiscard]] std::size_t count() const { return m_accessionHashes.size(); }

    std::size_t countDuplicates() {
        std::ranges::sort(m_accessionHashes);
        std::size_t duplicates = 0;
        for (std::size_t i = 1; i < m_accessionHashes.size(); ++i)
            duplicates += m_accessionHashes[i] == m_accessionHashes[i - 1] ? 1 : 0;
        return duplicates;
    }

private:
    sql::Statement m_protein;
    sql::Statement m_organism;
    sql::Statement m_feature;
    std::unordered_map<std::string, std::int64_t> m_organisms;
    std::vector<std::size_t> m_accessionHashes;
};

/// Closes the queue however its thread ends, so that the other one never waits for ever.
struct QueueCloser {
    OrderedQueue<EntryBatch>* queue;
    ~QueueCloser() { queue->close(); }
};

SequenceFileFacts readInBatches(LineStream& lines, OrderedQueue<EntryBatch>& queue) {
    const QueueCloser closer{&queue};
    EntryBatch batch;
    const SequenceFileFacts facts = readSequences(lines, [&](SequenceEntry&& entry) {
        batch.push_back(std::move(entry));
        if (batch.size() == entriesPerBatch && !queue.push(std::exchange(batch, {})))
            throw Cancelled();
    });
    queue.push(std::move(batch));
    return facts;
}

} // namespace

void importSequences(QIODevice& source, const ImportLabels& labels, sql::Connection& target, const Job& job) {
    target.execute(createTables);
    target.markAs(databaseFileKind);
    LineStream lines(source, job, translate("Core", "Importing sequences"));
    ProteinInserter inserter(target);
    DecoyEntries decoyEntries;

    // Unpacking and parsing take about as long as inserting, so they run side by side.
    OrderedQueue<EntryBatch> queue(8);
    auto reader = std::async(std::launch::async, readInBatches, std::ref(lines), std::ref(queue));
    const QueueCloser closer{&queue};
    while (std::optional<EntryBatch> batch = queue.pop()) {
        for (SequenceEntry& entry : *batch) {
            inserter.insert(entry);
            decoyEntries.note(entry);
        }
    }
    const SequenceFileFacts facts = reader.get();
    if (inserter.count() == 0)
        fail(facts.isTranslated
                 ? Text::tr("Its nucleotide sequences hold no reading frame long enough to search.")
                 : Text::tr("Its entries have headers but no sequences."));

    const std::size_t decoys = decoyEntries.markIn(target, job);

    sql::Statement fact = target.prepare("INSERT INTO fact VALUES (?, ?)");
    fact.run("name", labels.name);
    fact.run("source", labels.source);
    fact.run("release", labels.release);
    fact.run("stamp", labels.stamp);
    fact.run("checksum", lines.checksum());
    fact.run("proteins", std::to_string(inserter.count() - decoys));
    fact.run("decoys", std::to_string(decoys));
    fact.run("duplicates", std::to_string(inserter.countDuplicates()));
    fact.run("translated", facts.isTranslated ? "1" : "0");
    fact.run("format", nameOf(facts.format));
    fact.run("reader", std::to_string(sequenceReaderVersion));
    target.execute("COMMIT");
}

} // namespace whorl
