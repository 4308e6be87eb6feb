#include "system/memory.h"

#include "base/numeric.h"

#include <QtGlobal>

#if defined(Q_OS_WIN)
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace whorl {

double physicalMemoryBytes() {
#if defined(Q_OS_WIN)
    MEMORYSTATUSEX status{.dwLength = sizeof(MEMORYSTATUSEX)};
    GlobalMemoryStatusEx(&status);
    return toDouble(status.ullTotalPhys);
#else
    return toDouble(sysconf(_SC_PHYS_PAGES)) * toDouble(sysconf(_SC_PAGESIZE));
#endif
}

} // namespace whorl
