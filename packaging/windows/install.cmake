# The folder that the installer and the portable zip both carry.
set(libraries ${AURICLE_WINDOWS_PREFIX})

# The icon, the version, and the manifest without which arguments would not be UTF-8.
enable_language(RC)
find_program(icotool icotool REQUIRED)
set(icon ${PROJECT_BINARY_DIR}/auricle.ico)
foreach(size 16 24 32 48 256)
    auricle_render_icon(auricle ${PROJECT_BINARY_DIR}/auricle-${size}.png --width ${size})
    list(APPEND icon_images ${PROJECT_BINARY_DIR}/auricle-${size}.png)
endforeach()
add_custom_command(OUTPUT ${icon} DEPENDS ${icon_images}
    COMMAND ${icotool} --create --output ${icon} ${icon_images})
configure_file(${CMAKE_CURRENT_LIST_DIR}/auricle.rc.in auricle.rc @ONLY)
set_source_files_properties(${PROJECT_BINARY_DIR}/auricle.rc PROPERTIES
    OBJECT_DEPENDS "${icon};${CMAKE_CURRENT_LIST_DIR}/auricle.manifest")
add_library(auricle-resources OBJECT ${PROJECT_BINARY_DIR}/auricle.rc)
set_target_properties(auricle-resources PROPERTIES COMPILE_OPTIONS "")
target_link_libraries(auricle PRIVATE auricle-resources)
target_link_libraries(auricle-gui PRIVATE auricle-resources)

install(TARGETS auricle auricle-gui DESTINATION .)
install(FILES ${libraries}/bin/Qt6Core.dll ${libraries}/bin/Qt6Gui.dll ${libraries}/bin/Qt6Widgets.dll
        DESTINATION .)
install(FILES ${libraries}/plugins/platforms/qwindows.dll DESTINATION platforms)
foreach(library libgcc_s_seh-1.dll libstdc++-6.dll libwinpthread-1.dll)
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${library}
        OUTPUT_VARIABLE path OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${path} DESTINATION .)
endforeach()
# Without this file, Qt would look for its translation where it was built.
file(WRITE ${PROJECT_BINARY_DIR}/windows/qt.conf "[Paths]\nPrefix = .\nPlugins = .\n")
install(FILES ${PROJECT_BINARY_DIR}/windows/qt.conf DESTINATION .)
install(FILES /usr/share/qt6/translations/qtbase_ko.qm DESTINATION translations)

file(GLOB fonts /usr/share/fonts/opentype/inter/Inter-Regular.otf
                /usr/share/fonts/opentype/inter/Inter-Italic.otf
                /usr/share/fonts/opentype/inter/Inter-Medium.otf
                /usr/share/fonts/opentype/inter/Inter-SemiBold.otf
                /usr/share/fonts/opentype/inter/Inter-Bold.otf
                /usr/share/fonts/truetype/liberation/LiberationSans-*.ttf
                /usr/share/fonts/truetype/nanum/NanumGothic.ttf
                /usr/share/fonts/truetype/nanum/NanumGothicBold.ttf)
install(FILES ${fonts} DESTINATION fonts)

install(FILES README.md DESTINATION .)
install(FILES LICENSE DESTINATION . RENAME LICENSE.txt)
install(DIRECTORY docs DESTINATION .)
install(DIRECTORY ${libraries}/licences DESTINATION .)
