#include "chemistry/mass.h"

#include "base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <stdexcept>

namespace whorl {
namespace {

struct Element {
    std::string_view symbol;
    Mass mass;
};

// The most abundant isotope, and the IUPAC standard atomic weight as the usual tables of residue masses take
// it.
constexpr auto elements = std::to_array<Element>({
    {"H", {1.00782503207, 1.00794}},
    {"C", {12.0, 12.011}},
    {"N", {14.0030740048, 14.00674}},
    {"O", {15.99491461956, 15.9994}},
    {"S", {31.972071, 32.06}},
    {"P", {30.97376163, 30.973762}},
    {"Se", {79.9165213, 78.96}},
    {"Na", {22.9897692809, 22.98976928}},
    {"K", {38.96370668, 39.0983}},
    {"Li", {7.01600455, 6.941}},
    {"F", {18.99840322, 18.9984032}},
    {"Cl", {34.96885268, 35.453}},
    {"Br", {78.9183371, 79.904}},
    {"I", {126.904473, 126.90447}},
    {"Fe", {55.9349375, 55.845}},
    {"Mg", {23.9850423, 24.305}},
    {"Al", {26.9815386, 26.9815386}},
    {"Ca", {39.9625906, 40.078}},
    {"Ni", {57.9353462, 58.6934}},
    {"Cu", {62.9295989, 63.546}},
    {"Zn", {63.9291448, 65.409}},
    {"B", {11.0093055, 10.811}},
    {"As", {74.9215942, 74.9215942}},
    {"Mo", {97.9054073, 95.94}},
    {"Ag", {106.905092, 107.8682}},
    {"Hg", {201.970617, 200.59}},
    {"D", {2.0141017778, 2.0141017778}},
    {"[2H]", {2.0141017778, 2.0141017778}},
    {"[13C]", {13.0033548378, 13.0033548378}},
    {"[15N]", {15.0001088982, 15.0001088982}},
    {"[18O]", {17.999161, 17.999161}},
});

std::size_t symbolLength(std::string_view formula) {
    if (formula.starts_with('['))
        return formula.find(']') + 1;
    return formula.size() > 1 && isLower(formula[1]) ? 2 : 1;
}

/// Calls `visit(element, count)` for each term. False if the text is no formula.
template <class Visit>
bool readFormula(std::string_view formula, Visit visit) {
    formula = trimmed(formula);
    if (formula.empty())
        return false;
    while (!formula.empty()) {
        const std::string_view symbol = formula.substr(0, symbolLength(formula));
        const auto* element = std::ranges::find(elements, symbol, &Element::symbol);
        if (element == elements.end())
            return false;
        formula.remove_prefix(symbol.size());
        int count = 1;
        const char* end = std::from_chars(formula.data(), formula.data() + formula.size(), count).ptr;
        formula = trimmed(formula.substr(static_cast<std::size_t>(end - formula.data())));
        visit(*element, count);
    }
    return true;
}

} // namespace

std::optional<Mass> formulaMass(std::string_view formula) {
    Mass total;
    const bool isFormula = readFormula(formula, [&](const Element& element, int count) {
        total.monoisotopicDa += count * element.mass.monoisotopicDa;
        total.averageDa += count * element.mass.averageDa;
    });
    return isFormula ? std::optional(total) : std::nullopt;
}

int countAtoms(std::string_view formula, std::string_view element) {
    int atoms = 0;
    readFormula(formula,
                [&](const Element& found, int count) { atoms += found.symbol == element ? count : 0; });
    return atoms;
}

Mass knownMass(std::string_view formula) {
    if (const auto mass = formulaMass(formula))
        return *mass;
    throw std::logic_error("not a formula");
}

} // namespace whorl
