auricle_find_sources(sources .)
add_library(auricle-audio STATIC ${sources})
auricle_unite_by_folder(auricle-audio)
target_link_libraries(auricle-audio
    PUBLIC auricle-core
    PRIVATE Boost::headers PkgConfig::portaudio PkgConfig::sndfile)
if(LINUX)
    target_link_libraries(auricle-audio PRIVATE PkgConfig::alsa PkgConfig::jack PkgConfig::pulse)
    target_compile_definitions(auricle-audio PRIVATE AURICLE_PIPEWIRE_JACK="${AURICLE_PIPEWIRE_JACK}")
endif()
