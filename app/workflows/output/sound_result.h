#pragma once

#include "app/workflows/output/output_file.h"
#include "core/dsp/sound.h"
#include "db/formats/distortion_chunk.h"

namespace auricle {

/// A sound file to be written: 24-bit FLAC if its name says so, and otherwise floating-point WAV.
class SoundResult {
public:
    /// Throws Error at once if it could not be written.
    SoundResult(const std::filesystem::path& target, Overwrite overwrite)
        : m_file(target, overwrite) {}

    /// An impulse response can carry its sweep's distortion along.
    void write(const Sound& sound, const DistortionCurves& distortion = {});

private:
    OutputFile m_file;
};

} // namespace auricle
