#pragma once

#include "database/taxonomy_store.h"

#include <QUrl>

#include <chrono>

namespace whorl {

struct TaxonomyService {
    /// Of taxdump.tar.gz. Its checksum is at the same address with ".md5".
    QUrl dumpUrl;
    std::chrono::milliseconds firstRetryDelay{500};

    /// NCBI's own, unless WHORL_TAXONOMY_URL names a mirror.
    static TaxonomyService standard();
};

/// Nothing changes unless the whole dump arrives, has its checksum and can be read. It blocks.
void downloadTaxonomy(const TaxonomyService& service, const TaxonomyStore& store, const Job& job);

} // namespace whorl
