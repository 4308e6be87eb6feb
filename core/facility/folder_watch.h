#pragma once

#include "base/job.h"
#include "workspace/workspace.h"

#include <QStringList>

#include <map>

namespace whorl {

/// Finds the spectra that an instrument has finished writing. It only lists and reads the folder, and needs
/// no notice of changes, which network shares do not give.
class FolderWatch {
public:
    explicit FolderWatch(QString folder) : m_folder(std::move(folder)) {}

    struct Look {
        /// Files and Bruker acquisitions that are new or changed, and have stayed the same since the last
        /// look.
        QStringList ready;
        /// Whether others are still being written.
        bool isWaiting = false;
        /// The folder cannot be reached. What was found before is remembered.
        bool isAway = false;
    };

    Look look(const Job& job);
    [[nodiscard]] const QString& folder() const { return m_folder; }

private:
    struct Entry {
        /// The sizes and times of its files.
        QString stamp;
        QString handedOver;
        int unchangedLooks = 0;
    };

    QString m_folder;
    std::map<QString, Entry> m_entries;
};

/// The ids of the open samples that were read from the same place as one of the new, before its file was
/// whole. One that a person has worked on is not among them.
std::vector<int> supersededBy(std::span<const Sample> added, std::span<const Sample> open);
/// Throws Error if the path is that folder, or lies in it. `watched` may be empty.
void requireOutsideWatched(const QString& path, const QString& watched);

} // namespace whorl
