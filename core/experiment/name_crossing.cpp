#include "core/experiment/name_crossing.h"

#include "core/experiment/name_pattern.h"

#include <algorithm>
#include <fmt/format.h>
#include <map>
#include <regex>

namespace auricle {
namespace {

constexpr std::string_view kWordEnds = "/_- .";

bool endsAWord(char letter) {
    return kWordEnds.find(letter) != std::string_view::npos;
}

/// Names cut in two.
struct Halves {
    std::set<std::string> left{};
    std::set<std::string> right{};
    char separator = 0;
    bool isAtFirst = false;

    std::size_t cells() const { return left.size() * right.size(); }
};

std::optional<Halves> cutAll(const std::set<std::string>& names, char separator, bool isAtFirst) {
    Halves halves{.separator = separator, .isAtFirst = isAtFirst};
    for (const std::string& name : names) {
        const std::size_t cut = isAtFirst ? name.find(separator) : name.rfind(separator);
        if (cut == std::string::npos || cut == 0 || cut + 1 == name.size()) {
            return std::nullopt;
        }
        halves.left.insert(name.substr(0, cut));
        halves.right.insert(name.substr(cut + 1));
    }
    // At least four in five of the combinations have to occur.
    const bool crosses =
        halves.left.size() > 1 && halves.right.size() > 1 && 5 * names.size() >= 4 * halves.cells();
    return crosses ? std::optional(halves) : std::nullopt;
}

/// Items tend to be numbered, and systems to be named.
double shareOfDigits(const std::set<std::string>& names) {
    double sum = 0;
    for (const std::string& name : names) {
        sum += static_cast<double>(std::ranges::count_if(
                   name, [](char letter) { return letter >= '0' && letter <= '9'; })) /
               static_cast<double>(name.size());
    }
    return sum / static_cast<double>(names.size());
}

std::string fieldAmid(std::string_view field, const std::set<std::string>& names) {
    const SharedEnds ends = sharedEndsOf(names);
    const std::string& any = *names.begin();
    return fmt::format("{}{{{}}}{}", any.substr(0, ends.head), field,
                       any.substr(any.size() - ends.tail));
}

} // namespace

SharedEnds sharedEndsOf(const std::set<std::string>& names) {
    const std::string& any = *names.begin();
    const std::size_t shortest = std::ranges::min(names, {}, &std::string::size).size();
    const auto isShared = [&](auto placeIn) {
        return std::ranges::all_of(names, [&](const std::string& name) {
            return name[placeIn(name)] == any[placeIn(any)];
        });
    };
    SharedEnds ends;
    for (std::size_t count = 1;
         count < shortest && isShared([count](const std::string&) { return count - 1; }); ++count) {
        ends.head = endsAWord(any[count - 1]) ? count : ends.head;
    }
    for (std::size_t count = 1;
         ends.head + count < shortest &&
         isShared([count](const std::string& name) { return name.size() - count; });
         ++count) {
        ends.tail = endsAWord(any[any.size() - count]) ? count : ends.tail;
    }
    return ends;
}

std::optional<std::string> patternOfStimuli(const std::set<std::string>& names) {
    if (names.size() < 4 || std::ranges::any_of(names, [](const std::string& name) {
            return name.find_first_of("{*") != std::string::npos;
        })) {
        return std::nullopt;
    }
    const SharedEnds ends = sharedEndsOf(names);
    std::set<std::string> cores;
    for (const std::string& name : names) {
        cores.insert(ends.within(name));
    }
    std::optional<Halves> best;
    for (const char separator : kWordEnds) {
        for (const bool isAtFirst : {false, true}) {
            if (auto halves = cutAll(cores, separator, isAtFirst);
                halves && (!best || halves->cells() < best->cells())) {
                best = std::move(halves);
            }
        }
    }
    if (!best) {
        return std::nullopt;
    }
    const double leadsByDigits = shareOfDigits(best->left) - shareOfDigits(best->right);
    const bool itemLeads =
        leadsByDigits == 0 ? best->left.size() > best->right.size() : leadsByDigits > 0;
    const std::string narrowing = best->isAtFirst ? fmt::format(":[^{}]+", best->separator) : "";
    const std::string& any = *names.begin();
    return any.substr(0, ends.head) +
           fieldAmid((itemLeads ? "item" : "condition") + narrowing, best->left) + best->separator +
           fieldAmid(itemLeads ? "condition" : "item", best->right) +
           any.substr(any.size() - ends.tail);
}

std::optional<std::string> patternOfNumberedHeadings(const std::set<std::string>& headings) {
    static const std::regex twoNumbers("([^0-9{}*]{0,60})([0-9]{1,9})([^0-9A-Za-z{}*])([^0-9{}*]{0,"
                                       "60})([0-9]{1,9})([^0-9{}*]{0,60})");
    std::map<std::string, std::pair<Halves, std::size_t>> byPattern;
    for (const std::string& heading : headings) {
        if (std::smatch pieces; std::regex_match(heading, pieces, twoNumbers)) {
            auto& [numbers, count] = byPattern[fmt::format(
                "{{item:{}[0-9]+}}{}{{condition:{}[0-9]+}}{}", literally(pieces.str(1)),
                pieces.str(3), literally(pieces.str(4)), pieces.str(6))];
            numbers.left.insert(pieces.str(2));
            numbers.right.insert(pieces.str(5));
            ++count;
        }
    }
    std::erase_if(byPattern, [](const auto& entry) {
        const auto& [numbers, count] = entry.second;
        return numbers.left.size() < 2 || numbers.right.size() < 2 || count < numbers.cells();
    });
    return byPattern.size() == 1 ? std::optional(byPattern.begin()->first) : std::nullopt;
}

} // namespace auricle
