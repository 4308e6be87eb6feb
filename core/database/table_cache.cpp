#include "database/table_cache.h"

#include "system/write_file.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>

#define XXH_INLINE_ALL
#include "system/qt_text.h"

#include <xxhash.h>

#include <array>
#include <filesystem>

namespace whorl {
namespace {

/// Tables are hashed in chunks, which threads can check side by side.
constexpr std::size_t chunkBytes = std::size_t{4} << 20U;

/// Ends every file. The hash is seeded by the key, so a file under the wrong name fails too.
struct Seal {
    std::uint64_t tableBytes = 0;
    std::uint64_t hash = 0;
};

std::uint64_t seedOf(const std::string& key) {
    return XXH3_64bits(key.data(), key.size());
}

std::uint64_t hashOfHashes(const std::vector<std::uint64_t>& hashes, const std::string& key) {
    return XXH3_64bits_withSeed(hashes.data(), hashes.size() * sizeof(std::uint64_t), seedOf(key));
}

constexpr int daysKeptUnused = 30;

QString suffixOf(TableCache::Kind kind) {
    return QLatin1String(std::array{".table", ".sqlite", ".download"}.at(static_cast<std::size_t>(kind)));
}

QFileInfoList cachedNewestFirst(const QString& folder) {
    using enum TableCache::Kind;
    return QDir(folder).entryInfoList(
        {u'*' + suffixOf(Table), u'*' + suffixOf(Import), u'*' + suffixOf(Download)}, QDir::Files,
        QDir::Time);
}

std::optional<SharedBytes> mapVerified(const QString& path, const std::string& key, const Job& job) {
    const auto file = std::make_shared<QFile>(path);
    const uchar* data = file->open(QIODevice::ReadOnly) ? file->map(0, file->size()) : nullptr;
    const auto size = static_cast<std::size_t>(file->size());
    if (!data || size < sizeof(Seal))
        return std::nullopt;
    SharedBytes table{std::as_bytes(std::span(data, size)), file};
    const auto seal = table.trailer<Seal>();
    if (seal.tableBytes != size - sizeof(Seal))
        return std::nullopt;
    table.bytes = table.bytes.first(seal.tableBytes);
    std::vector<std::uint64_t> hashes((table.bytes.size() + chunkBytes - 1) / chunkBytes);
    parallelFor(hashes.size(), job, [&](std::size_t chunk, unsigned) {
        const auto rest = table.bytes.subspan(chunk * chunkBytes);
        hashes[chunk] = XXH3_64bits(rest.data(), std::min(rest.size(), chunkBytes));
    });
    if (hashOfHashes(hashes, key) != seal.hash)
        return std::nullopt;
    TableCache::markAsUsed(path);
    return table;
}

void writeSealed(const QString& path, const std::string& key, const TableCache::Writer& write) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        failToStore(causeOfFailedWrite(file));
    const auto put = [&](std::span<const std::byte> bytes) {
        if (file.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)) != std::ssize(bytes))
            failToStore(causeOfFailedWrite(file));
    };
    Seal seal;
    std::vector<std::uint64_t> hashes;
    std::vector<std::byte> chunk;
    const auto flush = [&] {
        hashes.push_back(XXH3_64bits(chunk.data(), chunk.size()));
        put(chunk);
        seal.tableBytes += chunk.size();
        chunk.clear();
    };
    write([&](std::span<const std::byte> bytes) {
        while (!bytes.empty()) {
            const auto taken = bytes.first(std::min(bytes.size(), chunkBytes - chunk.size()));
            chunk.insert(chunk.end(), taken.begin(), taken.end());
            bytes = bytes.subspan(taken.size());
            if (chunk.size() == chunkBytes)
                flush();
        }
    });
    if (!chunk.empty())
        flush();
    seal.hash = hashOfHashes(hashes, key);
    put(std::as_bytes(std::span(&seal, 1)));
}

} // namespace

QString TableCache::pathOf(const std::string& key, Kind kind) const {
    QDir().mkpath(m_folder);
    const QByteArray name =
        QCryptographicHash::hash(QByteArray::fromStdString(key), QCryptographicHash::Sha256).toHex().left(24);
    return m_folder + u'/' + QString::fromLatin1(name) + suffixOf(kind);
}

QStringList TableCache::filesOf(Kind kind) const {
    QStringList paths;
    for (const QFileInfo& file :
         QDir(m_folder).entryInfoList({u'*' + suffixOf(kind)}, QDir::Files, QDir::Time))
        paths.append(file.filePath());
    return paths;
}

void TableCache::markAsUsed(const QString& path) {
    std::error_code ignored;
    std::filesystem::last_write_time(QFileInfo(path).filesystemFilePath(),
                                     std::filesystem::file_time_type::clock::now(), ignored);
}

SharedBytes TableCache::obtain(const std::string& key, const Writer& write, const Job& job) const {
    const QString path = pathOf(key, Kind::Table);
    if (auto table = mapVerified(path, key, job))
        return std::move(*table);

    try {
        StagedFile staged(path, job);
        // Another process may have built it while this one waited.
        if (auto table = mapVerified(path, key, job))
            return std::move(*table);
        writeSealed(staged.path(), key, write);
        staged.commitDisposable();
    } catch (const CannotStore&) {
        return writeToMemory(write);
    }
    std::optional<SharedBytes> table = mapVerified(path, key, job);
    evict(path);
    return table ? std::move(*table) : writeToMemory(write);
}

void TableCache::evict(const QString& keptPath) const {
    StagedFile::clearAbandoned(m_folder);
    const QFileInfo kept(keptPath);
    qint64 total = kept.size();
    const QDateTime oldest = QDateTime::currentDateTime().addDays(-daysKeptUnused);
    for (const QFileInfo& file : cachedNewestFirst(m_folder)) {
        if (file.fileName() == kept.fileName())
            continue;
        // A process that has the file open keeps its data. On Windows it keeps the file, which then still
        // counts.
        const bool isUnwanted = total + file.size() > m_limitBytes || file.lastModified() < oldest;
        if (!isUnwanted || !QFile::remove(file.filePath()))
            total += file.size();
    }
}

qint64 TableCache::usedBytes() const {
    qint64 total = 0;
    for (const QFileInfo& file : cachedNewestFirst(m_folder))
        total += file.size();
    return total;
}

void TableCache::clear() const {
    StagedFile::clearAbandoned(m_folder);
    for (const QFileInfo& file : cachedNewestFirst(m_folder))
        QFile::remove(file.filePath());
}

} // namespace whorl
