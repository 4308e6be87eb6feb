#include "database/library.h"

#include "database/imported_file.h"
#include "system/natural_order.h"
#include "system/qt_text.h"

#include <QCryptographicHash>
#include <QDir>

namespace whorl {
namespace {

std::shared_ptr<const Database> bundledDatabase(std::string_view name) {
    return importToMemory(QStringLiteral(":/databases/%1.fasta").arg(toQt(name)),
                          {.name = std::string(name), .source = "Whorl"}, {});
}

/// Whether the file that a database came from still has the same content.
bool sourceIsUnchanged(const Database& database) {
    const QString source = toQt(database.info().source);
    QFile file(source);
    if (!QFileInfo(source).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    const std::string stamp = labelsOfFile(source).stamp;
    if (stamp == database.sourceStamp())
        return true;
    // A stamp starts with the size. Its times move when a home folder is restored or copied.
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return database.sourceStamp().starts_with(stamp.substr(0, stamp.find(' ') + 1)) && hash.addData(&file) &&
           viewOf(hash.result().toHex()) == database.info().checksum;
}

bool isSameName(const QString& a, std::string_view b) {
    return a.compare(toQt(b), Qt::CaseInsensitive) == 0;
}

} // namespace

std::shared_ptr<const Database> Library::contaminants() {
    static const auto database = bundledDatabase("contaminants");
    return database;
}

std::vector<Library::Entry> Library::entries() const {
    std::vector<Entry> found;
    for (const QFileInfo& file : QDir(m_folder).entryInfoList({QStringLiteral("*.sqlite")}, QDir::Files)) {
        try {
            found.push_back({file.filePath(), Database::open(file.filePath())->info(), {}});
        } catch (const Error& error) {
            found.push_back({file.filePath(), {.name = file.fileName().toStdString()}, toQt(error.what())});
        }
    }
    std::ranges::sort(found, naturalLess, [](const Entry& entry) { return toQt(entry.info.name); });
    return found;
}

std::optional<Library::Entry> Library::lookUp(const QString& name) const {
    for (Entry& entry : entries()) {
        if (isSameName(name, entry.info.name))
            return std::move(entry);
    }
    return std::nullopt;
}

QString Library::cachedFileNamed(const QString& name) const {
    const QStringList files = cachedFilesNamed(name, m_cache);
    if (files.size() == 1)
        return files.front();
    // A file that cannot be opened does not tell its name.
    for (const Entry& entry : entries()) {
        if (!entry.fault.isEmpty())
            fail(Text::tr("%1: No readable database has that name, but the library has a damaged one. %2")
                     .arg(name, entry.fault));
    }
    fail(Text::tr("%1: There is no such file, and no database of that name in the library.").arg(name));
}

bool Library::isTaken(const QString& name, const QString& exceptPath) const {
    return isSameName(name, starterDatabaseName) || std::ranges::any_of(entries(), [&](const Entry& entry) {
               return isSameName(name, entry.info.name) && QFileInfo(entry.path) != QFileInfo(exceptPath);
           });
}

QString Library::pathFor(const ImportLabels& labels) const {
    const std::string& key = labels.identity.empty() ? labels.source : labels.identity;
    const QByteArray id =
        QCryptographicHash::hash(QByteArray::fromStdString(key), QCryptographicHash::Sha256);
    return m_folder + u'/' + QString::fromLatin1(id.toHex().left(16)) + QStringLiteral(".sqlite");
}

std::shared_ptr<const Database> Library::open(const QString& nameOrFile, const Job& job) const {
    if (isSameName(nameOrFile, starterDatabaseName)) {
        static const auto starter = bundledDatabase(starterDatabaseName);
        return starter;
    }
    if (const QFileInfo file(nameOrFile); file.exists() && !file.isDir())
        return openFile(nameOrFile, job);
    if (const std::optional<Entry> entry = lookUp(nameOrFile))
        return openEntry(*entry, job);
    return openFile(cachedFileNamed(nameOrFile), job);
}

std::shared_ptr<const Database> Library::openEntry(const Entry& entry, const Job& job) const {
    std::shared_ptr<const Database> database = Database::open(entry.path);
    if (!database->info().isOutdated || !sourceIsUnchanged(*database))
        return database;
    try {
        return openFile(toQt(entry.info.source), job);
    } catch (const Error&) {
        // What the user stored must open, even if today's reader refuses its file.
        return Database::open(entry.path);
    }
}

std::shared_ptr<const Database> Library::openFile(const QString& file, const Job& job) const {
    if (!QFileInfo(file).isFile() || !QFile::exists(pathFor(labelsOfFile(file))))
        return importThroughCache(file, m_cache, job);
    try {
        return add(file, {}, job);
    } catch (const CannotStore&) {
        return importThroughCache(file, m_cache, job);
    }
}

std::shared_ptr<const Database> Library::add(const QString& file, ImportLabels labels, const Job& job) const {
    const bool isNamed = !labels.name.empty();
    const ImportLabels own = labelsOfFile(file);
    labels.source = labels.source.empty() ? own.source : labels.source;
    labels.stamp = own.stamp;
    const QString path = pathFor(labels);
    const auto isCurrent = [&](const std::shared_ptr<const Database>& database) {
        return isImportOf(database, labels) && (!isNamed || database->info().name == labels.name);
    };
    if (auto database = openIfWhole(path); isCurrent(database))
        return database;

    return aboutFile(file, [&] {
        QDir().mkpath(m_folder);
        const QString wantedName = toQt(isNamed ? labels.name : own.name);

        StagedFile::clearAbandoned(m_folder);
        StagedFile staged(path, job);
        std::shared_ptr<const Database> earlier = openIfWhole(path);
        if (isCurrent(earlier))
            return earlier;
        QString name = earlier && !isNamed ? toQt(earlier->info().name) : wantedName;
        for (int copy = 2; isTaken(name, path); ++copy)
            name = QStringLiteral("%1 (%2)").arg(wantedName).arg(copy);
        labels.name = name.toStdString();
        earlier.reset();
        importInto(staged, file, labels, job);
        return Database::open(path);
    });
}

void Library::rename(const QString& name, const QString& newName) const {
    const std::optional<Entry> entry = lookUp(name);
    const QString wanted = newName.simplified();
    if (wanted.isEmpty() || isTaken(wanted, entry ? entry->path : QString()))
        fail(Text::tr("The name \"%1\" is empty or already taken.").arg(wanted));
    if (!entry) {
        add(cachedFileNamed(name), {.name = wanted.toStdString()}, {});
        return;
    }
    aboutFile(entry->path, [&] {
        const sql::Connection connection(entry->path, sql::Connection::Mode::Update);
        connection.requireKind(databaseFileKind, Text::tr("It is not a Whorl database."));
        connection.prepare("UPDATE fact SET value = ? WHERE key = 'name'").run(wanted.toStdString());
    });
}

void Library::remove(const QString& name) const {
    const std::optional<Entry> entry = lookUp(name);
    QFile file(entry ? entry->path
                     : m_cache.pathOf(cachedFileNamed(name).toStdString(), TableCache::Kind::Import));
    if (!file.remove())
        fail(Text::tr("%1: The file cannot be removed: %2.").arg(file.fileName(), file.errorString()));
}

} // namespace whorl
