#include "database/decoy_entries.h"

#include "base/random.h"
#include "chemistry/residues.h"
#include "formats/sequences/fasta_header.h"

#include <algorithm>
#include <unordered_map>

namespace whorl {
namespace {

/// Reversing and shuffling leave it as it is.
std::uint64_t hashOfComposition(std::string_view sequence) {
    static const auto weights = [] {
        PerResidue<std::uint64_t> drawn{};
        std::ranges::generate(drawn, [random = Random(1)]() mutable { return random.next(); });
        return drawn;
    }();
    std::uint64_t sum = 0;
    for (const char residue : sequence)
        sum += weights[slotOf(residue)];
    return sum;
}

/// A decoy that is drawn at random keeps only these.
std::uint64_t hashOfNamesake(std::string_view accession, std::string_view sequence) {
    return std::hash<std::string_view>{}(accession) + sequence.size();
}

/// A copy or a revised construct has most of its residues where its twin has them; a decoy has not.
bool isScrambled(std::string_view a, std::string_view b) {
    std::size_t same = 0;
    for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i)
        same += a[i] == b[i] ? 1 : 0;
    return 2 * same < a.size();
}

} // namespace

void DecoyEntries::note(const SequenceEntry& entry) {
    const std::int64_t id = m_entries++;
    if (entry.decoyMark.strength == DecoyMark::Strength::None)
        return;
    const std::string& sequence = entry.record.sequence;
    m_suspects.push_back({id, entry.decoyMark.strength == DecoyMark::Strength::Plain,
                          hashOfComposition(sequence),
                          hashOfNamesake(parseFastaHeader(entry.decoyMark.target).accession, sequence)});
}

std::vector<std::int64_t> DecoyEntries::withTwins(const std::vector<Suspect>& suspects,
                                                  sql::Connection& database, const Job& job) const {
    if (suspects.empty())
        return {};
    // For each hash that a suspect has, an unmarked entry that has it too.
    std::unordered_map<std::uint64_t, std::optional<std::int64_t>> twins;
    for (const Suspect& suspect : suspects) {
        twins.try_emplace(suspect.composition);
        twins.try_emplace(suspect.namesake);
    }
    for (sql::Statement row = database.prepare("SELECT id, accession, sequence FROM protein"); row.step();) {
        job.throwIfStopped();
        if (std::ranges::binary_search(m_suspects, row.integer(0), {}, &Suspect::id))
            continue;
        for (const std::uint64_t hash :
             {hashOfComposition(row.bytes(2)), hashOfNamesake(row.bytes(1), row.bytes(2))}) {
            if (const auto wanted = twins.find(hash); wanted != twins.end())
                wanted->second = row.integer(0);
        }
    }

    sql::Statement select = database.prepare("SELECT sequence FROM protein WHERE id = ?");
    const auto sequenceOf = [&](std::int64_t id) {
        return select.bind(id).step() ? std::string(select.bytes(0)) : std::string();
    };
    std::vector<std::int64_t> ids;
    for (const Suspect& suspect : suspects) {
        job.throwIfStopped();
        const auto twin = twins[suspect.namesake] ? twins[suspect.namesake] : twins[suspect.composition];
        if (twin && isScrambled(sequenceOf(suspect.id), sequenceOf(*twin)))
            ids.push_back(suspect.id);
    }
    return ids;
}

std::size_t DecoyEntries::markIn(sql::Connection& database, const Job& job) const {
    // A file of decoys alone is meant to be searched.
    if (std::ssize(m_suspects) == m_entries)
        return 0;
    const bool comeInNumbers = 10 * std::ranges::count(m_suspects, true, &Suspect::hasPlainMark) >= m_entries;
    std::vector<std::int64_t> decoys;
    std::vector<Suspect> unproven;
    for (const Suspect& suspect : m_suspects) {
        if (comeInNumbers && suspect.hasPlainMark)
            decoys.push_back(suspect.id);
        else
            unproven.push_back(suspect);
    }
    std::ranges::copy(withTwins(unproven, database, job), std::back_inserter(decoys));

    sql::Statement update = database.prepare("UPDATE protein SET decoy_mark = 1 WHERE id = ?");
    for (const std::int64_t id : decoys) {
        job.throwIfStopped();
        update.run(id);
    }
    return decoys.size();
}

} // namespace whorl
