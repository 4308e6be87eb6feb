#pragma once

#include "index/protein_record.h"
#include "taxonomy/taxonomy.h"

#include <QStringList>

namespace whorl {

/// Such as "120 of them searched, from Bos taurus"; empty for a search that named no organism.
QString describeOrganismMatch(const DatabaseInfo& database);

/// Such as "Bos (9903): 120 proteins", over all the databases; empty for the same.
QString summariseOrganismMatch(std::span<const DatabaseInfo> databases);

/// Sentences on what the user should know of a database in a search: what was left out, what the organism
/// filter matched, and whether it should be imported again.
QStringList databaseNotes(const DatabaseInfo& database);

/// A sentence on the taxonomy in use.
QString describeTaxonomy(const Taxonomy& taxonomy, bool isImported);

/// A sentence on the cache's size and use.
QString describeCache(qint64 usedBytes);

QString countOfProteins(std::size_t count);

} // namespace whorl
