#include "core/stats/letters.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace auricle {
namespace {

/// The ranks of its members, rising.
using LetterGroup = std::vector<std::size_t>;

/// Piepho's insert-and-absorb step: no group may hold both, and none may lie within another.
void separate(std::vector<LetterGroup>& groups, std::size_t first, std::size_t second) {
    std::vector<LetterGroup> halves;
    std::erase_if(groups, [&](const LetterGroup& group) {
        if (!std::ranges::binary_search(group, first) ||
            !std::ranges::binary_search(group, second)) {
            return false;
        }
        std::erase(halves.emplace_back(group), first);
        std::erase(halves.emplace_back(group), second);
        return true;
    });
    for (LetterGroup& half : halves) {
        if (std::ranges::none_of(groups, [&](const LetterGroup& group) {
                return std::ranges::includes(group, half);
            })) {
            groups.push_back(std::move(half));
        }
    }
}

} // namespace

std::map<std::size_t, std::string> lettersOf(std::span<const std::size_t> byMean,
                                             std::span<const ConditionPair> differing) {
    constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    // The number of groups can double with every pair.
    constexpr std::size_t kHopelessGroups = 1000;
    const auto rankOf = [&](std::size_t condition) -> std::size_t {
        return std::ranges::find(byMean, condition) - byMean.begin();
    };
    std::vector<ConditionPair> ranks(differing.size());
    std::ranges::transform(differing, ranks.begin(), [&](const ConditionPair& pair) {
        return std::minmax({rankOf(pair.first), rankOf(pair.second)});
    });
    std::ranges::sort(ranks);
    std::vector<LetterGroup> groups{LetterGroup(byMean.size())};
    std::iota(groups[0].begin(), groups[0].end(), 0);
    for (const auto& [first, second] : ranks) {
        if (groups.size() < kHopelessGroups) {
            separate(groups, first, second);
        }
    }
    if (groups.size() > kLetters.size()) {
        return {};
    }
    std::ranges::sort(groups);
    std::map<std::size_t, std::string> letters;
    for (std::size_t group = 0; group < groups.size(); ++group) {
        for (const std::size_t member : groups[group]) {
            letters[byMean[member]] += kLetters[group];
        }
    }
    return letters;
}

} // namespace auricle
