add_library(auricle-audio STATIC
    audio_system.cpp
    channel_order.cpp
    channel_test.cpp
    device_stream.cpp
    platform.cpp
    player.cpp
    recorder.cpp
    silent_stream.cpp
    sound_file.cpp
    sound_stream.cpp
    transport.cpp
    truncation.cpp)
target_link_libraries(auricle-audio
    PUBLIC auricle-core
    PRIVATE Boost::headers PkgConfig::portaudio PkgConfig::sndfile)
if(LINUX)
    target_link_libraries(auricle-audio PRIVATE PkgConfig::alsa PkgConfig::jack)
endif()
