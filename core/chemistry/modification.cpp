#include "chemistry/modification.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <cmath>

namespace whorl {
namespace {

constexpr double largestChangeDa = 5000;

bool readSites(std::string_view sites, Modification& modification) {
    constexpr auto termini = std::to_array<std::pair<std::string_view, Position>>({
        {"protein n-term", Position::ProteinN},
        {"protein c-term", Position::ProteinC},
        {"n-term", Position::PeptideN},
        {"c-term", Position::PeptideC},
    });
    for (const auto& [prefix, position] : termini) {
        if (lowerAscii(sites).starts_with(prefix)) {
            modification.position = position;
            sites = trimmed(sites.substr(prefix.size()));
            break;
        }
    }
    if (sites.empty()) {
        modification.residues = ResidueSet::all();
        return modification.position != Position::Anywhere;
    }
    modification.residues = ResidueSet(sites);
    return std::ranges::all_of(sites, [](char c) { return isUpper(c) && residueMass(c); });
}

} // namespace

Modification Modification::define(std::string_view name, std::string_view change, int unimodRecord) {
    Modification modification;
    modification.name = name = trimmed(name);
    modification.change = trimmed(change);
    modification.unimodRecord = unimodRecord;

    const std::size_t open = name.rfind('(');
    if (open == std::string_view::npos || open == 0 || !name.ends_with(')') ||
        !readSites(trimmed(name.substr(open + 1, name.size() - open - 2)), modification)) {
        throw Error(
            fill(translate("Core", "The modification \"%1\" must end in its sites, such as (M), (ST), "
                                   "(N-term) or (Protein N-term)."),
                 {modification.name}));
    }
    const auto number = parseNumber(change);
    const auto mass = number ? Mass{*number, *number} : formulaMass(change);
    if (!mass || std::abs(mass->monoisotopicDa) > largestChangeDa) {
        throw Error(fill(translate("Core", "\"%1\" is neither a formula such as C2H3NO nor a mass of at most "
                                           "%2 Da."),
                         {modification.change, formatShortest(largestChangeDa)}));
    }
    modification.delta = *mass;
    return modification;
}

std::optional<Modification> Modification::onSites(std::string_view sites) {
    Modification modification;
    return readSites(trimmed(sites), modification) ? std::optional(modification) : std::nullopt;
}

std::string Modification::title() const {
    return std::string(trimmed(std::string_view(name).substr(0, name.rfind('('))));
}

} // namespace whorl
