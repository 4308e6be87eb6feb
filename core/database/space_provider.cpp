#include "database/space_provider.h"

#include "base/limits.h"
#include "base/numeric.h"
#include "base/text.h"
#include "database/organism_filter.h"
#include "index/index_builder.h"
#include "system/memory.h"
#include "system/qt_text.h"

#include <QStandardPaths>

namespace whorl {
namespace {

template <class Recent, class Make>
auto recallOrMake(Recent& recent, const std::string& key, Make make) {
    constexpr std::size_t remembered = 6;
    const auto known = std::ranges::find(recent, key, &Recent::value_type::first);
    if (known != recent.end())
        recent.splice(recent.begin(), recent, known);
    else
        recent.emplace_front(key, make());
    recent.resize(std::min(recent.size(), remembered));
    return recent.front().second;
}

std::optional<OrganismFilter>
organismFilterOf(const SearchSettings& settings,
                 const std::vector<std::shared_ptr<const Database>>& databases) {
    if (trimmed(settings.organism).empty())
        return std::nullopt;
    std::vector<std::string> organisms;
    for (const auto& database : databases)
        std::ranges::move(database->organismsWithCommonNames(), std::back_inserter(organisms));
    return OrganismFilter(settings.organism, organisms);
}

/// Takes the other organisms' proteins out of `part.isSearched`.
OrganismMatch applyOrganismFilter(const OrganismFilter& filter, const Database& database, SpacePart& part) {
    constexpr std::size_t mostNames = 10;
    const std::vector<std::string> names = database.organisms();
    std::vector<bool> isWanted;
    for (const std::string& organism : database.organismsWithCommonNames())
        isWanted.push_back(filter.selects(organism));

    OrganismMatch match;
    std::vector<double> proteinsOf(names.size());
    for (std::uint32_t i = 0; i < part.proteins->size(); ++i) {
        const std::uint32_t organism = part.proteins->facts(i).organism;
        if (part.isSearched[i] == 0)
            continue;
        if (organism < names.size() && isWanted[organism]) {
            ++proteinsOf[organism];
            ++match.proteins;
        } else {
            part.isSearched[i] = 0;
            match.proteinsWithoutOrganism += organism >= names.size() || names[organism].empty() ? 1 : 0;
        }
    }
    for (const std::size_t organism : descendingOrder(proteinsOf)) {
        if (proteinsOf[organism] > 0 && ++match.organisms <= mostNames)
            match.names.push_back(names[organism]);
    }
    return match;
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
        Library(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                QStringLiteral("/databases")),
        TableCache(QStandardPaths::writableLocation(QStandardPaths::CacheLocation) +
                       QStringLiteral("/tables"),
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

SpacePart SpaceProvider::openPart(const std::shared_ptr<const Database>& database,
                                  const DigestSettings& digest, bool shuffled, const Job& job) {
    SpacePart part;
    part.info = database->info();
    std::string key =
        fill("proteins %1 %2", {std::to_string(ProteinSet::layoutVersion), contentKeyOf(*database)});
    const auto obtainProteins = [&](const TableCache::Writer& write) {
        return recallOrMake(m_proteinSets, key,
                            [&] { return std::make_shared<ProteinSet>(cache().obtain(key, write, job)); });
    };
    part.proteins = obtainProteins([&](const ByteSink& sink) { database->writeProteinSet(sink, job); });
    if (shuffled) {
        key += " shuffled";
        part.proteins = obtainProteins([&](const ByteSink& sink) { writeShuffled(*part.proteins, sink); });
    }
    key += fill(" index %1 %2", {std::to_string(PeptideIndex::layoutVersion), digest.key()});
    part.index = recallOrMake(m_indexes, key, [&] {
        const auto write = [&](const ByteSink& sink) {
            requireRoomFor(*part.proteins, digest);
            writeIndex(*part.proteins, digest, sink, job);
        };
        return std::make_shared<PeptideIndex>(cache().obtain(key, write, job));
    });
    part.describe = [database, shuffled](std::uint32_t protein) {
        ProteinRecord record = database->describe(protein);
        if (shuffled)
            record.accession.insert(0, "DECOY_");
        return record;
    };
    return part;
}

std::shared_ptr<const SearchSpace> SpaceProvider::open(const SearchSettings& settings, const Job& job) {
    settings.validate();
    const DigestSettings digest = settings.digest();
    std::string key = fill("%1\n%2\n%3 %4 %5 %6",
                           {digest.key(), settings.organism, formatShortest(settings.proteinMassKda.low),
                            formatShortest(settings.proteinMassKda.high), settings.decoy ? "decoy" : "",
                            digest.enzyme.name});
    std::vector<std::shared_ptr<const Database>> databases;
    for (const std::string& name :
         settings.databases.empty() ? std::vector{std::string(starterDatabaseName)} : settings.databases) {
        auto database = m_library.open(toQt(name), job);
        if (contains(key, database->info().checksum))
            continue;
        key += '\n' + contentKeyOf(*database) + database->info().name;
        databases.push_back(std::move(database));
    }

    std::unique_lock lock(m_mutex, std::defer_lock);
    while (!lock.try_lock_until(std::chrono::system_clock::now() + std::chrono::milliseconds(20)))
        job.throwIfStopped();
    return recallOrMake(m_spaces, key, [&] {
        // The contaminants come first, so that they win ties with their copies in the user's database.
        std::vector<SpacePart> parts{openPart(Library::contaminants(), digest, false, job.quietAndSerial())};
        parts[0].holdsContaminants = true;
        parts[0].isSearched = chooseContaminants(parts[0], settings.enzyme);
        const std::optional<OrganismFilter> organismFilter = organismFilterOf(settings, databases);
        bool anySearched = false;
        for (const auto& database : databases) {
            SpacePart part = aboutFile(toQt(database->info().name),
                                       [&] { return openPart(database, digest, settings.decoy, job); });
            part.isSearched = applyMassFilter(*part.proteins, settings);
            if (organismFilter)
                part.info.organismMatch = applyOrganismFilter(*organismFilter, *database, part);
            anySearched |= std::ranges::find(part.isSearched, 1) != part.isSearched.end();
            parts.push_back(std::move(part));
        }
        if (!anySearched)
            fail(organismFilter
                     ? organismFilter->advice()
                     : Text::tr("No protein of the database lies in the chosen range of protein masses."));
        return std::make_shared<SearchSpace>(digest, std::move(parts));
    });
}

std::shared_ptr<const SearchSpace> SpaceProvider::openWithSequence(const SearchSettings& settings,
                                                                   ProteinRecord protein, const Job& job) {
    const auto starter = open(settings.withoutDatabases(), job);
    std::vector<SpacePart> parts = starter->parts();
    const std::string name = protein.accession;
    parts.push_back(makeMemoryPart({std::move(protein)}, starter->digest()));
    parts.back().info.name = name;
    return std::make_shared<SearchSpace>(starter->digest(), std::move(parts));
}

} // namespace whorl
