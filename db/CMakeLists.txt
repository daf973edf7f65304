auricle_find_sources(sources .)
add_library(auricle-db STATIC ${sources})
target_link_libraries(auricle-db
    PUBLIC auricle-core
    PRIVATE SQLite::SQLite3 yaml-cpp PkgConfig::xxhash PkgConfig::zstd)
auricle_unite_by_folder(auricle-db)
