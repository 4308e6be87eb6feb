#include "base/numeric.h"
#include "formats/spectra/fragment_groups.h"
#include "formats/spectra/spectrum_input.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "workshop/workshop.h"
#include "workspace/analysis.h"

#include <cstdio>

namespace whorl::test {
namespace {

struct CalledSpectrum {
    FragmentSpectrum fragments;
    ProteinRecord protein;
};

SearchSettings settingsOn(const QString& database) {
    SearchSettings settings = defaultSearchSettings();
    settings.databases = {database.toStdString()};
    return settings;
}

/// Each line of `calls` has a precursor and an accession in `proteome`.
std::vector<CalledSpectrum> readCalls(const QString& spectra, const QString& calls, const QString& proteome) {
    const auto space = provider().open(settingsOn(proteome), {});
    std::map<std::string, ProteinId> ids;
    space->forEachSearched([&](ProteinId id) { ids.emplace(space->record(id).accession, id); });
    std::vector<FragmentSpectrum> all;
    for (const Spectrum& spot : readSpectra(spectra).spectra)
        all.insert(all.end(), spot.fragments.begin(), spot.fragments.end());
    std::vector<CalledSpectrum> called;
    for (const QByteArray& line : contentOf(calls).trimmed().split('\n')) {
        const QList<QByteArray> cells = line.split(' ');
        const auto isAt = [&](const FragmentSpectrum& each) {
            return std::abs(each.precursorMz - cells[0].toDouble()) < 2e-4;
        };
        if (std::ranges::count_if(all, isAt) == 1)
            called.push_back(
                {*std::ranges::find_if(all, isAt), space->record(ids.at(cells[1].toStdString()))});
    }
    return called;
}

Sample sampleFrom(Spectrum spectrum) {
    Sample sample{.spectrum = std::make_shared<Spectrum>(std::move(spectrum))};
    sample.processed = std::make_shared<Processed>(process(*sample.spectrum, sample.processing));
    return sample;
}

/// Four of the protein's peptides and the precursor, among 15 strangers.
Spectrum weakFingerprint(const ProteinRecord& protein, double precursorMz, Random& random) {
    Spectrum spectrum;
    spectrum.points.append(precursorMz, 1000);
    for (const Peak& peak : simulateDigest({protein.sequence}, {.peptides = 4, .foreignPeaks = 15}, random)) {
        if (std::abs(peak.mz - precursorMz) > 2)
            spectrum.points.append(peak.mz, peak.intensity);
    }
    spectrum.points = sortedByMz(spectrum.points);
    return spectrum;
}

bool isOrFolds(const Hit& hit, const ProteinRecord& protein) {
    const auto isIt = [&](const Hit& each) { return each.protein.accession == protein.accession; };
    return isIt(hit) || std::ranges::any_of(hit.homologues, isIt);
}

void printShare(const char* what, std::vector<Sample> samples, const QString& database,
                const std::function<bool(std::size_t, const Hit&)>& counts) {
    searchSamples(samples, settingsOn(database), provider(), {.threads = 2});
    int counted = 0;
    for (std::size_t i = 0; i < samples.size(); ++i)
        counted += std::ranges::any_of(samples[i].result->identified(),
                                       [&](const Hit* hit) { return counts(i, *hit); })
                       ? 1
                       : 0;
    std::printf("%s: %d of %zu, %.1f%%\n", what, counted, samples.size(),
                100 * counted / toDouble(samples.size()));
}

} // namespace

void measureJointEvidence(const QString& spectra, const QString& calls, const QStringList& databases) {
    const std::vector<CalledSpectrum> called = readCalls(spectra, calls, databases.at(0));
    const auto own = [&](std::size_t i) -> const CalledSpectrum& { return called[i % called.size()]; };
    const auto other = [&](std::size_t i) -> const CalledSpectrum& {
        return own(i + 31 + i / called.size());
    };
    Random random(1);
    std::vector<Sample> fingerprints;
    std::vector<Sample> fragments;
    std::vector<Sample> joined;
    std::vector<Sample> unrelated;
    for (std::size_t i = 0; i < 3 * called.size(); ++i) {
        Spectrum weak = weakFingerprint(own(i).protein, own(i).fragments.precursorMz, random);
        fingerprints.push_back(sampleFrom(weak));
        weak.fragments = {own(i).fragments};
        joined.push_back(sampleFrom(weak));
        if (i < called.size())
            fragments.push_back(sampleFrom(groupBySpot(weak.fragments).at(0)));
        weak = weakFingerprint(own(i).protein, other(i).fragments.precursorMz, random);
        weak.fragments = {other(i).fragments};
        unrelated.push_back(sampleFrom(weak));
    }
    const auto isTrue = [&](std::size_t i, const Hit& hit) { return isOrFolds(hit, own(i).protein); };
    printShare("Found by the fingerprint alone", fingerprints, databases.at(1), isTrue);
    printShare("Found by the fragments alone", fragments, databases.at(1), isTrue);
    printShare("Found by both together", joined, databases.at(1), isTrue);
    printShare(
        "A third protein named, with the fragments of a second", unrelated, databases.at(0),
        [&](std::size_t i, const Hit& hit) { return !isTrue(i, hit) && !isOrFolds(hit, other(i).protein); });
    printShare("Any protein named in an unrelated proteome", unrelated, databases.at(2),
               [](std::size_t, const Hit&) { return true; });
}

} // namespace whorl::test
