#include "rescue/rescue.h"

#include "base/numeric.h"
#include "base/text.h"
#include "result/peak_roles.h"
#include "search/search.h"
#include "system/qt_text.h"
#include "wording/wording.h"
#include "workspace/analysis.h"

namespace whorl {
namespace {

/// No other remedy need be tried after this.
constexpr double conclusiveExpect = 1e-10;
/// A gain in score that is ten powers of ten in the expect value.
constexpr double muchMoreDecibans = 100;

const Hit* identifiedHit(const Result& result) {
    const std::vector<const Hit*> named = result.identified();
    const auto sure = std::ranges::find(named, Confidence::Identified, &Hit::confidence);
    return sure == named.end() ? nullptr : *sure;
}

/// Null if its index would be too large, which is no reason to give up the others.
std::shared_ptr<const Result> tryRemedy(const Sample& sample, const Remedy& remedy, std::size_t tries,
                                        SpaceProvider& provider, const Job& job) {
    PreparedSearch prepared{remedy.settings, sample.result->context};
    prepared.context.tries = static_cast<int>(tries);
    prepared.context.rescuedBy = remedy.options().toStdString();
    // What the plate taught of the calibration holds only for the settings that it was learned with.
    prepared.context.lessons.reset();
    // Another ion moves only the ends of the mass range, which is not worth an index.
    SearchSettings indexed = remedy.settings;
    indexed.ion = sample.result->settings.ion;
    try {
        prepared.space = provider.open(indexed, job);
    } catch (const Error&) {
        return nullptr;
    }
    return searchPrepared(sample, prepared, job);
}

/// Each remedy is first held against that protein alone, which needs no index of the database.
std::optional<Rescue> explainMore(const Sample& sample, const Hit& hit, SpaceProvider& provider,
                                  const Job& job) {
    const Result& result = *sample.result;
    if (unexplainedPeaks(result).size() < countPeptides(hit.matches) / 2)
        return std::nullopt;
    std::optional<Remedy> best;
    double bestScore = hit.score + muchMoreDecibans;
    const std::vector<Remedy> remedies = chemicalRemedies(result.settings);
    for (const Remedy& remedy : remedies) {
        const Result alone =
            checkSequence({.peaks = sample.processed->peaks}, remedy.settings,
                          *provider.openWithSequence(remedy.settings, hit.protein, job), {hit.protein}, job);
        if (!alone.hits.empty() && alone.hits[0].score > bestScore &&
            2 * countPeptides(alone.hits[0].matches) >= 3 * countPeptides(hit.matches)) {
            bestScore = alone.hits[0].score;
            best = remedy;
        }
    }
    const std::shared_ptr<const Result> better =
        best ? tryRemedy(sample, *best, remedies.size(), provider, job) : nullptr;
    return better && identifiedHit(*better) ? std::optional(Rescue{*best, better, true}) : std::nullopt;
}

} // namespace

bool mayBeRescued(const Sample& sample) {
    constexpr std::size_t fewestPeaks = 5;
    const Result* result = sample.result.get();
    return result && !sample.isPending && result->question == QuestionKind::Protein &&
           !result->settings.decoy && result->scoredWith.empty() &&
           result->makeup.kind == SpectrumKind::Digest && result->searched.size() >= fewestPeaks &&
           !sample.spectrum->isPrecursorsOnly;
}

std::optional<Rescue> rescue(const Sample& sample, SpaceProvider& provider, const Job& job) {
    if (!mayBeRescued(sample))
        return std::nullopt;
    if (const Hit* hit = identifiedHit(*sample.result))
        return explainMore(sample, *hit, provider, job);
    const std::vector<Remedy> remedies =
        remediesFor(*sample.result, *provider.open(sample.result->settings, job));
    std::optional<Rescue> best;
    double bestExpect = sample.result->bestExpect();
    for (std::size_t i = 0; i < remedies.size() && (!best || bestExpect > conclusiveExpect); ++i) {
        job.report(translate("Core", "Trying other settings"), toDouble(i) / toDouble(remedies.size()));
        const std::shared_ptr<const Result> result =
            tryRemedy(sample, remedies[i], remedies.size(), provider, job);
        if (const Hit* hit = result ? identifiedHit(*result) : nullptr; hit && hit->expect < bestExpect) {
            bestExpect = hit->expect;
            best = {remedies[i], result};
        }
    }
    return best;
}

std::optional<PlateRescue> rescuePlate(std::span<const Sample> samples, SpaceProvider& provider,
                                       const Job& job) {
    constexpr std::size_t mostTried = 5;
    std::vector<const Sample*> failed;
    for (const Sample& sample : samples) {
        if (mayBeRescued(sample) && !identifiedHit(*sample.result))
            failed.push_back(&sample);
    }
    std::ranges::stable_sort(failed, std::greater{},
                             [](const Sample* sample) { return unexplainedPeaks(*sample->result).size(); });
    failed.resize(failed.size() < 2 ? 0 : std::min(failed.size(), mostTried));
    std::vector<Remedy> found;
    for (const Sample* sample : failed) {
        if (std::optional<Rescue> own = rescue(*sample, provider, job))
            found.push_back(std::move(own->remedy));
    }
    const auto countOf = [&](const Remedy& remedy) {
        return static_cast<std::size_t>(std::ranges::count(found, remedy.title, &Remedy::title));
    };
    const auto commonest = std::ranges::max_element(found, {}, countOf);
    if (commonest == found.end() || countOf(*commonest) < 2)
        return std::nullopt;
    return PlateRescue{*commonest, failed.size(), countOf(*commonest)};
}

QString describeRescue(const Rescue& rescue) {
    const Hit& hit = *identifiedHit(*rescue.result);
    return (rescue.onlyImproves ? Text::tr("With %1, much more of %2 is explained (expect %3).")
                                : Text::tr("With %1 this is %2 (expect %3)."))
        .arg(rescue.remedy.title, proteinTitle(hit.protein), formatExpect(hit.expect));
}

QString describeRescue(const PlateRescue& rescue) {
    return Text::tr("With %1, %2 of %3 failed spots that were tried are identified.")
        .arg(rescue.remedy.title, QString::number(rescue.rescued), QString::number(rescue.tried));
}

} // namespace whorl
