#include "support/relatives.h"

#include "support/testing.h"

namespace whorl::test {
namespace {

constexpr std::size_t propeptideLength = 150;
constexpr std::size_t helixTriplets = 338;

std::string randomPrecursor(Random& random) {
    const auto pick = [&](std::string_view residues) { return residues[random.below(residues.size())]; };
    std::string helix;
    for (std::size_t triplet = 0; triplet < helixTriplets; ++triplet)
        helix += {'G', pick("PPPPPPAAAEEESLFVD"), pick("PPPPPPAAARRRKQTVS")};
    return 'M' + randomSequence(propeptideLength - 2, random) + 'R' + helix + randomSequence(250, random);
}

Animal descendant(const Animal& ancestor, const char* name, int substitutions, Random& random) {
    Animal animal{name, {}};
    for (const std::string& chain : ancestor.chains)
        animal.chains.push_back(mutated(chain, substitutions, random));
    return animal;
}

} // namespace

std::string mutated(std::string sequence, int substitutions, Random& random) {
    constexpr std::string_view changeable = "AESLFVDT";
    while (substitutions > 0) {
        char& residue = sequence[random.below(sequence.size())];
        const char other = changeable[random.below(changeable.size())];
        if (changeable.find(residue) != std::string_view::npos && other != residue) {
            residue = other;
            --substitutions;
        }
    }
    return sequence;
}

std::vector<Animal> collagenAnimals() {
    Random random(21);
    const Animal mammal{"", {randomPrecursor(random), randomPrecursor(random)}};
    const Animal bovid = descendant(mammal, "", 25, random);
    const Animal bovine = descendant(bovid, "", 10, random);
    const Animal caprine = descendant(bovid, "", 10, random);
    const Animal oddToed = descendant(mammal, "", 15, random);
    const Animal horse = descendant(oddToed, "", 20, random);
    return {
        descendant(bovine, "Bos taurus", 3, random),         descendant(bovine, "Bison bison", 3, random),
        descendant(caprine, "Ovis aries", 8, random),        descendant(caprine, "Capra hircus", 8, random),
        descendant(horse, "Equus caballus", 0, random),      descendant(horse, "Equus asinus", 0, random),
        descendant(oddToed, "Diceros bicornis", 20, random), descendant(mammal, "Canis lupus", 35, random),
        descendant(mammal, "Mus musculus", 50, random)};
}

const Animal& animalNamed(const std::vector<Animal>& animals, std::string_view name) {
    return animals.at(
        static_cast<std::size_t>(std::ranges::find(animals, name, &Animal::name) - animals.begin()));
}

QString writeAnimals(const std::vector<Animal>& animals, const QString& fileName, std::string_view without) {
    std::string fasta;
    int number = 0;
    for (const Animal& animal : animals) {
        for (const std::string& chain : animal.chains) {
            if (!animal.name.starts_with(without))
                fasta += ">C" + std::to_string(++number) + " Protein OS=" + animal.name + '\n' + chain + '\n';
        }
    }
    return writeScratch(fileName, QByteArray::fromStdString(fasta));
}

PeakList simulateBone(const Animal& animal, Random& random) {
    constexpr double oxygenDa = 15.994915;
    PeakList peaks = simulateDigest({}, {.foreignPeaks = 40, .offsetPpm = 40}, random);
    for (const std::string& chain : animal.chains) {
        for (const std::string& peptide :
             trypticPeptides(chain.substr(propeptideLength, 3 * helixTriplets), 0)) {
            double mz = tabulatedMassDa(peptide) + 1.007276;
            for (std::size_t at = peptide.find("PG"); at != std::string::npos;
                 at = peptide.find("PG", at + 1))
                mz += oxygenDa;
            if (mz > 800 && mz < 3500 && random.uniform() < (peptide.ends_with('R') ? 0.85 : 0.3))
                peaks.push_back({mz * (1 + random.normal(40, 8) * 1e-6), random.uniform(500, 5000)});
        }
    }
    std::ranges::sort(peaks, {}, &Peak::mz);
    return peaks;
}

} // namespace whorl::test
