#pragma once

namespace whorl::sql {

/// On Windows, lets the files that SQLite opens from now on be renamed and deleted, as they can elsewhere.
void shareOpenFiles();

} // namespace whorl::sql
