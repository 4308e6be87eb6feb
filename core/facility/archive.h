#pragma once

#include "database/library.h"
#include "storage/sqlite.h"
#include "workspace/quality.h"

namespace whorl {

/// "WhAr".
constexpr sql::FileKind archiveFileKind{0x57684172, 1};

/// One spot of a saved workspace.
struct ArchivedSpot {
    enum class State : std::uint8_t { Present, Changed, Missing };

    QString workspace;
    /// Of that file, against when it was indexed.
    State state = State::Present;
    int sampleId = 0;
    QString run;
    QString well;
    QString name;
    /// Of the measurement, or else of its search.
    QString date;
    QString verdict;
    QString accession;
    QString protein;
    QString organism;
    Quality quality;
};

/// An index of saved workspaces in the library. It holds nothing that they lack, so it can be deleted.
/// Several processes may use it at once; each thread needs its own.
class Archive {
public:
    /// All throw Error, naming the file.
    explicit Archive(const Library& library);

    /// Replaces what it held of this file, or of the missing one that it was moved from.
    void add(const QString& path, const Workspace& workspace);

    struct Added {
        std::size_t workspaces = 0;
        QStringList failures;
    };
    /// A workspace, or all in a folder and below it. Unchanged ones are not read again.
    Added addFiles(const QString& path, const Job& job);
    /// Returns how many.
    std::size_t forgetMissing();

    /// The spots in which each word starts one of a protein, accession, organism, sample, run, date or value
    /// of the sample sheet. A number with decimals can also be a peak's m/z. The newest first.
    [[nodiscard]] std::vector<ArchivedSpot> find(const QString& text, std::size_t most) const;
    /// The spots that are marked as standards, the oldest first.
    [[nodiscard]] std::vector<ArchivedSpot> standards() const;
    /// How many spots of other workspaces report this protein.
    [[nodiscard]] std::size_t countElsewhere(const std::string& accession, const QString& workspace) const;
    [[nodiscard]] QStringList missingWorkspaces() const;

private:
    void remove(std::int64_t workspace);
    void insertSpots(std::int64_t workspace, std::span<const Sample> samples);
    void inTransaction(const std::function<void()>& work);
    [[nodiscard]] std::vector<ArchivedSpot> read(sql::Statement& rows) const;

    QString m_path;
    sql::Connection m_connection;
};

/// For a workspace that was just saved, which is safe whatever happens here. Returns what went wrong, or
/// nothing.
QString addToArchive(const QString& path, const Workspace& workspace, const Library& library);

} // namespace whorl
