add_library(auricle-db STATIC
    audio_store.cpp
    material_store.cpp
    plan_reader.cpp
    rating_store.cpp
    rating_table_writer.cpp
    schema.cpp
    session_store.cpp
    sqlite.cpp
    study_file.cpp
    text_file.cpp
    yaml_document.cpp
    yaml_fields.cpp)
target_link_libraries(auricle-db
    PUBLIC auricle-core
    PRIVATE SQLite::SQLite3 yaml-cpp PkgConfig::xxhash PkgConfig::zstd)
