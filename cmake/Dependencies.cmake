find_package(Threads REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network Widgets PrintSupport Svg LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)

# These come without a usable CMake package on Debian.
function(whorl_find_library target header library)
    find_path(${target}_INCLUDE_DIR ${header} REQUIRED)
    find_library(${target}_LIBRARY ${library} REQUIRED)
    add_library(${target} UNKNOWN IMPORTED)
    set_target_properties(${target} PROPERTIES
        IMPORTED_LOCATION ${${target}_LIBRARY}
        INTERFACE_INCLUDE_DIRECTORIES ${${target}_INCLUDE_DIR})
endfunction()

whorl_find_library(LibZip zip.h zip)
whorl_find_library(Zstd zstd.h zstd)
whorl_find_library(Numpress libmsnumpress/MSNumpress.hpp msnumpress)
whorl_find_library(XxHash xxhash.h xxhash)
