# Other builds only compile it, so that it is linted and keeps up with the parsers.
add_library(whorl_fuzzed_parsers OBJECT parsers.cpp)
target_link_libraries(whorl_fuzzed_parsers PUBLIC whorl_core Zstd)
if(WHORL_FUZZERS)
    add_executable(whorl-fuzz)
    target_link_libraries(whorl-fuzz PRIVATE whorl_fuzzed_parsers)
    target_link_options(whorl-fuzz PRIVATE -fsanitize=fuzzer)
endif()
