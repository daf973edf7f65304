#pragma once

#include <optional>
#include <string>

namespace auricle {

/// `encoding` is as iconv calls it. Nothing if it is unknown, or if the bytes are not valid in it.
std::optional<std::string> toUtf8(std::string bytes, const char* encoding);

} // namespace auricle
