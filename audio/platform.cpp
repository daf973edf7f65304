#include "audio/platform.h"

#ifdef __linux__

#include <alsa/asoundlib.h>
#include <jack/jack.h>
#include <pa_linux_alsa.h>
#include <portaudio.h>

namespace auricle {
namespace {

void ignoreAlsaMessage(const char* /*file*/, int /*line*/, const char* /*function*/, int /*error*/,
                       const char* /*format*/, ...) {}

void ignoreJackMessage(const char* /*message*/) {}

} // namespace

void quietenAudioLibraries() {
    snd_lib_error_set_handler(ignoreAlsaMessage);
    jack_set_error_function(ignoreJackMessage);
    jack_set_info_function(ignoreJackMessage);
}

void askForRealTimePriority(void* stream, int deviceIndex) {
    // Every other host API raises the callback's priority by itself.
    if (Pa_GetHostApiInfo(Pa_GetDeviceInfo(deviceIndex)->hostApi)->type == paALSA) {
        PaAlsa_EnableRealtimeScheduling(stream, 1);
    }
}

} // namespace auricle

#else

namespace auricle {

void quietenAudioLibraries() {}

void askForRealTimePriority(void* /*stream*/, int /*deviceIndex*/) {}

} // namespace auricle

#endif
