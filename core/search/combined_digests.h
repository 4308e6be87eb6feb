#pragma once

#include "base/job.h"
#include "index/search_space.h"
#include "result/result.h"

namespace whorl {

constexpr std::size_t mostDigests = 8;

/// One of several digests of the same protein.
struct DigestInput {
    std::string spectrum;
    PeakList peaks;
    SearchSettings settings;
    std::shared_ptr<const SearchSpace> space;
    SearchContext context;
};

/// Ranks proteins by the sum of their scores in all digests (Gonnet & Cannarozzi 2009). Each result has the
/// joint ranking, scores and expect values, with its own peaks and matches. Mixtures are not taken apart.
/// Throws Error unless all use the same databases and score, have enough peaks, and are different digests.
std::vector<Result> searchTogether(std::vector<DigestInput> digests, const Job& job = {});

} // namespace whorl
