#include "database/library.h"

#include "system/natural_order.h"
#include "system/qt_text.h"
#include "system/read_file.h"
#include "system/write_file.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

namespace whorl {
namespace {

std::shared_ptr<const Database> importToMemory(const QString& path, const ImportLabels& labels,
                                               const Job& job) {
    QFile file(path);
    openForReading(file);
    sql::Connection connection(QStringLiteral(":memory:"), sql::Connection::Mode::Create);
    importSequences(file, labels, connection, job);
    return std::make_shared<const Database>(std::move(connection));
}

std::shared_ptr<const Database> bundledDatabase(std::string_view name) {
    return importToMemory(QStringLiteral(":/databases/%1.fasta").arg(toQt(name)),
                          {.name = std::string(name), .source = "Whorl"}, {});
}

/// The time of the last change of metadata also moves when a tool puts the old modification time back.
std::string stampOf(const QString& path) {
    const QFileInfo info(path);
    return QStringLiteral("%1 %2 %3")
        .arg(info.size())
        .arg(info.lastModified().toMSecsSinceEpoch())
        .arg(info.metadataChangeTime().toMSecsSinceEpoch())
        .toStdString();
}

std::shared_ptr<const Database> openIfWhole(const QString& path) {
    try {
        return QFile::exists(path) ? Database::open(path) : nullptr;
    } catch (const Error&) {
        return nullptr;
    }
}

QString nameFromFile(const QString& path) {
    static const QRegularExpression suffixes(
        QStringLiteral(R"((\.(fasta|fas|faa|fna|fa|fsa|pep|peff|dat|txt))?(\.gz)?$)"),
        QRegularExpression::CaseInsensitiveOption);
    const QString fileName = QFileInfo(path).fileName();
    const QString name = QString(fileName).remove(suffixes);
    return name.isEmpty() ? fileName : name;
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

Library::Entry Library::find(const QString& name) const {
    for (Entry& entry : entries()) {
        if (isSameName(name, entry.info.name))
            return std::move(entry);
    }
    fail(Text::tr("%1: There is no such file, and no database of that name in the library.").arg(name));
}

bool Library::isTaken(const QString& name, const QString& exceptPath) const {
    return isSameName(name, starterDatabaseName) || std::ranges::any_of(entries(), [&](const Entry& entry) {
               return isSameName(name, entry.info.name) && QFileInfo(entry.path) != QFileInfo(exceptPath);
           });
}

std::shared_ptr<const Database> Library::open(const QString& nameOrFile, const Job& job) const {
    if (isSameName(nameOrFile, starterDatabaseName)) {
        static const auto starter = bundledDatabase(starterDatabaseName);
        return starter;
    }
    if (const QFileInfo file(nameOrFile); !file.exists() || file.isDir())
        return Database::open(find(nameOrFile).path);
    try {
        return add(nameOrFile, {}, job);
    } catch (const CannotStore&) {
        // A search needs no library, so a full or read-only home does not stop one.
        return aboutFile(nameOrFile, [&] {
            return importToMemory(nameOrFile,
                                  {.name = nameFromFile(nameOrFile).toStdString(),
                                   .source = QFileInfo(nameOrFile).canonicalFilePath().toStdString()},
                                  job);
        });
    }
}

std::shared_ptr<const Database> Library::add(const QString& file, ImportLabels labels, const Job& job) const {
    const bool isNamed = !labels.name.empty();
    if (labels.source.empty())
        labels.source = QFileInfo(file).canonicalFilePath().toStdString();
    labels.stamp = stampOf(file);
    const QByteArray id =
        QCryptographicHash::hash(QByteArray::fromStdString(labels.source), QCryptographicHash::Sha256)
            .toHex()
            .left(16);
    const QString path = m_folder + u'/' + QString::fromLatin1(id) + QStringLiteral(".sqlite");
    const auto isCurrent = [&](const std::shared_ptr<const Database>& database) {
        return database && database->sourceStamp() == labels.stamp &&
               (!isNamed || database->info().name == labels.name);
    };
    if (auto database = openIfWhole(path); isCurrent(database))
        return database;

    return aboutFile(file, [&] {
        QDir().mkpath(m_folder);
        const QString wantedName = isNamed ? toQt(labels.name) : nameFromFile(file);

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
        {
            QFile source(file);
            openForReading(source);
            sql::Connection connection(staged.path(), sql::Connection::Mode::Create);
            importSequences(source, labels, connection, job);
        }
        if (stampOf(file) != labels.stamp)
            fail(Text::tr("The file changed while it was being imported. Try again."));
        staged.commit();
        return Database::open(path);
    });
}

void Library::rename(const QString& name, const QString& newName) const {
    const Entry entry = find(name);
    const QString wanted = newName.simplified();
    if (wanted.isEmpty() || isTaken(wanted, entry.path))
        fail(Text::tr("The name \"%1\" is empty or already taken.").arg(wanted));
    aboutFile(entry.path, [&] {
        const sql::Connection connection(entry.path, sql::Connection::Mode::Update);
        connection.requireKind(databaseFileKind, Text::tr("It is not a Whorl database."));
        connection.prepare("UPDATE fact SET value = ? WHERE key = 'name'").run(wanted.toStdString());
    });
}

void Library::remove(const QString& name) const {
    if (QFile file(find(name).path); !file.remove())
        fail(Text::tr("%1: The file cannot be removed: %2.").arg(file.fileName(), file.errorString()));
}

} // namespace whorl
