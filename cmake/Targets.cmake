if(MSVC)
    add_compile_options(/W4 /utf-8 $<$<BOOL:${WHORL_WARNINGS_AS_ERRORS}>:/WX>)
    add_compile_definitions(NOMINMAX)
else()
    # Designated initialisers are meant to leave members at their defaults.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wfloat-conversion -Wnon-virtual-dtor
        -Wno-missing-field-initializers -fno-math-errno $<$<BOOL:${WHORL_WARNINGS_AS_ERRORS}>:-Werror>)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12's optimiser raises these falsely inside std::string and std::optional (GCC bugs 105329, 80635).
    add_compile_options(-Wno-restrict -Wno-stringop-overflow -Wno-maybe-uninitialized)
endif()

if(MINGW)
    # GCC does not align Windows' stack for AVX (GCC bug 54412). The stack is as large as Linux's.
    add_compile_options(-Wa,-muse-unaligned-vector-move,-mbig-obj)
    # GCC would rely on the registers that its own copy of an inline function spares, though the linker may pick
    # another copy. Results were wrong without a sign.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-ipa-ra>)
    add_link_options(-Wl,--stack,8388608)
endif()

if(WHORL_SANITIZE)
    add_compile_options(-fsanitize=${WHORL_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${WHORL_SANITIZE})
endif()
if(WHORL_FUZZERS)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Adds every source under these folders, so that a new file needs no line here. The sources of one folder are
# compiled as one unit, since reading the headers costs as much as all the rest. Clang's analyzer looks into such
# a unit only if it is named so.
function(whorl_add_sources target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${WHORL_UNITY} UNITY_BUILD_MODE GROUP)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp ${folder}/*.h)
        target_sources(${target} PRIVATE ${sources})
        foreach(source IN LISTS sources)
            get_filename_component(home ${source} DIRECTORY)
            string(MAKE_C_IDENTIFIER ${home} group)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP UnifiedSource_${group})
        endforeach()
    endforeach()
endfunction()

# For code outside the engine's inner loops, where -O3 would only cost build time.
function(whorl_optimise_lightly target)
    if(NOT MSVC AND NOT WHORL_SANITIZE)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
    endif()
endfunction()
