#pragma once

#include <QString>

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct sqlite3;
struct sqlite3_stmt;

namespace whorl::sql {

struct Blob {
    std::string_view bytes;
};

/// A prepared statement. Values are always bound, never spliced into the text. Failures throw Error.
class Statement {
public:
    Statement(sqlite3* connection, const char* text);

    /// Starts over with these values, which must stay alive until the last step.
    template <class... Values>
    Statement& bind(const Values&... values) {
        reset();
        [[maybe_unused]] int position = 0;
        (bindAt(++position, values), ...);
        return *this;
    }

    Statement& bindAll(const std::vector<std::string>& texts) {
        reset();
        for (int position = 0; const std::string& text : texts)
            bindAt(++position, text);
        return *this;
    }

    /// False when there is no further row.
    bool step();

    template <class... Values>
    void run(const Values&... values) {
        bind(values...).step();
    }

    /// Ends a query early, which lets go of the file's read lock.
    void reset();

    [[nodiscard]] std::int64_t integer(int column) const;
    /// Text or a blob, valid until the next step.
    [[nodiscard]] std::string_view bytes(int column) const;

private:
    void bindAt(int position, std::int64_t value);
    void bindAt(int position, std::string_view text);
    void bindAt(int position, Blob blob);

    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> m_statement;
};

/// What marks a file as one of Whorl's, and which version of its layout this program writes.
struct FileKind {
    std::int32_t applicationId = 0;
    int version = 0;
};

class Connection {
public:
    enum class Mode : std::uint8_t { Read, Update, Create };

    /// ":memory:" gives a database that lives in memory.
    Connection(const QString& path, Mode mode);

    void execute(const char* statements);
    [[nodiscard]] Statement prepare(const char* text) const { return {m_handle.get(), text}; }

    /// Does nothing if no transaction is open, as after some failures.
    void rollBack() noexcept;

    void markAs(FileKind kind);
    /// The file's version. Throws Error with `notThatKind`, or if a newer Whorl wrote it.
    int requireKind(FileKind kind, const QString& notThatKind) const;

    /// The `fact` table that each of Whorl's files has.
    [[nodiscard]] std::map<std::string, std::string> facts() const;

private:
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> m_handle;
};

} // namespace whorl::sql
