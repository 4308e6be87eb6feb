#include "workspace/analysis.h"

#include "base/numeric.h"
#include "base/random.h"
#include "chemistry/isotopes.h"
#include "choices/resolution.h"
#include "choices/setting_text.h"
#include "questions/question.h"
#include "result/peak_roles.h"
#include "scoring/scores.h"
#include "search/combined_digests.h"
#include "search/recalibration.h"
#include "spectrum/precursors.h"
#include "system/qt_text.h"
#include "verdict/fragment_findings.h"
#include "wording/methods.h"

#include <bit>

namespace whorl {
namespace {

std::unique_ptr<Question> questionOf(const Sample& sample, const SearchSettings& settings) {
    return sample.construct ? askWhetherItIs(*sample.construct) : ask(settings.question());
}

PreparedSearch openFor(const Sample& sample, ResolvedSettings wanted, SpaceProvider& provider,
                       const Job& job) {
    const Setting& organism = settingNamed("organism");
    auto& [settings, context, notes] = wanted;
    const std::unique_ptr<Question> question = questionOf(sample, settings);
    if (!question->searchesDatabases())
        withdrawStated(organism, settings, context);
    try {
        return {settings, context, question->openSpace(settings, provider, job)};
    } catch (const Error&) {
        // The file's organism was chosen for another database, and this one may have none of its proteins.
        if (!withdrawStated(organism, settings, context))
            throw;
    }
    return {settings, context, question->openSpace(settings, provider, job)};
}

/// One odd line of a sample sheet must not stop a plate.
PreparedSearch openWithFacts(const Sample& sample, ResolvedSettings wanted, const SearchSettings& general,
                             SpaceProvider& provider, const Job& job) {
    try {
        return openFor(sample, wanted, provider, job);
    } catch (const Error&) {
        if (sample.facts.organism.empty())
            throw;
    }
    wanted.settings.organism = general.organism;
    wanted.context.statements.push_back(
        {"organism", sample.facts.organism, Statement::Outcome::UnusableForSample});
    return openFor(sample, std::move(wanted), provider, job);
}

std::vector<FragmentQuery> fragmentQueriesOf(const Sample& sample, const Job& job) {
    const Spectrum& spectrum = *sample.spectrum;
    const PeakList& peaks = sample.processed->peaks;
    const Calibration& calibration = sample.processed->internal.calibration;
    std::vector<FragmentQuery> queries;
    for (const FragmentSpectrum& fragments : spectrum.fragments) {
        FragmentQuery& query = queries.emplace_back(
            FragmentQuery{fragments.label(), calibration.corrected(fragments.precursorMz), std::nullopt,
                          pickFragments(fragments, job),
                          fragments.provenance.member.empty() ? fragments.provenance.nativeId : ""});
        if (const std::optional<std::size_t> peak = precursorPeak(peaks, query.precursorMz)) {
            query.peak = static_cast<std::uint32_t>(*peak);
            if (const std::optional<std::size_t> below =
                    precursorPeak(peaks, query.precursorMz - isotopeSpacingDa);
                below && below != peak)
                query.peakBelow = static_cast<std::uint32_t>(*below);
            // The fingerprint measures the precursor better than the setting of the ion gate does.
            query.precursorMz = spectrum.isPrecursorsOnly ? query.precursorMz : peaks[*peak].mz;
        }
    }
    return queries;
}

/// The searched ones of a run, those of `samples` first.
std::vector<PlateSpot> spotsOf(const std::string& run, std::span<const Sample> samples,
                               std::span<const Sample> rest, const Taxonomy* taxonomy) {
    std::vector<PlateSpot> spots;
    for (const std::span<const Sample> group : {samples, rest}) {
        for (const Sample& sample : group) {
            if (!sample.result || sample.run.key != run)
                continue;
            SpotFindings findings = findingsOf(*sample.result, taxonomy);
            // The lessons are for the masses that are scored.
            if (findings.calibration && !sample.result->findingsAlone)
                findings.calibration = *findings.calibration + sample.shownDrift();
            spots.push_back({wellOf(*sample.spectrum), &sample.processed->peaks, std::move(findings)});
        }
    }
    return spots;
}

/// On the sample's own mass scale, and with what the user should know of the settings first.
std::shared_ptr<const Result> asShown(Result result, const Sample& sample) {
    if (sample.processing.hitDrift)
        result = withDriftRemoved(std::move(result), *sample.processing.hitDrift);
    if (result.makeup.kind == SpectrumKind::Intact)
        result.intact = measureIntact(sample.spectrum->points, *sample.processed,
                                      sample.construct ? &sample.construct->protein : nullptr);
    std::vector<std::string> notes;
    for (const QString& note : describeStatements(result.context) + modificationConflicts(result.settings))
        notes.push_back(note.toStdString());
    if (!sample.spectrum->fragments.empty() &&
        (result.fragments.empty() || !scoreInfo(result.settings.score).usesFragments))
        notes.push_back(Text::tr("The MS/MS spectra count only for the default score, and not where digests "
                                 "are scored together.")
                            .toStdString());
    result.warnings.insert(result.warnings.begin(), notes.begin(), notes.end());
    return std::make_shared<Result>(std::move(result));
}

} // namespace

std::vector<std::vector<SearchedFragments>> searchFragmentsOf(std::span<const Sample> samples,
                                                              std::span<const PreparedSearch> prepared,
                                                              const Job& job,
                                                              std::optional<std::size_t> top) {
    std::vector<std::vector<FragmentQuery>> queries(samples.size());
    parallelFor(samples.size(), job, [&](std::size_t i, unsigned) {
        queries[i] = fragmentQueriesOf(samples[i], job.quietAndSerial());
    });
    std::vector<std::vector<SearchedFragments>> searched(samples.size());
    for (std::size_t first = 0; first < samples.size(); ++first) {
        // All that are searched alike go through the database together.
        std::vector<FragmentQuery> batch;
        std::vector<std::size_t> owners;
        for (std::size_t i = first; i < samples.size() && (i == first || !batch.empty()); ++i) {
            if (queries[i].empty() || prepared[i].space != prepared[first].space ||
                prepared[i].settings != prepared[first].settings)
                continue;
            owners.insert(owners.end(), queries[i].size(), i);
            std::ranges::move(queries[i], std::back_inserter(batch));
            queries[i].clear();
        }
        if (batch.empty())
            continue;
        FragmentSettings settings = fragmentSettingsOf(prepared[first].settings);
        settings.top = top.value_or(settings.top);
        for (auto owner = owners.begin(); SearchedFragments & each : searchFragments(
                                              std::move(batch), settings, *prepared[first].space, job))
            searched[*owner++].push_back(std::move(each));
    }
    for (std::size_t i = 0; i < samples.size(); ++i)
        preferSharedProteins(searched[i], *prepared[i].space);
    return searched;
}

std::vector<const Setting*> settingsChangedSince(const Sample& sample, const SearchSettings& now) {
    if (!sample.result)
        return {};
    SampleFacts used = sample.facts;
    if (std::ranges::count(sample.result->context.statements,
                           Statement{"organism", used.organism, Statement::Outcome::UnusableForSample}) > 0)
        used.organism.clear();
    return settingsChangedSince(*sample.result, resolveSettings({.base = now, .sheet = used}).settings);
}

std::vector<PreparedSearch> prepareSearches(std::span<const Sample> samples, const SearchSettings& settings,
                                            SpaceProvider& provider, const Job& job) {
    // A file can name the user's own enzymes and modifications.
    const bool anyStates =
        std::ranges::any_of(samples, [](const Sample& sample) { return !sample.spectrum->stated.empty(); });
    const Catalogue catalogue = anyStates ? Catalogue::load() : Catalogue();
    std::vector<ResolvedSettings> wanted;
    std::vector<PreparedSearch> prepared;
    for (const Sample& sample : samples) {
        job.throwIfStopped();
        wanted.push_back(resolveSettings({settings, {}, sample.facts, sample.spectrum.get()}, catalogue));
        std::size_t twin = 0;
        while (wanted[twin] != wanted.back() || samples[twin].construct != sample.construct)
            ++twin;
        prepared.push_back(twin < prepared.size()
                               ? prepared[twin]
                               : openWithFacts(sample, wanted.back(), settings, provider, job));
        prepared.back().context.backgroundMz = sample.backgroundMz;
    }
    return prepared;
}

std::shared_ptr<const Result> searchAgainShuffled(const Sample& sample, SpaceProvider& provider,
                                                  const Job& job) {
    PreparedSearch shuffled{sample.result->settings, sample.result->context};
    shuffled.settings.decoy = true;
    shuffled.space = provider.open(shuffled.settings, job);
    const auto fragments = searchFragmentsOf({&sample, 1}, {&shuffled, 1}, job);
    return std::make_shared<Result>(
        search({sample.spectrum->label(), sample.processed->peaks, shuffled.context, fragments.front()},
               shuffled.settings, *shuffled.space, job));
}

std::shared_ptr<const Result> searchPrepared(const Sample& sample, const PreparedSearch& prepared,
                                             const Job& job) {
    const auto fragments = searchFragmentsOf({&sample, 1}, {&prepared, 1}, job);
    return asShown(
        questionOf(sample, prepared.settings)
            ->answer({sample.spectrum->label(), sample.processed->peaks, prepared.context, fragments.front()},
                     prepared.settings, *prepared.space, job),
        sample);
}

std::shared_ptr<const Result> searchSample(const Sample& sample, const SearchSettings& settings,
                                           SpaceProvider& provider, const Job& job) {
    Sample searched = sample;
    searchSamples({&searched, 1}, settings, provider, job);
    return searched.result;
}

void searchSamples(std::span<Sample> samples, const SearchSettings& settings, SpaceProvider& provider,
                   const Job& job, const std::function<void(std::size_t)>& done,
                   std::span<const Sample> rest) {
    const std::vector<PreparedSearch> prepared = prepareSearches(samples, settings, provider, job);
    const std::vector<std::vector<SearchedFragments>> fragments = searchFragmentsOf(samples, prepared, job);
    const bool learns =
        settings.learnsPlate && settingNamed("learn-plate").isUsed(settings) &&
        samples.size() + static_cast<std::size_t>(std::ranges::count_if(
                             rest, [](const Sample& other) { return other.result != nullptr; })) >
            1;
    const auto answer = [&](std::size_t i, const SearchContext& context, const Job& own) {
        return questionOf(samples[i], settings)
            ->answer({samples[i].spectrum->label(), samples[i].processed->peaks, context, fragments[i]},
                     prepared[i].settings, *prepared[i].space, own);
    };
    forEachWithProgress(samples.size(), translate("Core", "Searching"), job,
                        [&](std::size_t i, const Job& own) {
                            samples[i].result = asShown(answer(i, prepared[i].context, own), samples[i]);
                            if (done && !learns)
                                done(i);
                        });
    if (!learns || samples.empty())
        return;

    struct RunLearning {
        std::vector<PlateSpot> spots;
        std::optional<PlateLearning> plate;
        std::size_t taught = 0;
    };
    std::map<std::string, RunLearning> runs;
    std::vector<std::size_t> placesInRuns;
    for (const Sample& sample : samples) {
        RunLearning& run = runs[sample.run.key];
        if (!run.plate) {
            run.spots = spotsOf(sample.run.key, samples, rest, prepared.front().space->taxonomy());
            run.plate.emplace(run.spots);
        }
        placesInRuns.push_back(run.taught++);
    }
    const auto searchAgain = [&](std::size_t i, const Job& own) {
        const RunLearning& run = runs.at(samples[i].run.key);
        if (const Teaching teaching = questionOf(samples[i], settings)->learnsFromPlate();
            teaching != Teaching::Nothing && run.spots.size() > 1) {
            const auto& [used, context, space] = prepared[i];
            Result taught =
                answer(i, run.plate->teach(placesInRuns[i], teaching, context, used, *space), own);
            taught.findingsAlone = run.spots[placesInRuns[i]].findings;
            samples[i].result = asShown(std::move(taught), samples[i]);
        }
        if (done)
            done(i);
    };
    forEachWithProgress(samples.size(), translate("Core", "Searching with what the plate shows"), job,
                        searchAgain);
}

void searchAfresh(std::span<Sample> samples, const SearchSettings& settings, SpaceProvider& provider,
                  const Job& job) {
    for (Sample& sample : samples) {
        if (std::exchange(sample.isPending, false))
            sample.processed = std::make_shared<Processed>(process(*sample.spectrum, sample.processing, job));
        sample.keptQValue.reset();
    }
    searchSamples(samples, settings, provider, job);
}

void searchSamplesTogether(std::span<Sample> samples, std::span<const Enzyme> enzymes,
                           const SearchSettings& settings, SpaceProvider& provider, const Job& job) {
    std::vector<DigestInput> digests;
    for (Sample sample : samples) {
        SearchSettings own = settings;
        if (!enzymes.empty()) {
            own.enzyme = enzymes[digests.size()];
            settingNamed("enzyme").setChosen(own);
        }
        sample.construct.reset();
        const PreparedSearch prepared = prepareSearches({&sample, 1}, own, provider, job).front();
        if (!digests.empty() && prepared.settings.organism != digests[0].settings.organism)
            fail(Text::tr("The files state different organisms. Choose one to score them together."));
        digests.push_back({sample.spectrum->label(), sample.processed->peaks, prepared.settings,
                           prepared.space, prepared.context});
    }
    std::vector<Result> results = searchTogether(std::move(digests), job);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (samples[i].construct)
            results[i].warnings.push_back(Text::tr("Digests that are scored together are searched against "
                                                   "the databases, and not against the given sequence.")
                                              .toStdString());
        samples[i].result = asShown(std::move(results[i]), samples[i]);
    }
}

std::string searchInputsKey(std::span<const Sample> samples) {
    // It is stored, so it must be the same on every system.
    std::uint64_t key = 0;
    const auto add = [&](double value) { key = Random(key ^ std::bit_cast<std::uint64_t>(value)).next(); };
    for (const Sample& sample : samples) {
        for (const Peak& peak : sample.processed->peaks)
            add(peak.status == PeakStatus::Used ? peak.mz : 0);
        add(sample.facts.gelMassKda);
        add(sample.facts.gelIsoelectricPoint);
        for (const char letter : sample.facts.organism)
            add(static_cast<unsigned char>(letter));
    }
    return std::to_string(key);
}

DecoyOutcome searchDecoys(std::span<const Sample> samples, const SearchSettings& settings,
                          SpaceProvider& provider, const Job& job) {
    SearchSettings shuffled = settings;
    shuffled.decoy = true;
    std::vector<Sample> decoys(samples.begin(), samples.end());
    for (Sample& sample : decoys)
        sample.construct.reset();
    searchSamples(decoys, shuffled, provider, job);
    const auto identified = std::ranges::count_if(
        decoys, [](const Sample& sample) { return !sample.result->identified().empty(); });
    return {static_cast<std::size_t>(identified), decoys.size(), settings, searchInputsKey(samples)};
}

std::vector<std::string> wellsOfSearched(std::span<const Sample> samples) {
    std::vector<std::string> wells;
    for (const Sample& sample : samples) {
        if (sample.result)
            wells.push_back(spotOf(*sample.spectrum));
    }
    return wells;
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
    rest.stated = spectrum.stated;
    const std::vector<PeakRole> roles = assignPeakRoles(result, hit);
    for (const std::uint32_t peak : result.searched) {
        if (roles[peak].kind == PeakRole::Kind::Unmatched)
            rest.points.append(result.neutralMassDa(peak) + ionShiftDa(result.settings.ion),
                               result.peaks[peak].intensity);
    }
    return rest;
}

} // namespace whorl
