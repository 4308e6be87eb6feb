# The science: standard C++ that knows no files. It does not link Qt, so it cannot come to depend on it.
add_library(whorl_science STATIC)
whorl_add_sources(whorl_science base chemistry target spectrum taxonomy index intact statistics fragments scoring
    settings result ranking verdict explain taxa search plate)
target_include_directories(whorl_science PUBLIC .)
target_link_libraries(whorl_science PUBLIC Threads::Threads PRIVATE Boost::headers Eigen hwy::hwy)
target_precompile_headers(whorl_science PRIVATE
    <algorithm> <cmath> <functional> <map> <memory> <mutex> <numeric> <optional> <span> <stop_token> <string> <vector>)
set_source_files_properties(base/version.cpp PROPERTIES COMPILE_DEFINITIONS WHORL_VERSION="${PROJECT_VERSION}")
set_source_files_properties(base/version.cpp scoring/bayes/vector_kernels.cpp PROPERTIES
    SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
if(NOT MSVC)
    # Only some of the instruction sets could fuse a product and a sum, and would round otherwise.
    set_source_files_properties(scoring/bayes/vector_kernels.cpp PROPERTIES COMPILE_OPTIONS -ffp-contract=off)
endif()
# It reads no files, so its one table is compiled in.
set(artefacts ${PROJECT_SOURCE_DIR}/resources/tables/artefacts.tsv)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${artefacts})
file(READ ${artefacts} artefact_rows)
file(CONFIGURE OUTPUT generated/artefacts.inc CONTENT "R\"table(@artefact_rows@)table\"" @ONLY)
target_include_directories(whorl_science PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
if(MINGW)
    set(runtime_math ${PROJECT_SOURCE_DIR}/cmake/windows/runtime_math.cpp)
    target_sources(whorl_science PRIVATE ${runtime_math})
    set_source_files_properties(${runtime_math} PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
endif()

# Files, storage and the network: Qt Core, and no widgets.
add_library(whorl_core STATIC)
whorl_add_sources(whorl_core system formats storage catalogue choices database uniprot wording questions export workspace rescue intake facility)
target_link_libraries(whorl_core
    PUBLIC whorl_science Qt6::Core
    PRIVATE Qt6::Network SQLite::SQLite3 ZLIB::ZLIB LibZip Zstd Numpress XxHash)
if(TARGET OpenSSL::Crypto)
    target_link_libraries(whorl_core PRIVATE OpenSSL::Crypto)
    target_compile_definitions(whorl_core PRIVATE WHORL_HAS_OPENSSL)
endif()
# These include windows.h, whose macros must not reach other sources.
set_source_files_properties(system/memory.cpp storage/sqlite_sharing.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_precompile_headers(whorl_core PRIVATE <QCoreApplication> <QDir> <QJsonObject> <QXmlStreamReader> <stop_token>)
if(NOT MSVC AND NOT WHORL_SANITIZE)
    target_compile_options(whorl_core PRIVATE $<$<CONFIG:Release>:-O2>)
endif()

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB bundled CONFIGURE_DEPENDS ${resources}/databases/*.fasta ${resources}/tables/*.tsv
    ${resources}/tables/*.tsv.gz ${resources}/examples/*)
qt_add_resources(whorl_core data PREFIX / BASE ${resources} FILES ${bundled})
