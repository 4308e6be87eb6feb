#pragma once

#include "base/job.h"
#include "chemistry/collagen_markers.h"

#include <QByteArray>

#include <vector>

namespace whorl {

/// One animal of a published table of collagen markers.
struct ListedAnimal {
    std::string name;
    /// NCBI's number; 0 if the table gives none.
    std::uint32_t taxonId = 0;
    /// Empty if the table gives none.
    std::string family;
    MarkerMasses massesDa{};
};

constexpr qsizetype largestMarkerTableBytes = 32 << 20;

/// SpecieScan's layout has a row for each species and a column for each marker, titled by its place as in
/// "COL1a2_978_990" or by its letter. PAMPA's has a row for each mass. Throws Error if it is neither.
std::vector<ListedAnimal> parseMarkerTable(const QByteArray& content, const Job& job = {});

} // namespace whorl
