#include "database/imported_file.h"

#include "formats/sequences/sequence_input.h"
#include "system/qt_text.h"
#include "system/read_file.h"

#include <QDateTime>
#include <QFileInfo>
#include <QRegularExpression>

namespace whorl {
namespace {

/// The time of the last change of metadata also moves when a tool puts the old modification time back.
std::string stampOf(const QString& path) {
    const QFileInfo info(path);
    return QStringLiteral("%1 %2 %3")
        .arg(info.size())
        .arg(info.lastModified().toMSecsSinceEpoch())
        .arg(info.metadataChangeTime().toMSecsSinceEpoch())
        .toStdString();
}

QString nameFromFile(const QString& path) {
    static const QRegularExpression suffixes(
        QStringLiteral(R"((\.(fasta|fas|faa|fna|fa|fsa|pep|peff|dat|txt))?(\.gz)?$)"),
        QRegularExpression::CaseInsensitiveOption);
    const QString fileName = QFileInfo(path).fileName();
    const QString name = QString(fileName).remove(suffixes);
    return name.isEmpty() ? fileName : name;
}

void importFile(const QString& file, const ImportLabels& labels, sql::Connection& connection,
                const Job& job) {
    QFile source(file);
    openForReading(source);
    importSequences(source, labels, connection, job);
}

/// Pipelines search a temporary copy, and never name it again.
void removeOrphans(const TableCache& cache) {
    for (const QString& path : cache.filesOf(TableCache::Kind::Import)) {
        std::shared_ptr<const Database> database = openIfWhole(path);
        if (database && !QFile::exists(toQt(database->info().source))) {
            database.reset();
            QFile::remove(path);
        }
    }
}

std::shared_ptr<const Database> obtainImport(const QString& file, const ImportLabels& labels,
                                             const TableCache& cache, const Job& job) {
    const QString path = cache.pathOf(labels.source, TableCache::Kind::Import);
    if (auto database = openIfWhole(path); isImportOf(database, labels)) {
        TableCache::markAsUsed(path);
        return database;
    }
    StagedFile staged(path, job);
    // Another process may have imported it while this one waited.
    if (auto database = openIfWhole(path); isImportOf(database, labels))
        return database;
    removeOrphans(cache);
    importInto(staged, file, labels, job);
    std::shared_ptr<const Database> database = openIfWhole(path);
    cache.evict(path);
    // Or it may have cleared the cache just now.
    return database ? database : importToMemory(file, labels, job);
}

} // namespace

ImportLabels labelsOfFile(const QString& file) {
    const QFileInfo info(file);
    return {.name = nameFromFile(file).toStdString(),
            .source = (info.isFile() ? info.canonicalFilePath() : file).toStdString(),
            .stamp = stampOf(file)};
}

std::shared_ptr<const Database> openIfWhole(const QString& path) {
    try {
        return QFile::exists(path) ? Database::open(path) : nullptr;
    } catch (const Error&) {
        return nullptr;
    }
}

bool isImportOf(const std::shared_ptr<const Database>& database, const ImportLabels& labels) {
    return database && database->sourceStamp() == labels.stamp &&
           database->readerVersion() == sequenceReaderVersion;
}

void importInto(StagedFile& staged, const QString& file, const ImportLabels& labels, const Job& job) {
    {
        sql::Connection connection(staged.path(), sql::Connection::Mode::Create);
        importFile(file, labels, connection, job);
    }
    if (QFileInfo(file).isFile() && stampOf(file) != labels.stamp)
        fail(Text::tr("The file changed while it was being imported. Try again."));
    staged.commit();
}

std::shared_ptr<const Database> importToMemory(const QString& file, const ImportLabels& labels,
                                               const Job& job) {
    sql::Connection connection(QStringLiteral(":memory:"), sql::Connection::Mode::Create);
    importFile(file, labels, connection, job);
    return std::make_shared<const Database>(std::move(connection));
}

std::shared_ptr<const Database> importThroughCache(const QString& file, const TableCache& cache,
                                                   const Job& job) {
    return aboutFile(file, [&] {
        const ImportLabels labels = labelsOfFile(file);
        try {
            return QFileInfo(file).isFile() ? obtainImport(file, labels, cache, job)
                                            : importToMemory(file, labels, job);
        } catch (const CannotStore&) {
            // A search needs no cache, so a full or read-only home does not stop one.
            return importToMemory(file, labels, job);
        }
    });
}

QStringList cachedFilesNamed(const QString& name, const TableCache& cache) {
    QStringList files;
    for (const QString& path : cache.filesOf(TableCache::Kind::Import)) {
        const auto database = openIfWhole(path);
        if (database && name.compare(toQt(database->info().name), Qt::CaseInsensitive) == 0 &&
            QFile::exists(toQt(database->info().source)))
            files.append(toQt(database->info().source));
    }
    return files;
}

} // namespace whorl
