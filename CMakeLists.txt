cmake_minimum_required(VERSION 3.25)
project(Auricle VERSION 0.1.0 LANGUAGES C CXX)

option(AURICLE_TESTS "Build the tests and benchmarks" ON)
option(AURICLE_AVX512 "Also compile the vector code for AVX-512, on which it is untested" OFF)
set(AURICLE_SANITIZERS "" CACHE STRING "Value for -fsanitize=, such as address,undefined")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(cmake/dependencies.cmake)
include(cmake/options.cmake)

add_subdirectory(core)
add_subdirectory(audio)
add_subdirectory(db)
add_subdirectory(ui)
add_subdirectory(app)
include(cmake/install.cmake)

if(AURICLE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
