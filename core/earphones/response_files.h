#pragma once

#include "core/earphones/curves.h"

#include <filesystem>

namespace auricle {

/// The seatings of one transducer. Curves often come as a file for each ear.
struct ResponseFiles {
    /// Of both ears, or of the left if there are others for the right.
    std::vector<std::filesystem::path> first{};
    std::vector<std::filesystem::path> right{};

    std::vector<std::filesystem::path> all() const;
};

/// "Chu_l.txt" and "Chu R2.txt" are ears of "Chu". An earphone called "ER4SR" or "Z1R" has none.
Ear earInName(const std::filesystem::path& file);

/// Parts files that are all named as one ear or the other. Others stay as they are.
ResponseFiles sortedByEar(ResponseFiles files);

struct NamedResponse {
    std::string name{};
    ResponseFiles files{};
};

/// Gathers the ears and seatings of each earphone, which lie in one folder. "a-1.wav" and
/// "a-2.wav", as 'measure' writes them, are seatings too. With `isEachAlone`, every file is an
/// earphone.
std::vector<NamedResponse> groupByEarphone(const std::vector<std::filesystem::path>& files,
                                           bool isEachAlone = false);

} // namespace auricle
