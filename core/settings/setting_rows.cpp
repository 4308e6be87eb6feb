// Every search setting, once. To add one, give SearchSettings a member with its default, and list it here.

#include "settings/setting_table.h"

namespace whorl {
namespace {

#define WHORL_MEMBER(path) [](SearchSettings& settings) -> SettingMember { return &settings.path; }

using Place = Setting::Place;
using Shapes = Setting::Shapes;

constexpr Phrase unknown = Phrase::translate("Core", "Unknown");
constexpr Phrase any = Phrase::translate("Core", "Any");

/// Gonnet & Cannarozzi's score takes from the tolerance only the steps in which it tries a drift.
bool needsTolerance(const SearchSettings& settings) {
    return settings.score != "gonnet" || settings.scoring.driftPpm > 0;
}

std::vector<Setting> usualSettings() {
    return {
        {.name = "db",
         .storedAs = "databases",
         .member = WHORL_MEMBER(databases),
         .place = Place::Usual,
         .shapes = Shapes::Proteins,
         .label = Phrase::translate("Core", "Database"),
         .help = Phrase::translate("Core", "Trypsin and keratins are always searched as well."),
         .valueName = "FILE|NAME",
         .typingHelp = Phrase::translate(
             "Core", "A sequence file, or a database in the library. Default: the starter database.")},
        {.name = "organism",
         .storedAs = "organism",
         .member = WHORL_MEMBER(organism),
         .place = Place::Usual,
         .shapes = Shapes::Proteins,
         .label = Phrase::translate("Core", "Organism"),
         .help = Phrase::translate("Core",
                                   "Only proteins of these taxa are searched, which makes weak spectra "
                                   "easier to identify. Give a scientific or common name, such as Mammalia, "
                                   "mouse or E. coli, or NCBI's number; several with semicolons between."),
         .valueName = "WHAT",
         .reported = Phrase::translate("Core", "organism \"%1\"")},
        {.name = "enzyme",
         .storedAs = "enzyme",
         .member = WHORL_MEMBER(enzyme),
         .place = Place::Usual,
         .shapes = Shapes::Peptides,
         .label = Phrase::translate("Core", "Enzyme"),
         .help =
             Phrase::translate("Core", "What the protein was digested with. Several enzymes cut together."),
         .valueName = "NAME",
         .typingHelp = Phrase::translate("Core", "A name, or a rule such as \"[KR]|{P}\".")},
        {.name = "missed",
         .storedAs = "missed",
         .member = WHORL_MEMBER(missedCleavages),
         .place = Place::Usual,
         .shapes = Shapes::Peptides,
         .label = Phrase::translate("Core", "Missed cuts"),
         .help = Phrase::translate(
             "Core", "Missed cleavages: how many sites within one peptide the enzyme may have left uncut."),
         .valueName = "N",
         .numbers = {.highest = maxMissedCleavages}},
        {.name = "fixed",
         .storedAs = "fixed",
         .member = WHORL_MEMBER(fixed),
         .place = Place::Usual,
         .shapes = Shapes::Peptides,
         .label = Phrase::translate("Core", "Fixed"),
         .title = Phrase::translate("Core", "Fixed modifications"),
         .help = Phrase::translate(
             "Core", "Modifications that every such residue carries, such as the alkylation of cysteine."),
         .valueName = "MOD",
         .typingHelp = Phrase::translate(
             "Core",
             "A name, or a change such as \"+14.016 (K)\", or \"none\". Those given replace the default.")},
        {.name = "variable",
         .storedAs = "variable",
         .member = WHORL_MEMBER(variable),
         .place = Place::Usual,
         .shapes = Shapes::Peptides,
         .label = Phrase::translate("Core", "Variable"),
         .title = Phrase::translate("Core", "Variable modifications"),
         .help = Phrase::translate("Core",
                                   "Modifications that a residue may or may not carry. Each one makes chance "
                                   "matches likelier. The default score also searches pyroglutamate."),
         .valueName = "MOD",
         .typingHelp = Phrase::translate(
             "Core",
             "A name, or a change such as \"+14.016 (K)\", or \"none\". Those given replace the default.")},
        {.name = "tolerance",
         .storedAs = "scoring/tolerance",
         .member = WHORL_MEMBER(scoring.tolerance),
         .place = Place::Usual,
         .matters = needsTolerance,
         .label = Phrase::translate("Core", "Tolerance"),
         .help = Phrase::translate(
             "Core", "The largest error of a match, once the drift of the calibration is removed."),
         .valueName = "50ppm|0.1Da",
         .numbers = {.lowest = 0.5, .highest = 3000, .decimals = 3, .step = 5, .boundsDa = {0.001, 3}}},
    };
}

std::vector<Setting> scoreSettings() {
    return {
        {.name = "score",
         .storedAs = "score",
         .member = WHORL_MEMBER(score),
         .label = Phrase::translate("Core", "Score"),
         .help =
             Phrase::translate("Core", "How the proteins are ranked. ndsf and nmowse are reconstructions."),
         .valueName = "NAME"},
        {.name = "gel-mass",
         .storedAs = "scoring/gel_kda",
         .member = WHORL_MEMBER(scoring.gelMassKda),
         .scores = {"bayes"},
         .label = Phrase::translate("Core", "Gel mass"),
         .help = Phrase::translate(
             "Core", "The mass read off the gel. Proteins near it are preferred, and none is excluded."),
         .valueName = "KDA",
         .reported = Phrase::translate("Core", "gel mass %1 kDa"),
         .numbers = {.highest = 5000, .decimals = 1, .unit = "kDa", .whenZero = unknown}},
        {.name = "gel-pi",
         .storedAs = "scoring/gel_pi",
         .member = WHORL_MEMBER(scoring.gelIsoelectricPoint),
         .scores = {"bayes"},
         .label = Phrase::translate("Core", "Gel pI"),
         .help = Phrase::translate(
             "Core",
             "The isoelectric point read off the gel. Proteins near it are preferred, and none is excluded."),
         .valueName = "PH",
         .reported = Phrase::translate("Core", "gel pI %1"),
         .numbers = {.highest = 14, .decimals = 1, .whenZero = unknown}},
        {.name = "regions",
         .storedAs = "scoring/mass_regions",
         .member = WHORL_MEMBER(scoring.massRegions),
         .scores = {"count"},
         .label = Phrase::translate("Core", "Regions"),
         .help = Phrase::translate("Core", "The mass regions of the model of random matching."),
         .valueName = "2|4|8",
         .reported = Phrase::translate("Core", "%1 mass regions"),
         .numbers = {.only = {2, 4, 8}}},
        {.name = "largest-only",
         .storedAs = "scoring/largest_only",
         .member = WHORL_MEMBER(scoring.largestProteinsOnly),
         .scores = {"count"},
         .label = Phrase::translate("Core", "Largest proteins only"),
         .help =
             Phrase::translate("Core", "The paper's shortcut for the significance. It is a little too bold."),
         .reported = Phrase::translate("Core", "significance from the largest proteins only")},
        {.name = "exact",
         .storedAs = "scoring/exact_probability",
         .member = WHORL_MEMBER(scoring.exactProbability),
         .scores = {"gonnet"},
         .label = Phrase::translate("Core", "Exact formula"),
         .help = Phrase::translate("Core", "The exact formula takes the place of the paper's approximation "
                                           "where it is numerically stable."),
         .reported = Phrase::translate("Core", "the exact formula where it is stable")},
        {.name = "no-intensities",
         .storedAs = "scoring/use_intensities",
         .member = WHORL_MEMBER(scoring.useIntensities),
         .scores = {"ndsf", "pbsf", "mpbsf"},
         .label = Phrase::translate("Core", "Use intensities"),
         .help =
             Phrase::translate("Core", "With the intensity term, matches of strong peaks count for more."),
         .reported = Phrase::translate("Core", "no intensity term")},
        {.name = "scheme",
         .storedAs = "scoring/scheme",
         .member = WHORL_MEMBER(scoring.scheme),
         .scores = {"sampi"},
         .label = Phrase::translate("Core", "Scheme"),
         .help = Phrase::translate(
             "Core", "Set A ignores intensities; set B uses them, and penalises unmatched peaks more."),
         .valueName = "counting|A|B",
         .reported = Phrase::translate("Core", "scoring scheme %1"),
         .choices = {{Phrase::translate("Core", "Peak counting"), {"count"}},
                     {Phrase::translate("Core", "Gaussian, set A"), {}},
                     {Phrase::translate("Core", "Gaussian, set B"), {}}}},
        {.name = "one-to-one",
         .storedAs = "scoring/many_to_one",
         .member = WHORL_MEMBER(scoring.manyToOne),
         .scores = {"sampi"},
         .label = Phrase::translate("Core", "Many-to-one matching"),
         .help = Phrase::translate("Core", "Many-to-one matching lets one peak match several peptides."),
         .reported = Phrase::translate("Core", "one-to-one matching")},
    };
}

std::vector<Setting> rareSettings() {
    return {
        {.name = "collagen",
         .storedAs = "collagen",
         .member = WHORL_MEMBER(isCollagen),
         .shapes = Shapes::Peptides,
         .label = Phrase::translate("Core", "Collagen of each species"),
         .help = Phrase::translate(
             "Core", "For bone, skin and parchment. The mature collagen chains of each species are scored "
                     "together, with hydroxyproline and deamidation, and the other proteins are left out."),
         .reported = Phrase::translate(
             "Core", "the mature collagen chains of each species scored together, with hydroxylation of "
                     "proline and lysine and deamidation as their places in the helix make likely")},
        {.name = "candidates",
         .storedAs = "candidates",
         .member = WHORL_MEMBER(candidates),
         .shapes = Shapes::Proteins,
         .label = Phrase::translate("Core", "Candidates"),
         .help = Phrase::translate(
             "Core", "The taxa that the sample can be of, such as the animals of a site, with semicolons "
                     "between. They narrow the taxon, and filter no protein. A preset saves them."),
         .valueName = "WHAT",
         .reported = Phrase::translate("Core", "the sample taken to be one of \"%1\"")},
        {.name = "marker-db",
         .storedAs = "marker_tables",
         .member = WHORL_MEMBER(markerTables),
         .shapes = Shapes::Proteins,
         .label = Phrase::translate("Core", "Marker tables"),
         .help =
             Phrase::translate("Core", "Published tables of collagen markers, in the layout of SpecieScan or "
                                       "PAMPA. They add the animals that have no sequence."),
         .valueName = "FILE|NAME",
         .reported = Phrase::translate("Core", "collagen markers from %1")},
        {.name = "drift",
         .storedAs = "scoring/drift_ppm",
         .member = WHORL_MEMBER(scoring.driftPpm),
         .label = Phrase::translate("Core", "Drift"),
         .help = Phrase::translate("Core", "How far off the calibration may be. The error is fitted for each "
                                           "protein; 0 takes the masses as they are."),
         .valueName = "250ppm|0",
         .typingHelp = Phrase::translate("Core", "The papers' scores allow none unless told to."),
         .numbers = {.highest = 2000, .step = 25, .unit = "ppm"}},
        {.name = "mass",
         .storedAs = "mass",
         .member = WHORL_MEMBER(massType),
         .shapes = Shapes::Peptides,
         .label = Phrase::translate("Core", "Masses"),
         .help = Phrase::translate("Core", "Average masses are for spectra whose isotopes are not resolved."),
         .valueName = "mono|average",
         .choices = {{Phrase::translate("Core", "Monoisotopic"), {"monoisotopic"}},
                     {Phrase::translate("Core", "Average"), {"avg", "av"}}}},
        {.name = "ion",
         .storedAs = "ion",
         .member = WHORL_MEMBER(ion),
         .shapes = Shapes::Peptides,
         .label = Phrase::translate("Core", "Ions"),
         .help = Phrase::translate(
             "Core",
             "What the masses are: protonated, neutral or deprotonated peptides, or their sodium adducts."),
         .valueName = "MH+|M|M-H-|MNa+",
         .choices = {{Phrase::translate("Core", "MH⁺"),
                      {"MH", "M+H", "M+H+", "[M+H]+", "1+", "+1", "1", "positive"}},
                     {Phrase::translate("Core", "M (neutral)"), {"Mr", "neutral"}},
                     {Phrase::translate("Core", "M−H⁻"), {"M-H", "[M-H]-", "1-", "-1", "negative"}},
                     {Phrase::translate("Core", "MNa⁺"), {"M+Na", "[M+Na]+", "sodium"}}}},
        {.name = "mass-range",
         .storedAs = "mass_range",
         .member = WHORL_MEMBER(rangeMz),
         .shapes = Shapes::Peptides,
         .label = Phrase::translate("Core", "m/z"),
         .title = Phrase::translate("Core", "Range of m/z"),
         .help = Phrase::translate("Core", "Peaks outside this range are not searched."),
         .valueName = "LOW-HIGH",
         .numbers = {.lowest = 50, .highest = maxPeptideMassDa, .step = 50, .narrowestRange = 10}},
        {.name = "protein-mass",
         .storedAs = "protein_kda",
         .member = WHORL_MEMBER(proteinMassKda),
         .shapes = Shapes::Proteins,
         .label = Phrase::translate("Core", "Protein kDa"),
         .help = Phrase::translate("Core", "Proteins outside this range of mass are not searched."),
         .valueName = "LOW-HIGH",
         .typingHelp = Phrase::translate("Core", "In kDa, such as 0-100."),
         .reported = Phrase::translate("Core", "proteins of %1 kDa"),
         .numbers = {.highest = 10000, .step = 50, .whenZero = any}},
        {.name = "min-coverage",
         .storedAs = "scoring/min_coverage",
         .member = WHORL_MEMBER(scoring.minCoveragePercent),
         .label = Phrase::translate("Core", "Coverage"),
         .help = Phrase::translate("Core", "Hits that cover less of their sequence are dropped."),
         .valueName = "PERCENT",
         .reported = Phrase::translate("Core", "at least %1% coverage"),
         .numbers = {.highest = 100, .unit = "%", .prefix = "≥ ", .whenZero = any}},
        {.name = "alpha",
         .storedAs = "alpha",
         .member = WHORL_MEMBER(alpha),
         .label = Phrase::translate("Core", "Expect below"),
         .title = Phrase::translate("Core", "Significance level"),
         .help = Phrase::translate("Core", "A hit is significant if its expect value is below this."),
         .valueName = "P",
         .numbers = {.lowest = 1e-100, .highest = 1, .decimals = 6, .step = 0.01}},
        {.name = "top",
         .storedAs = "top",
         .member = WHORL_MEMBER(top),
         .label = Phrase::translate("Core", "Hits"),
         .help = Phrase::translate("Core", "How many hits to list."),
         .valueName = "N",
         .numbers = {.lowest = 1, .highest = maxHits}},
        {.name = "components",
         .storedAs = "components",
         .member = WHORL_MEMBER(components),
         .label = Phrase::translate("Core", "Mixture of"),
         .title = Phrase::translate("Core", "Proteins in a mixture"),
         .help = Phrase::translate("Core", "The most proteins to look for in one spectrum."),
         .valueName = "N",
         .reported = Phrase::translate("Core", "mixtures of at most %1"),
         .numbers = {.lowest = 1, .highest = maxComponents, .prefix = "≤ "}},
        {.name = "deuteration",
         .storedAs = "deuteration",
         .member = WHORL_MEMBER(deuteration),
         .shapes = Shapes::Peptides,
         .label = Phrase::translate("Core", "Deuteration"),
         .help = Phrase::translate("Core",
                                   "The share of exchangeable hydrogens that are deuterium, from 0 to 1."),
         .valueName = "SHARE",
         .reported = Phrase::translate("Core", "deuteration %1"),
         .numbers =
             {.highest = 1, .decimals = 3, .step = 0.05, .whenZero = Phrase::translate("Core", "None")}},
        {.name = "n15",
         .storedAs = "n15",
         .member = WHORL_MEMBER(hasHeavyNitrogen),
         .shapes = Shapes::Peptides,
         .label = Phrase::translate("Core", "Uniform ¹⁵N"),
         .help = Phrase::translate("Core", "The protein was grown on ¹⁵N as its only nitrogen."),
         .reported = Phrase::translate("Core", "uniform ¹⁵N")},
        {.name = "semi-specific",
         .storedAs = "semi_specific",
         .member = WHORL_MEMBER(isSemiSpecific),
         .label = Phrase::translate("Core", "Semi-specific"),
         .help = Phrase::translate("Core", "Also match the peptides of a significant protein that the enzyme "
                                           "cut at one end only. They change no expect value."),
         .reported = Phrase::translate("Core", "semi-specific peptides explained after the search")},
        {.name = "error-offset",
         .storedAs = "known_error/offset",
         .member = WHORL_MEMBER(knownError.offsetPpm),
         .place = Place::CommandLine,
         .label = Phrase::translate("Core", "Known error"),
         .help = Phrase::translate("Core", "An error at m/z 1500 that is removed before the search, in ppm."),
         .valueName = "PPM",
         .reported = Phrase::translate("Core", "a known error of %1 ppm at m/z 1500 removed"),
         .numbers = {.lowest = -2000, .highest = 2000, .step = 25}},
        {.name = "error-slope",
         .storedAs = "known_error/slope",
         .member = WHORL_MEMBER(knownError.slopePpmPerKda),
         .place = Place::CommandLine,
         .label = Phrase::translate("Core", "Its slope"),
         .help = Phrase::translate("Core", "How that error grows, in ppm for each kDa from m/z 1500."),
         .valueName = "PPM",
         .reported = Phrase::translate("Core", "a known slope of %1 ppm/kDa removed"),
         .numbers = {.lowest = -2000, .highest = 2000, .step = 25}},
        {.name = "error-bow",
         .storedAs = "known_error/bow",
         .member = WHORL_MEMBER(knownError.bowPpmPerSquareKda),
         .place = Place::CommandLine,
         .label = Phrase::translate("Core", "Its bow"),
         .help =
             Phrase::translate("Core", "How that error bends, in ppm for each kDa from m/z 1500 squared."),
         .valueName = "PPM",
         .reported = Phrase::translate("Core", "a known bow of %1 ppm/kDa² removed"),
         .numbers = {.lowest = -2000, .highest = 2000, .step = 25}},
        {.name = "decoy",
         .storedAs = "decoy",
         .member = WHORL_MEMBER(decoy),
         .place = Place::CommandLine,
         .shapes = Shapes::Proteins,
         .label = Phrase::translate("Core", "Decoy search"),
         .help = Phrase::translate("Core", "Search shuffled sequences, to see what chance gives."),
         .reported = Phrase::translate("Core", "shuffled (decoy) sequences")},
        {.name = "learn-plate",
         .storedAs = "learn_plate",
         .member = WHORL_MEMBER(learnsPlate),
         .place = Place::Plate,
         .scores = {"bayes"},
         .label = Phrase::translate("Core", "Learn from the plate"),
         .help = Phrase::translate(
             "Core",
             "Each spot is searched again with what the other spots show: their organisms, the calibration "
             "across the target, and their background. Without this, spots are independent.")},
    };
}

} // namespace

std::span<const Setting> allSettings() {
    static const std::vector<Setting> settings = [] {
        std::vector<Setting> all;
        for (const auto& group : {usualSettings(), scoreSettings(), rareSettings()})
            all.insert(all.end(), group.begin(), group.end());
        return all;
    }();
    return settings;
}

} // namespace whorl
