#pragma once

#include "formats/io/file_tree.h"
#include "formats/reading/reading.h"

namespace whorl {

/// Throws, naming the format and a way out, if the file is of a known kind that Whorl does not read.
void refuseForeignFormat(const FileHead& head);

/// An instrument's data set that is a folder, in a format that Whorl does not read.
struct ClosedFolder {
    /// With a slash at its end; "" for the root.
    QString path;
    /// Names the format and a way out.
    QString cause;
};

std::vector<ClosedFolder> findClosedFolders(const FileTree& tree);

[[noreturn]] void refuseImaging();

} // namespace whorl
