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
    listener/wording.cpp)
auricle_uses_qt(auricle-ui)
qt_add_resources(auricle-ui style PREFIX / BASE ../resources FILES ../resources/style.qss)
target_link_libraries(auricle-ui PUBLIC auricle-core Qt6::Widgets)
