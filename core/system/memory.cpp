#include "system/memory.h"

#include "base/numeric.h"

#include <QtGlobal>

#if defined(Q_OS_WIN)
#include <windows.h>
#else
#include <unistd.h>
#endif
#if defined(__GLIBC__)
#include <malloc.h>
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

void keepFreedMemory() {
#if defined(__GLIBC__)
    constexpr int largestKeptArrayBytes = 8 << 20;
    constexpr int mostKeptBytes = 48 << 20;
    // NOLINTBEGIN(concurrency-mt-unsafe): called before any thread starts
    mallopt(M_MMAP_THRESHOLD, largestKeptArrayBytes);
    mallopt(M_TRIM_THRESHOLD, mostKeptBytes);
    // NOLINTEND(concurrency-mt-unsafe)
#endif
}

void releaseFreedMemory() {
#if defined(__GLIBC__)
    malloc_trim(0);
#endif
}

} // namespace whorl
