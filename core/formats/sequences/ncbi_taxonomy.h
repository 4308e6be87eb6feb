#pragma once

#include "base/job.h"

#include <QString>

#include <string>

namespace whorl {

/// The files of NCBI's taxonomy dump.
struct TaxonomyDump {
    QByteArray nodes;
    QByteArray names;
    /// May be empty.
    QByteArray merged;
};

/// From taxdump.tar.gz, taxdmp.zip, the folder that either was unpacked to, or a file in that. Throws Error
/// with the cause.
TaxonomyDump readTaxonomyDump(const QString& path, const Job& job);

enum class TaxonomyExtent : std::uint8_t {
    /// Every taxon with a proper name. The numbers of the others lead to their ancestors.
    Whole,
    /// Plants and invertebrates, which are most of all species, only down to the genus unless they have a
    /// common name.
    Compact
};

/// In the form that taxonomy/taxonomy_text.h describes. Throws Error if the dump is damaged.
std::string taxonomyText(const TaxonomyDump& dump, const std::string& source, TaxonomyExtent extent,
                         const Job& job);

} // namespace whorl
