#include "workspace/agreement.h"

#include "system/qt_text.h"

#include <map>

namespace whorl {
namespace {

bool isFamilyOf(const Hit& hit, const Hit& other) {
    const auto isOther = [&](const Hit& each) { return each.protein.accession == other.protein.accession; };
    return isOther(hit) || std::ranges::any_of(hit.homologues, isOther);
}

std::optional<std::string> intactFormOf(const Spot& digest, const std::vector<Spot*>& group) {
    for (const Spot* spot : group) {
        if (digest.hits.empty() || !spot->result || !spot->result->intact ||
            spot->result->intact->masses.empty())
            continue;
        const std::vector<IntactForm> forms =
            formsFor(std::ranges::max(spot->result->intact->masses, {}, &IntactMass::relativeIntensity),
                     digest.hits.front()->protein);
        return forms.empty() ? std::string() : forms.front().name;
    }
    return std::nullopt;
}

/// Of a bone's taxon; the same for all other spots.
Rank narrownessOf(const Spot& spot) {
    return !spot.hits.empty() && spot.result->bone && spot.hits.front()->placement
               ? spot.hits.front()->placement->taxon().rank
               : Rank::Unranked;
}

} // namespace

bool reportAlike(const Spot& a, const Spot& b) {
    return std::ranges::any_of(b.hits, [&](const Hit* other) {
        const Hit& own = *a.hits.front();
        if (a.result->question == QuestionKind::Animal && own.placement && other->placement)
            return own.placement->liesWithin(other->placement->taxon().id) ||
                   other->placement->liesWithin(own.placement->taxon().id);
        return isFamilyOf(own, *other) || isFamilyOf(*other, own);
    });
}

void compareReplicates(std::span<const Sample> samples, std::span<Spot> spots) {
    std::map<std::string, std::vector<Spot*>> byName;
    for (std::size_t i = 0; i < spots.size(); ++i) {
        spots[i].agreement = {1, spots[i].hits.empty() ? 0U : 1U, 0, {toQt(spotOf(*samples[i].spectrum))}};
        // A mean is no further measurement.
        if (!samples[i].facts.name.empty() && samples[i].spectrum->averagedFrom.empty())
            byName[samples[i].facts.name].push_back(&spots[i]);
    }
    for (const auto& named : byName) {
        const std::vector<Spot*>& group = named.second;
        const auto countAgreeing = [&](const Spot* spot) {
            return static_cast<std::size_t>(std::ranges::count_if(
                group, [&](const Spot* other) { return !spot->hits.empty() && reportAlike(*spot, *other); }));
        };
        const Spot* leading = *std::ranges::max_element(group, {}, [&](const Spot* spot) {
            return std::tuple(countAgreeing(spot), narrownessOf(*spot), -spot->expect.value_or(HUGE_VAL));
        });
        Agreement agreement{group.size(), countAgreeing(leading)};
        for (const Spot* spot : group) {
            agreement.differing += spot->hits.empty() || reportAlike(*leading, *spot) ? 0 : 1;
            agreement.wells += spot->agreement.wells;
        }
        agreement.wells.removeAll(QString());
        agreement.intactForm = intactFormOf(*leading, group);
        for (Spot* spot : group) {
            spot->agreement = agreement;
            spot->standsForSample = spot == leading;
        }
    }
}

std::optional<Verdict::Kind> verdictOfSample(const Spot& spot) {
    return spot.agreement.isDisputed() ? Verdict::Kind::Possible : spot.verdict;
}

QString describeAgreement(const Agreement& agreement) {
    if (agreement.spots == 1)
        return {};
    if (agreement.intactForm)
        return agreement.intactForm->empty()
                   ? Text::tr("the intact mass disagrees")
                   : Text::tr("the intact mass agrees: %1").arg(toQt(*agreement.intactForm));
    if (agreement.agreeing == 0)
        return Text::tr("none of %1").arg(agreement.spots);
    const QString agree = Text::tr("%1 of %2 agree").arg(agreement.agreeing).arg(agreement.spots);
    return agreement.differing == 0 ? agree : Text::tr("%1, against %2").arg(agree).arg(agreement.differing);
}

} // namespace whorl
