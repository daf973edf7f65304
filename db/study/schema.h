#pragma once

#include <span>
#include <string_view>

namespace auricle {

/// Step n turns a study of format n into one of format n + 1, format 0 being an empty file. New
/// studies go through all of them. A step that has been released never changes.
std::span<const std::string_view> schemaSteps();

} // namespace auricle
