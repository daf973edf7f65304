#pragma once

#include "core/stimuli/stimulus.h"

#include <filesystem>

namespace auricle {

/// Reads a whole file in any format of libsndfile. Throws Error, naming the file, if it is missing,
/// empty, truncated, not finite, or beyond the limits of a stimulus. Thread-safe.
/// The channels come in the order of WAV.
Sound readSoundFile(const std::filesystem::path& path);
/// The same, with a record of what was done to it. The condition is left empty.
Stimulus readStimulusFile(const std::filesystem::path& path);

enum class SoundFormat { FloatWav, Flac24, Mp3, Opus, Vorbis };

/// `compression` runs from 0 to 1 and, in the lossy formats, sets the bit rate.
void writeSoundFile(const std::filesystem::path& path, const Sound& sound, SoundFormat format,
                    double compression = 0.5);

} // namespace auricle
