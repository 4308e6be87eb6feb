#include "cli/command.h"
#include "cli/console.h"
#include "cli/option_values.h"
#include "cli/output_check.h"
#include "cli/outputs.h"
#include "cli/search_options.h"
#include "facility/archive.h"
#include "facility/changes.h"
#include "facility/facility.h"
#include "facility/handing_on.h"
#include "settings/setting_table.h"
#include "system/qt_text.h"
#include "workspace/analysis.h"
#include "workspace/spots.h"
#include "workspace/workspace_file.h"

namespace whorl::cli {
namespace {

Sheet archiveSheet(const std::vector<ArchivedSpot>& spots, const std::optional<QualityLimits>& limits) {
    constexpr std::array states{"present", "changed", "missing"};
    Sheet sheet{
        {"workspace", "run", "well", "name", "accession", "verdict", "protein", "organism", "date", "file"}};
    if (limits) {
        for (const MeasureInfo& measure : measureInfos())
            sheet.header.emplace_back(measure.key);
        sheet.header.insert(sheet.header.end(), {"outcome", "failures"});
    }
    for (const ArchivedSpot& spot : spots) {
        std::vector<Sheet::Value>& row = sheet.rows.emplace_back();
        for (const QString& cell : {spot.workspace, spot.run, spot.well, spot.name, spot.accession,
                                    spot.verdict, spot.protein, spot.organism, spot.date})
            row.emplace_back(cell.toStdString());
        row.emplace_back(std::string(states.at(static_cast<std::size_t>(spot.state))));
        if (!limits)
            continue;
        for (const std::optional<double> value : spot.quality.values)
            row.push_back(value ? Sheet::Value(*value) : Sheet::Value());
        const QStringList failures = failuresOf(spot.quality, *limits);
        row.insert(row.end(),
                   {std::string(failures.isEmpty() ? "pass" : "fail"), failures.join(u"; ").toStdString()});
    }
    return sheet;
}

int addToIndex(Archive& archive, const QStringList& paths) {
    std::size_t workspaces = 0;
    int status = exitDone;
    for (const QString& path : paths) {
        const Archive::Added added = archive.addFiles(path, consoleJob());
        workspaces += added.workspaces;
        for (const QString& failure : added.failures)
            printMessage(failure);
        status = added.failures.isEmpty() ? status : exitBadInput;
    }
    printMessage(Text::tr("Workspaces added to the archive: %1.").arg(workspaces));
    for (const QString& path : archive.missingWorkspaces())
        printMessage(Text::tr("%1 has been moved or deleted.").arg(path));
    return status;
}

} // namespace

int runExport(const Invocation& invocation) {
    Outputs outputs;
    outputs.writeFilesOnly();
    const QStringList paths = invocation.parse(outputs.options(), 1, anyNumber);
    Workspace work = loadWorkspace(paths.front(), consoleJob());
    for (const QString& path : paths.mid(1)) {
        for (Sample& sample : samplesToMerge(work.samples, loadWorkspace(path, consoleJob()).samples)) {
            sample.id = work.samples.empty() ? 1 : work.samples.back().id + 1;
            work.samples.push_back(std::move(sample));
        }
    }
    const std::size_t searched = resultsOf(work.samples).size();
    if (searched == 0)
        fail(paths.front() + QStringLiteral(": ") +
             Text::tr("There is nothing to report: no spectrum has been searched."));
    if (searched < work.samples.size())
        printMessage(Text::tr("Not searched yet: %1.").arg(work.samples.size() - searched));
    outputs.write(work);
    return exitDone;
}

int runAgain(const Invocation& invocation) {
    SearchOptions options;
    QString format;
    QString output;
    QString target;
    const Options own{sheetFormatOption(format), outputOption(output),
                      outputOption(target, "workspace",
                                   Text::tr("Save the new results there. Without it, nothing is kept."))};
    const Workspace before =
        loadWorkspace(invocation.parse(options.allOptions() + own, 1, 1).front(), consoleJob());
    Workspace after = before;
    const SearchSettings given = options.settings();
    for (const Setting& setting : allSettings()) {
        if (setting.isChosen(given) || !isAtDefault(setting, given)) {
            setting.copy(given, after.settings);
            setting.setChosen(after.settings);
        }
    }
    after.settings.validate();
    searchAfresh(after.samples, after.settings, options.provider(), options.job());
    const std::vector<SpotChange> changes = changesBetween(before.samples, after.samples);
    writeOutput(output, formatSheet(changesSheet(changes), format));
    printMessage(summariseChanges(changes, after.samples.size()));
    if (!target.isEmpty()) {
        keepReviewedWorkspace(target);
        saveWorkspace(target, after);
        printMessage(addToArchive(target, after, options.provider().library()));
    }
    return exitDone;
}

int runArchive(const Invocation& invocation) {
    QString format;
    QString output;
    std::size_t most = 1000;
    const QStringList words = invocation.parse(
        {sheetFormatOption(format),
         outputOption(output),
         {"top", "N", Text::tr("For find: the most spots to list. Default: 1000."), intoNumber(most, 1)}},
        1, anyNumber);
    const QString& verb = words.front();
    if (words.size() > 1 ? verb != u"add" && verb != u"find"
                         : verb != u"quality" && verb != u"forget-missing")
        throw UsageError(Text::tr("Usage: whorl-cli %1").arg(invocation.usage));
    Archive archive(SpaceProvider::standard()->library());
    if (verb == u"add")
        return addToIndex(archive, words.mid(1));
    if (verb == u"find") {
        const std::vector<ArchivedSpot> found = archive.find(words.mid(1).join(u' '), most);
        writeOutput(output, formatSheet(archiveSheet(found, std::nullopt), format));
        if (found.size() == most)
            printMessage(Text::tr("Only the newest %1 are listed.").arg(most));
    } else if (verb == u"quality") {
        writeOutput(output, formatSheet(archiveSheet(archive.standards(), Facility::load().limits), format));
    } else {
        printMessage(Text::tr("Missing workspaces forgotten: %1.").arg(archive.forgetMissing()));
    }
    return exitDone;
}

} // namespace whorl::cli
