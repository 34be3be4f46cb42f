# Always compiled, so that they cannot rot; linked with libFuzzer only by the fuzz preset.
add_library(miara_fuzz_targets OBJECT targets.cpp)
miara_configure(miara_fuzz_targets)
miara_uses_headers(miara_fuzz_targets Core)
target_link_libraries(miara_fuzz_targets PUBLIC miara_core PRIVATE PkgConfig::Minizip)
if(MIARA_FUZZ)
    add_executable(fuzzers $<TARGET_OBJECTS:miara_fuzz_targets>)
    target_link_libraries(fuzzers PRIVATE miara_core -fsanitize=fuzzer)
endif()
