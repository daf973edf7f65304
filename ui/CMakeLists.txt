auricle_find_sources(sources .)
add_library(auricle-ui STATIC ${sources})
auricle_uses_qt(auricle-ui)
qt_add_resources(auricle-ui style PREFIX / BASE ../resources
    FILES ../resources/report.css ../resources/style.qss ../resources/workbench.qss)
auricle_add_icons(auricle-ui auricle down up tick-dark tick-light)
file(GLOB manual CONFIGURE_DEPENDS ../docs/*.md ../README.md)
qt_add_resources(auricle-ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
set(korean ${PROJECT_SOURCE_DIR}/translations/auricle_ko.ts)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/auricle_ko.qm)
add_custom_command(OUTPUT ${compiled} DEPENDS ${korean}
    COMMAND ${lrelease} -silent -nounfinished ${korean} -qm ${compiled})
qt_add_resources(auricle-ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${compiled})
target_link_libraries(auricle-ui PUBLIC auricle-core Qt6::Widgets)
auricle_unite_by_folder(auricle-ui)
