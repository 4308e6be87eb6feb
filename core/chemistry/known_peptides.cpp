#include "chemistry/known_peptides.h"

#include "chemistry/residues.h"

#include <array>

namespace whorl {
namespace {

constexpr std::string_view methyl = "CH2";
constexpr std::string_view dimethyl = "C2H4";

constexpr auto porcineTrypsin = std::to_array<KnownPeptide>({
    {"VATVSLPR", "", 2},
    {"VATVSLPR", methyl, 0.15},
    {"VATVSLPR", dimethyl, 0.25},
    {"LSSPATLNSR", "", 0.7},
    {"IITHPNFNGN", "", 0.1},
    {"LGEHNIDVLEGNEQFIN", "", 0.25},
    {"LGEHNIDVLEGNEQFINAA", "", 0.2},
    {"LGEHNIDVLEGNEQFINAAK", "", 2},
    {"LGEHNIDVLEGNEQFINAAK", methyl, 0.45},
    {"LGEHNIDVLEGNEQFINAAK", dimethyl, 0.3},
    {"LGEHNIDVLEGNEQFINAAK", "Na H-1", 0.2},
    {"LGEHNIDVLEGNEQFINAAK", "K H-1", 0.2},
    {"IITHPNFNGNTLDNDIMLIK", "", 0.5},
    {"IITHPNFNGNTLDNDIMLIK", "O", 0.5},
});

constexpr auto bovineTrypsin = std::to_array<KnownPeptide>({
    {"SAASLNSR", "", 0.5},
    {"SSGTSYPDVLK", "", 0.2},
    {"LGEDNINVVEGNEQFISASK", "", 2},
    {"SIVHPSYNSNTLNNDIMLIK", "", 1},
    {"SIVHPSYNSNTLNNDIMLIK", "O", 0.5},
});

constexpr auto standards = std::to_array<KnownPeptide>({
    {"RPPGFSP", "", 0.3, "Bradykinin 1-7"},
    {"RPPGFSPF", "", 0.3, "des-Arg9-bradykinin"},
    {"DRVYIHPF", "", 0.5, "Angiotensin II"},
    {"DRVYIHPFHL", "", 1, "Angiotensin I"},
    {"RPKPQQFFGLM", "H N O-1", 0.3, "Substance P"},
    {"EGVNDNEEGFFSAR", "", 0.3, "Glu1-fibrinopeptide B"},
    {"QQRLGNQWAVGHLM", "H-2 O-1", 0.3, "Bombesin"},
    {"QLYENKPRRPYIL", "H-3 N-1", 0.5, "Neurotensin"},
    {"DRVYIHPFHLLVYS", "", 0.2, "Renin substrate"},
    {"SYSMEHFRWGKPVGKKR", "", 0.4, "ACTH 1-17"},
    {"RPVKVYPNGAEDESAEAFPLEF", "", 1, "ACTH 18-39"},
    {"SANSNPAMAPRERKAGCKNFFWKTFTSC", "H-2", 0.2, "Somatostatin 28"},
    {"FRWGKPVGKKRRPVKVYPNGAEDESAEAFPLE", "", 0.2, "ACTH 7-38"},
});

void addCalibrants(std::span<const KnownPeptide> peptides, double lowestOdds,
                   std::vector<double>& calibrants) {
    for (const KnownPeptide& peptide : peptides) {
        if (peptide.odds >= lowestOdds)
            calibrants.push_back(peptide.massDa() + protonDa);
    }
}

} // namespace

double KnownPeptide::massDa() const {
    double total = waterMass().monoisotopicDa + (change.empty() ? 0 : knownMass(change).monoisotopicDa);
    for (const char residue : sequence)
        total += residueMass(residue).value_or(Mass{}).monoisotopicDa;
    return total;
}

std::span<const KnownPeptide> porcineTrypsinPeptides() {
    return porcineTrypsin;
}

std::span<const KnownPeptide> bovineTrypsinPeptides() {
    return bovineTrypsin;
}

std::span<const KnownPeptide> standardPeptides() {
    return standards;
}

std::vector<double> trypsinCalibrants() {
    std::vector<double> calibrants;
    addCalibrants(porcineTrypsin, 0.5, calibrants);
    addCalibrants(bovineTrypsin, 0.5, calibrants);
    return calibrants;
}

std::vector<double> standardMixCalibrants() {
    std::vector<double> calibrants;
    addCalibrants(standards, 0, calibrants);
    return calibrants;
}

} // namespace whorl
