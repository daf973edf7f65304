auricle_find_sources(sources .)
add_library(auricle-audio STATIC ${sources})
target_link_libraries(auricle-audio
    PUBLIC auricle-core
    PRIVATE Boost::headers PkgConfig::portaudio PkgConfig::sndfile)
if(LINUX)
    target_link_libraries(auricle-audio PRIVATE PkgConfig::alsa PkgConfig::jack)
endif()
