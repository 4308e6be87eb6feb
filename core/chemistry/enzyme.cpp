#include "chemistry/enzyme.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <span>

namespace whorl {
namespace {

/// Takes one bracketed set off the front of `text`.
std::optional<ResidueSet> takeResidueSet(std::string_view& text) {
    const bool negated = text.starts_with('{');
    const std::size_t close = text.find(negated ? '}' : ']');
    if ((!negated && !text.starts_with('[')) || close == std::string_view::npos || close == 1)
        return std::nullopt;
    const std::string_view letters = text.substr(1, close - 1);
    if (!std::ranges::all_of(letters, isUpper))
        return std::nullopt;
    text.remove_prefix(close + 1);
    const ResidueSet set = letters == "X" ? ResidueSet::all() : ResidueSet(letters);
    return negated ? ~set : set;
}

std::optional<CleavageRule> parseRule(std::string_view text) {
    CleavageRule rule;
    auto p1 = takeResidueSet(text);
    if (p1 && !text.starts_with('|')) {
        rule.p2 = *p1;
        p1 = takeResidueSet(text);
    }
    if (!p1 || !text.starts_with('|'))
        return std::nullopt;
    text.remove_prefix(1);
    const auto p1Prime = takeResidueSet(text);
    if (!p1Prime || !text.empty() || p1->empty() || p1Prime->empty())
        return std::nullopt;
    rule.p1 = *p1;
    rule.p1Prime = *p1Prime;
    return rule;
}

template <class Item>
void addMissing(const std::vector<Item>& items, std::vector<Item>& to) {
    for (const Item& item : items) {
        if (std::ranges::find(to, item) == to.end())
            to.push_back(item);
    }
}

} // namespace

Enzyme Enzyme::define(std::string_view name, std::string_view ruleText) {
    Enzyme enzyme;
    enzyme.name = trimmed(name);
    enzyme.ruleText = trimmed(ruleText);
    for (const std::string_view text : split(ruleText, ';')) {
        const auto rule = parseRule(trimmed(text));
        if (!rule) {
            throw Error(
                fill(translate("Core", "\"%1\" is not a cleavage rule. Write [KR]|{P} for a cut after "
                                       "K or R unless P follows, or [X]|[D] for a cut before D."),
                     {std::string(text)}));
        }
        enzyme.rules.push_back(*rule);
    }
    return enzyme;
}

Enzyme Enzyme::together(const std::vector<Enzyme>& enzymes) {
    std::vector<Enzyme> distinct;
    addMissing(enzymes, distinct);
    Enzyme all = distinct.at(0);
    for (const Enzyme& next : std::span(distinct).subspan(1)) {
        all.name += std::string(nameJoint) + next.name;
        all.ruleText += ';' + next.ruleText;
        all.rules.insert(all.rules.end(), next.rules.begin(), next.rules.end());
        addMissing(next.fixed, all.fixed);
        addMissing(next.variable, all.variable);
        addMissing(next.proteins, all.proteins);
        // A partner makes up for too few cuts, but not for side reactions or for cuts left undone.
        const auto lasts = [](Caution each) {
            return each == Caution::Incomplete || each == Caution::SideReactions;
        };
        if (!lasts(all.caution) && all.caution != next.caution)
            all.caution = lasts(next.caution) ? next.caution : Caution::None;
    }
    return all;
}

bool Enzyme::cutsBefore(std::string_view sequence, std::size_t position) const {
    if (sequence[position - 1] == stopMark || sequence[position] == stopMark)
        return true;
    const char p2 = position > 1 ? sequence[position - 2] : 'X';
    return std::ranges::any_of(rules, [&](const CleavageRule& rule) {
        return rule.p1.contains(sequence[position - 1]) && rule.p1Prime.contains(sequence[position]) &&
               rule.p2.contains(p2);
    });
}

std::string Enzyme::cautionText() const {
    switch (caution) {
    case Caution::None:
        break;
    case Caution::Incomplete:
        return fill(translate("Core", "%1 is not very specific and rarely cuts to completion. Allow more "
                                      "missed cleavages."),
                    {name});
    case Caution::SideReactions:
        return fill(translate("Core", "%1 also changes other residues in ways that no search can predict."),
                    {name});
    case Caution::FewFragments:
        return fill(translate("Core", "%1 gives too few fragments to identify a protein alone."), {name});
    case Caution::SmallProteins:
        return fill(translate("Core", "%1 cuts only small proteins."), {name});
    }
    return {};
}

} // namespace whorl
