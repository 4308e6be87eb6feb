#include "cli/command.h"
#include "cli/console.h"
#include "cli/input_options.h"
#include "cli/option_values.h"
#include "cli/search_options.h"
#include "export/fragment_export.h"
#include "fragments/annotation.h"
#include "wording/fragment_wording.h"
#include "wording/wording.h"
#include "workspace/analysis.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace whorl::cli {
namespace {

QByteArray peptideTable(Results results) {
    QList<QStringList> rows{{Text::tr("Precursor"), Text::tr("Rank"), Text::tr("Peptide"), Text::tr("Expect"),
                             Text::tr("Status"), Text::tr("Accession"), Text::tr("Modifications"),
                             Text::tr("Spectrum")}};
    for (const Result* result : results) {
        for (const FragmentResult& spectrum : result->fragments) {
            const QString precursor = QString::number(spectrum.precursorMz, 'f', 3);
            if (spectrum.hits.empty())
                rows.append({precursor, {}, {}, {}, Text::tr("No match"), {}, {}, toQt(spectrum.spectrum)});
            for (int rank = 1; const PeptideHit& hit : spectrum.hits) {
                rows.append({rank == 1 ? precursor : QString(), QString::number(rank), toQt(hit.sequence()),
                             formatExpect(hit.expect), peptideStatus(hit), toQt(hit.protein.accession),
                             toQt(describeSites(hit)), rank == 1 ? toQt(spectrum.spectrum) : QString()});
                ++rank;
            }
        }
    }
    return alignColumns(rows);
}

QByteArray peptideJson(Results results) {
    QJsonArray spectra;
    for (const Result* result : results) {
        for (const FragmentResult& spectrum : result->fragments)
            spectra.append(fragmentsJson(spectrum, result->settings.digest()));
    }
    return QJsonDocument(QJsonObject{{"program", "Whorl"},
                                     {"version", QCoreApplication::applicationVersion()},
                                     {"spectra", spectra}})
        .toJson();
}

} // namespace

int runFragments(const Invocation& invocation) {
    constexpr std::size_t usualTop = 5;
    SearchOptions options;
    InputOptions input;
    input.readMsMs();
    QString format = QStringLiteral("table");
    QString output;
    const Options own{{"format", "table|csv|json", Text::tr("Default: table."),
                       intoChoice(format, {"table", "csv", "json"})},
                      outputOption(output)};
    const QStringList paths = invocation.parse(options.allOptions() + own + input.allOptions(), 1, anyNumber);
    const SearchSettings settings = options.settings();
    options.tellUnusedAmong({"gel-mass", "gel-pi", "min-coverage", "components", "learn-plate"}, "fragments");

    std::vector<Sample> samples = input.loadSamples(paths, false, options.job());
    std::erase_if(samples, [](const Sample& sample) { return sample.spectrum->fragments.empty(); });
    if (samples.empty()) {
        if (input.exitStatus() == exitDone)
            printMessage(Text::tr("%1: It holds no MS/MS spectrum.").arg(paths.join(u", ")));
        return exitBadInput;
    }
    const std::vector<PreparedSearch> prepared =
        prepareSearches(samples, settings, options.provider(), options.job());
    tellOf(*prepared.front().space);
    const auto searched = searchFragmentsOf(
        samples, prepared, options.job(),
        settingNamed("top").isChosen(settings) ? static_cast<std::size_t>(settings.top) : usualTop);
    std::vector<Result> held(samples.size());
    std::vector<const Result*> results;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        held[i] = {.spectrum = samples[i].spectrum->label(), .settings = prepared[i].settings};
        std::ranges::transform(searched[i], std::back_inserter(held[i].fragments),
                               &SearchedFragments::result);
        results.push_back(&held[i]);
    }
    writeOutput(output, format == u"csv"    ? fragmentsCsv(results)
                        : format == u"json" ? peptideJson(results)
                                            : peptideTable(results));
    return input.exitStatus();
}

} // namespace whorl::cli
