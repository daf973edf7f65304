#pragma once

#include "core/dsp/sound_source.h"

#include <filesystem>
#include <memory>

namespace auricle {

/// A file in any format of libsndfile, of any length, with its channels in the order of WAV.
/// Throws Error, naming the file, on meeting a fault: it is missing, empty, truncated or not
/// finite.
class SoundReader : public SoundSource {
public:
    explicit SoundReader(const std::filesystem::path& path);
    ~SoundReader() override;

    SoundShape shape() const override;
    std::span<const float> next() override;

    /// Whether the file has its channels in Ogg's order, which differs from WAV's.
    bool reorders() const;

private:
    struct File;
    std::unique_ptr<File> m_file;
};

inline NamedSound namedFile(const std::filesystem::path& path) {
    return {path.string(), [path] { return std::make_unique<SoundReader>(path); }};
}

enum class SoundFormat { FloatWav, Flac24, Mp3, Opus, Vorbis };

class SoundWriter {
public:
    /// `compression` runs from 0 to 1 and, in the lossy formats, sets the bit rate. Errors call the
    /// file `name`, if one is given.
    SoundWriter(const std::filesystem::path& path, const SoundShape& shape, SoundFormat format,
                double compression = 0.5, const std::filesystem::path& name = {});
    ~SoundWriter();

    void write(std::span<const float> interleaved);
    /// Without this, the file is not known to be whole.
    void close();

private:
    struct File;
    std::unique_ptr<File> m_file;
};

} // namespace auricle
