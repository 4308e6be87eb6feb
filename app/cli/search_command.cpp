#include "base/text.h"
#include "base/wait.h"
#include "choices/stated_settings.h"
#include "cli/console.h"
#include "cli/input_options.h"
#include "cli/option_values.h"
#include "cli/outputs.h"
#include "cli/sample_inputs.h"
#include "cli/search_options.h"
#include "database/constructs.h"
#include "facility/folder_watch.h"
#include "plate/plate.h"
#include "rescue/rescue.h"
#include "search/search.h"
#include "verdict/confidence.h"
#include "wording/wording.h"
#include "workspace/analysis.h"
#include "workspace/calibrant_spots.h"
#include "workspace/result_spool.h"
#include "workspace/sample_sheet.h"
#include "workspace/workspace_file.h"

#include <QFileInfo>

namespace whorl::cli {
namespace {

void searchCombined(std::vector<Sample>& samples, const SearchSettings& settings,
                    const SearchOptions& options) {
    const bool filesTell =
        options.enzymes().empty() && std::ranges::all_of(samples, [&](const Sample& sample) {
            const ResolvedSettings own =
                resolveSettings({.base = settings, .file = sample.spectrum.get()}, Catalogue::load());
            return cameFromFile(settingNamed("enzyme"), own.settings, own.context);
        });
    if (options.enzymes().size() != samples.size() && !filesTell)
        throw UsageError(Text::tr("--combine needs one --enzyme for each of the %1 spectra, in their order.")
                             .arg(samples.size()));
    searchSamplesTogether(samples, options.enzymes(), settings, options.provider(), options.job());
}

/// On a plate of one protein, its peptides are what recurs.
void tellIfBackgroundIsProtein(const std::vector<double>& backgroundMz, const SearchSettings& settings,
                               const SearchOptions& options) {
    PeakList peaks;
    for (const double mz : backgroundMz)
        peaks.push_back({mz});
    const Result result =
        search({.peaks = peaks}, settings, *options.provider().open(settings, options.job()), options.job());
    for (const Hit* hit : result.identified()) {
        if (hit->expect <= sureExpect)
            printMessage(Text::tr("The background holds the peptides of %1, so that protein has been removed "
                                  "from every spot. Leave out --learn-background if it is the sample.")
                             .arg(titleAndOrganism(hit->protein)));
    }
}

void learnBackgroundOf(std::vector<Sample>& samples, const SearchSettings& settings,
                       const SearchOptions& options) {
    std::map<std::string, std::vector<const PeakList*>> runs;
    for (const Sample& sample : samples)
        runs[sample.run.key].push_back(&sample.processed->peaks);
    for (const auto& [run, lists] : runs) {
        const std::vector<double> background = learnBackground(lists);
        printMessage(
            Text::tr("%1 masses recur across the spectra and count as background.").arg(background.size()));
        tellIfBackgroundIsProtein(background, settings, options);
        for (Sample& sample : samples) {
            if (sample.run.key == run)
                sample.backgroundMz = background;
        }
    }
}

void rescueEach(std::span<Sample> samples, const SearchOptions& options) {
    std::vector<std::optional<Rescue>> rescues(samples.size());
    forEachWithProgress(
        samples.size(), translate("Core", "Trying other settings"), options.job(),
        [&](std::size_t i, const Job& own) { rescues[i] = rescue(samples[i], options.provider(), own); });
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (rescues[i] && rescues[i]->onlyImproves)
            printMessage(QStringLiteral("%1: %2 %3")
                             .arg(toQt(samples[i].spectrum->label()), describeRescue(*rescues[i]),
                                  rescues[i]->remedy.options()));
        else if (rescues[i])
            samples[i].result = rescues[i]->result;
    }
}

/// So many results are in memory at once.
constexpr std::size_t spectraPerBatch = 200;

/// Only what the warnings and the plate's q-values need.
std::shared_ptr<const Result> gistOf(const Result& result) {
    Result gist{.spectrum = result.spectrum, .databases = result.databases, .warnings = result.warnings};
    if (std::isfinite(result.bestExpect()))
        gist.hits.emplace_back().expect = result.bestExpect();
    return std::make_shared<Result>(std::move(gist));
}

/// The first row needs the q-value, and so the last search. Until then the results wait on disk.
void searchInBatches(std::vector<Sample>& samples, const SearchSettings& settings, bool rescues,
                     const SearchOptions& options, const Outputs& outputs) {
    ResultSpool spool;
    const Job whole = options.job();
    for (std::size_t first = 0; first < samples.size(); first += spectraPerBatch) {
        const std::span<Sample> batch =
            std::span(samples).subspan(first, std::min(spectraPerBatch, samples.size() - first));
        Job own = whole;
        own.onProgress = [&](const std::string& stage, double fraction) {
            whole.report(stage,
                         (toDouble(first) + fraction * toDouble(batch.size())) / toDouble(samples.size()));
        };
        searchSamples(batch, settings, options.provider(), own);
        if (rescues)
            rescueEach(batch, options);
        for (Sample& sample : batch) {
            spool.add(*sample.result);
            sample.result = gistOf(*sample.result);
        }
    }
    tellOf(resultsOf(samples));
    outputs.writeSequentially(samples,
                              [&](std::size_t i) { return std::make_shared<const Result>(spool.at(i)); });
}

Option sampleSheetOption(QString& path) {
    return {
        "sample-sheet", "FILE",
        Text::tr(
            "CSV or a workbook with a well or file, and a name, gel mass, pI, organism or type for each."),
        intoText(path)};
}

void applySampleSheet(SampleSheet sheet, const QString& path, std::vector<Sample>& samples,
                      const SearchOptions& options) {
    const Job job = options.job();
    const auto described = aboutFile(path, [&] { return sheet.describe(samples); });
    const std::map<int, Construct> constructs =
        constructsOf(described, keptConstructs(options.provider().library()), sheet.notes);
    for (Sample& sample : samples) {
        if (const auto own = described.find(sample.id); own != described.end()) {
            sample.facts = own->second.facts;
            sample.run = own->second.run;
        }
        if (constructs.contains(sample.id))
            sample.construct = constructs.at(sample.id);
    }
    const LentCalibrations lent = lendCalibrations(samples);
    printMessage((sheet.notes + lent.notes).join(u' '));
    parallelFor(samples.size(), job, [&](std::size_t i, unsigned) {
        Sample& sample = samples[i];
        if (!lent.changed.contains(sample.id))
            return;
        sample.processing.external = lent.changed.at(sample.id);
        sample.processed = std::make_shared<Processed>(process(*sample.spectrum, sample.processing));
    });
}

/// False if they held nothing new.
bool takeInWatched(const QStringList& paths, const QString& sheetPath, Workspace& work,
                   const SearchOptions& options) {
    Intake intake = takeIn(inputsAt(paths), {}, options.job(), work.samples);
    for (const ReadFailure& failure : intake.failures)
        printMessage(failure.message());
    if (intake.samples.empty() && intake.changed.empty())
        return false;
    int lastId = work.samples.empty() ? 0 : work.samples.back().id;
    for (const int id : supersededBy(intake.samples, work.samples))
        std::erase_if(work.samples, [&](const Sample& sample) { return sample.id == id; });
    for (Sample& sample : intake.samples)
        work.samples.emplace_back(std::move(sample)).id = ++lastId;
    work.currentId = work.samples.front().id;
    for (Sample& sample : work.samples) {
        if (!intake.changed.contains(sample.id))
            continue;
        sample.spectrum = std::make_shared<Spectrum>(intake.changed.at(sample.id));
        sample.processed = std::make_shared<Processed>(process(*sample.spectrum, sample.processing));
        sample.result.reset();
    }
    try {
        if (!sheetPath.isEmpty())
            applySampleSheet(SampleSheet::read(sheetPath), sheetPath, work.samples, options);
    } catch (const Error& error) {
        printMessage(toQt(error.what()));
    }
    const auto rest =
        std::ranges::stable_partition(work.samples, [](const Sample& sample) { return !sample.result; });
    searchSamples({work.samples.begin(), rest.begin()}, work.settings, options.provider(), options.job(), {},
                  {rest.begin(), rest.end()});
    for (const Sample& sample : std::span(work.samples.begin(), rest.begin()))
        printMessage(labelOf(sample) + QStringLiteral(": ") + describeVerdict(*sample.result).headline);
    std::ranges::sort(work.samples, {}, &Sample::id);
    return true;
}

} // namespace

int runSearch(const Invocation& invocation) {
    SearchOptions options;
    InputOptions input;
    Outputs outputs;
    bool learnsBackground = false;
    bool combines = false;
    bool averages = false;
    bool rescues = false;
    QString sheetPath;
    std::optional<Construct> construct;
    const Options own{
        {"learn-background", "", Text::tr("Take peaks that recur across the spectra as background."),
         intoSwitch(learnsBackground)},
        {"combine", "",
         Text::tr("Score the spectra together as digests of one protein. Give one --enzyme for each."),
         intoSwitch(combines)},
        {"average", "",
         Text::tr("Align the spectra as replicates, and search their mean: one for each sample name."),
         intoSwitch(averages)},
        {"rescue", "", Text::tr("Where nothing is identified, try other enzymes, masses and calibrations."),
         intoSwitch(rescues)},
        sampleSheetOption(sheetPath),
        {"sequence", "RESIDUES|FILE",
         Text::tr("Check the spectra against this one protein, not against a database."),
         [&](const QString& text) { construct = Construct{proteinFrom(text)}; }},
        {"reference", "RESIDUES|FILE",
         Text::tr("What that protein was made from. Each difference is checked on its own."),
         [&](const QString& text) {
             if (construct)
                 construct->reference = proteinFrom(text);
         },
         false, "sequence"},
        {"must-cover", "29,40-45", Text::tr("Residues of that protein that a peak must confirm."),
         [&](const QString& text) {
             if (construct)
                 std::ranges::copy(parseResidues(text.toStdString(), construct->protein.sequence),
                                   std::back_inserter(construct->mustCover));
         },
         true, "sequence"},
    };
    const QStringList paths =
        invocation.parse(options.allOptions() + own + outputs.options() + input.allOptions(), 1, anyNumber);
    if (combines)
        options.keepEnzymesApart();
    Workspace work{options.settings(), {}, 1};
    options.tellUnusedByScore(work.settings);
    if (learnsBackground && !settingNamed("learn-plate").isUsed(work.settings))
        tellUnused("learn-background", "--score " + toQt(work.settings.score));
    if (combines)
        options.tellUnusedAmong({"components", "learn-plate"}, "--combine");
    else if (construct)
        options.tellUnusedAmong(
            {"db", "organism", "protein-mass", "decoy", "min-coverage", "top", "components", "learn-plate"},
            "--sequence");

    input.readMsMs();
    const std::optional<SampleSheet> sheet =
        sheetPath.isEmpty() ? std::nullopt : std::optional(SampleSheet::read(sheetPath));
    const bool recalibrates = sheet && std::ranges::any_of(sheet->lines, [](const SampleSheet::Line& line) {
                                  return line.facts.type == SampleType::Calibrant;
                              });
    work.samples = input.loadSamples(paths, outputs.needsPoints() || averages || recalibrates, options.job());
    for (Sample& sample : work.samples)
        sample.construct = construct;
    if (work.samples.empty()) {
        outputs.writeNothing();
        return input.exitStatus();
    }
    if (sheet)
        applySampleSheet(*sheet, sheetPath, work.samples, options);

    if (averages)
        work.samples = meansByName(work.samples, options.job());
    if (work.samples.size() == 1)
        options.tellUnusedAmong({"learn-plate"}, Text::tr("a single spectrum"));
    if (learnsBackground)
        learnBackgroundOf(work.samples, work.settings, options);
    if (work.samples.size() > spectraPerBatch && outputs.isSequential() && !combines &&
        !work.settings.learnsPlate) {
        searchInBatches(work.samples, work.settings, rescues, options, outputs);
        return input.exitStatus();
    }
    if (combines)
        searchCombined(work.samples, work.settings, options);
    else
        searchSamples(work.samples, work.settings, options.provider(), options.job());
    if (rescues)
        rescueEach(work.samples, options);
    outputs.write(work);
    return input.exitStatus();
}

int runWatch(const Invocation& invocation) {
    SearchOptions options;
    Outputs outputs;
    outputs.writeFilesOnly();
    QString sheetPath;
    double intervalS = 2;
    double idleS = 0;
    const Options own{{"interval", "SECONDS", Text::tr("Between two looks at the folder. Default: 2."),
                       intoNumber(intervalS, 0.01, 3600)},
                      {"idle", "SECONDS",
                       Text::tr("Stop once nothing new has come for this long. Default: never."),
                       intoNumber(idleS, 0)},
                      sampleSheetOption(sheetPath)};
    FolderWatch watch(
        QFileInfo(invocation.parse(options.allOptions() + own + outputs.options(), 1, 1).front())
            .absoluteFilePath());
    if (!QFileInfo(watch.folder()).isDir())
        fail(Text::tr("%1: There is no such folder.").arg(watch.folder()));
    if (outputs.paths().isEmpty())
        throw UsageError(Text::tr("Name an output, such as --workspace."));
    for (const QString& path : outputs.paths())
        requireOutsideWatched(path, watch.folder());
    // It goes on where an earlier watch ended, or was killed.
    Workspace work = isWorkspaceFile(outputs.workspacePath()) ? loadWorkspace(outputs.workspacePath())
                                                              : Workspace{.currentId = 1};
    work.settings = options.settings();
    bool wasAway = false;
    for (double quietS = 0; idleS == 0 || quietS < idleS; quietS += intervalS) {
        const FolderWatch::Look look = watch.look(options.job());
        if (std::exchange(wasAway, look.isAway) != look.isAway)
            printMessage((look.isAway ? Text::tr("%1 cannot be reached. Whorl keeps trying.")
                                      : Text::tr("%1 can be reached again."))
                             .arg(watch.folder()));
        if (!look.ready.isEmpty() && takeInWatched(look.ready, sheetPath, work, options))
            outputs.write(work);
        quietS = look.isWaiting || !look.ready.isEmpty() ? -intervalS : quietS;
        waitUnlessStopped({}, std::chrono::milliseconds(std::lround(1000 * intervalS)));
    }
    return exitDone;
}

} // namespace whorl::cli
