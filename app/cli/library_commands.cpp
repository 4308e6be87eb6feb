// The commands about databases, enzymes and scores, which read no spectrum.

#include "base/limits.h"
#include "base/numeric.h"
#include "cli/console.h"
#include "cli/option_values.h"
#include "cli/search_options.h"
#include "database/constructs.h"
#include "database/marker_tables.h"
#include "export/csv_writer.h"
#include "scoring/scores.h"
#include "statistics/digest_statistics.h"
#include "uniprot/taxonomy_download.h"
#include "uniprot/uniprot.h"
#include "wording/database_notes.h"
#include "wording/methods.h"

namespace whorl::cli {
namespace {

void listDatabases(const SpaceProvider& provider) {
    const DatabaseInfo starter = provider.library().open(toQt(starterDatabaseName), {})->info();
    QList<QStringList> rows{{toQt(starter.name), describeDatabase(starter), toQt(starter.source)}};
    for (const Library::Entry& entry : provider.library().entries())
        rows.append({toQt(entry.info.name),
                     entry.fault.isEmpty() ? describeDatabase(entry.info) : entry.fault,
                     toQt(entry.info.source)});
    for (const QString& table : markerTablesIn(provider.library()))
        rows.append({table, Text::tr("A table of collagen markers"), {}});
    for (const ProteinRecord& construct : keptConstructs(provider.library()))
        rows.append({toQt(constructName(construct)), Text::tr("A construct"), {}});
    writeOutput({}, alignColumns(rows));
    if (const qint64 cached = provider.cache().usedBytes(); cached > 0)
        printMessage(describeCache(cached));
}

Downloaded download(const QString& what, bool isReviewedOnly, const Library& library) {
    const UniProtService service = UniProtService::standard();
    if (what.compare(u"swissprot", Qt::CaseInsensitive) == 0)
        return downloadSwissProt(service, library, consoleJob());
    if (what.compare(u"collagen", Qt::CaseInsensitive) == 0)
        return downloadCollagen(service, library, consoleJob());
    std::vector<Proteome> found = findProteomes(service, what, consoleJob());
    if (found.size() == 1) {
        found.front().isReviewedOnly = isReviewedOnly;
        return downloadProteome(service, found.front(), library, consoleJob());
    }
    for (const Proteome& proteome : found)
        printMessage(
            QStringLiteral("%1  %2 (%3)").arg(proteome.id, proteome.organism).arg(proteome.proteins));
    fail(found.empty()
             ? Text::tr("UniProt has no proteome of that name.")
             : Text::tr("Several proteomes fit. Name one by its number, such as %1.").arg(found.front().id));
}

void changeTaxonomy(const QString& wanted, TaxonomyStore& store) {
    if (wanted == u"bundled")
        store.useBundled();
    else if (!wanted.isEmpty())
        store.import(wanted, consoleJob());
    printMessage(describeTaxonomy(*store.open(consoleJob()), store.isImported()));
}

void fetchTaxonomy(TaxonomyStore& store) {
    downloadTaxonomy(TaxonomyService::standard(), store, consoleJob());
    changeTaxonomy({}, store);
}

void removeFromLibrary(const QString& name, const Library& library) {
    if (!removeMarkerTable(name, library))
        library.remove(name);
}

void report(const Downloaded& downloaded) {
    for (const QString& note : downloaded.notes)
        printMessage(note);
    printMessage(describeImport(*downloaded.database));
}

} // namespace

int runDatabase(const Invocation& invocation) {
    QString name;
    bool isReviewedOnly = false;
    const QStringList words = invocation.parse(
        {{"name", "NAME", Text::tr("For add: the name in the library. Default: the file's."), intoText(name)},
         {"reviewed", "", Text::tr("For a proteome: only its reviewed entries, with their chains and sites."),
          intoSwitch(isReviewedOnly)}},
        1, 3);
    const auto provider = SpaceProvider::standard();
    const Library& library = provider->library();
    const auto is = [&](const char* verb, qsizetype operands) {
        return words.front() == QLatin1String(verb) && words.size() == operands + 1;
    };
    if (is("list", 0))
        listDatabases(*provider);
    else if (is("add", 1) && isMarkerTable(words[1]))
        printMessage(
            Text::tr("Added the table of markers %1.").arg(addMarkerTable(words[1], library, consoleJob())));
    else if (is("add", 1))
        printMessage(describeImport(*library.add(words[1], {.name = name.toStdString()}, consoleJob())));
    else if (is("download", 1) && words[1] == u"taxonomy")
        fetchTaxonomy(provider->taxonomies());
    else if (is("download", 1))
        report(download(words[1], isReviewedOnly, library));
    else if (is("keep", 1))
        keepConstructs(readConstructs(words[1]), library);
    else if (is("rename", 2))
        library.rename(words[1], words[2]);
    else if (is("remove", 1))
        removeFromLibrary(words[1], library);
    else if (is("taxonomy", 0) || is("taxonomy", 1))
        changeTaxonomy(words.value(1), provider->taxonomies());
    else if (is("clear-cache", 0))
        provider->cache().clear();
    else
        throw UsageError(Text::tr("Usage: whorl-cli %1").arg(invocation.usage));
    return exitDone;
}

int runDigestStatistics(const Invocation& invocation) {
    constexpr auto curves = std::to_array<std::pair<std::string_view, ModelCurve DigestStatistics::*>>({
        {"length", &DigestStatistics::length},
        {"mass", &DigestStatistics::mass},
        {"fifth_cut", &DigestStatistics::fifthCut},
        {"fragment_count", &DigestStatistics::fragmentCount},
        {"occurrence_by_length", &DigestStatistics::occurrenceByLength},
        {"occurrence_by_parent_mass", &DigestStatistics::occurrenceByParentMass},
    });
    SearchOptions options;
    QString output;
    bool wantsCurves = false;
    const Options own{{"curves", "",
                       Text::tr("Print the model's and the database's distributions, not the summary."),
                       intoSwitch(wantsCurves)},
                      outputOption(output)};
    static_cast<void>(invocation.parse(own + options.digestOptions(), 0, 0));
    const SearchSettings settings = options.settings();
    // Only the sequences are read, so the usual index will do for any enzyme.
    SearchSettings usual = defaultSearchSettings();
    usual.databases = settings.databases;
    usual.organism = settings.organism;
    usual.proteinMassKda = settings.proteinMassKda;
    const auto space = options.openSpace(usual);

    CsvWriter csv(wantsCurves ? "enzyme,quantity,x,model,database"
                              : "enzyme,proteins,peptides_in_range,residues_in_range_percent,proteins_with_5_"
                                "percent,model_is_exact");
    for (const Enzyme& enzyme :
         options.enzymes().empty() ? std::vector{settings.enzyme} : options.enzymes()) {
        DigestSettings digest = settings.digest();
        digest.enzyme = enzyme;
        const DigestStatistics statistics = computeDigestStatistics(*space, digest, options.job());
        if (!wantsCurves) {
            csv.text(enzyme.name)
                .number(toDouble(statistics.proteinsSampled))
                .number(statistics.peptidesInRangePerProtein, 1);
            csv.number(statistics.coveragePercent, 1)
                .number(statistics.identifiablePercent, 1)
                .flag(statistics.modelIsExact)
                .endRow();
            continue;
        }
        for (const auto& [quantity, member] : curves) {
            const ModelCurve& curve = statistics.*member;
            for (std::size_t i = 0; i < curve.x.size(); ++i)
                csv.text(enzyme.name)
                    .text(quantity)
                    .number(curve.x[i], 0)
                    .probability(curve.model[i])
                    .probability(curve.observed[i])
                    .endRow();
        }
    }
    writeOutput(output, csv.bytes());
    return exitDone;
}

} // namespace whorl::cli
