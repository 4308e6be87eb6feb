#include "support/ion_simulator.h"

#include <algorithm>
#include <array>
#include <map>

namespace whorl::test {
namespace {

struct Isotope {
    std::size_t addedNeutrons;
    double massDa;
    double abundance;
};

struct Element {
    int Composition::* count;
    std::vector<Isotope> isotopes;
};

/// IUPAC's representative isotopic compositions.
const std::vector<Element>& elements() {
    static const std::vector<Element> table{
        {&Composition::carbon, {{0, 12, 0.9893}, {1, 13.003355, 0.0107}}},
        {&Composition::hydrogen, {{0, 1.00782503, 0.999885}, {1, 2.014102, 0.000115}}},
        {&Composition::nitrogen, {{0, 14.003074, 0.99636}, {1, 15.000109, 0.00364}}},
        {&Composition::oxygen, {{0, 15.9949146, 0.99757}, {1, 16.999132, 0.00038}, {2, 17.999160, 0.00205}}},
        {&Composition::sulphur,
         {{0, 31.972071, 0.9499}, {1, 32.971459, 0.0075}, {2, 33.967867, 0.0425}, {4, 35.967081, 0.0001}}},
        {&Composition::silicon, {{0, 27.9769265, 0.92223}, {1, 28.976495, 0.04685}, {2, 29.973770, 0.03092}}},
        {&Composition::sodium, {{0, 22.989769, 1}}}};
    return table;
}

/// The molecules with one number of added neutrons.
struct Nominal {
    double share = 0;
    double shareTimesMassDa = 0;
};
using Pattern = std::array<Nominal, 16>;

Pattern withAtom(const Pattern& pattern, const Element& element) {
    Pattern next{};
    for (const Isotope& isotope : element.isotopes) {
        for (std::size_t from = 0; from + isotope.addedNeutrons < next.size(); ++from) {
            Nominal& to = next[from + isotope.addedNeutrons];
            to.share += isotope.abundance * pattern[from].share;
            to.shareTimesMassDa +=
                isotope.abundance * (pattern[from].shareTimesMassDa + pattern[from].share * isotope.massDa);
        }
    }
    return next;
}

} // namespace

Composition Composition::plus(const Composition& other, int times) const {
    Composition total = *this;
    for (const Element& element : elements())
        total.*element.count += times * other.*element.count;
    return total;
}

Composition peptideComposition(std::string_view peptide) {
    static const std::map<char, Composition> residues{
        {'G', {2, 3, 1, 1}},  {'A', {3, 5, 1, 1}},  {'S', {3, 5, 1, 2}},    {'P', {5, 7, 1, 1}},
        {'V', {5, 9, 1, 1}},  {'T', {4, 7, 1, 2}},  {'C', {5, 8, 2, 2, 1}}, {'L', {6, 11, 1, 1}},
        {'I', {6, 11, 1, 1}}, {'N', {4, 6, 2, 2}},  {'D', {4, 5, 1, 3}},    {'Q', {5, 8, 2, 2}},
        {'K', {6, 12, 2, 1}}, {'E', {5, 7, 1, 3}},  {'M', {5, 9, 1, 1, 1}}, {'H', {6, 7, 3, 1}},
        {'F', {9, 9, 1, 1}},  {'R', {6, 12, 4, 1}}, {'Y', {9, 9, 1, 2}},    {'W', {11, 10, 2, 1}}};
    Composition total{.hydrogen = 2, .oxygen = 1};
    for (const char residue : peptide)
        total = total.plus(residues.at(residue));
    return total;
}

PeakList SimulatedIon::isotopes() const {
    Pattern pattern{{{1, 0}}};
    for (const Element& element : elements()) {
        for (int atom = 0; atom < neutral.*element.count; ++atom)
            pattern = withAtom(pattern, element);
    }
    const double tallest = std::ranges::max(pattern, {}, &Nominal::share).share;
    PeakList peaks;
    for (const Nominal& nominal : pattern) {
        peaks.push_back({(nominal.shareTimesMassDa / nominal.share + charge * 1.007276) / std::abs(charge),
                         height * nominal.share / tallest});
    }
    return peaks;
}

double SimulatedIon::averageMz() const {
    double moment = 0;
    double total = 0;
    for (const Peak& isotope : isotopes()) {
        moment += isotope.mz * isotope.intensity;
        total += isotope.intensity;
    }
    return moment / total;
}

SimulatedIon ionOf(std::string_view peptide, double height, int charge) {
    return {peptideComposition(peptide), height, charge};
}

std::vector<SimulatedIon> digestIons(std::size_t count, Random& random, double apartDa,
                                     std::string_view inserted) {
    std::vector<SimulatedIon> ions;
    std::vector<double> massesDa;
    for (const std::string& peptide : trypticPeptides(randomSequence(200 * count, random), 0)) {
        const std::string sequence = std::string(inserted) + peptide;
        const double massDa = tabulatedMassDa(sequence);
        const auto isNear = [&](double otherDa) { return std::abs(otherDa - massDa) < apartDa; };
        if (ions.size() < count && massDa > 800 && massDa < 2990 && std::ranges::none_of(massesDa, isNear)) {
            ions.push_back(ionOf(sequence, 80 * std::pow(100, random.uniform())));
            massesDa.push_back(massDa);
        }
    }
    return ions;
}

PeakList singlyChargedPeaks(const std::vector<SimulatedIon>& ions) {
    std::vector<double> mz;
    mz.reserve(ions.size());
    for (const SimulatedIon& ion : ions)
        mz.push_back(SimulatedIon{ion.neutral}.monoisotopicMz());
    return peaksAt(mz);
}

std::vector<SimulatedIon> polymerIons(const Composition& ends, const Composition& repeat, MassRange mz,
                                      double height) {
    std::vector<SimulatedIon> ions;
    for (SimulatedIon ion{ends.plus(repeat)}; ion.monoisotopicMz() < mz.high;
         ion.neutral = ion.neutral.plus(repeat)) {
        const double fromMiddle = (2 * ion.monoisotopicMz() - mz.low - mz.high) / (mz.high - mz.low);
        ion.height = height * std::exp(-2 * fromMiddle * fromMiddle);
        if (fromMiddle > -1)
            ions.push_back(ion);
    }
    return ions;
}

Profile simulateIons(const std::vector<SimulatedIon>& ions, const Instrument& instrument, Random& random) {
    Profile profile = simulateProfile({}, instrument, random);
    for (const SimulatedIon& ion : ions) {
        for (const Peak& isotope : ion.isotopes())
            addGaussian(profile, isotope, isotope.mz / instrument.resolution);
    }
    return profile;
}

Profile saturated(Profile profile, double ceiling) {
    for (double& intensity : profile.intensity)
        intensity = std::min(intensity, ceiling);
    return profile;
}

} // namespace whorl::test
