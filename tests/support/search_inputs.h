#pragma once

#include "intake/intake.h"
#include "scoring/scores.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "workspace/analysis.h"

namespace whorl::test {

inline const std::vector<ProteinRecord>& sharedRandomProteins() {
    static const std::vector<ProteinRecord> proteins = [] {
        Random random(1);
        return randomProteins(5000, random);
    }();
    return proteins;
}

inline SearchSettings amongRandomProteins(const std::string& score = "bayes") {
    static const QString database = writeScratch("shared-random.fasta", toFasta(sharedRandomProteins()));
    SearchSettings settings = settingsForScore(score);
    settings.databases = {database.toStdString()};
    return settings;
}

/// The next of them that is long enough to give a full digest.
inline const ProteinRecord& longRandomProtein(Random& random) {
    const ProteinRecord& protein = sharedRandomProteins()[random.below(sharedRandomProteins().size())];
    return protein.sequence.size() > 400 ? protein : longRandomProtein(random);
}

inline void addEveryScore() {
    QTest::addColumn<QString>("score");
    for (const ScoreInfo& info : allScores())
        QTest::newRow(info.id.c_str()) << toQt(info.id);
}

inline PeakList albuminDigest(const DigestRecipe& recipe = {}) {
    Random random(5);
    return simulateDigest({starterProtein("P02769").sequence}, recipe, random);
}

inline double tabulatedMz(std::string_view peptide) {
    return tabulatedMassDa(peptide) + 1.007276;
}

inline Sample processedSample(int id, Spectrum spectrum) {
    Sample sample{.id = id, .spectrum = std::make_shared<Spectrum>(std::move(spectrum))};
    sample.processed = std::make_shared<Processed>(process(*sample.spectrum, sample.processing));
    return sample;
}

inline Sample listedSample(int id, const std::string& source, const PeakList& peaks) {
    Spectrum spectrum{.source = source};
    for (const Peak& peak : peaks)
        spectrum.points.append(peak.mz, peak.intensity);
    spectrum.points = sortedByMz(spectrum.points);
    return processedSample(id, std::move(spectrum));
}

inline Sample searchedSample(Sample sample, const SearchSettings& settings = defaultSearchSettings()) {
    sample.result = searchSample(sample, settings, provider(), {});
    return sample;
}

/// With their MS/MS spectra, as the window and the command line open them.
inline std::vector<Spectrum> joinedSpectra(const QString& path,
                                           const std::optional<QByteArray>& content = {}) {
    std::vector<Spectrum> spectra;
    for (const Sample& sample : takeIn(std::vector<Input>{{path, content}}, {}, {}).samples)
        spectra.push_back(*sample.spectrum);
    return spectra;
}

} // namespace whorl::test
