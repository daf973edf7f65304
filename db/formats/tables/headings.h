#pragma once

#include <optional>
#include <string>
#include <vector>

namespace auricle {

enum class ColumnRole {
    Listener,
    Item,
    Condition,
    Score,
    ReferenceGrade,
    TestGrade,
    Repeat,
    Attribute,
    Comment,
    /// "trial" is the item unless another column is, and then tells repeats apart.
    Trial,
    /// "stimulus" is the condition unless another column is, and then the item.
    Stimulus,
    /// "session" only tells repeats apart.
    Session
};

struct HeadingMeaning {
    ColumnRole role;
    /// False if the heading has other words too, as "overall score" has.
    bool isPlain;
};

/// In lower case, parted at punctuation and at camel humps, without what stands in brackets.
std::vector<std::string> wordsOf(std::string_view heading);

std::optional<HeadingMeaning> meaningOfHeading(std::string_view heading);

/// Such as "age" or "duration_ms", which a wide table must not take for a condition.
bool isBookkeepingHeading(std::string_view heading);

/// Such as "Mean" or "Total", which spreadsheet users add as a row or a column.
bool isSummaryName(std::string_view name);

} // namespace auricle
