#pragma once

/// All that is specific to one operating system's audio libraries.
namespace auricle {

/// ALSA and JACK print a hundred lines about devices that do not exist.
void quietenAudioLibraries();

/// Call between opening and starting a PortAudio stream. A refusal is harmless.
void askForRealTimePriority(void* stream, int deviceIndex);

} // namespace auricle
