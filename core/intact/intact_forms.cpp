#include "base/numeric.h"
#include "base/text.h"
#include "chemistry/glycans.h"
#include "chemistry/residues.h"
#include "intact/intact_masses.h"

namespace whorl {
namespace {

/// A form, or a change to one, with how unusual it is: minus the ln of its prior.
struct PricedForm {
    IntactForm form;
    double costNats = 0;
};

constexpr double truncationNats = 8;
constexpr double otherChainNats = 3;
constexpr double dearestNats = 11;
constexpr double alikeNats = 1.5;
constexpr std::size_t mostForms = 3;

std::string residuesName(std::size_t begin, std::size_t end) {
    return fill(translate("Core", "residues %1–%2"), {std::to_string(begin + 1), std::to_string(end)});
}

std::vector<PricedForm> chainsOf(const ProteinRecord& protein) {
    const std::string_view sequence = protein.sequence;
    std::vector<PricedForm> chains{{{translate("Core", "whole chain"), proteinMassDa(sequence)}}};
    if (sequence.starts_with('M'))
        chains.push_back({{translate("Core", "without Met"), proteinMassDa(sequence.substr(1))}, 0.5});
    std::vector<std::size_t> ends{0, sequence.size()};
    for (const Stretch removed : protein.removed)
        ends.insert(ends.end(), {removed.begin, removed.end});
    std::ranges::sort(ends);
    ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
    for (const std::size_t begin : ends) {
        for (const std::size_t end : ends) {
            if (begin < end && end - begin + 1 < sequence.size())
                chains.push_back(
                    {{residuesName(begin, end), proteinMassDa(sequence.substr(begin, end - begin))}, 1});
        }
    }
    return chains;
}

std::vector<PricedForm> changesOf(std::string_view sequence) {
    const auto averageDa = [](std::string_view formula) { return knownMass(formula).averageDa; };
    std::vector<PricedForm> changes{{{"Acetyl", averageDa("C2 H2 O")}, 2.5},
                                    {{"Gluconoyl", averageDa("C6 H10 O6")}, 3},
                                    {{"Phospho", averageDa("H P O3")}, 3},
                                    {{"Hex", averageDa("C6 H10 O5")}, 3},
                                    {{"Phosphogluconoyl", averageDa("C6 H11 O9 P")}, 4.5}};
    if (const auto bonds = std::ranges::count(sequence, 'C') / 2; bonds > 0)
        changes.push_back({{fill(translate("Core", "disulphides (%1)"), {std::to_string(bonds)}),
                            -toDouble(bonds) * averageDa("H2")},
                           2});
    for (std::size_t at = 0; at + 2 < sequence.size(); ++at) {
        if (sequence[at] != 'N' || sequence[at + 1] == 'P' || !contains("ST", sequence.substr(at + 2, 1)))
            continue;
        for (const Glycan& glycan : commonGlycans()) {
            if (glycan.fucoses <= 1 && (glycan.hexNAcs == 2 || (glycan.hexNAcs == 4 && glycan.hexoses <= 5)))
                changes.push_back({{glycan.name(), glycan.mass().averageDa}, 5.5});
        }
        break;
    }
    return changes;
}

} // namespace

std::vector<IntactForm> formsFor(const IntactMass& mass, const ProteinRecord& protein,
                                 std::string_view strongest) {
    const std::string_view sequence = protein.sequence;
    if (std::ranges::any_of(sequence, [](char residue) { return !residueMass(residue); }))
        return {};
    std::vector<PricedForm> fitting;
    const auto offer = [&](double massDa, double costNats, const auto& name) {
        if (const double total = costNats + square((mass.massDa - massDa) / mass.sdDa) / 2;
            total < dearestNats)
            fitting.push_back({{name(), massDa}, total});
    };
    const std::vector<PricedForm> changes = changesOf(sequence);
    for (PricedForm chain : chainsOf(protein)) {
        offer(chain.form.massDa, chain.costNats, [&] { return chain.form.name; });
        if (!strongest.empty())
            chain.costNats = strongest.starts_with(chain.form.name) ? 0 : chain.costNats + otherChainNats;
        for (auto one = changes.begin(); one != changes.end(); ++one) {
            const auto name = [&] { return chain.form.name + " + " + one->form.name; };
            offer(chain.form.massDa + one->form.massDa, chain.costNats + one->costNats, name);
            for (auto two = one + (one->form.massDa < 0 ? 1 : 0); two != changes.end(); ++two)
                offer(chain.form.massDa + one->form.massDa + two->form.massDa,
                      chain.costNats + one->costNats + two->costNats,
                      [&] { return name() + " + " + two->form.name; });
        }
    }
    const double chainDa = proteinMassDa(sequence);
    double startDa = waterMass().averageDa;
    for (std::size_t cut = 1; cut < sequence.size(); ++cut) {
        startDa += residueMass(sequence[cut - 1]).value_or(Mass{}).averageDa;
        offer(startDa, truncationNats, [&] { return residuesName(0, cut); });
        offer(chainDa - startDa + waterMass().averageDa, truncationNats,
              [&] { return residuesName(cut, sequence.size()); });
    }
    std::ranges::stable_sort(fitting, {}, &PricedForm::costNats);
    std::vector<IntactForm> forms;
    for (const PricedForm& each : fitting) {
        if (forms.size() < mostForms && each.costNats <= fitting.front().costNats + alikeNats)
            forms.push_back(each.form);
    }
    return forms;
}

} // namespace whorl
