#pragma once

#include "core/units.h"

#include <sndfile.h>

#include <filesystem>

namespace auricle {

/// Whether a file that was read to its end held less than it promised. libsndfile opens such files
/// without an error, so this goes by the length that they declare and by the library's log.
bool isTruncated(SNDFILE* file, const SF_INFO& info, const std::filesystem::path& path,
                 FrameIndex framesRead);

/// Whether an Ogg file has another stream after its first, which libsndfile would pass over.
bool isChainedOgg(const SF_INFO& info, const std::filesystem::path& path);

} // namespace auricle
