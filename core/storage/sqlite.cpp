#include "storage/sqlite.h"

#include "storage/refusals.h"
#include "storage/sqlite_sharing.h"
#include "system/qt_text.h"

#include <QFileInfo>

#include <sqlite3.h>

namespace whorl::sql {
namespace {

void check(int status) {
    switch (status & 0xFF) {
    case SQLITE_OK:
    case SQLITE_ROW:
    case SQLITE_DONE:
        return;
    case SQLITE_FULL:
        failToStore(Text::tr("The disk is full."));
    case SQLITE_IOERR:
        failToStore(Text::tr("The disk could not be read or written. It may be full."));
    case SQLITE_CANTOPEN:
    case SQLITE_READONLY:
    case SQLITE_PERM:
        failToStore(Text::tr("The file cannot be opened. Its folder may be missing or read-only."));
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
    case SQLITE_ERROR:
        refuseDamagedFile();
    default:
        fail(Text::tr("SQLite failed: %1.").arg(QString::fromUtf8(sqlite3_errstr(status))));
    }
}

} // namespace

Statement::Statement(sqlite3* connection, const char* text) : m_statement(nullptr, sqlite3_finalize) {
    sqlite3_stmt* statement = nullptr;
    check(sqlite3_prepare_v2(connection, text, -1, &statement, nullptr));
    m_statement.reset(statement);
}

void Statement::reset() {
    sqlite3_reset(m_statement.get());
}

bool Statement::step() {
    const int status = sqlite3_step(m_statement.get());
    check(status);
    return status == SQLITE_ROW;
}

void Statement::bindAt(int position, std::int64_t value) {
    check(sqlite3_bind_int64(m_statement.get(), position, value));
}

void Statement::bindAt(int position, std::string_view text) {
    check(sqlite3_bind_text64(m_statement.get(), position, text.empty() ? "" : text.data(), text.size(),
                              nullptr, SQLITE_UTF8));
}

void Statement::bindAt(int position, Blob blob) {
    check(sqlite3_bind_blob64(m_statement.get(), position, blob.bytes.empty() ? "" : blob.bytes.data(),
                              blob.bytes.size(), nullptr));
}

std::int64_t Statement::integer(int column) const {
    return sqlite3_column_int64(m_statement.get(), column);
}

std::string_view Statement::bytes(int column) const {
    const auto* data = static_cast<const char*>(sqlite3_column_blob(m_statement.get(), column));
    return {data, static_cast<std::size_t>(sqlite3_column_bytes(m_statement.get(), column))};
}

Connection::Connection(const QString& path, Mode mode) : m_handle(nullptr, sqlite3_close_v2) {
    // A process that was killed in a write leaves a journal, and rolling that back takes the right to write.
    const bool onlyReads = mode == Mode::Read && !QFileInfo::exists(path + QStringLiteral("-journal"));
    int flags = SQLITE_OPEN_NOMUTEX | (onlyReads ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE);
    if (mode == Mode::Create)
        flags |= SQLITE_OPEN_CREATE;
    // An absolute path cannot be taken for a "file:" address.
    const QString name = path == u":memory:" ? path : QFileInfo(path).absoluteFilePath();
    shareOpenFiles();
#ifdef Q_OS_WIN
    constexpr const char* withoutLocks = "win32-none";
#else
    constexpr const char* withoutLocks = "unix-none";
#endif
    sqlite3* handle = nullptr;
    const int status =
        sqlite3_open_v2(name.toUtf8().constData(), &handle, flags, onlyReads ? withoutLocks : nullptr);
    m_handle.reset(handle);
    check(status);
    sqlite3_busy_timeout(handle, 10'000);
    // Files come from other people; what they hold must not run as views or triggers.
    sqlite3_db_config(handle, SQLITE_DBCONFIG_ENABLE_VIEW, 0, nullptr);
    sqlite3_db_config(handle, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, nullptr);
    // Otherwise every look-up of a protein would lock the file and search for a journal, which is slow on
    // Windows and on network shares. Only a database's name ever changes in place, and that is read first.
    if (onlyReads)
        execute("BEGIN");
}

void Connection::execute(const char* statements) {
    check(sqlite3_exec(m_handle.get(), statements, nullptr, nullptr, nullptr));
}

std::map<std::string, std::string> Connection::facts() const {
    std::map<std::string, std::string> values;
    for (Statement row = prepare("SELECT key, value FROM fact"); row.step();)
        values.emplace(row.bytes(0), row.bytes(1));
    return values;
}

void Connection::rollBack() noexcept {
    sqlite3_exec(m_handle.get(), "ROLLBACK", nullptr, nullptr, nullptr);
}

void Connection::markAs(FileKind kind) {
    execute(("PRAGMA application_id = " + std::to_string(kind.applicationId) +
             "; PRAGMA user_version = " + std::to_string(kind.version))
                .c_str());
}

int Connection::requireKind(FileKind kind, const QString& notThatKind) const {
    const auto pragma = [this](const char* text) {
        Statement statement = prepare(text);
        return statement.step() ? statement.integer(0) : 0;
    };
    const auto version = static_cast<int>(pragma("PRAGMA user_version"));
    if (pragma("PRAGMA application_id") != kind.applicationId || version < 1)
        fail(notThatKind);
    refuseIfNewer(version, kind.version);
    return version;
}

} // namespace whorl::sql
