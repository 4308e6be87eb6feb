#include "formats/sequences/known_organisms.h"

#include "base/text.h"

#include <algorithm>
#include <array>

namespace whorl {
namespace {

// Where UniProt's code is the common name, as for the mouse, it is not repeated.
constexpr auto organismTable = std::to_array<KnownOrganism>({
    {"Homo sapiens", "9606", "HUMAN", "ENSP", "humans;man;H. sapiens"},
    {"Mus musculus", "10090", "MOUSE", "ENSMUSP", "mice;murine;house mouse;M. musculus"},
    {"Rattus norvegicus", "10116", "RAT", "ENSRNOP", "rats;Norway rat;R. norvegicus"},
    {"Bos taurus", "9913", "BOVIN", "ENSBTAP", "bovine;cow;cattle;calf;ox;beef;B. taurus"},
    {"Sus scrofa", "9823", "PIG", "ENSSSCP", "porcine;swine;pork;S. scrofa"},
    {"Ovis aries", "9940", "SHEEP", "ENSOARP", "ovine;lamb"},
    {"Capra hircus", "9925", "CAPHI", "ENSCHIP", "goat;caprine"},
    {"Equus caballus", "9796", "HORSE", "ENSECAP", "equine"},
    {"Oryctolagus cuniculus", "9986", "RABIT", "ENSOCUP", "rabbit"},
    {"Canis lupus familiaris", "9615", "CANLF", "ENSCAFP", "dog;canine;Canis familiaris"},
    {"Felis catus", "9685", "FELCA", "ENSFCAP", "cat;feline"},
    {"Cavia porcellus", "10141", "CAVPO", "ENSCPOP", "guinea pig"},
    {"Cricetulus griseus", "10029", "CRIGR", "ENSCGRP", "Chinese hamster;CHO"},
    {"Mesocricetus auratus", "10036", "MESAU", "ENSMAUP", "golden hamster;Syrian hamster"},
    {"Macaca mulatta", "9544", "MACMU", "ENSMMUP", "rhesus;rhesus macaque;rhesus monkey"},
    {"Macaca fascicularis", "9541", "MACFA", "ENSMFAP", "cynomolgus;cynomolgus monkey;crab-eating macaque"},
    {"Pan troglodytes", "9598", "PANTR", "ENSPTRP", "chimpanzee;chimp"},
    {"Gallus gallus", "9031", "CHICK", "ENSGALP", "chicken;hen"},
    {"Meleagris gallopavo", "9103", "MELGA", "ENSMGAP", "turkey"},
    {"Xenopus laevis", "8355", "XENLA", "", "African clawed frog;X. laevis"},
    {"Xenopus tropicalis", "8364", "XENTR", "ENSXETP",
     "western clawed frog;Silurana tropicalis;X. tropicalis"},
    {"Danio rerio", "7955", "DANRE", "ENSDARP", "zebrafish;zebra fish;Brachydanio rerio;D. rerio"},
    {"Salmo salar", "8030", "SALSA", "ENSSSAP", "salmon;Atlantic salmon"},
    {"Oncorhynchus mykiss", "8022", "ONCMY", "ENSOMYP", "rainbow trout"},
    {"Drosophila melanogaster", "7227", "DROME", "", "fruit fly;fruitfly;fly;Dmel;D. melanogaster"},
    {"Apis mellifera", "7460", "APIME", "", "honeybee;honey bee"},
    {"Bombyx mori", "7091", "BOMMO", "", "silkworm;silk moth"},
    {"Caenorhabditis elegans", "6239", "CAEEL", "", "worm;C. elegans"},
    {"Saccharomyces cerevisiae", "4932", "YEAST", "",
     "baker's yeast;bakers yeast;budding yeast;S. cerevisiae"},
    {"Schizosaccharomyces pombe", "4896", "SCHPO", "", "fission yeast;S. pombe"},
    {"Dictyostelium discoideum", "44689", "DICDI", "", "social amoeba;D. discoideum"},
    {"Chlamydomonas reinhardtii", "3055", "CHLRE", "", "C. reinhardtii"},
    {"Arabidopsis thaliana", "3702", "ARATH", "", "thale cress;mouse-ear cress;A. thaliana"},
    {"Oryza sativa", "4530", "ORYSA", "", "rice;O. sativa"},
    {"Zea mays", "4577", "MAIZE", "", "corn;Z. mays"},
    {"Triticum aestivum", "4565", "WHEAT", "", "bread wheat"},
    {"Hordeum vulgare", "4513", "HORVU", "", "barley"},
    {"Glycine max", "3847", "SOYBN", "", "soybean;soy;soya"},
    {"Pisum sativum", "3888", "PEA", "", "garden pea;Lathyrus oleraceus"},
    {"Spinacia oleracea", "3562", "SPIOL", "", "spinach"},
    {"Nicotiana tabacum", "4097", "TOBAC", "", "tobacco"},
    {"Solanum lycopersicum", "4081", "SOLLC", "", "tomato;Lycopersicon esculentum"},
    {"Solanum tuberosum", "4113", "SOLTU", "", "potato"},
    {"Escherichia coli", "562", "ECOLI", "", "E. coli;E.coli;E coli"},
    {"Bacillus subtilis", "1423", "BACSU", "", "B. subtilis"},
});

} // namespace

std::span<const KnownOrganism> knownOrganisms() {
    return organismTable;
}

const KnownOrganism* findOrganism(std::string_view KnownOrganism::* field, std::string_view value) {
    const auto found = std::ranges::find(organismTable, value, field);
    return value.empty() || found == organismTable.end() ? nullptr : &*found;
}

const KnownOrganism* findOrganismCalled(std::string_view name) {
    const std::string wanted = lowerAscii(trimmed(name));
    const auto isWanted = [&](std::string_view own) { return lowerAscii(own) == wanted; };
    const auto found = std::ranges::find_if(organismTable, [&](const KnownOrganism& organism) {
        return isWanted(organism.scientificName) || isWanted(organism.taxon) ||
               isWanted(organism.uniProtCode) ||
               std::ranges::any_of(split(organism.otherNames, ';'), isWanted);
    });
    return found == organismTable.end() ? nullptr : &*found;
}

} // namespace whorl
