#include "settings/setting_table.h"

#include "base/error.h"
#include "base/text.h"
#include "base/typed_text.h"
#include "scoring/scores.h"

#include <algorithm>

namespace whorl {
namespace {

void requireWithin(double value, double lowest, double highest, std::string_view unit) {
    if (value >= lowest && value <= highest)
        return;
    const std::string suffix = unit.empty() ? "" : ' ' + std::string(unit);
    throw Error(fill(translate("Core", "It must be between %1 and %2, not %3."),
                     {formatShortest(lowest), formatShortest(highest) + suffix, formatShortest(value)}));
}

void checkValue(double value, const Setting::Numbers& numbers) {
    if (numbers.only.empty()) {
        requireWithin(value, numbers.lowest, numbers.highest, numbers.unit);
    } else if (std::ranges::find(numbers.only, value) == numbers.only.end()) {
        std::vector<std::string> allowed(numbers.only.size());
        std::ranges::transform(numbers.only, allowed.begin(), formatShortest);
        throw Error(fill(translate("Core", "\"%1\" is not one of: %2."),
                         {formatShortest(value), joined(allowed, ", ")}));
    }
}

void checkValue(MassRange range, const Setting::Numbers& numbers) {
    requireWithin(range.low, numbers.lowest, numbers.highest - numbers.narrowestRange, numbers.unit);
    if (range.high != 0 || !numbers.whenZero.source)
        requireWithin(range.high, range.low + numbers.narrowestRange, numbers.highest, numbers.unit);
}

void checkValue(Tolerance tolerance, const Setting::Numbers& numbers) {
    if (tolerance.unit == Tolerance::Unit::Ppm)
        requireWithin(tolerance.value, numbers.lowest, numbers.highest, "ppm");
    else
        requireWithin(tolerance.value, numbers.boundsDa.low, numbers.boundsDa.high, "Da");
}

template <class Value>
std::string keyText(const Value& value) {
    if constexpr (std::is_arithmetic_v<Value> || std::is_enum_v<Value>) {
        return formatShortest(static_cast<double>(value));
    } else if constexpr (std::is_same_v<Value, std::string>) {
        return std::to_string(value.size()) + ':' + value;
    } else if constexpr (std::is_same_v<Value, MassRange>) {
        return keyText(value.low) + '-' + keyText(value.high);
    } else if constexpr (std::is_same_v<Value, Tolerance>) {
        return value.toString();
    } else if constexpr (std::is_same_v<Value, Modification>) {
        return keyText(value.name) + keyText(value.change) + ' ' + keyText(value.unimodRecord);
    } else if constexpr (std::is_same_v<Value, Enzyme>) {
        return keyText(value.ruleText) + keyText(value.fixed) + keyText(value.variable);
    } else {
        std::string items;
        for (const auto& item : value)
            items += keyText(item) + ',';
        return '[' + items + ']';
    }
}

std::string keyOfThoseThatShape(Setting::Shapes shaped, const SearchSettings& settings) {
    std::string key;
    for (const Setting& setting : allSettings()) {
        if (setting.shapes == shaped)
            key += '\n' + std::string(setting.name) + ' ' +
                   setting.visit(settings, [](const auto& value) { return keyText(value); });
    }
    return key;
}

} // namespace

std::string Phrase::text() const {
    return source ? whorl::translate(context, source) : std::string();
}

bool Setting::differs(const SearchSettings& a, const SearchSettings& b) const {
    return visit(a, [&]<class Value>(const Value& value) {
        return value != in<Value>(const_cast<SearchSettings&>(b));
    });
}

void Setting::copy(const SearchSettings& from, SearchSettings& to) const {
    visit(from, [&]<class Value>(const Value& value) { in<Value>(to) = value; });
}

bool Setting::isUsed(const SearchSettings& settings) const {
    return (scores.empty() || std::ranges::find(scores, settings.score) != scores.end()) &&
           (!matters || matters(settings));
}

void Setting::check(const SearchSettings& settings) const {
    visit(settings, [&]<class Value>(const Value& value) {
        if constexpr (!std::is_same_v<Value, bool> && requires { checkValue(value, numbers); })
            checkValue(value, numbers);
    });
}

bool Setting::isChosen(const SearchSettings& settings) const {
    return std::ranges::find(settings.chosen, name) != settings.chosen.end();
}

void Setting::setChosen(SearchSettings& settings, bool isChosen) const {
    std::erase(settings.chosen, name);
    if (isChosen)
        settings.chosen.emplace_back(name);
    std::ranges::sort(settings.chosen);
}

const Setting& settingNamed(std::string_view name) {
    const auto found = std::ranges::find(allSettings(), name, &Setting::name);
    if (found == allSettings().end())
        throw std::logic_error("no such setting");
    return *found;
}

std::string indexKeyOf(const SearchSettings& settings) {
    // Scores that want the same forms share an index.
    return std::to_string(digesterVersion) + (scoreInfo(settings.score).naturalForms ? " natural" : "") +
           keyOfThoseThatShape(Setting::Shapes::Peptides, settings);
}

std::string spaceKeyOf(const SearchSettings& settings) {
    // An enzyme's own protein is searched as a contaminant.
    return indexKeyOf(settings) + keyOfThoseThatShape(Setting::Shapes::Proteins, settings) +
           keyText(settings.enzyme.name) + keyText(settings.enzyme.proteins);
}

std::vector<const Setting*> differingSettings(const SearchSettings& a, const SearchSettings& b) {
    std::vector<const Setting*> differing;
    for (const Setting& setting : allSettings()) {
        if (setting.differs(a, b))
            differing.push_back(&setting);
    }
    return differing;
}

} // namespace whorl
