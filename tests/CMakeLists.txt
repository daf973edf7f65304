if(WIN32)
    include(windows.cmake)
    return()
endif()

find_package(benchmark REQUIRED)
find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
pkg_check_modules(ebur128 REQUIRED IMPORTED_TARGET libebur128)
include(GoogleTest)

# Tests gain nothing from the optimiser, and their macros take it long.
add_compile_options($<$<CONFIG:Release>:-O0>)

auricle_find_sources(sources support)
add_library(auricle-test-support STATIC ${sources})
target_link_libraries(auricle-test-support PUBLIC auricle-app GTest::gmock PRIVATE PkgConfig::highway)
target_compile_definitions(auricle-test-support PRIVATE
    AURICLE_PROGRAM="$<TARGET_FILE:auricle>"
    AURICLE_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures"
    AURICLE_REFERENCE_DATA="${PROJECT_SOURCE_DIR}/../shared/reference")
add_dependencies(auricle-test-support auricle auricle-gui)

function(auricle_add_tests target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES;PROPERTIES")
    add_executable(${target} ${arg_SOURCES})
    auricle_unite_by_folder(${target})
    target_link_libraries(${target} PRIVATE auricle-test-support ${arg_LIBRARIES})
    gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                         NO_PRETTY_VALUES PROPERTIES ${arg_PROPERTIES})
endfunction()

auricle_find_sources(sources app core db)
auricle_add_tests(auricle-tests
    SOURCES ${sources} audio/devices_test.cpp audio/other_encoders_test.cpp
            audio/sound_file_test.cpp
    LIBRARIES GTest::gmock_main nlohmann_json::nlohmann_json PkgConfig::ebur128 PkgConfig::sndfile
              rapidcheck
    PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)

target_compile_definitions(auricle-tests PRIVATE
    AURICLE_CMAKE="${CMAKE_COMMAND}" AURICLE_BUILD="${PROJECT_BINARY_DIR}")

add_subdirectory(fuzz)

# The descriptions compile when whole, and must not with something left out.
add_library(auricle-descriptions OBJECT incomplete/descriptions.cpp)
target_link_libraries(auricle-descriptions PRIVATE auricle-core)
foreach(omission PART RULE RATE)
    add_test(NAME Descriptions.DoNotCompileWithoutA${omission}
        COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only -DOMIT_${omission}
                "$<TARGET_PROPERTY:auricle-descriptions,COMPILE_OPTIONS>" -I${PROJECT_SOURCE_DIR}
                ${CMAKE_CURRENT_SOURCE_DIR}/incomplete/descriptions.cpp
        COMMAND_EXPAND_LISTS)
    set_tests_properties(Descriptions.DoNotCompileWithoutA${omission} PROPERTIES
        PASS_REGULAR_EXPRESSION "error: missing[^\n]*initializer")
endforeach()

set(player_tests
    audio/player_test.cpp
    audio/player_property_test.cpp
    audio/player_threads_test.cpp)

# A program of its own, as it replaces operator new.
auricle_add_tests(auricle-player-tests
    SOURCES ${player_tests} audio/player_allocation_test.cpp
    LIBRARIES GTest::gmock_main rapidcheck)

# ThreadSanitizer has to see both sides of the player compiled, and cannot join other sanitizers.
if(LINUX AND NOT AURICLE_SANITIZERS)
    add_executable(auricle-player-tsan-tests
        ${player_tests} support/signals.cpp ../audio/player.cpp ../audio/transport.cpp)
    target_compile_options(auricle-player-tsan-tests PRIVATE -fsanitize=thread -O1 -g1 -UNDEBUG)
    target_link_options(auricle-player-tsan-tests PRIVATE -fsanitize=thread)
    target_link_libraries(auricle-player-tsan-tests PRIVATE auricle-core GTest::gmock_main rapidcheck)
    set_target_properties(auricle-player-tsan-tests PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
    # Its memory layout clashes with the wide address randomisation of newer kernels.
    add_test(NAME Player.UnderThreadSanitizer
             COMMAND sh -c "setarch -R true && exec setarch -R \"$0\"; exec \"$0\""
                     $<TARGET_FILE:auricle-player-tsan-tests>)
endif()

auricle_find_sources(sources ui)
auricle_add_tests(auricle-ui-tests SOURCES ${sources} LIBRARIES auricle-ui Qt6::Test)
target_compile_definitions(auricle-ui-tests PRIVATE
    AURICLE_TRANSLATION="${PROJECT_SOURCE_DIR}/translations/auricle_ko.ts")

if(LINUX)
    pkg_check_modules(xtest REQUIRED IMPORTED_TARGET x11 xtst)
    add_library(auricle-booth STATIC
        end-to-end/booth.cpp
        end-to-end/desktop.cpp
        end-to-end/experimenter.cpp
        end-to-end/jack_recorder.cpp
        end-to-end/jack_server.cpp
        end-to-end/marked_audio.cpp
        end-to-end/pipewire_server.cpp
        end-to-end/tape.cpp)
    target_compile_definitions(auricle-booth PRIVATE AURICLE_PIPEWIRE_JACK="${AURICLE_PIPEWIRE_JACK}")
    # Xlib defines macros such as None and Status.
    set_source_files_properties(end-to-end/desktop.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    target_link_libraries(auricle-booth
        PUBLIC auricle-controllers auricle-test-support Qt6::Test
        PRIVATE PkgConfig::jack PkgConfig::xtest ${CMAKE_DL_LIBS})

    file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} end-to-end/*_test.cpp)
    auricle_add_tests(auricle-end-to-end-tests
        SOURCES ${sources}
        LIBRARIES auricle-booth GTest::gmock_main
        PROPERTIES RESOURCE_LOCK booth)

    # Not among CTest's, as they need the long build for Windows: scripts/test --windows runs them.
    auricle_find_sources(sources wine)
    add_executable(auricle-wine-tests ${sources})
    target_link_libraries(auricle-wine-tests
        PRIVATE auricle-booth GTest::gmock_main nlohmann_json::nlohmann_json)
    target_compile_definitions(auricle-wine-tests PRIVATE
        AURICLE_WINDOWS_PACKAGE="${PROJECT_SOURCE_DIR}/build-windows/auricle-${PROJECT_VERSION}-windows")

    pkg_check_modules(pulse_simple REQUIRED IMPORTED_TARGET libpulse-simple)
    auricle_find_sources(sources bench)
    add_executable(auricle-bench ${sources})
    target_link_libraries(auricle-bench PRIVATE auricle-booth benchmark::benchmark_main PkgConfig::pulse_simple)
endif()
