#include "workspace/analysis.h"

#include "base/numeric.h"
#include "base/text.h"
#include "search/peak_roles.h"
#include "search/search.h"
#include "system/qt_text.h"

#include <atomic>

namespace whorl {

std::shared_ptr<const Result> searchSample(const Sample& sample, const SearchSettings& settings,
                                           SpaceProvider& provider, const Job& job) {
    const std::string label = sample.spectrum->label();
    if (sample.checkedProtein) {
        const auto space = provider.openWithSequence(settings, *sample.checkedProtein, job);
        return std::make_shared<Result>(checkSequence(label, sample.processed->peaks, settings, *space, job));
    }
    return std::make_shared<Result>(
        search(label, sample.processed->peaks, settings, *provider.open(settings, job), job));
}

std::size_t countDecoyIdentifications(std::span<const Sample> samples, SearchSettings settings,
                                      SpaceProvider& provider, const Job& job) {
    settings.decoy = true;
    const auto space = provider.open(settings, job);
    std::atomic<std::size_t> identified = 0;
    forEachWithProgress(
        samples.size(), translate("Core", "Searching"), job, [&](std::size_t i, const Job& own) {
            identified +=
                search({}, samples[i].processed->peaks, settings, *space, own).identified().empty() ? 0 : 1;
        });
    return identified;
}

std::vector<Suggestion> suggestForUnmatched(const Result& result, const Hit* hit, SpaceProvider& provider,
                                            const Job& job) {
    // The user's database is not needed, and may not be on this machine.
    const auto space = provider.open(result.settings.withoutDatabases(), job);
    std::vector<ProteinRecord> contaminants;
    space->forEachSearched([&](ProteinId protein) {
        if (!space->isContaminant(protein))
            return;
        // With hair and wool keratins too, there would be a suggestion for almost any mass.
        ProteinRecord record = space->record(protein);
        if (!isKeratin(record) ||
            (record.name.ends_with("_HUMAN") && record.description.find("cytoskeletal") != std::string::npos))
            contaminants.push_back(std::move(record));
    });
    return suggestExplanations(result, hit, contaminants, job);
}

Spectrum unmatchedPeaksOf(const Spectrum& spectrum, const Result& result, const Hit* hit) {
    Spectrum rest;
    rest.source = spectrum.source;
    rest.id = (spectrum.id.empty() ? "" : spectrum.id + ", ") + Text::tr("unmatched peaks").toStdString();
    rest.format = spectrum.format;
    rest.isNegative = spectrum.isNegative;
    const std::vector<PeakRole> roles = assignPeakRoles(result, hit);
    for (const std::uint32_t peak : result.searched) {
        if (roles[peak].kind == PeakRole::Kind::Unmatched)
            rest.points.append(result.neutralMassDa(peak) + ionShiftDa(result.settings.ion),
                               result.peaks[peak].intensity);
    }
    return rest;
}

std::vector<double> calibrantsOf(const Result& result, const Hit& hit) {
    std::vector<double> calibrants;
    for (const Match& match : hit.matches) {
        // On the peak's own scale, which differs from the search's where one is average and the other not.
        const double mz = result.peaks[match.peak].mz;
        if (match.isProbable())
            calibrants.push_back(mz / (1 + result.errorPpm(match) * ppm));
    }
    return calibrants;
}

} // namespace whorl
