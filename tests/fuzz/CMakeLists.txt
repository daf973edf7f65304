add_library(auricle-fuzz-target OBJECT readers_fuzz.cpp)
target_link_libraries(auricle-fuzz-target PUBLIC auricle-db)

# Only Clang has libFuzzer. Other builds compile the target too, so that it stays in order.
if(AURICLE_SANITIZERS MATCHES fuzzer)
    add_executable(auricle-fuzz)
    target_link_libraries(auricle-fuzz PRIVATE auricle-fuzz-target)
    target_link_options(auricle-fuzz PRIVATE -fsanitize=fuzzer)
endif()
