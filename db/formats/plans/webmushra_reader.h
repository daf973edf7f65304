#pragma once

#include "core/experiment/plan.h"

#include <set>

namespace auricle {

struct WebMushraImport {
    Plan plan{};
    /// These four sum up the configuration as it was understood.
    std::string testId{};
    std::size_t pages = 0;
    int randomGroups = 0;
    /// Types of page that Auricle cannot run.
    std::set<std::string> skippedTypes{};
    /// Every page and key that is not honoured, with its line.
    std::vector<std::string> notes{};
};

/// Whether it has the key 'pages' at the top, which no plan has.
bool isWebMushraConfig(std::string_view text);

/// Reads the configuration at `path`, and nothing that it names. The plan may have no parts, and
/// its paths are relative to webMUSHRA's own folder.
WebMushraImport parseWebMushraConfig(const std::string& text, const std::filesystem::path& path);

} // namespace auricle
