#include "database/space_provider.h"

#include "base/limits.h"
#include "base/numeric.h"
#include "base/random.h"
#include "base/text.h"
#include "base/version.h"
#include "database/collagen_chains.h"
#include "database/hints.h"
#include "database/imported_file.h"
#include "database/marker_tables.h"
#include "database/organism_filter.h"
#include "database/organism_places.h"
#include "index/index_builder.h"
#include "settings/setting_table.h"
#include "system/folders.h"
#include "system/memory.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

template <class Recent, class Make>
auto recallOrMake(Recent& recent, const std::string& key, Make make) {
    // Enough for the tries of a rescue, each with its contaminants.
    constexpr std::size_t remembered = 24;
    const auto known = std::ranges::find(recent, key, &Recent::value_type::first);
    if (known != recent.end())
        recent.splice(recent.begin(), recent, known);
    else
        recent.emplace_front(key, make());
    recent.resize(std::min(recent.size(), remembered));
    return recent.front().second;
}

/// Places a database's organisms when they are first asked for.
auto organismsOnDemand(const std::shared_ptr<const Database>& database, const SpacePart& part) {
    struct Placed {
        std::mutex mutex;
        std::vector<Organism> organisms;
    };
    return [database, proteins = part.proteins, taxonomy = part.taxonomy,
            placed = std::make_shared<Placed>()]() -> const std::vector<Organism>& {
        const std::scoped_lock lock(placed->mutex);
        if (placed->organisms.empty())
            placed->organisms = placeOrganisms(*database, *proteins, *taxonomy);
        return placed->organisms;
    };
}

/// The proteins within the range of masses that are no decoys.
std::vector<std::uint8_t> applyMassFilter(const ProteinSet& proteins, const SearchSettings& settings) {
    const MassRange massDa{1000 * settings.proteinMassKda.low,
                           settings.proteinMassKda.high > 0 ? 1000 * settings.proteinMassKda.high : 1e30};
    std::vector<std::uint8_t> isSearched(proteins.size());
    for (std::uint32_t i = 0; i < proteins.size(); ++i) {
        const ProteinSet::Facts& facts = proteins.facts(i);
        isSearched[i] = facts.isDecoyEntry == 0 && massDa.contains(facts.massDa) ? 1 : 0;
    }
    return isSearched;
}

/// Two readers can make different databases of one file.
std::string contentKeyOf(const Database& database) {
    return fill("%1 %2 %3", {database.info().checksum, std::to_string(database.info().proteins),
                             std::to_string(database.readerVersion())});
}

std::string proteinsKeyOf(const Database& database, bool shuffled) {
    return fill("proteins %1 %2%3", {std::to_string(ProteinSet::layoutVersion), contentKeyOf(database),
                                     shuffled ? " shuffled" : ""});
}

/// The settings whose stored index serves these. It depends on nothing but them, so that a result is the same
/// whatever the cache holds.
SearchSettings storedFor(SearchSettings settings) {
    constexpr double lowStepMz = 250;
    constexpr double highStepMz = 2000;
    const SearchSettings usual;
    settings.missedCleavages = std::max(settings.missedCleavages, usual.missedCleavages);
    settings.rangeMz = {
        std::clamp(lowStepMz * std::floor(settings.rangeMz.low / lowStepMz),
                   settingNamed("mass-range").numbers.lowest, usual.rangeMz.low),
        std::max(highStepMz * std::ceil(settings.rangeMz.high / highStepMz), usual.rangeMz.high)};
    return settings;
}

/// Keeps the glycines in their places, so that a decoy is still a helix.
void shuffleHelix(ProteinRecord& species, Random& random) {
    std::vector<char*> movable;
    for (char& residue : species.sequence) {
        if (residue != 'G' && residue != stopMark)
            movable.push_back(&residue);
    }
    for (std::size_t count = movable.size(); count > 1; --count)
        std::swap(*movable[count - 1], *movable[random.below(count)]);
    species.accession.insert(0, "DECOY_");
}

/// The first part holds every species. The others stay, empty, so that the result names their databases.
std::vector<SpacePart> asCollagenOfSpecies(std::vector<SpacePart> parts, const SearchSettings& settings,
                                           const Job& job) {
    std::vector<ProteinRecord> species = joinCollagenChains(parts, job);
    if (species.empty())
        fail(Text::tr("%1 holds no fibrillar collagen that passes the filters. Download the vertebrates' "
                      "collagen from UniProt, or add a FASTA file of COL1A1 and COL1A2.")
                 .arg(toQt(parts.front().info.name)));
    Random random(1);
    for (ProteinRecord& each : std::span(species).first(settings.decoy ? species.size() : 0))
        shuffleHelix(each, random);
    for (SpacePart& part : parts) {
        DatabaseInfo info = std::move(part.info);
        part = makeMemoryPart(std::exchange(species, {}), settings.digest(), part.taxonomy);
        part.info = std::move(info);
    }
    return parts;
}

/// Keratins and trypsin always; another protease only when it is the one in use.
std::vector<std::uint8_t> chooseContaminants(const SpacePart& part, const Enzyme& enzyme) {
    std::vector<std::uint8_t> isSearched;
    for (std::uint32_t i = 0; i < part.proteins->size(); ++i) {
        const ProteinRecord record = part.describe(i);
        const bool wanted = isKeratin(record) || record.name.starts_with("TRY") ||
                            std::ranges::find(enzyme.proteins, record.name) != enzyme.proteins.end();
        isSearched.push_back(wanted ? 1 : 0);
    }
    return isSearched;
}

} // namespace

std::shared_ptr<SpaceProvider> SpaceProvider::standard() {
    const int chosenMebibytes = qEnvironmentVariableIntValue("WHORL_CACHE_MB");
    return std::make_shared<SpaceProvider>(
        Library(dataFolder() + QStringLiteral("/databases")),
        TableCache(cacheFolder() + QStringLiteral("/tables"),
                   chosenMebibytes > 0 ? chosenMebibytes * limits::mebibyte : TableCache::defaultLimitBytes));
}

void SpaceProvider::requireRoomFor(const ProteinSet& proteins, const DigestSettings& digest) const {
    const double neededBytes = estimateIndexBytes(proteins, digest);
    const double roomBytes = std::min(physicalMemoryBytes() / 2, toDouble(cache().limitBytes()));
    if (neededBytes > roomBytes) {
        fail(Text::tr(
                 "These settings need an index of about %1 MB, and the limit is %2 MB. Use fewer variable "
                 "modifications or missed cleavages, a narrower mass range, or a smaller database.")
                 .arg(std::lround(neededBytes / limits::mebibyte))
                 .arg(std::lround(roomBytes / limits::mebibyte)));
    }
}

SpacePart SpaceProvider::openPart(const std::shared_ptr<const Database>& database, bool shuffled,
                                  const Job& job) {
    SpacePart part{.info = database->info(), .taxonomy = m_taxonomies.open(job)};
    const auto obtainProteins = [&](const std::string& key, const TableCache::Writer& write) {
        return recallOrMake(m_proteinSets, key,
                            [&] { return std::make_shared<ProteinSet>(cache().obtain(key, write, job)); });
    };
    aboutFile(toQt(part.info.name), [&] {
        part.proteins = obtainProteins(proteinsKeyOf(*database, false),
                                       [&](const ByteSink& sink) { database->writeProteinSet(sink, job); });
        if (shuffled)
            part.proteins = obtainProteins(proteinsKeyOf(*database, true), [&](const ByteSink& sink) {
                writeShuffled(*part.proteins, sink);
            });
    });
    part.organisms = organismsOnDemand(database, part);
    part.describe = [database, shuffled, taxonomy = part.taxonomy](std::uint32_t protein) {
        ProteinRecord record = database->describe(protein);
        const std::optional<Taxon> taxon = placeOrganism(*taxonomy, record.taxonId, record.organism);
        if (taxon && record.organism.empty())
            record.organism = taxon->name();
        record.taxonId = taxon ? taxon->id() : 0;
        if (shuffled)
            record.accession.insert(0, "DECOY_");
        return record;
    };
    return part;
}

void SpaceProvider::addIndex(SpacePart& part, const Database& database, const SearchSettings& settings,
                             bool shuffled, const Job& job) {
    const DigestSettings digest = settings.digest();
    const std::string key =
        fill("%1 index %2 %3", {proteinsKeyOf(database, shuffled),
                                std::to_string(PeptideIndex::layoutVersion), indexKeyOf(settings)});
    const auto write = [&](const ByteSink& sink) {
        requireRoomFor(*part.proteins, digest);
        writeIndex(*part.proteins, digest, sink, job);
    };
    part.index = aboutFile(toQt(part.info.name), [&] {
        return recallOrMake(m_indexes, key,
                            [&] { return std::make_shared<PeptideIndex>(cache().obtain(key, write, job)); });
    });
}

void SpaceProvider::addNarrowedIndex(SpacePart& part, const Database& database,
                                     const SearchSettings& settings, const Job& job) {
    // A small database is digested at once, and its density needs more than its index.
    constexpr std::uint32_t fewestProteins = 2000;
    const DigestSettings digest = settings.digest();
    const SearchSettings wider = storedFor(settings);
    if (wider == settings || part.proteins->size() < fewestProteins ||
        estimateIndexBytes(*part.proteins, wider.digest()) > physicalMemoryBytes() / 16) {
        addIndex(part, database, settings, settings.decoy, job);
        return;
    }
    if (const DigestSettings former = std::exchange(m_narrowedDigest, digest); former != digest) {
        m_narrowed.clear();
        std::erase_if(m_spaces, [&](const auto& space) { return space.second->digest() == former; });
    }
    addIndex(part, database, wider, settings.decoy, job);
    part.index = recallOrMake(m_narrowed, proteinsKeyOf(database, settings.decoy), [&] {
        const auto write = [&](const ByteSink& sink) {
            writeNarrowedIndex(*part.index, part.proteins->size(), digest, sink, job);
        };
        return std::make_shared<PeptideIndex>(writeToMemory(write, part.index->sizeBytes()));
    });
}

std::vector<std::shared_ptr<const Database>> SpaceProvider::openDatabases(const SearchSettings& settings,
                                                                          const Job& job) const {
    std::vector<std::shared_ptr<const Database>> databases;
    for (const std::string& name :
         settings.databases.empty() ? std::vector{std::string(starterDatabaseName)} : settings.databases) {
        auto database = m_library.open(toQt(name), job);
        if (std::ranges::none_of(databases, [&](const auto& other) {
                return other->info().checksum == database->info().checksum;
            }))
            databases.push_back(std::move(database));
    }
    return databases;
}

std::unique_lock<std::timed_mutex> SpaceProvider::waitForTurn(const Job& job) {
    std::unique_lock lock(m_mutex, std::defer_lock);
    while (!lock.try_lock_until(std::chrono::system_clock::now() + std::chrono::milliseconds(20)))
        job.throwIfStopped();
    return lock;
}

void SpaceProvider::clearCache(const Job& job) {
    const auto turn = waitForTurn(job);
    m_spaces.clear();
    m_narrowed.clear();
    m_indexes.clear();
    m_proteinSets.clear();
    cache().clear();
}

std::vector<SpacePart> SpaceProvider::openSequences(const SearchSettings& settings, const Job& job) {
    const auto databases = openDatabases(settings, job);
    const auto turn = waitForTurn(job);
    std::vector<SpacePart> parts;
    for (const auto& database : databases)
        parts.push_back(openPart(database, false, job));
    return parts;
}

std::vector<SpacePart> SpaceProvider::openFiltered(std::span<const std::shared_ptr<const Database>> databases,
                                                   const SearchSettings& settings, TaxonHints& hints,
                                                   const Job& job) {
    const bool joinsSpecies = settings.question() == QuestionKind::Animal;
    std::vector<SpacePart> parts;
    for (const auto& database : databases)
        parts.push_back(openPart(database, settings.decoy && !joinsSpecies, job));
    const std::optional<OrganismFilter> organismFilter = OrganismFilter::of(settings.organism, parts);
    bool anySearched = false;
    for (SpacePart& part : parts) {
        part.isSearched = applyMassFilter(*part.proteins, settings);
        if (organismFilter)
            part.info.organismMatch = organismFilter->applyTo(part);
        anySearched |= std::ranges::find(part.isSearched, 1) != part.isSearched.end();
    }
    if (!anySearched)
        fail(organismFilter
                 ? organismFilter->advice()
                 : Text::tr("No protein of the database lies in the chosen range of protein masses."));
    hints = taxonHintsFor(settings, parts, m_library, job);
    if (joinsSpecies)
        return asCollagenOfSpecies(std::move(parts), settings, job);
    for (std::size_t i = 0; i < parts.size(); ++i)
        addNarrowedIndex(parts[i], *databases[i], settings, job);
    return parts;
}

std::shared_ptr<const SearchSpace> SpaceProvider::open(const SearchSettings& settings, const Job& job) {
    settings.validate();
    const DigestSettings digest = settings.digest();
    const auto taxonomy = m_taxonomies.open(job);
    std::string key =
        spaceKeyOf(settings) + '\n' + std::string(taxonomy->source()) + std::to_string(taxonomy->size());
    const auto databases = openDatabases(settings, job);
    for (const auto& database : databases)
        key += '\n' + contentKeyOf(*database) + database->info().name;
    for (const std::string& table : settings.markerTables)
        key += '\n' + labelsOfFile(markerTablePath(toQt(table), m_library)).stamp;

    const auto turn = waitForTurn(job);
    return recallOrMake(m_spaces, key, [&] {
        // The contaminants come first, so that they win ties with their copies in the user's database.
        std::vector<SpacePart> parts{openPart(Library::contaminants(), false, job.quietAndSerial())};
        addIndex(parts[0], *Library::contaminants(), settings, false, job.quietAndSerial());
        parts[0].holdsContaminants = true;
        parts[0].isSearched = chooseContaminants(parts[0], settings.enzyme);
        TaxonHints hints;
        std::ranges::move(openFiltered(databases, settings, hints, job), std::back_inserter(parts));
        const auto store = [tables = cache(), prefix = key + contentKeyOf(*Library::contaminants()) +
                                                       std::string(programVersion())](
                               const std::string& name, const TableCache::Writer& write) {
            return tables.obtain(prefix + name, write, {});
        };
        return std::make_shared<SearchSpace>(digest, std::move(parts), std::move(hints), store);
    });
}

std::shared_ptr<const SearchSpace> SpaceProvider::openWithSequence(const SearchSettings& settings,
                                                                   ProteinRecord protein, const Job& job) {
    const auto starter = open(settings.withoutDatabases(), job);
    std::vector<SpacePart> parts = starter->parts();
    // The starter database only stands in for chance, and needs no model of forms.
    DigestSettings digest = starter->digest();
    digest.forms = settings.digest().forms;
    const std::string name = protein.accession;
    parts.push_back(makeMemoryPart({std::move(protein)}, digest));
    parts.back().info.name = name;
    return std::make_shared<SearchSpace>(digest, std::move(parts));
}

std::vector<ProteinRecord> SpaceProvider::findProteins(const SearchSettings& settings, const QString& text,
                                                       const Job& job) const {
    constexpr std::size_t mostFound = 200;
    std::vector<std::string> names = settings.databases;
    names.emplace_back(starterDatabaseName);
    for (const Library::Entry& entry : m_library.entries()) {
        if (entry.fault.isEmpty() && std::ranges::count(names, entry.info.name) == 0)
            names.push_back(entry.info.name);
    }
    for (const std::string& name : names) {
        if (auto found = m_library.open(toQt(name), job)->find(text.trimmed().toStdString(), mostFound);
            !found.empty())
            return found;
    }
    fail(Text::tr("No protein of the library has the accession or name \"%1\".").arg(text));
}

} // namespace whorl
