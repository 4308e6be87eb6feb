#pragma once

#include "system/qt_text.h"

namespace whorl {

[[noreturn]] inline void refuseDamagedFile() {
    fail(Text::tr("The file is damaged, or is not one that Whorl wrote."));
}

inline void refuseIfNewer(int storedVersion, int knownVersion) {
    if (storedVersion > knownVersion)
        fail(Text::tr("A newer Whorl wrote it (format %1; this one reads up to %2). Update Whorl to open it.")
                 .arg(storedVersion)
                 .arg(knownVersion));
}

} // namespace whorl
