#include "support/simulator.h"

#include "spectrum/processing.h"

#include <algorithm>
#include <map>

namespace whorl::test {
namespace {

constexpr double tabulatedProtonDa = 1.007276;

double nextIntensity(Random& random) {
    return 400 * std::exp(random.uniform(0, 3));
}

std::vector<double> visibleMasses(const std::string& sequence) {
    std::vector<double> mz;
    for (const std::string& peptide : trypticPeptides(sequence, 0)) {
        if (const double each = tabulatedMassDa(peptide) + tabulatedProtonDa; each > 800 && each < 3000)
            mz.push_back(each);
    }
    return mz;
}

/// Heavy atoms are rare, so the numbers of those that add one and two daltons are Poisson variables.
std::vector<double> poissonEnvelope(double massDa) {
    const double addingOne = massDa * 5.40e-4;
    const double addingTwo = massDa * 4.4e-5;
    std::vector<double> heights{1, addingOne};
    for (std::size_t k = 2; k < 9; ++k)
        heights.push_back((addingOne * heights[k - 1] + 2 * addingTwo * heights[k - 2]) /
                          static_cast<double>(k));
    const double tallest = std::ranges::max(heights);
    for (double& height : heights)
        height /= tallest;
    return heights;
}

} // namespace

double tabulatedMassDa(std::string_view peptide) {
    static const std::map<char, double> residueDa{
        {'G', 57.021464},  {'A', 71.037114},  {'S', 87.032028},  {'P', 97.052764},  {'V', 99.068414},
        {'T', 101.047679}, {'C', 160.030649}, {'L', 113.084064}, {'I', 113.084064}, {'N', 114.042927},
        {'D', 115.026943}, {'Q', 128.058578}, {'K', 128.094963}, {'E', 129.042593}, {'M', 131.040485},
        {'H', 137.058912}, {'F', 147.068414}, {'R', 156.101111}, {'Y', 163.063329}, {'W', 186.079313}};
    double massDa = 18.010565;
    for (const char residue : peptide)
        massDa += residueDa.at(residue);
    return massDa;
}

std::vector<std::string> trypticPeptides(const std::string& sequence, int missedCleavages) {
    std::vector<std::size_t> cuts{0};
    for (std::size_t at = 1; at <= sequence.size(); ++at) {
        if (at == sequence.size() ||
            ((sequence[at - 1] == 'K' || sequence[at - 1] == 'R') && sequence[at] != 'P'))
            cuts.push_back(at);
    }
    std::vector<std::string> peptides;
    for (std::size_t first = 0; first < cuts.size(); ++first) {
        for (std::size_t last = first + 1;
             last < cuts.size() && static_cast<int>(last - first) <= missedCleavages + 1; ++last)
            peptides.push_back(sequence.substr(cuts[first], cuts[last] - cuts[first]));
    }
    return peptides;
}

std::string randomSequence(std::size_t length, Random& random) {
    // About Swiss-Prot's composition, in percent.
    constexpr std::string_view pool = "AAAAAAAACCDDDDDEEEEEEEFFFFGGGGGGGHHIIIIIIKKKKKKLLLLLLLLLLMMNNNNPPPPPQQ"
                                      "QQRRRRRSSSSSSSTTTTTVVVVVVVWYYY";
    std::string sequence(length, 'A');
    for (char& residue : sequence)
        residue = pool[random.below(pool.size())];
    return sequence;
}

std::vector<ProteinRecord> randomProteins(std::size_t count, Random& random) {
    std::vector<ProteinRecord> proteins;
    for (std::size_t i = 0; i < count; ++i) {
        const auto length = static_cast<std::size_t>(100 * std::pow(9, random.uniform()));
        proteins.push_back(
            {.accession = "R" + std::to_string(i), .sequence = randomSequence(length, random)});
    }
    return proteins;
}

QByteArray toFasta(const std::vector<ProteinRecord>& proteins) {
    QByteArray fasta;
    for (const ProteinRecord& protein : proteins)
        fasta += QByteArray::fromStdString('>' + protein.accession + ' ' + protein.description + '\n' +
                                           protein.sequence + '\n');
    return fasta;
}

PeakList simulateDigest(const std::vector<std::string>& sequences, const DigestRecipe& recipe,
                        Random& random) {
    std::vector<double> exactMz;
    const auto takeFrom = [&](const std::string& sequence, std::size_t count) {
        std::vector<double> visible = visibleMasses(sequence);
        random.shuffle(visible);
        visible.resize(std::min(count, visible.size()));
        exactMz.insert(exactMz.end(), visible.begin(), visible.end());
    };
    for (const std::string& sequence : sequences)
        takeFrom(sequence, recipe.peptides);
    takeFrom(randomSequence(100 * recipe.foreignPeaks, random), recipe.foreignPeaks);
    if (recipe.hasTrypsin)
        exactMz.insert(exactMz.end(), {842.5094, 1045.5637, 2211.1040});

    PeakList peaks;
    for (const double mz : exactMz)
        peaks.push_back(
            {mz * (1 + 1e-6 * random.normal(recipe.offsetPpm, recipe.scatterPpm)), nextIntensity(random)});
    std::ranges::sort(peaks, {}, &Peak::mz);
    return peaks;
}

PeakList peaksAt(std::vector<double> mz) {
    std::ranges::sort(mz);
    PeakList peaks;
    for (const double each : mz)
        peaks.push_back({each});
    return peaks;
}

PeakList pickedFrom(const Profile& profile) {
    return process({.points = profile, .kind = PointKind::Profile}, {}).peaks;
}

PeakList usedOf(PeakList peaks) {
    std::erase_if(peaks, [](const Peak& peak) { return peak.status != PeakStatus::Used; });
    return peaks;
}

std::size_t countFound(const PeakList& wanted, const PeakList& among, double tolerancePpm) {
    return static_cast<std::size_t>(std::ranges::count_if(wanted, [&](const Peak& peak) {
        return std::ranges::any_of(among, [&](const Peak& other) {
            return std::abs(other.mz - peak.mz) < 1e-6 * tolerancePpm * peak.mz;
        });
    }));
}

void addGaussian(Profile& profile, const Peak& top, double widthDa) {
    const double sigmaDa = widthDa / 2.3548;
    auto i = static_cast<std::size_t>(std::ranges::lower_bound(profile.mz, top.mz - 5 * sigmaDa) -
                                      profile.mz.begin());
    for (; i < profile.size() && profile.mz[i] < top.mz + 5 * sigmaDa; ++i)
        profile.intensity[i] +=
            top.intensity * std::exp(-0.5 * std::pow((profile.mz[i] - top.mz) / sigmaDa, 2));
}

Profile simulateProfile(const PeakList& monoisotopic, const Instrument& instrument, Random& random) {
    Profile profile;
    double mz = instrument.lowMz;
    while (mz < instrument.highMz) {
        const double baseline = instrument.noiseSd * (6 + 30 * std::exp((instrument.lowMz - mz) / 400));
        profile.append(mz, random.normal(baseline, instrument.noiseSd));
        mz += mz / instrument.resolution / instrument.pointsPerWidth;
    }
    for (const Peak& peak : monoisotopic) {
        double centreMz = peak.mz;
        for (const double height : poissonEnvelope(peak.mz)) {
            addGaussian(profile, {centreMz, peak.intensity * height}, peak.mz / instrument.resolution);
            centreMz += 1.0029;
        }
    }
    return profile;
}

QByteArray toText(const PeakList& peaks) {
    Profile points;
    for (const Peak& peak : peaks)
        points.append(peak.mz, peak.intensity);
    return toText(points);
}

QByteArray toText(const Profile& profile) {
    QByteArray text;
    for (std::size_t i = 0; i < profile.size(); ++i)
        text += QByteArray::number(profile.mz[i], 'f', 4) + '\t' +
                QByteArray::number(profile.intensity[i], 'f', 0) + '\n';
    return text;
}

} // namespace whorl::test
