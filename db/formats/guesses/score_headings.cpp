#include "db/formats/guesses/score_headings.h"

#include "core/experiment/name_crossing.h"
#include "core/experiment/name_hints.h"
#include "core/experiment/pattern_writer.h"

#include <algorithm>
#include <fmt/format.h>

namespace auricle {

std::optional<std::string> patternOfListeners(const ColumnList& columns) {
    std::map<std::string, std::pair<std::set<std::string>, bool>> byStem;
    for (const ColumnProfile* column : columns) {
        const std::string& heading = column->heading;
        const std::size_t start = heading.find_first_of("0123456789");
        if (const std::string stem = heading.substr(0, start);
            start != std::string::npos && hintOf(stem, ColumnRole::Listener) >= kStrongHint) {
            const std::size_t end = heading.find_first_not_of("0123456789", start);
            auto& [listeners, goesOn] = byStem[stem];
            listeners.insert(heading.substr(0, end));
            goesOn = goesOn || end != std::string::npos;
        }
    }
    for (const auto& [stem, found] : byStem) {
        if (found.first.size() > 1) {
            const bool areRepeats = std::ranges::any_of(columns, [](const ColumnProfile* column) {
                const std::string& heading = column->heading;
                return heading.find_first_not_of("0123456789",
                                                 heading.find_first_of("0123456789")) <
                       heading.find_last_of("0123456789");
            });
            const std::string rest = areRepeats ? "{repeat:.*}" : "{attribute:.*}";
            return fmt::format("{{listener:{}[0-9]+}}{}", literally(stem),
                               found.second ? rest : "");
        }
    }
    return std::nullopt;
}

std::optional<std::string> patternOfStimulusHeadings(const ColumnList& columns,
                                                     std::span<const ColumnProfile> all) {
    CrossingHints hints;
    for (const ColumnProfile& column : all) {
        if (!column.mayHoldGrades()) {
            hints.strangers.push_back(column.heading);
        }
    }
    std::set<std::string> headings;
    std::set<std::string> sounds;
    for (const ColumnProfile* column : columns) {
        (endsLikeSound(column->heading) ? sounds : headings).insert(column->heading);
    }
    if (const std::optional<Crossing> crossing = findCrossing(sounds, hints)) {
        return crossing->pattern;
    }
    if (std::optional<std::string> numbered = patternOfNumberedHeadings(headings)) {
        return numbered;
    }
    hints.allowsSpares = true;
    const std::optional<Crossing> crossing = findCrossing(headings, hints);
    return crossing && crossing->isClear ? std::optional(crossing->pattern) : std::nullopt;
}

std::string patternOfColumns(std::string_view field, const ColumnList& columns) {
    std::vector<std::string> headings(columns.size());
    std::ranges::transform(columns, headings.begin(), &ColumnProfile::heading);
    return fmt::format("{{{}:{}}}", field, anyOf(headings));
}

std::string patternOfListenerColumns(const ColumnList& columns) {
    std::map<std::string, std::size_t> counts;
    for (const ColumnProfile* column : columns) {
        const std::string stem =
            column->heading.substr(0, column->heading.find_last_not_of("0123456789") + 1);
        if (stem != column->heading && 3 * ++counts[stem] > 2 * columns.size()) {
            return fmt::format("{{listener:{}[0-9]+}}", literally(stem));
        }
    }
    return patternOfColumns("listener", columns);
}

} // namespace auricle
