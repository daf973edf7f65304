set(drawing_workflows workflows/results/publish.cpp)
auricle_find_sources(sources commands workflows posix windows)
list(REMOVE_ITEM sources ${drawing_workflows})
add_library(auricle-app STATIC console.cpp frontend.cpp interrupt_guard.cpp ${sources})
target_link_libraries(auricle-app
    PUBLIC auricle-audio auricle-db
    PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)

# Loading Qt is slow, so this program does not link it and hands over whatever draws.
add_executable(auricle main.cpp)
target_link_libraries(auricle PRIVATE auricle-app)

auricle_find_sources(sources controllers)
add_library(auricle-controllers STATIC ${sources} ${drawing_workflows})
auricle_uses_qt(auricle-controllers)
target_link_libraries(auricle-controllers PUBLIC auricle-app auricle-ui)

add_executable(auricle-gui WIN32 main_gui.cpp)
target_link_libraries(auricle-gui PRIVATE auricle-controllers)

auricle_unite_by_folder(auricle-app)
auricle_unite_by_folder(auricle-controllers)
