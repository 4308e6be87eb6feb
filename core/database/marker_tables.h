#pragma once

#include "database/library.h"
#include "formats/tables/marker_table.h"

namespace whorl {

// The library keeps each table of markers as the file that it was.

QStringList markerTablesIn(const Library& library);
/// Returns its name there. Throws Error, naming the file, if it is no such table.
QString addMarkerTable(const QString& file, const Library& library, const Job& job);
/// False if the library has none of this name.
bool removeMarkerTable(const QString& name, const Library& library);
/// That of a file, or of a name in the library. Throws Error if there is neither.
QString markerTablePath(const QString& nameOrFile, const Library& library);
bool isMarkerTable(const QString& path);

} // namespace whorl
