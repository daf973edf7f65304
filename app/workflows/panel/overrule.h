#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace auricle {

struct OverruleRequest {
    std::filesystem::path study{};
    std::string listener{};
    /// Nothing hands the decision back to the screening.
    std::optional<bool> excluded{};
    std::string reason{};
    /// From 1; if empty, every part that the listener has rated.
    std::optional<int> part{};
};

/// Stores the experimenter's decision on a listener. No grade is touched.
void overruleScreening(const OverruleRequest& request);

} // namespace auricle
