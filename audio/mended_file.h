#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <memory>
#include <optional>
#include <sndfile.h>
#include <string>

namespace auricle {

/// A sound file as libsndfile is to see it: with another beginning, which states its true length.
class MendedFile {
public:
    /// `head` stands in place of the file's first `replacedBytes`.
    MendedFile(const std::filesystem::path& path, std::string head, std::int64_t replacedBytes);

    /// Null on failure. This object must outlive the handle.
    SNDFILE* open(SF_INFO& info);

private:
    sf_count_t read(char* bytes, sf_count_t count);

    std::ifstream m_file;
    std::string m_head;
    sf_count_t m_replacedBytes;
    sf_count_t m_bytes;
    sf_count_t m_position = 0;
};

/// For an MP3 that is longer than the decoder reckons, and a WAV whose length was never written.
/// Null for any other. `info` is what libsndfile made of the file as it is.
std::unique_ptr<MendedFile> mendLength(const std::filesystem::path& path, const SF_INFO& info);

} // namespace auricle
