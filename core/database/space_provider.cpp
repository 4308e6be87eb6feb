#include "database/space_provider.h"

#include "base/limits.h"
#include "base/numeric.h"
#include "base/text.h"
#include "index/index_builder.h"
#include "system/memory.h"
#include "system/qt_text.h"

#include <QStandardPaths>

namespace whorl {
namespace {

constexpr qint64 defaultCacheMebibytes = 8192;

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

std::vector<std::uint8_t> applyFilters(const Database& database, const ProteinSet& proteins,
                                       const SearchSettings& settings) {
    std::vector<bool> isWanted;
    const QString wanted = toQt(settings.organism).trimmed();
    if (!wanted.isEmpty()) {
        for (const std::string& organism : database.organisms())
            isWanted.push_back(toQt(organism).contains(wanted, Qt::CaseInsensitive));
    }
    const MassRange massDa{1000 * settings.proteinMassKda.low,
                           settings.proteinMassKda.high > 0 ? 1000 * settings.proteinMassKda.high : 1e30};
    std::vector<std::uint8_t> isSearched(proteins.size());
    for (std::uint32_t i = 0; i < proteins.size(); ++i) {
        const ProteinSet::Facts& facts = proteins.facts(i);
        const bool ofOrganism =
            wanted.isEmpty() || (facts.organism < isWanted.size() && isWanted[facts.organism]);
        isSearched[i] = ofOrganism && facts.isDecoyEntry == 0 && massDa.contains(facts.massDa) ? 1 : 0;
    }
    return isSearched;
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
                   (chosenMebibytes > 0 ? chosenMebibytes : defaultCacheMebibytes) * limits::mebibyte));
}

void SpaceProvider::requireRoomFor(const ProteinSet& proteins, const DigestSettings& digest) const {
    const double neededBytes = estimateIndexBytes(proteins, digest);
    const double roomBytes = std::min(physicalMemoryBytes() / 2, toDouble(m_cache.limitBytes()));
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
    std::string key = fill("proteins %1 %2 %3", {std::to_string(ProteinSet::layoutVersion),
                                                 part.info.checksum, std::to_string(part.info.proteins)});
    const auto obtainProteins = [&](const TableCache::Writer& write) {
        return recallOrMake(m_proteinSets, key,
                            [&] { return std::make_shared<ProteinSet>(m_cache.obtain(key, write, job)); });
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
        return std::make_shared<PeptideIndex>(m_cache.obtain(key, write, job));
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
        key += '\n' + database->info().checksum + database->info().name;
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
        bool anySearched = false;
        for (const auto& database : databases) {
            SpacePart part = aboutFile(toQt(database->info().name),
                                       [&] { return openPart(database, digest, settings.decoy, job); });
            part.isSearched = applyFilters(*database, *part.proteins, settings);
            anySearched |= std::ranges::find(part.isSearched, 1) != part.isSearched.end();
            parts.push_back(std::move(part));
        }
        if (!anySearched) {
            fail(settings.organism.empty()
                     ? Text::tr("No protein of the database lies in the chosen range of protein masses.")
                     : Text::tr("No protein of the database passes the filters. Check the organism, \"%1\": "
                                "databases use scientific names, such as Homo sapiens.")
                           .arg(toQt(settings.organism)));
        }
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
