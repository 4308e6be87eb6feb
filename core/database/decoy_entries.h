#pragma once

#include "base/job.h"
#include "formats/sequences/sequence_input.h"
#include "storage/sqlite.h"

namespace whorl {

/// Decides which of a file's entries are decoys. Plain marks are believed where they come in numbers. Any
/// other marked entry is a decoy only if the file also holds the entry that it was made from.
class DecoyEntries {
public:
    /// Call for every entry, in order.
    void note(const SequenceEntry& entry);

    /// Sets `decoy_mark` of the decoys in a filled `protein` table, and returns their number.
    std::size_t markIn(sql::Connection& database, const Job& job) const;

private:
    struct Suspect {
        std::int64_t id = 0;
        bool hasPlainMark = false;
        /// Hashes: of the residues in any order, and of the length with the unmarked accession.
        std::uint64_t composition = 0;
        std::uint64_t namesake = 0;
    };

    /// The ids of those `suspects` that were made from an unmarked entry.
    [[nodiscard]] std::vector<std::int64_t> withTwins(const std::vector<Suspect>& suspects,
                                                      sql::Connection& database, const Job& job) const;

    std::vector<Suspect> m_suspects;
    std::int64_t m_entries = 0;
};

} // namespace whorl
