#pragma once

#include "result/result.h"

namespace whorl {

/// A peak that is worth fragmenting.
struct Proposal {
    enum class Purpose : std::uint8_t { Confirm, PartHomologues, Explain };

    std::uint32_t peak = 0;
    Purpose purpose = Purpose::Explain;
    /// The hit whose peptide it should be; null for an unexplained peak.
    const Hit* hit = nullptr;
};

/// At most `most`, the most useful first, and none that was fragmented already. Each purpose gets its turn.
std::vector<Proposal> proposePrecursors(const Result& result, std::size_t most = 6);

} // namespace whorl
