#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace auricle {

struct TextFile {
    /// UTF-8 without a byte-order mark, its lines ending in "\n".
    std::string text;
    /// Says so if the encoding had to be guessed.
    std::vector<std::string> warnings;
};

/// Reads UTF-8, UTF-16, UTF-32, CP949 or Windows-1252, or else the given encoding. Throws Error if
/// the file is missing, is not text, or has more than `maxBytes`.
TextFile readTextFile(const std::filesystem::path& path, std::size_t maxBytes,
                      const std::string& encoding = {});

} // namespace auricle
