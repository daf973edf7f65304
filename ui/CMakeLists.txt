add_library(auricle-ui STATIC
    layouts.cpp
    theme.cpp
    translation.cpp
    widgets.cpp
    listener/form_page.cpp
    listener/grade_slider.cpp
    listener/key_hints.cpp
    listener/keys.cpp
    listener/listener_window.cpp
    listener/message_page.cpp
    listener/session_header.cpp
    listener/setup_page.cpp
    listener/signal_button.cpp
    listener/signal_panel.cpp
    listener/trial_page.cpp
    listener/waveform_view.cpp
    listener/wording.cpp
    plot/axis.cpp
    plot/contrast_matrix.cpp
    plot/drawing.cpp
    plot/encode.cpp
    plot/figure_view.cpp
    plot/figures.cpp
    plot/row_chart.cpp
    plot/row_marks.cpp
    plot/type.cpp
    plot/xy_chart.cpp
    report/html_report.cpp
    report/page_layout.cpp
    report/table_layout.cpp
    workbench/calibration_dialog.cpp
    workbench/cell_card.cpp
    workbench/cover_page.cpp
    workbench/design_page.cpp
    workbench/dialogs.cpp
    workbench/earphones_page.cpp
    workbench/material_grid.cpp
    workbench/material_page.cpp
    workbench/meters_page.cpp
    workbench/page_parts.cpp
    workbench/panel_page.cpp
    workbench/part_form.cpp
    workbench/result_views.cpp
    workbench/results_page.cpp
    workbench/rig_form.cpp
    workbench/source_list.cpp
    workbench/start_page.cpp
    workbench/study_form.cpp
    workbench/table_view.cpp
    workbench/workbench_window.cpp)
auricle_uses_qt(auricle-ui)
qt_add_resources(auricle-ui style PREFIX / BASE ../resources
    FILES ../resources/report.css ../resources/style.qss ../resources/workbench.qss
          ../resources/icons/auricle.svg ../resources/icons/down.svg ../resources/icons/up.svg
          ../resources/icons/tick-dark.svg ../resources/icons/tick-light.svg)
qt_add_resources(auricle-ui translations PREFIX / BASE .. FILES ../translations/auricle_ko.ts)
target_link_libraries(auricle-ui PUBLIC auricle-core Qt6::Widgets PRIVATE Qt6::Svg)
auricle_unite_by_folder(auricle-ui)
