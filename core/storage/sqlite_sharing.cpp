#include "storage/sqlite_sharing.h"

#ifdef _WIN32
#include <sqlite3.h>
#include <windows.h>
#endif

namespace whorl::sql {

#ifdef _WIN32
namespace {

HANDLE WINAPI createSharedFile(LPCWSTR name, DWORD access, DWORD sharing, LPSECURITY_ATTRIBUTES security,
                               DWORD disposition, DWORD flags, HANDLE model) {
    return CreateFileW(name, access, sharing | FILE_SHARE_DELETE, security, disposition, flags, model);
}

} // namespace
#endif

void shareOpenFiles() {
#ifdef _WIN32
    [[maybe_unused]] static const int once = [] {
        sqlite3_vfs* files = sqlite3_vfs_find(nullptr);
        return files->xSetSystemCall(files, "CreateFileW",
                                     reinterpret_cast<sqlite3_syscall_ptr>(createSharedFile));
    }();
#endif
}

} // namespace whorl::sql
