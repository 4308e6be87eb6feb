#include "cli/console.h"
#include "cli/input_options.h"
#include "cli/option_values.h"
#include "cli/search_options.h"
#include "export/csv.h"
#include "export/fragment_export.h"
#include "export/json.h"
#include "export/mzidentml.h"
#include "export/plate_wording.h"
#include "export/verdict.h"
#include "formats/sequence_input.h"
#include "report/report.h"
#include "search/plate.h"
#include "workspace/analysis.h"
#include "workspace/stated_settings.h"
#include "workspace/workspace_file.h"

namespace whorl::cli {
namespace {

QByteArray resultTable(const Result& result, std::optional<double> qValue) {
    const Verdict verdict = verdictOf(result, qValue);
    QList<QStringList> lines{{toQt(result.spectrum)}, {verdict.headline}};
    if (!verdict.advice.isEmpty())
        lines.append({verdict.advice});
    QList<QStringList> rows{{Text::tr("Rank"), Text::tr("Accession"), Text::tr("Score"), Text::tr("Expect"),
                             Text::tr("Peaks"), Text::tr("Coverage"), Text::tr("Status"),
                             Text::tr("Protein")}};
    for (const auto [hit, lead] : listHits(result)) {
        rows.append({QString::number(rows.size()), toQt(hit->protein.accession),
                     QString::number(hit->score, 'f', 1), formatExpect(hit->expect),
                     QString::number(hit->matches.size()),
                     QStringLiteral("%1%").arg(std::lround(hit->coveragePercent)),
                     hitStatus(result, {hit, lead}, qValue),
                     titleAndOrganism(hit->protein) +
                         (hit->figures.empty() ? QString()
                                               : QStringLiteral(" (%1)").arg(figuresText(hit->figures)))});
    }
    return alignColumns(lines) + (rows.size() > 1 ? '\n' + alignColumns(rows) : QByteArray()) + '\n';
}

QByteArray formatResults(const QString& format, Results results) {
    if (format == u"csv")
        return hitsCsv(results);
    if (format == u"mzid")
        return resultsMzIdentMl(results);
    if (format == u"json")
        return resultsJson(results);
    QByteArray text;
    const std::vector<std::optional<double>> qValues = qValuesIfPlate(results);
    for (std::size_t i = 0; i < results.size(); ++i)
        text += resultTable(*results[i], qValues[i]);
    return text;
}

void searchCombined(std::vector<Sample>& samples, const SearchSettings& settings,
                    const SearchOptions& options) {
    const bool filesTell =
        options.enzymes().empty() && std::ranges::all_of(samples, [&](const Sample& sample) {
            return cameFromFile(settingNamed("enzyme"),
                                withStated(settings, *sample.spectrum, Catalogue::load()));
        });
    if (options.enzymes().size() != samples.size() && !filesTell)
        throw UsageError(Text::tr("--combine needs one --enzyme for each of the %1 spectra, in their order.")
                             .arg(samples.size()));
    searchSamplesTogether(samples, options.enzymes(), settings, options.provider(), options.job());
}

std::vector<double> backgroundOf(const std::vector<Sample>& samples) {
    std::vector<const PeakList*> lists;
    for (const Sample& sample : samples)
        lists.push_back(&sample.processed->peaks);
    std::vector<double> background = learnBackground(lists);
    printMessage(
        Text::tr("%1 masses recur across the spectra and count as background.").arg(background.size()));
    return background;
}

/// Where the results go.
struct Outputs {
    QString format = QStringLiteral("table");
    QString main;
    QString matches;
    QString peptides;
    QString inclusionList;
    QString pdf;
    QString paper;
    QString workspace;

    Options options() {
        return {
            {"format", "table|csv|json|mzid", Text::tr("Default: table."),
             intoChoice(format, {"table", "csv", "json", "mzid"})},
            outputOption(main),
            {"matches", "FILE", Text::tr("Also write every searched peak and its match as CSV."),
             intoText(matches)},
            {"peptides", "FILE", Text::tr("Also write the peptides of the MS/MS spectra as CSV."),
             intoText(peptides)},
            {"inclusion-list", "FILE",
             Text::tr("Also write the peaks that are worth fragmenting next as CSV."),
             intoText(inclusionList)},
            {"pdf", "FILE", Text::tr("Also write the window's report."), intoText(pdf)},
            {"paper", "a4|letter", Text::tr("Default: as is usual in your country."),
             intoChoice(paper, {"a4", "letter"}), false, "pdf"},
            {"workspace", "FILE", Text::tr("Also save all of it as a workspace that the window opens."),
             intoText(workspace)},
        };
    }

    void write(const Workspace& work) const {
        std::vector<const Result*> results;
        for (const Sample& sample : work.samples)
            results.push_back(sample.result.get());
        tellOf(results);
        if (const QStringList lessons = describePlateLessons(results); !lessons.isEmpty())
            printMessage(lessons.join(u' '));
        writeOutput(main, formatResults(format, results));
        if (!matches.isEmpty())
            writeOutput(matches, matchesCsv(results));
        if (!peptides.isEmpty())
            writeOutput(peptides, fragmentsCsv(results));
        if (!inclusionList.isEmpty())
            writeOutput(inclusionList, inclusionListCsv(results, wellsOfSearched(work.samples)));
        if (!workspace.isEmpty())
            saveWorkspace(workspace, work);
        if (!pdf.isEmpty())
            writeOutput(pdf, ui::Report(work.samples, paper.isEmpty()  ? ui::usualPaper()
                                                      : paper == u"a4" ? QPageSize::A4
                                                                       : QPageSize::Letter)
                                 .finish());
    }
};

} // namespace

int runSearch(const Invocation& invocation) {
    SearchOptions options;
    InputOptions input;
    Outputs outputs;
    bool learnsBackground = false;
    bool combines = false;
    std::optional<ProteinRecord> checkedProtein;
    const Options own{
        {"learn-background", "", Text::tr("Take peaks that recur across the spectra as background."),
         intoSwitch(learnsBackground)},
        {"combine", "",
         Text::tr("Score the spectra together as digests of one protein. Give one --enzyme for each."),
         intoSwitch(combines)},
        {"sequence", "RESIDUES",
         Text::tr("Check the spectra against this one protein, not against a database."),
         [&](const QString& text) { checkedProtein = parsePastedSequence(text.toStdString()); }},
    };
    const QStringList paths =
        invocation.parse(options.allOptions() + own + outputs.options() + input.allOptions(), 1, anyNumber);
    if (combines)
        options.keepEnzymesApart();
    Workspace work{options.settings(), {}, 1};
    options.tellUnusedByScore(work.settings);
    if (learnsBackground && !settingNamed("background").isUsed(work.settings))
        tellUnused("learn-background", "--score " + toQt(work.settings.score));
    if (combines)
        options.tellUnusedAmong({"components", "learn-plate"}, "--combine");
    else if (checkedProtein)
        options.tellUnusedAmong(
            {"db", "organism", "protein-mass", "decoy", "min-coverage", "top", "components", "learn-plate"},
            "--sequence");

    input.readMsMs();
    work.samples =
        input.loadSamples(paths, !outputs.pdf.isEmpty() || !outputs.workspace.isEmpty(), options.job());
    for (Sample& sample : work.samples)
        sample.checkedProtein = checkedProtein;
    if (work.samples.empty()) {
        // A script that reads the CSV still finds its header.
        if (outputs.format == u"csv" && outputs.main.isEmpty())
            writeOutput({}, hitsCsv({}));
        return input.exitStatus();
    }
    if (work.samples.size() == 1)
        options.tellUnusedAmong({"learn-plate"}, Text::tr("a single spectrum"));
    if (learnsBackground)
        work.settings.backgroundMz = backgroundOf(work.samples);
    if (combines)
        searchCombined(work.samples, work.settings, options);
    else
        searchSamples(work.samples, work.settings, options.provider(), options.job());
    outputs.write(work);
    return input.exitStatus();
}

} // namespace whorl::cli
