add_library(auricle-app STATIC
    console.cpp
    frontend.cpp
    platform.cpp
    commands/analysis_json.cpp
    commands/analysis_options.cpp
    commands/analysis_text.cpp
    commands/analyze_command.cpp
    commands/audio/earphone_commands.cpp
    commands/audio/match_command.cpp
    commands/audio/meter_commands.cpp
    commands/audio/meter_options.cpp
    commands/audio/peaq_command.cpp
    commands/audio/process_commands.cpp
    commands/audio/score_command.cpp
    commands/audio/sweep_commands.cpp
    commands/check_command.cpp
    commands/command_line.cpp
    commands/created_study_output.cpp
    commands/demo_command.cpp
    commands/devices_command.cpp
    commands/export_command.cpp
    commands/import_command.cpp
    commands/listen_command.cpp
    commands/man_page.cpp
    commands/new_command.cpp
    commands/overrule_command.cpp
    commands/panel_commands.cpp
    commands/publish_commands.cpp
    commands/text_table.cpp
    workflows/analyze.cpp
    workflows/build_demo.cpp
    workflows/calibrate.cpp
    workflows/copy_study.cpp
    workflows/create_study.cpp
    workflows/earphones/load_response.cpp
    workflows/earphones/measure_rig.cpp
    workflows/earphones/prepare_earphones.cpp
    workflows/earphones/responses.cpp
    workflows/export_ratings.cpp
    workflows/grade_files.cpp
    workflows/import_ratings.cpp
    workflows/inspect_study.cpp
    workflows/load_plan.cpp
    workflows/manage_panel.cpp
    workflows/match_files.cpp
    workflows/measure_files.cpp
    workflows/new_study_file.cpp
    workflows/output_file.cpp
    workflows/overrule.cpp
    workflows/prepare_item.cpp
    workflows/process_file.cpp
    workflows/revise_study.cpp
    workflows/score_study.cpp
    workflows/session.cpp
    workflows/sound_result.cpp)
target_link_libraries(auricle-app
    PUBLIC auricle-audio auricle-db
    PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)

# Loading Qt is slow, so this program does not link it and hands over whatever draws.
add_executable(auricle main.cpp)
target_link_libraries(auricle PRIVATE auricle-app)

add_library(auricle-controllers STATIC
    controllers/preferences.cpp
    controllers/qt_frontend.cpp
    controllers/session/answer_saver.cpp
    controllers/session/material_loader.cpp
    controllers/session/session_controller.cpp
    controllers/session/setup_controller.cpp
    controllers/session/trial_controller.cpp
    controllers/sound_output.cpp
    controllers/workbench/audition.cpp
    controllers/workbench/earphones_controller.cpp
    controllers/workbench/material_controller.cpp
    controllers/workbench/menus.cpp
    controllers/workbench/meters_controller.cpp
    controllers/workbench/open_study.cpp
    controllers/workbench/panel_controller.cpp
    controllers/workbench/results_controller.cpp
    controllers/workbench/session_launcher.cpp
    controllers/workbench/task_runner.cpp
    controllers/workbench/window_controller.cpp
    controllers/workbench/workbench.cpp
    controllers/worker.cpp
    workflows/publish.cpp)
auricle_uses_qt(auricle-controllers)
target_link_libraries(auricle-controllers PUBLIC auricle-app auricle-ui)

add_executable(auricle-gui
    main_gui.cpp)
target_link_libraries(auricle-gui PRIVATE auricle-controllers)

auricle_unite_by_folder(auricle-app)
auricle_unite_by_folder(auricle-controllers)
