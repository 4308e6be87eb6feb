#pragma once

#include "base/job.h"
#include "storage/sqlite.h"

#include <QIODevice>

namespace whorl {

struct ImportLabels {
    std::string name;
    /// The file's path, or the address that it was downloaded from.
    std::string source;
    std::string release;
    /// See Database::sourceStamp().
    std::string stamp;
    /// Equal for two imports if the later is to replace the earlier in the library. Empty for the source.
    std::string identity;
};

/// Fills an empty SQLite database from FASTA, PEFF or a UniProt flat file. Throws Error with the cause.
void importSequences(QIODevice& source, const ImportLabels& labels, sql::Connection& target, const Job& job);

} // namespace whorl
