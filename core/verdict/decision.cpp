#include "verdict/decision.h"

#include <algorithm>
#include <array>

namespace whorl {
namespace {

std::vector<std::string> namedAccessions(const Result& result) {
    std::vector<std::string> accessions;
    for (const Hit* hit : namedHits(result))
        accessions.push_back(hit->protein.accession);
    std::ranges::sort(accessions);
    return accessions;
}

} // namespace

std::vector<const Hit*> namedHits(const Result& result) {
    return result.construct && result.construct->isContradicted() ? std::vector<const Hit*>()
                                                                  : result.identified();
}

Decision accepting(const Result& result) {
    return {Decision::Kind::Accepted, namedAccessions(result)};
}

Decision rejecting(const Result& result) {
    return {Decision::Kind::Rejected, namedAccessions(result)};
}

Decision choosing(const Result& result, const Hit& hit) {
    std::vector accessions{hit.protein.accession};
    const bool isTheVerdict = accessions == namedAccessions(result);
    return {isTheVerdict ? Decision::Kind::Accepted : Decision::Kind::Chosen, std::move(accessions)};
}

bool stands(const Decision& decision, const Result& result) {
    if (decision.kind == Decision::Kind::Chosen)
        return decision.accessions.size() == 1 && result.findHit(decision.accessions.front()) != nullptr;
    return decision.accessions == namedAccessions(result);
}

std::vector<const Hit*> reportedHits(const Result& result, const std::optional<Decision>& decision) {
    if (!decision || decision->kind == Decision::Kind::Accepted)
        return namedHits(result);
    if (decision->kind == Decision::Kind::Rejected)
        return {};
    return {result.findHit(decision->accessions.front())};
}

std::string_view decisionName(const std::optional<Decision>& decision, const Hit* hit) {
    if (!decision || (hit && std::ranges::count(decision->accessions, hit->protein.accession) == 0))
        return {};
    return std::array{"accepted", "rejected", "chosen"}.at(static_cast<std::size_t>(decision->kind));
}

} // namespace whorl
