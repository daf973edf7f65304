add_library(auricle-db STATIC
    audio_store.cpp
    condition_field.cpp
    curve_reader.cpp
    earphone_plan_reader.cpp
    import_store.cpp
    loudness_field.cpp
    material_store.cpp
    plan_reader.cpp
    rating_store.cpp
    schema.cpp
    score_store.cpp
    session_store.cpp
    sqlite.cpp
    study_file.cpp
    text_file.cpp
    yaml_document.cpp
    yaml_fields.cpp
    tables/columns.cpp
    tables/csv.cpp
    tables/exported_layout.cpp
    tables/headings.cpp
    tables/part_builder.cpp
    tables/plain_layout.cpp
    tables/scale_check.cpp
    tables/table.cpp
    tables/table_reader.cpp
    tables/table_writer.cpp
    tables/webmushra_layout.cpp)
target_link_libraries(auricle-db
    PUBLIC auricle-core
    PRIVATE SQLite::SQLite3 yaml-cpp PkgConfig::xxhash PkgConfig::zstd)
auricle_unite_by_folder(auricle-db)
