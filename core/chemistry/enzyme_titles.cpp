#include "chemistry/enzyme_titles.h"

#include "base/text.h"

namespace whorl {

std::vector<EnzymeGroup> enzymeGroups() {
    return {
        {translate("Core", "Usual enzymes"),
         {
             {"Trypsin", translate("Core", "Trypsin")},
             {"Lys-C", "Lys-C"},
             {"Glu-C", translate("Core", "Glu-C (V8)")},
             {"Asp-N", "Asp-N"},
             {"Arg-C", "Arg-C"},
             {"Chymotrypsin", translate("Core", "Chymotrypsin")},
             {"Lys-N", "Lys-N"},
         }},
        {translate("Core", "Trypsin, other rules"),
         {
             {"Trypsin/P", translate("Core", "Trypsin/P: also before proline")},
             {"Trypsin-Gonnet", translate("Core", "Trypsin, also between R and P")},
             {"TrypsinArgBlocked", translate("Core", "Trypsin, arginines blocked")},
             {"TrypsinLysBlocked", translate("Core", "Trypsin, lysines blocked")},
             {"TrypsinCysModified", translate("Core", "Trypsin, cysteines aminoethylated")},
         }},
        {translate("Core", "Glu-C, Asp-N and chymotrypsin, other rules"),
         {
             {"V8AmmoniumAcetate", translate("Core", "Glu-C in ammonium acetate: after E")},
             {"V8PhosphateBuffer", translate("Core", "Glu-C in phosphate: after D and E")},
             {"Glu-C-basic", translate("Core", "Glu-C, basic: not before E")},
             {"Glu-C-acidic", translate("Core", "Glu-C, acidic: not before D or E")},
             {"Asp-N-ambic", translate("Core", "Asp-N in bicarbonate: before D and E")},
             {"Chymotrypsin-specific", translate("Core", "Chymotrypsin, only after F, W and Y")},
             {"Chymotrypsin-Kaltenbach", translate("Core", "Chymotrypsin, not after PY")},
         }},
        {translate("Core", "Other proteases"),
         {
             {"Clostripain", translate("Core", "Clostripain")},
             {"Pepsin-high", translate("Core", "Pepsin, specific: after F and L")},
             {"Pepsin-low", translate("Core", "Pepsin, broad")},
             {"Proteinase-K", translate("Core", "Proteinase K")},
             {"PancreaticElastase", translate("Core", "Elastase")},
             {"Thermolysin", translate("Core", "Thermolysin")},
             {"PapayaProteinaseIV", translate("Core", "Papaya proteinase IV")},
             {"PostProline", translate("Core", "Prolyl endopeptidase")},
             {"ArmillariaMellea", translate("Core", "Armillaria protease: before K")},
             {"Armillaria", translate("Core", "Armillaria protease: before K and C")},
         }},
        {translate("Core", "Chemical cleavage"),
         {
             {"CNBr", translate("Core", "CNBr (cyanogen bromide)")},
             {"CNBr_Cys", translate("Core", "CNBr, also before cysteine")},
             {"BNPS_NCS", translate("Core", "BNPS-skatole or NCS")},
             {"NBS_short", translate("Core", "NBS, short exposure")},
             {"NBS_long", translate("Core", "NBS, long exposure")},
             {"NTCB", "NTCB"},
             {"Hydroxylamine", translate("Core", "Hydroxylamine")},
             {"FormicAcid", translate("Core", "Formic acid")},
             {"MildAcidHydrolysis", translate("Core", "Mild acid: between D and P")},
         }},
        {translate("Core", "CNBr, then an enzyme"),
         {
             {"CNBrTrypsin", translate("Core", "CNBr, then trypsin")},
             {"CNBrLysC", translate("Core", "CNBr, then Lys-C")},
             {"CNBrAspN", translate("Core", "CNBr, then Asp-N")},
             {"CNBrV8AmmoniumAcetate", translate("Core", "CNBr, then Glu-C in ammonium acetate")},
             {"CNBrV8PhosphateBuffer", translate("Core", "CNBr, then Glu-C in phosphate")},
         }},
    };
}

std::string enzymeTitle(std::string_view name) {
    for (const EnzymeGroup& group : enzymeGroups()) {
        for (const EnzymeGroup::Member& member : group.members) {
            if (member.name == name)
                return member.title;
        }
    }
    return std::string(name);
}

} // namespace whorl
