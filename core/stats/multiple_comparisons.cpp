#include "core/stats/multiple_comparisons.h"

#include <algorithm>
#include <numeric>

namespace auricle {
namespace {

/// Its members, rising.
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

std::vector<double> adjustedP(std::span<const double> p, Correction correction) {
    std::vector<std::size_t> rising(p.size());
    std::iota(rising.begin(), rising.end(), 0);
    std::ranges::sort(rising, {}, [&](std::size_t index) { return p[index]; });

    // Holm steps down from the smallest p and Hochberg up from the largest, with the same factors.
    const bool isHolm = correction == Correction::Holm;
    std::vector<double> adjusted(p.size());
    double bound = isHolm ? 0 : 1;
    for (std::size_t step = 0; step < p.size(); ++step) {
        const std::size_t rank = isHolm ? step : p.size() - 1 - step;
        const double scaled = std::min(1.0, static_cast<double>(p.size() - rank) * p[rising[rank]]);
        bound = isHolm ? std::max(bound, scaled) : std::min(bound, scaled);
        adjusted[rising[rank]] = bound;
    }
    return adjusted;
}

std::vector<std::string>
groupLetters(std::size_t count, std::span<const std::pair<std::size_t, std::size_t>> differing) {
    constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    // The number of groups can double with every pair.
    constexpr std::size_t kHopelessGroups = 1000;
    std::vector<LetterGroup> groups{LetterGroup(count)};
    std::iota(groups[0].begin(), groups[0].end(), 0);
    for (const auto& [first, second] : differing) {
        if (groups.size() < kHopelessGroups) {
            separate(groups, first, second);
        }
    }
    if (groups.size() > kLetters.size()) {
        return {};
    }
    std::ranges::sort(groups);
    std::vector<std::string> letters(count);
    for (std::size_t group = 0; group < groups.size(); ++group) {
        for (const std::size_t member : groups[group]) {
            letters[member] += kLetters[group];
        }
    }
    return letters;
}

} // namespace auricle
