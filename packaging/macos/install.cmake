# Both programs go into one bundle, as each looks for the other beside itself.
set(contents Auricle.app/Contents)
configure_file(${CMAKE_CURRENT_LIST_DIR}/Info.plist.in Info.plist @ONLY)
install(TARGETS auricle auricle-gui DESTINATION ${contents}/MacOS)
install(FILES ${PROJECT_BINARY_DIR}/Info.plist DESTINATION ${contents})
install(FILES README.md LICENSE DESTINATION ${contents}/Resources)
