find_package(benchmark REQUIRED)
find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# Tests gain nothing from the optimiser, and their macros take it long.
add_compile_options($<$<CONFIG:Release>:-O0>)

add_library(auricle-test-support STATIC
    support/files.cpp
    support/meters.cpp
    support/panels.cpp
    support/process.cpp
    support/reference_table.cpp
    support/signals.cpp
    support/spectra.cpp)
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

auricle_add_tests(auricle-tests
    SOURCES
        app/commands/analysis_commands_test.cpp
        app/commands/commands_test.cpp
        app/commands/demo_test.cpp
        app/commands/earphone_commands_test.cpp
        app/commands/install_test.cpp
        app/commands/meter_commands_test.cpp
        app/commands/more_methods_test.cpp
        app/commands/reference_results_test.cpp
        app/commands/score_commands_test.cpp
        app/create_study_test.cpp
        app/format_test.cpp
        app/hard_knocks_test.cpp
        app/import_test.cpp
        app/limits_test.cpp
        app/merge_test.cpp
        app/revise_test.cpp
        app/session_test.cpp
        audio/device_choice_test.cpp
        audio/sound_file_test.cpp
        core/dsp/alignment_test.cpp
        core/dsp/anchors_test.cpp
        core/dsp/dsp_test.cpp
        core/dsp/reconcile_test.cpp
        core/earphones/deconvolution_test.cpp
        core/earphones/inverse_filter_test.cpp
        core/earphones/widening_test.cpp
        core/experiment/design_test.cpp
        core/experiment/folder_layout_test.cpp
        core/experiment/plan_editing_test.cpp
        core/experiment/trial_order_test.cpp
        core/experiment/trial_rules_test.cpp
        core/job_test.cpp
        core/language_test.cpp
        core/metrics/glasberg_moore_test.cpp
        core/metrics/iso532_test.cpp
        core/metrics/meters_test.cpp
        core/metrics/roughness_test.cpp
        core/metrics/transient47_test.cpp
        core/peaq/peaq_test.cpp
        core/stats/analysis_test.cpp
        core/stats/pairs_test.cpp
        core/stats/report_text_test.cpp
        core/stats/resampling_test.cpp
        core/stats/screening_test.cpp
        core/stats/summary_test.cpp
        core/text_test.cpp
        db/curve_reader_test.cpp
        db/design_fields_test.cpp
        db/plan_reader_test.cpp
        db/round_trip_test.cpp
        db/study_file_test.cpp
        db/table_reader_test.cpp
        db/table_writer_test.cpp
        db/text_file_test.cpp
        db/webmushra_config_test.cpp
        db/webmushra_results_test.cpp
    LIBRARIES GTest::gmock_main nlohmann_json::nlohmann_json PkgConfig::sndfile rapidcheck
    PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)

target_compile_definitions(auricle-tests PRIVATE
    AURICLE_CMAKE="${CMAKE_COMMAND}" AURICLE_BUILD="${PROJECT_BINARY_DIR}")

add_subdirectory(fuzz)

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

auricle_add_tests(auricle-ui-tests
    SOURCES
        ui/figures_test.cpp
        ui/keys_test.cpp
        ui/main.cpp
        ui/translation_test.cpp
        ui/trial_page_test.cpp
    LIBRARIES auricle-ui Qt6::Test)

if(LINUX)
    pkg_check_modules(xtest REQUIRED IMPORTED_TARGET x11 xtst)
    add_library(auricle-booth STATIC
        end-to-end/booth.cpp
        end-to-end/desktop.cpp
        end-to-end/experimenter.cpp
        end-to-end/jack_server.cpp
        end-to-end/marked_audio.cpp)
    # Xlib defines macros such as None and Status.
    set_source_files_properties(end-to-end/desktop.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    target_link_libraries(auricle-booth
        PUBLIC auricle-controllers auricle-test-support Qt6::Test
        PRIVATE PkgConfig::jack PkgConfig::xtest)

    auricle_add_tests(auricle-end-to-end-tests
        SOURCES
            end-to-end/devices_test.cpp
            end-to-end/methods_test.cpp
            end-to-end/more_methods_test.cpp
            end-to-end/playback_test.cpp
            end-to-end/recovery_test.cpp
            end-to-end/rig_test.cpp
            end-to-end/workbench_test.cpp
        LIBRARIES auricle-booth GTest::gmock_main
        PROPERTIES RESOURCE_LOCK booth)

    add_executable(auricle-bench
        bench/analysis_bench.cpp
        bench/earphones_bench.cpp
        bench/large_study_bench.cpp
        bench/meters_bench.cpp
        bench/player_bench.cpp
        bench/soak_bench.cpp
        bench/switch_time_bench.cpp)
    target_link_libraries(auricle-bench PRIVATE auricle-booth benchmark::benchmark_main)
endif()
