#include "chemistry/mass_differences.h"

#include "chemistry/residues.h"

#include <cmath>
#include <map>

namespace whorl {

std::vector<std::string> explainDifference(double differenceDa, double toleranceDa) {
    constexpr auto groups = std::to_array<std::pair<std::string_view, std::string_view>>({
        {"¹³C", "[13C] C-1"},
        {"CH₂", "CH2"},
        {"O", "O"},
        {"NH₃", "NH3"},
        {"H₂O", "H2O"},
        {"Na − H", "Na H-1"},
        {"CO", "CO"},
        {"O₂", "O2"},
        {"K − H", "K H-1"},
        {"C₂H₂O", "C2H2O"},
        {"HNCO", "HNCO"},
        {"C₂H₄O (PEG)", "C2H4O"},
        {"CH₃SOH", "CH4SO"},
        {"HPO₃", "HPO3"},
        {"Hex", "C6H10O5"},
    });
    std::multimap<double, std::string> byError;
    for (const auto& [name, formula] : groups)
        byError.emplace(std::abs(knownMass(formula).monoisotopicDa - std::abs(differenceDa)), name);
    for (const char residue : standardResidues) {
        if (residue != 'I')
            byError.emplace(
                std::abs(knownMass(residueFormula(residue)).monoisotopicDa - std::abs(differenceDa)),
                residue == 'L' ? "I/L" : std::string{residue});
    }
    std::vector<std::string> names;
    for (const auto& [errorDa, name] : byError) {
        if (errorDa <= toleranceDa)
            names.push_back(name);
    }
    return names;
}

} // namespace whorl
