#include "workspace/migration.h"

#include "storage/stored_result.h"
#include "verdict/confidence.h"

namespace whorl {
namespace {

/// Never change these. A doubt that is added later must be one that they switch off.
constexpr VerdictRules rulesOfFormat3{.sureExpect = 0.005,
                                      .surePeptides = 5,
                                      .overwhelmingExpect = 1e-6,
                                      .confirmationWorth = 3,
                                      .strongestPeaks = 10,
                                      .leastExplainedShare = 0.25};

} // namespace

void migrateFromFormat3(Workspace& workspace, const std::string& savedBy,
                        const std::vector<double>& backgroundMz) {
    for (Sample& sample : workspace.samples) {
        sample.backgroundMz = backgroundMz;
        // Its peaks were stored with the hit's drift removed.
        if (sample.processing.hitDrift)
            sample.processed = std::make_shared<Processed>(process(*sample.spectrum, sample.processing));
        if (!sample.result)
            continue;
        Result result = *sample.result;
        const bool isOfOneSequence =
            result.proteinsSearched == 1 && (result.hits.size() == 1 || !result.hasEnoughToSearch());
        result.question = isOfOneSequence ? QuestionKind::Construct : result.settings.question();
        decideVerdict(result, rulesOfFormat3);
        result.verdict.decidedBy = savedBy;
        result.verdict.decidedAt = 0;
        sample.result = std::make_shared<Result>(std::move(result));
    }
}

std::optional<Construct> constructInFormat3(const QJsonObject& state) {
    std::optional<ProteinRecord> protein;
    Construct construct;
    JsonReader{state}("checked_protein", protein)("question", construct);
    if (!protein)
        return std::nullopt;
    construct.protein = std::move(*protein);
    return construct;
}

} // namespace whorl
