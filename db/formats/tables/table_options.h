#pragma once

#include "core/experiment/ratings.h"

namespace auricle {

/// What the user says about a table of ratings. Whatever is empty is worked out from the table.
struct TableOptions {
    std::string listenerColumn{};
    std::string itemColumn{};
    std::string conditionColumn{};
    std::string scoreColumn{};
    std::string repeatColumn{};
    ConditionRoles roles{};
    std::optional<Method> method{};
    std::optional<Scale> scale{};
    /// A name that iconv knows.
    std::string encoding{};
};

} // namespace auricle
