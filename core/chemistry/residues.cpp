#include "chemistry/residues.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace whorl {
namespace {

struct ResidueFacts {
    char letter;
    std::string_view formula;
    int exchangeable;
    double percent;
};

constexpr auto residueFacts = std::to_array<ResidueFacts>({
    {'A', "C3H5NO", 1, 7.85},    {'C', "C3H5NOS", 2, 1.54},  {'D', "C4H5NO3", 2, 5.31},
    {'E', "C5H7NO3", 2, 6.61},   {'F', "C9H9NO", 1, 4.00},   {'G', "C2H3NO", 1, 6.95},
    {'H', "C6H7N3O", 2, 2.27},   {'I', "C6H11NO", 1, 5.92},  {'J', "C6H11NO", 1, 0},
    {'K', "C6H12N2O", 3, 5.92},  {'L', "C6H11NO", 1, 9.63},  {'M', "C5H9NOS", 1, 2.38},
    {'N', "C4H6N2O2", 3, 4.18},  {'O', "C12H19N3O2", 2, 0},  {'P', "C5H7NO", 0, 4.83},
    {'Q', "C5H8N2O2", 3, 3.94},  {'R', "C6H12N4O", 5, 5.33}, {'S', "C3H5NO2", 2, 6.85},
    {'T', "C4H7NO2", 2, 5.45},   {'U', "C3H5NOSe", 2, 0},    {'V', "C5H9NO", 1, 6.73},
    {'W', "C11H10N2O", 2, 1.15}, {'Y', "C9H9NO2", 2, 3.06},
});

struct ResidueTable {
    PerResidue<std::optional<Mass>> mass{};
    PerResidue<int> exchangeable{};
    PerResidue<double> frequency{};
    PerResidue<double> averageOrTypicalDa{};
};

ResidueTable makeResidueTable() {
    ResidueTable table;
    double totalPercent = 0;
    double typicalDa = 0;
    for (const ResidueFacts& facts : residueFacts) {
        totalPercent += facts.percent;
        typicalDa += facts.percent * knownMass(facts.formula).averageDa;
    }
    table.averageOrTypicalDa.fill(typicalDa / totalPercent);
    for (const ResidueFacts& facts : residueFacts) {
        const std::size_t slot = slotOf(facts.letter);
        table.mass[slot] = knownMass(facts.formula);
        table.averageOrTypicalDa[slot] = knownMass(facts.formula).averageDa;
        table.exchangeable[slot] = facts.exchangeable;
        table.frequency[slot] = facts.percent / totalPercent;
    }
    return table;
}

const ResidueTable& residueTable() {
    static const ResidueTable table = makeResidueTable();
    return table;
}

} // namespace

std::optional<Mass> residueMass(char residue) {
    return residue == stopMark ? std::nullopt : residueTable().mass[slotOf(residue)];
}

std::string_view residueFormula(char residue) {
    const auto* facts = std::ranges::find(residueFacts, residue, &ResidueFacts::letter);
    return facts == residueFacts.end() ? std::string_view() : facts->formula;
}

Mass waterMass() {
    static const Mass water = knownMass("H2O");
    return water;
}

int exchangeableHydrogens(char residue) {
    return residueTable().exchangeable[slotOf(residue)];
}

double residueFrequency(char residue) {
    return residueTable().frequency[slotOf(residue)];
}

double proteinMassDa(std::string_view sequence) {
    const PerResidue<double>& residueDa = residueTable().averageOrTypicalDa;
    // Separate sums do not wait for each other.
    std::array<double, 4> sumsDa{waterMass().averageDa};
    const auto massAt = [&](std::size_t i) {
        return sequence[i] == stopMark ? 0 : residueDa[slotOf(sequence[i])];
    };
    std::size_t next = 0;
    for (; next + sumsDa.size() <= sequence.size(); next += sumsDa.size()) {
        for (std::size_t lane = 0; lane < sumsDa.size(); ++lane)
            sumsDa[lane] += massAt(next + lane);
    }
    for (; next < sequence.size(); ++next)
        sumsDa[0] += massAt(next);
    return sumsDa[0] + sumsDa[1] + sumsDa[2] + sumsDa[3];
}

double isoelectricPoint(std::string_view sequence) {
    PerResidue<double> count{};
    for (const char residue : sequence)
        ++count[slotOf(residue)];
    const auto netCharge = [&](double pH) {
        const auto base = [pH](double pK) { return 1 / (1 + std::pow(10, pH - pK)); };
        const auto acid = [pH](double pK) { return 1 / (1 + std::pow(10, pK - pH)); };
        return base(7.5) + count[slotOf('K')] * base(10) + count[slotOf('R')] * base(12) +
               count[slotOf('H')] * base(5.98) - acid(3.55) - count[slotOf('D')] * acid(4.05) -
               count[slotOf('E')] * acid(4.45) - count[slotOf('C')] * acid(9) - count[slotOf('Y')] * acid(10);
    };
    double low = 0;
    double high = 14;
    while (high - low > 0.005) {
        const double middle = (low + high) / 2;
        (netCharge(middle) > 0 ? low : high) = middle;
    }
    return (low + high) / 2;
}

int atomsIn(char residue, char element) {
    const std::string_view formula = residueFormula(residue);
    const std::size_t at = formula.find(element);
    if (at == std::string_view::npos)
        return 0;
    int count = 0;
    std::from_chars(formula.data() + at + 1, formula.data() + formula.size(), count);
    return std::max(1, count);
}

} // namespace whorl
