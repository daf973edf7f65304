# The tests that are built for Windows and run under Wine: all that start no process and need no
# RapidCheck. tests/wine tries the program itself from outside.
find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
pkg_check_modules(ebur128 REQUIRED IMPORTED_TARGET libebur128)
add_compile_options(-O0)

function(auricle_find_portable_sources variable)
    auricle_find_sources(sources ${ARGN})
    foreach(source IN LISTS sources)
        file(STRINGS ${source} obstacles
            REGEX "^#include.*(/process|/booths|/analysis_runs|rapidcheck|unistd)")
        if(NOT obstacles)
            list(APPEND portable ${source})
        endif()
    endforeach()
    set(${variable} ${portable} PARENT_SCOPE)
endfunction()

auricle_find_portable_sources(sources support)
add_library(auricle-test-support STATIC ${sources})
target_link_libraries(auricle-test-support
    PUBLIC auricle-app GTest::gmock PRIVATE PkgConfig::highway)
target_compile_definitions(auricle-test-support PRIVATE
    AURICLE_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures"
    AURICLE_REFERENCE_DATA="${PROJECT_SOURCE_DIR}/../shared/reference")

# Wine is slow to start, so each program is one test.
function(auricle_add_tests target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
    add_executable(${target} ${arg_SOURCES})
    auricle_unite_by_folder(${target})
    target_link_libraries(${target} PRIVATE auricle-test-support auricle-resources ${arg_LIBRARIES})
    add_test(NAME ${target} COMMAND wine $<TARGET_FILE:${target}> --gtest_brief=1)
    set(package ${PROJECT_BINARY_DIR}/package/auricle-${PROJECT_VERSION}-windows)
    # Wine hands on Qt's variables only under names with its own prefix.
    set(environment "WINEPATH=${package}\;${AURICLE_WINDOWS_PREFIX}/bin"
        WINEQT_QPA_FONTDIR=${package}/fonts WINEQT_PLUGIN_PATH=${AURICLE_WINDOWS_PREFIX}/plugins)
    set_tests_properties(${target} PROPERTIES ENVIRONMENT "${environment}" TIMEOUT 1800)
endfunction()

auricle_find_portable_sources(sources app audio core db)
# It replaces operator new, which does not reach into a DLL.
list(REMOVE_ITEM sources audio/player_allocation_test.cpp)
auricle_add_tests(auricle-tests SOURCES ${sources}
    LIBRARIES GTest::gmock_main nlohmann_json::nlohmann_json PkgConfig::ebur128 PkgConfig::sndfile)

auricle_find_portable_sources(sources ui)
auricle_add_tests(auricle-ui-tests SOURCES ${sources} LIBRARIES auricle-ui Qt6::Test)
target_compile_definitions(auricle-ui-tests PRIVATE
    AURICLE_TRANSLATION="${PROJECT_SOURCE_DIR}/translations/auricle_ko.ts")
