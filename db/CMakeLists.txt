auricle_find_sources(sources .)
add_library(auricle-db STATIC ${sources})
target_link_libraries(auricle-db
    PUBLIC auricle-core
    PRIVATE SQLite::SQLite3 yaml-cpp LibXml2::LibXml2 nlohmann_json::nlohmann_json
            PkgConfig::uchardet PkgConfig::xxhash PkgConfig::zip PkgConfig::zstd)
if(NOT WIN32)
    target_link_libraries(auricle-db PRIVATE Iconv::Iconv)
endif()
auricle_unite_by_folder(auricle-db)
