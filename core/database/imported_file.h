#pragma once

#include "database/database.h"
#include "database/import.h"
#include "database/table_cache.h"
#include "system/write_file.h"

namespace whorl {

/// A sequence file's labels as it is now: its name without the suffixes, its path and its stamp.
ImportLabels labelsOfFile(const QString& file);

/// Null if there is no such database, or it cannot be opened.
std::shared_ptr<const Database> openIfWhole(const QString& path);

/// Whether today's reader made it, from the file as it was when the labels were taken.
bool isImportOf(const std::shared_ptr<const Database>& database, const ImportLabels& labels);

/// Commits `staged` only if the file stayed as the labels describe it.
void importInto(StagedFile& staged, const QString& file, const ImportLabels& labels, const Job& job);

std::shared_ptr<const Database> importToMemory(const QString& file, const ImportLabels& labels,
                                               const Job& job);

/// Imports a file unless the cache holds it as it is now. Imports of files that are gone leave the cache
/// then. Where the cache cannot be written, and for a pipe, the import is held in memory.
std::shared_ptr<const Database> importThroughCache(const QString& file, const TableCache& cache,
                                                   const Job& job);

/// The files of that name whose imports the cache holds.
QStringList cachedFilesNamed(const QString& name, const TableCache& cache);

} // namespace whorl
