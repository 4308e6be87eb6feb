#include "chemistry/collagen.h"

#include "base/numeric.h"
#include "base/text.h"
#include "base/typed_text.h"
#include "chemistry/detectability.h"
#include "chemistry/known_peptides.h"
#include "chemistry/residues.h"

#include <algorithm>
#include <unordered_set>

namespace whorl {
namespace {

/// The short helix of a propeptide has fewer triplets.
constexpr std::size_t shortestHelixRun = 90;
constexpr std::size_t shortestHelix = 270;
constexpr std::size_t aminoTelopeptide = 16;
constexpr std::size_t carboxyTelopeptide = 25;

/// Rarer forms would only add chance matches.
constexpr double leastFormProbability = 0.03;
/// Animals, tissues and ages differ, which evens out the forms.
constexpr float formEvenness = 0.7F;
/// Bone digests are rich enough to show their long peptides too.
constexpr float extraMassFactor = 0.17F;

const Modification& hydroxylation() {
    static const Modification modification = Modification::define("Hydroxylation (PK)", "O", 35);
    return modification;
}

const Modification& deamidation() {
    static const Modification modification = Modification::define("Deamidated (NQ)", "H-1 N-1 O", 7);
    return modification;
}

bool isGlycineAt(std::string_view sequence, std::size_t position) {
    return position < sequence.size() && sequence[position] == 'G';
}

/// Prolyl 4-hydroxylase and lysyl hydroxylase act on the Y of Gly-X-Y, and 3-hydroxyproline at X is rare.
/// Trypsin hardly cuts after hydroxylysine.
double hydroxylationChance(std::string_view sequence, Stretch stretch, std::uint32_t position) {
    const bool isY = isGlycineAt(sequence, position + 1);
    if (sequence[position] == 'P')
        return isY ? 0.85 : 0.05;
    return sequence[position] == 'K' && isY && position + 1 < stretch.end ? 0.2 : 0;
}

/// Asparagine before glycine deamidates within the digest; glutamine takes millennia.
double deamidationChance(std::string_view sequence, Stretch /*stretch*/, std::uint32_t position) {
    if (sequence[position] == 'N' && isGlycineAt(sequence, position + 1))
        return 0.65;
    return sequence[position] == 'N' || sequence[position] == 'Q' ? 0.3 : 0;
}

using SiteChance = double (*)(std::string_view, Stretch, std::uint32_t);

/// The probability of each number of modified sites, as far as four bits can count.
struct CountProbabilities {
    std::array<float, 16> of{1};
    std::size_t size = 1;

    void addSite(double chance) {
        if (chance == 0)
            return;
        size = std::min(size + 1, of.size());
        for (std::size_t count = size; count-- > 0;)
            of[count] =
                static_cast<float>(of[count] * (1 - chance) + (count > 0 ? of[count - 1] * chance : 0));
    }
};

/// With glycine at every third place through most of it, and beside it.
bool isHelical(std::string_view sequence, Stretch stretch) {
    constexpr std::size_t margin = 9;
    const std::size_t begin = stretch.begin - std::min<std::size_t>(stretch.begin, margin);
    const std::size_t end = std::min(sequence.size(), stretch.end + margin);
    std::array<std::size_t, 3> glycines{};
    for (std::size_t position = begin; position < end; ++position)
        glycines[position % 3] += isGlycineAt(sequence, position) ? 1 : 0;
    std::ranges::sort(glycines);
    // The tails of keratins are rich in glycine at every place.
    return 4 * glycines[2] >= end - begin && 3 * glycines[1] < glycines[2];
}

void placeOnLikeliest(std::string_view sequence, Stretch stretch, int count, SiteChance chanceAt,
                      const Modification& modification, std::vector<PlacedModification>& placed) {
    std::vector<double> chances;
    for (std::uint32_t position = stretch.begin; position < stretch.end; ++position)
        chances.push_back(chanceAt(sequence, stretch, position));
    const bool isAmbiguous = std::ranges::count_if(chances, [](double chance) { return chance > 0; }) > count;
    for (const std::size_t offset : descendingOrder(chances)) {
        if (count-- > 0)
            placed.push_back(
                {stretch.begin + static_cast<std::uint32_t>(offset), modification, true, isAmbiguous});
    }
}

} // namespace

Stretch matureCollagenChain(std::string_view sequence) {
    std::size_t begin = sequence.size();
    std::size_t end = 0;
    std::size_t helical = 0;
    for (std::size_t start = 0; start < sequence.size();) {
        std::size_t stop = start;
        std::size_t prolines = 0;
        // Sequences from ancient bone have gaps of unknown residues.
        for (; stop + 3 <= sequence.size() && (sequence[stop] == 'G' || sequence[stop] == 'X'); stop += 3)
            prolines += static_cast<std::size_t>(std::ranges::count(sequence.substr(stop, 3), 'P'));
        if (stop - start < shortestHelixRun || 12 * prolines < stop - start) {
            ++start;
            continue;
        }
        begin = std::min(begin, start);
        helical += stop - start;
        end = start = stop;
    }
    // The helices of the other collagens are often interrupted.
    if (helical < shortestHelix || 20 * helical < 19 * (end - begin))
        return {};
    return {static_cast<std::uint32_t>(begin - std::min(begin, aminoTelopeptide)),
            static_cast<std::uint32_t>(std::min(sequence.size(), end + carboxyTelopeptide))};
}

std::vector<std::size_t> groupCollagenChains(std::span<const std::string_view> chains) {
    // Two mammals share half of their words of this length, and two genes of one mammal under a tenth.
    constexpr std::size_t wordLength = 9;
    constexpr double leastSharedWords = 0.2;
    std::vector<std::unordered_set<std::string_view>> wordsOfGenes;
    std::vector<std::size_t> genes;
    for (const std::string_view chain : chains) {
        std::vector<std::string_view> own;
        for (std::size_t start = 0; start + wordLength <= chain.size(); ++start) {
            if (chain.substr(start, wordLength).find('X') == std::string_view::npos)
                own.push_back(chain.substr(start, wordLength));
        }
        std::vector<double> shared;
        for (const auto& known : wordsOfGenes)
            shared.push_back(toDouble(std::ranges::count_if(
                                 own, [&](std::string_view word) { return known.contains(word); })) /
                             toDouble(1 + std::min(own.size(), known.size())));
        const auto nearest = std::ranges::max_element(shared);
        if (shared.empty() || *nearest < leastSharedWords) {
            genes.push_back(wordsOfGenes.size());
            wordsOfGenes.emplace_back(own.begin(), own.end());
        } else {
            genes.push_back(static_cast<std::size_t>(nearest - shared.begin()));
        }
    }
    return genes;
}

namespace {

void addCollagenForms(std::string_view sequence, const Peptide& plain, const DigestSettings& settings,
                      std::vector<Peptide>& forms) {
    if (!isHelical(sequence, plain.stretch)) {
        if (settings.rangeDa.contains(plain.massDa))
            forms.push_back(plain);
        return;
    }
    CountProbabilities hydroxylations;
    CountProbabilities deamidations;
    for (std::uint32_t position = plain.stretch.begin; position < plain.stretch.end; ++position) {
        hydroxylations.addSite(hydroxylationChance(sequence, plain.stretch, position));
        deamidations.addSite(deamidationChance(sequence, plain.stretch, position));
    }
    const float massFactor = 1 + extraMassFactor / detectability::ofMass(plain.massDa);
    const double oxygenDa = hydroxylation().delta.in(settings.massType);
    const double amideDa = deamidation().delta.in(settings.massType);
    for (std::size_t oxygens = 0; oxygens < hydroxylations.size; ++oxygens) {
        for (std::size_t amides = 0; amides < deamidations.size; ++amides) {
            const float probability = hydroxylations.of[oxygens] * deamidations.of[amides];
            Peptide form = plain;
            form.massDa += toDouble(oxygens) * oxygenDa + toDouble(amides) * amideDa;
            if (probability <= leastFormProbability || !settings.rangeDa.contains(form.massDa))
                continue;
            form.collagenForm = static_cast<std::uint8_t>(amides << 4U | oxygens);
            form.detectability *= massFactor * std::pow(probability, formEvenness);
            forms.push_back(form);
        }
    }
}

} // namespace

const FormModel& collagenForms() {
    static constexpr FormModel model{
        100, addCollagenForms,
        [] { return std::vector{translate("Core", "hydroxylation"), translate("Core", "deamidation")}; }};
    return model;
}

void placeCollagenForm(std::string_view sequence, const Peptide& peptide,
                       std::vector<PlacedModification>& placed) {
    if (peptide.collagenForm == 0)
        return;
    placeOnLikeliest(sequence, peptide.stretch, peptide.hydroxylations(), hydroxylationChance,
                     hydroxylation(), placed);
    placeOnLikeliest(sequence, peptide.stretch, peptide.deamidations(), deamidationChance, deamidation(),
                     placed);
}

std::string describeCollagenForm(const Peptide& peptide) {
    std::vector<std::string> parts;
    for (const auto& [count, name] : {std::pair(peptide.hydroxylations(), hydroxylation().name),
                                      std::pair(peptide.deamidations(), deamidation().name)}) {
        if (count > 0)
            parts.push_back(count > 1 ? std::to_string(count) + ' ' + name : name);
    }
    return joined(parts, "; ");
}

std::vector<double> collagenMarkersDa() {
    constexpr auto markers = std::to_array<KnownPeptide>({{"GPAGPQGPR", ""},
                                                          {"GPPGPQGAR", "O"},
                                                          {"VGAPGPAGAR", "O"},
                                                          {"GSEGPQGVR", ""},
                                                          {"GVVGLPGQR", "O"},
                                                          {"GVQGPPGPAGPR", "O"},
                                                          {"GQAGVMGFPGPK", "O3"},
                                                          {"GIPGPVGAAGATGAR", "O"},
                                                          {"GSAGPPGATGFPGAAGR", "O2"},
                                                          {"DGLNGLPGPIGPPGPR", "O3"},
                                                          {"GANGAPGIAGAPGFPGAR", "O3"},
                                                          {"DGEAGAQGPPGPAGPAGER", "O"},
                                                          {"GSPGPAGPKGSPGEAGRPGEAGLPGAK", "O4"},
                                                          {"TGPPGPAGQDGRPGPPGPPGAR", "O4"},
                                                          {"GFPGADGVAGPKGPAGER", "O"},
                                                          {"GFSGLQGPPGPPGSPGEQGPSGASGPAGPR", "O3"}});
    std::vector<double> masses(markers.size());
    std::ranges::transform(markers, masses.begin(), &KnownPeptide::massDa);
    return masses;
}

} // namespace whorl
