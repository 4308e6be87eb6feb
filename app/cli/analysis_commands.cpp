// The commands that look deeper into one spectrum.

#include "cli/console.h"
#include "cli/input_options.h"
#include "cli/option_values.h"
#include "cli/search_options.h"
#include "export/csv_writer.h"
#include "ranking/measured_null.h"
#include "ranking/simulation.h"
#include "result/query.h"
#include "scoring/scores.h"
#include "search/second_opinion.h"
#include "wording/methods.h"
#include "wording/wording.h"
#include "workspace/analysis.h"

namespace whorl::cli {
namespace {

enum class Scores : std::uint8_t { Chosen, All };

/// Searches each spectrum, and hands on the hit with this accession, or else the leading one, or null.
int forEachResult(const Invocation& invocation, CsvWriter& csv, Scores scores,
                  const std::function<void(const Result&, const Hit*, const SearchOptions&)>& tabulate) {
    SearchOptions options;
    InputOptions input;
    QString accession;
    QString output;
    const Options own{
        {"hit", "ACCESSION", Text::tr("The hit to look at. Default: the best."), intoText(accession)},
        outputOption(output)};
    const QStringList paths = invocation.parse(own + options.allOptions() + input.allOptions(), 1, anyNumber);
    const SearchSettings settings = options.settings();
    if (scores == Scores::Chosen)
        options.tellUnusedByScore(settings);
    std::vector<Sample> samples = input.loadSamples(paths, false, options.job());
    searchSamples(samples, settings, options.provider(), options.job());
    for (const Sample& sample : samples) {
        const Result& result = *sample.result;
        tellOf(std::array{&result});
        const Hit* hit = accession.isEmpty() ? result.leadingHit() : result.findHit(accession.toStdString());
        if (!hit && !accession.isEmpty())
            fail(Text::tr("%1: %2 is not among the hits.").arg(toQt(result.spectrum), accession));
        tabulate(result, hit, options);
    }
    writeOutput(output, csv.bytes());
    return input.exitStatus();
}

void reportSimulation(const Simulation& simulation, const NullCurve& null, bool isWholeNumber) {
    printMessage(Text::tr("The best random score is %1 ± %2.")
                     .arg(simulation.mean(), 0, 'f', 2)
                     .arg(simulation.standardDeviation(), 0, 'f', 2));
    for (const double level : {0.05, 0.01, 0.001}) {
        const double modelled = null.criticalScore(level, isWholeNumber);
        printMessage(Text::tr("The critical score at %1% is %2 by the model and %3 by simulation.")
                         .arg(100 * level)
                         .arg(modelled, 0, 'f', isWholeNumber ? 0 : 1)
                         .arg(simulation.criticalScore(level, isWholeNumber), 0, 'f', isWholeNumber ? 0 : 1));
    }
}

} // namespace

int runOpinions(const Invocation& invocation) {
    CsvWriter csv(
        "spectrum,accession,method,rank,score,expect,significant,details,peaks,largest_kda,cannot_judge");
    constexpr auto obstacles = enumNames("", "protein too large", "protein too small");
    return forEachResult(
        invocation, csv, Scores::All,
        [&](const Result& result, const Hit* hit, const SearchOptions& options) {
            const auto openSpace = [&](const SearchSettings& settings) {
                return options.provider().open(settings, options.job());
            };
            for (const Opinion& opinion :
                 hit ? secondOpinions(result, *hit, openSpace, options.job()) : std::vector<Opinion>()) {
                csv.text(result.spectrum)
                    .text(hit->protein.accession)
                    .text(opinion.scoreId)
                    .text(opinion.rank > 0 ? std::to_string(opinion.rank) : "");
                (opinion.isScored ? csv.number(opinion.score, 2).probability(opinion.expect) : csv.skip(2))
                    .flag(opinion.isSignificant);
                csv.text(figuresText(opinion.figures).toStdString()).number(toDouble(opinion.peaks));
                (opinion.largestProteinKda > 0 ? csv.number(opinion.largestProteinKda) : csv.skip())
                    .text(obstacles.at(static_cast<std::size_t>(opinion.obstacle)))
                    .endRow();
            }
        });
}

int runExplain(const Invocation& invocation) {
    constexpr auto kinds = enumNames("contaminant", "matrix", "adduct", "missed cleavage", "modification",
                                     "semi-specific", "substitution", "disulphide");
    CsvWriter csv("spectrum,mz,kind,detail,peptide,error_ppm,chance");
    return forEachResult(invocation, csv, Scores::Chosen,
                         [&](const Result& result, const Hit* hit, const SearchOptions& options) {
                             for (const Suggestion& each :
                                  suggestForUnmatched(result, hit && hit->isSignificant ? hit : nullptr,
                                                      options.provider(), options.job())) {
                                 csv.text(result.spectrum)
                                     .number(result.peaks[each.peak].mz, 4)
                                     .text(kinds.at(static_cast<std::size_t>(each.kind)));
                                 csv.text(each.detail)
                                     .text(each.sequence)
                                     .number(each.errorPpm, 1)
                                     .number(each.chance, 2)
                                     .endRow();
                             }
                         });
}

int runNull(const Invocation& invocation) {
    constexpr int rows = 30;
    SearchOptions options;
    InputOptions input;
    SimulationSettings chosen;
    QString masses = QStringLiteral("maps");
    QString output;
    const Options own{
        {"masses", "maps|uniform",
         Text::tr("Random peptide maps (Eriksson & Fenyö) or uniform masses (Gonnet & Cannarozzi). Default: "
                  "maps."),
         intoChoice(masses, {"maps", "uniform"})},
        {"searches", "N", Text::tr("Default: 200."), intoNumber(chosen.searches, 2, 1e7)},
        {"seed", "N", Text::tr("Default: 1."), intoNumber(chosen.seed, 0, 1e15)},
        outputOption(output),
    };
    const QStringList paths = invocation.parse(own + options.allOptions() + input.allOptions(), 1, 1);
    const SearchSettings given = options.settings();
    options.tellUnusedByScore(given);
    options.tellUnusedAmong({"alpha", "top", "components"}, "null");
    const ScoreInfo score = scoreInfo(given.score);
    chosen.masses = masses == u"maps" ? RandomMasses::PeptideMaps : RandomMasses::Uniform;

    CsvWriter csv("spectrum,score,expect,model_at_least,simulated_at_least");
    for (const Sample& sample : input.loadSamples(paths, false, options.job())) {
        const PreparedSearch prepared =
            prepareSearches({&sample, 1}, given, options.provider(), options.job()).front();
        const auto& [settings, context, space] = prepared;
        tellOf(*space);
        for (const QString& note : describeStatements(context))
            printMessage(toQt(sample.spectrum->label()) + QStringLiteral(": ") + note);
        const Query query = makeQuery(sample.processed->peaks, settings);
        const Simulation simulation = simulateChance(query, settings, *space, chosen, options.job());
        const NullCurve null = nullOf(*score.make({space.get(), query, settings.scoring}), *space,
                                      settings.scoring, options.job());
        reportSimulation(simulation, null, score.isWholeNumber);
        const double lowest = simulation.bestScores.front();
        const double highest =
            std::max(simulation.bestScores.back(), std::min(null.scoreAt(0.001), lowest + 1000));
        const double step = score.isWholeNumber ? 1 : std::max(1e-3, (highest - lowest) / rows);
        for (int row = 0; lowest + row * step < highest + step; ++row) {
            const double value = lowest + row * step;
            csv.text(sample.spectrum->label())
                .number(value, score.isWholeNumber ? 0 : 2)
                .probability(null.expect(value));
            csv.probability(chanceProbability(null.expect(value)))
                .probability(simulation.shareAtLeast(value))
                .endRow();
        }
    }
    writeOutput(output, csv.bytes());
    return input.exitStatus();
}

} // namespace whorl::cli
