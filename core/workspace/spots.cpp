#include "workspace/spots.h"

#include "base/numeric.h"
#include "settings/setting_table.h"
#include "storage/stored_result.h"
#include "system/qt_text.h"
#include "wording/taxon_wording.h"
#include "workspace/agreement.h"
#include "workspace/analysis.h"

#include <QDateTime>

#include <deque>

namespace whorl {
namespace {

void describeResult(const Result& result, std::optional<double> qValue, Spot& spot) {
    spot.verdict = verdictKindOf(result, qValue);
    spot.hits = reportedHits(result, spot.decision);

    for (const Hit* hit : spot.hits) {
        const bool isInDoubt = !spot.isOverruled() && !doubtsAbout(result, *hit, qValue).empty();
        spot.awaitsDecision |= isInDoubt && !spot.decision;
        spot.proteins.append(isInDoubt && spot.verdict != Verdict::Kind::Possible
                                 ? Text::tr("possibly %1").arg(findingTitle(result, *hit))
                                 : findingTitle(result, *hit));
    }

    if (!spot.hits.empty())
        spot.expect = spot.hits.front()->expect;
    else if (spot.verdict == Verdict::Kind::ContaminantOnly)
        spot.expect = result.onlyContaminant()->expect;
    else if (std::isfinite(result.bestExpect()))
        spot.expect = result.bestExpect();
    if (spot.expect == result.bestExpect())
        spot.qValue = qValue;
}

QString describeDecision(const Sample& sample) {
    if (!sample.decision || !sample.result)
        return {};
    if (!stands(*sample.decision, *sample.result))
        return Text::tr("An earlier decision no longer applies: it was about another result.");
    if (sample.decision->kind == Decision::Kind::Accepted)
        return Text::tr("Accepted by the reviewer.");
    if (sample.decision->kind == Decision::Kind::Rejected)
        return Text::tr("Rejected by the reviewer: no protein is reported.");
    const Hit& hit = *reportedHits(*sample.result, sample.decision).front();
    return (hit.isSignificant
                ? Text::tr("Chosen by the reviewer: %1 (%2, expect %3).")
                : Text::tr("Chosen by the reviewer, though not significant: %1 (%2, expect %3)."))
        .arg(titleAndOrganism(hit.protein), toQt(hit.protein.accession), formatExpect(hit.expect));
}

QString describeReview(std::span<const Spot> spots) {
    QStringList counts;
    for (const auto& [kind, text] :
         {std::pair(Decision::Kind::Accepted, Text::tr("%1 accepted")),
          std::pair(Decision::Kind::Rejected, Text::tr("%1 rejected")),
          std::pair(Decision::Kind::Chosen, Text::tr("%1 with another hit chosen"))}) {
        const Decision::Kind wanted = kind;
        if (const auto count = std::ranges::count_if(
                spots, [&](const Spot& spot) { return spot.decision && spot.decision->kind == wanted; });
            count > 0)
            counts.append(text.arg(count));
    }
    if (const auto open = std::ranges::count_if(spots, &Spot::awaitsDecision); open > 0 && !counts.isEmpty())
        counts.append(Text::tr("%1 in need of review").arg(open));
    return counts.isEmpty() ? QString() : Text::tr("Reviewed by hand: %1.").arg(counts.join(u", "));
}

} // namespace

std::vector<Spot> summariseSpots(std::span<const Sample> samples) {
    const std::vector<std::optional<double>> qValues = qValuesOf(samples);
    std::vector<Spot> spots;
    spots.reserve(samples.size());
    for (const Sample& sample : samples) {
        Spot& spot = spots.emplace_back(
            Spot{.id = sample.id,
                 .well = wellOf(*sample.spectrum),
                 .number = std::max(0, toQt(sample.spectrum->spot).toInt()),
                 .name = sample.facts.name.empty() ? shortLabel(*sample.spectrum) : toQt(sample.facts.name),
                 .result = sample.result,
                 .decision = sample.review().decision,
                 .run = sample.run,
                 .date = sample.spectrum->acquisition.date,
                 .quality = qualityOf(sample),
                 .facts = sample.facts});
        if (sample.result)
            describeResult(*sample.result, qValues[spots.size() - 1], spot);
    }
    compareReplicates(samples, spots);
    return spots;
}

std::vector<const Result*> resultsOf(std::span<const Sample> samples) {
    std::vector<const Result*> results;
    for (const Sample& sample : samples) {
        if (sample.result)
            results.push_back(sample.result.get());
    }
    return results;
}

std::vector<Review> reviewsOf(std::span<const Sample> samples) {
    const std::vector<std::optional<double>> qValues = qValuesOf(samples);
    std::vector<Review> reviews;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (samples[i].result)
            reviews.emplace_back(samples[i].review()).qValue = qValues[i];
    }
    return reviews;
}

std::vector<std::optional<double>> qValuesOf(std::span<const Sample> samples) {
    std::map<std::string_view, std::vector<const Result*>> results;
    for (const Sample& sample : samples) {
        if (sample.result)
            results[sample.run.key].push_back(sample.result.get());
    }
    std::map<std::string_view, std::deque<std::optional<double>>> ofRuns;
    for (const auto& [run, own] : results)
        std::ranges::copy(qValuesIfPlate(own), std::back_inserter(ofRuns[run]));
    std::vector<std::optional<double>> qValues(samples.size());
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (!samples[i].result)
            continue;
        qValues[i] = samples[i].keptQValue ? samples[i].keptQValue : ofRuns[samples[i].run.key].front();
        ofRuns[samples[i].run.key].pop_front();
    }
    return qValues;
}

QString labelOf(const Sample& sample) {
    if (sample.facts.name.empty())
        return shortLabel(*sample.spectrum);
    const std::string spot = spotOf(*sample.spectrum);
    const std::string place = spot.empty() ? sample.spectrum->id : spot;
    return toQt(place.empty() ? sample.facts.name : place + " · " + sample.facts.name);
}

QString decisionLabel(const std::optional<Decision>& decision) {
    return decision ? std::array{Text::tr("Accepted"), Text::tr("Rejected"), Text::tr("Chosen")}.at(
                          static_cast<std::size_t>(decision->kind))
                    : QString();
}

VerdictText reviewedVerdict(const Sample& sample, std::optional<double> qValue) {
    VerdictText verdict = describeVerdict(*sample.result, qValue);
    QStringList advice = QStringList{describeDecision(sample)} + verdict.reasons;
    if (const std::optional<Decision> decision = sample.review().decision; decision && decision->at != 0)
        advice.append(Text::tr("Reviewed by %1 on %2.")
                          .arg(toQt(decision->by),
                               QDateTime::fromSecsSinceEpoch(decision->at).toString(u"yyyy-MM-dd HH:mm")));
    if (const std::optional<Decision> decision = sample.review().decision;
        decision && decision->kind != Decision::Kind::Accepted)
        advice.front() = Text::tr("Whorl's verdict: %1").arg(std::exchange(verdict.headline, advice.front()));
    advice.removeAll(QString());
    verdict.reasons = advice;
    return verdict;
}

QString plateHeadline(std::span<const Spot> spots) {
    const auto isNamed = [](const Spot& spot) {
        return spot.verdict && *spot.verdict <= Verdict::Kind::Possible;
    };
    const auto named = std::ranges::count_if(spots, isNamed);
    const auto possible = std::ranges::count(spots, std::optional(Verdict::Kind::Possible), &Spot::verdict);
    const auto unsearched = std::ranges::count_if(spots, [](const Spot& spot) { return !spot.verdict; });
    QStringList sentences{possible == 0
                              ? Text::tr("%1 of %2 spectra identified.").arg(named).arg(spots.size())
                              : Text::tr("%1 of %2 spectra identified, and %3 possible.")
                                    .arg(named - possible)
                                    .arg(spots.size())
                                    .arg(possible)};
    // In each run, the highest q-value among them is the share of them that is false.
    std::map<std::string_view, double> highestQValues;
    for (const Spot& spot : spots)
        highestQValues[spot.run.key] =
            std::max(highestQValues[spot.run.key], isNamed(spot) ? spot.qValue.value_or(0) : 0);
    double falseOnes = 0;
    for (const Spot& spot : spots)
        falseOnes += isNamed(spot) ? highestQValues[spot.run.key] : 0;
    if (const long byChance = std::lround(falseOnes); byChance > 0)
        sentences.append(Text::tr("About %1 of these %2 may be false.").arg(byChance).arg(named));
    if (unsearched > 0)
        sentences.append(Text::tr("Not searched yet: %1.").arg(unsearched));
    return (sentences << describeReview(spots)).join(u' ').trimmed();
}

QString describeDecoys(const Workspace& workspace) {
    if (!workspace.decoys)
        return {};
    const DecoyOutcome& decoys = *workspace.decoys;
    const bool isCurrent = decoys.spectra == workspace.samples.size() &&
                           (decoys.inputs.empty() || decoys.inputs == searchInputsKey(workspace.samples)) &&
                           differingSettings(decoys.settings, workspace.settings).empty();
    return Text::tr("Shuffled sequences \"identified\" %1 of %2 spectra.")
               .arg(decoys.identified)
               .arg(decoys.spectra) +
           u' ' +
           (isCurrent ? Text::tr("Expect about as many false identifications here.")
                      : Text::tr("The spectra or the settings have changed since."));
}

} // namespace whorl
