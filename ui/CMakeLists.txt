add_library(auricle-ui STATIC
    launcher_window.cpp
    theme.cpp
    widgets.cpp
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
    plot/figures.cpp
    plot/row_chart.cpp
    plot/row_marks.cpp
    plot/type.cpp
    plot/xy_chart.cpp
    report/html_report.cpp
    report/page_layout.cpp
    report/table_layout.cpp)
auricle_uses_qt(auricle-ui)
qt_add_resources(auricle-ui style PREFIX / BASE ../resources
    FILES ../resources/report.css ../resources/style.qss)
target_link_libraries(auricle-ui PUBLIC auricle-core Qt6::Widgets PRIVATE Qt6::Svg)
auricle_unite_by_folder(auricle-ui)
