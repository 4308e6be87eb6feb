// QProcess starts its child in the parent's memory. ThreadSanitizer's clone() then takes the parent for a
// forked child, and stops following its threads. This goes straight to the C library's.
#if defined(__SANITIZE_THREAD__) && defined(__linux__)

#include <cstdarg>

extern "C" int __clone(int (*start)(void*), void* stack, int flags, void* argument, ...);

extern "C" int clone(int (*start)(void*), void* stack, int flags, void* argument, ...) noexcept {
    va_list rest;
    va_start(rest, argument);
    int* const descriptor = va_arg(rest, int*);
    va_end(rest);
    return __clone(start, stack, flags, argument, descriptor, nullptr, nullptr);
}

#endif
