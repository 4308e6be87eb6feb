# Cross-compiles for 64-bit Windows with Debian's MinGW. WHORL_WINDOWS_PREFIX, in the environment or the cache, is
# where ./dependencies installs the libraries.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)

set(WHORL_WINDOWS_PREFIX "$ENV{WHORL_WINDOWS_PREFIX}" CACHE PATH "The libraries built for Windows")
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES WHORL_WINDOWS_PREFIX)
set(CMAKE_FIND_ROOT_PATH ${WHORL_WINDOWS_PREFIX} /usr/x86_64-w64-mingw32)
list(APPEND CMAKE_PREFIX_PATH ${WHORL_WINDOWS_PREFIX})
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)

# moc, rcc and the Linguist tools are the host's.
execute_process(COMMAND gcc -print-multiarch OUTPUT_VARIABLE host_triplet OUTPUT_STRIP_TRAILING_WHITESPACE)
set(QT_HOST_PATH /usr CACHE PATH "")
set(QT_HOST_PATH_CMAKE_DIR /usr/lib/${host_triplet}/cmake CACHE PATH "")
# For the libraries too; cmake/Targets.cmake says why.
set(CMAKE_CXX_FLAGS_INIT -fno-ipa-ra)
