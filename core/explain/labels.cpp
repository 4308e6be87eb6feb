#include "base/numeric.h"
#include "base/text.h"
#include "explain/findings.h"

namespace whorl {
namespace {

constexpr double heavyCarbonDa = 1.0033548;
constexpr double heavyHydrogenDa = 1.0062767;
/// That a sample holds pairs of one of the usual labels, or of another.
constexpr double usualLabelPrior = 0.002;
constexpr double rareLabelPrior = 0.0001;
constexpr double partnerProbability = 0.7;
constexpr std::size_t fewestPairs = 3;

struct Label {
    std::string name;
    double prior = 0;
    PerResidue<double> residuesDa{};
    double aminoTerminusDa = 0;
    /// At every C-terminus that the enzyme has made.
    double cutDa = 0;

    [[nodiscard]] double shiftDa(std::string_view sequence, Stretch peptide) const {
        double total = aminoTerminusDa + (peptide.end < sequence.size() ? cutDa : 0);
        for (const char residue : peptide.of(sequence))
            total += residuesDa[slotOf(residue)];
        return total;
    }
};

Label silac(std::initializer_list<std::pair<char, double>> residues, double prior) {
    Label label{"SILAC", prior};
    for (const auto& [residue, shiftDa] : residues) {
        label.name += std::string{' ', residue, '+'} + std::to_string(std::lround(shiftDa));
        label.residuesDa[slotOf(residue)] = shiftDa;
    }
    return label;
}

std::vector<Label> makeLabels() {
    const auto carbons = [](char residue) { return atomsIn(residue, 'C') * heavyCarbonDa; };
    const auto whole = [&](char residue) {
        return carbons(residue) + atomsIn(residue, 'N') * heavyNitrogenDa;
    };
    std::vector<Label> labels;
    for (const double lysineDa : {4 * heavyHydrogenDa, carbons('K'), whole('K')}) {
        for (const double arginineDa : {carbons('R'), whole('R')})
            labels.push_back(silac({{'K', lysineDa}, {'R', arginineDa}}, usualLabelPrior));
    }
    Label nitrogen{"15N", usualLabelPrior};
    for (const char residue : standardResidues) {
        for (const double shiftDa :
             {carbons(residue), whole(residue), (residue == 'K' ? 4 : 3) * heavyHydrogenDa})
            labels.push_back(silac({{residue, shiftDa}},
                                   contains("KRL", {&residue, 1}) ? usualLabelPrior : rareLabelPrior));
        nitrogen.residuesDa[slotOf(residue)] = atomsIn(residue, 'N') * heavyNitrogenDa;
    }
    labels.push_back(nitrogen);
    labels.push_back({.name = "18O", .prior = usualLabelPrior, .cutDa = 4.008491});
    for (const double shiftDa : {4 * heavyHydrogenDa, 4 * heavyHydrogenDa + 2 * heavyCarbonDa,
                                 6 * heavyHydrogenDa + 2 * heavyCarbonDa}) {
        labels.push_back({.name = "Dimethyl +" + std::to_string(std::lround(shiftDa)),
                          .prior = usualLabelPrior,
                          .aminoTerminusDa = shiftDa});
        labels.back().residuesDa[slotOf('K')] = shiftDa;
    }
    return labels;
}

} // namespace

void findLabel(const Result& result, Hit& hit, OpenPeaks& open) {
    static const std::vector<Label> labels = makeLabels();
    std::vector<Match> light;
    std::ranges::copy_if(hit.matches, std::back_inserter(light), &Match::isProbable);
    const auto heavyOf = [&](Peptide peptide, const Label& label) {
        const double shiftDa = label.shiftDa(hit.protein.sequence, peptide.stretch);
        peptide.massDa = shiftDa > 0 ? peptide.massDa + shiftDa : 0;
        return peptide;
    };
    std::vector<double> logOdds;
    for (const Label& label : labels) {
        double& own = logOdds.emplace_back(std::log(label.prior));
        for (const Match& match : light) {
            if (const Peptide heavy = heavyOf(match.peptide, label); heavy.massDa > 0)
                own += std::log(open.at(heavy.massDa).odds(partnerProbability));
        }
    }
    const Label& label = labels[descendingOrder(logOdds).front()];
    ProteinFinding finding{ProteinFinding::Kind::Label,
                           label.name,
                           {0, static_cast<std::uint32_t>(hit.protein.sequence.size())},
                           0,
                           1 / (1 + std::exp(largestOf(logOdds)))};
    std::erase_if(light, [&](const Match& match) {
        return open.at(heavyOf(match.peptide, label).massDa).posterior(partnerProbability) <
                   1 - mostChanceOfFinding ||
               result.peaks[match.peak].intensity <= 0;
    });
    if (finding.chance > mostChanceOfFinding / 10 || light.size() < fewestPairs)
        return;
    std::vector<double> ratios;
    for (const Match& match : light) {
        const Peptide heavy = heavyOf(match.peptide, label);
        const OpenPeaks::Sighting sighting = open.at(heavy.massDa);
        if (sighting.ratio == 0)
            continue;
        finding.pairs.push_back({heavy.stretch, ratios.emplace_back(result.peaks[sighting.peak].intensity /
                                                                    result.peaks[match.peak].intensity)});
        open.explain(sighting, heavy, label.name);
    }
    finding.value = median(ratios);
    hit.findings.push_back(std::move(finding));
}

} // namespace whorl
