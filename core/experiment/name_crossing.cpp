#include "core/experiment/name_crossing.h"

#include "core/experiment/name_cores.h"
#include "core/experiment/name_hints.h"
#include "core/experiment/name_pattern.h"
#include "core/text.h"

#include <algorithm>
#include <fmt/format.h>
#include <map>
#include <regex>

namespace auricle {
namespace {

/// A grid with one of its sides as the items.
struct GridReading {
    const NameGrid* grid;
    std::size_t itemSide;
    /// Between versions of one item.
    std::optional<double> distance{};
    /// By the conditions, of the scores.
    double explained = 0;

    const NameGrid::Side& items() const { return grid->sides.at(itemSide); }
    const NameGrid::Side& conditions() const { return grid->sides.at(1 - itemSide); }
};

std::optional<double> meanDistance(const NameGrid::Side& items, const NameCores& cores,
                                   const CrossingHints& hints) {
    constexpr std::size_t kPairs = 8;
    double sum = 0;
    std::size_t count = 0;
    for (std::size_t pair = 0; hints.distance && pair < kPairs; ++pair) {
        const std::vector<std::size_t>& versions =
            items.members[pair * items.members.size() / kPairs];
        const std::size_t first = pair % versions.size();
        if (const auto distance = hints.distance(
                cores.names[versions[first]],
                cores.names[versions[(first + versions.size() / 2) % versions.size()]])) {
            sum += *distance;
            ++count;
        }
    }
    return count == 0 ? std::nullopt : std::optional(sum / static_cast<double>(count));
}

bool hasTheKnownConditions(const GridReading& reading, const NameCores& cores,
                           const CrossingHints& hints) {
    std::set<std::string> all;
    for (const std::vector<std::size_t>& members : reading.conditions().members) {
        const std::string condition = hints.conditionOf(cores.names[members.front()]);
        if (!all.insert(condition).second || std::ranges::any_of(members, [&](std::size_t name) {
                return hints.conditionOf(cores.names[name]) != condition;
            })) {
            return false;
        }
    }
    return true;
}

bool isAtFolder(const GridReading& reading, const NameCores& cores) {
    const NameDivision& division = reading.grid->division;
    const std::size_t sample = reading.items().members.front().front();
    const auto isSlash = [&](const Cut* cut) {
        return cores.spelt[sample].c_str()[(*cut)[sample].begin] == '/';
    };
    return isSlash(division.left) || isSlash(division.right);
}

/// People sort files into folders for a reason, so such a grid may have more holes.
double meritOf(const GridReading& reading, const NameCores& cores) {
    return reading.grid->merit() * (isAtFolder(reading, cores) &&
                                            reading.grid->division.hasTwoPieces() &&
                                            reading.grid->density() < 0.97
                                        ? 1.1
                                        : 1);
}

/// Higher for the likelier reading.
auto standingOf(const GridReading& reading, const NameCores& cores, const CrossingHints& hints) {
    constexpr double kAlike = 0.2;
    constexpr double kTellingShare = 0.5;
    const NameDivision& division = reading.grid->division;
    const std::vector<std::string>& conditions = reading.conditions().values;
    const std::string* const reference = referenceAmong(conditions, hints.reference);
    const auto count = std::ssize(conditions);
    const double leaning = itemLikeness(reading.items().values) - itemLikeness(conditions);
    // Bit rates are conditions, and sounds that are alike are of one item. Otherwise a name's
    // further words more often tell the speaker or the take.
    const bool prefersMore =
        reading.distance.value_or(1) < kAlike ||
        std::ranges::any_of(
            conditions,
            [](const std::string& name) {
                return name.ends_with("bps") ||
                       (name.ends_with('k') && name.find_last_of("0123456789") + 2 == name.size());
            });
    return std::tuple(
        reference != nullptr, isAtFolder(reading, cores),
        division.uses.front() != NameDivision::Use::Ignored,
        -static_cast<std::ptrdiff_t>(reading.grid->ignoredBytes), division.hasTwoPieces(),
        leaning > 0 || reading.explained > kTellingShare || (leaning == 0 && reading.itemSide == 0),
        prefersMore ? count : -count, -std::ssize(conditions.front()));
}

bool isFit(const NameGrid& grid, const NameCores& cores, const CrossingHints& hints) {
    // In a table, a piece that is ignored may be the very system.
    const bool mayIgnore = hints.allowsSpares || hints.conditionOf ||
                           cores.spelt.front().find('/') != std::string::npos;
    return (hints.allowsSpares || grid.missed == 0) && (mayIgnore || grid.ignoredBytes == 0) &&
           2 * grid.linked > cores.names.size() && grid.linked >= 4 &&
           grid.density() >= (hints.allowsSpares ? 0.5 : 0.6);
}

bool isBorneOutByNames(const GridReading& reading) {
    return referenceAmong(reading.conditions().values) != nullptr ||
           itemLikeness(reading.items().values) > itemLikeness(reading.conditions().values) + 1;
}

/// Removes those that the audio or the scores speak against, and returns whether there were any.
bool weighEvidence(std::vector<GridReading>& readings) {
    constexpr double kClearlyFurther = 0.2;
    constexpr double kClearlyMore = 0.3;
    double nearest = 1e9;
    double most = 0;
    for (const GridReading& reading : readings) {
        nearest = std::min(nearest, reading.distance.value_or(nearest));
        most = std::max(most, reading.explained);
    }
    const std::size_t before = readings.size();
    // Lengths alone prove little, as some systems make all their sounds equally long.
    constexpr double kAlikeInShape = 0.4;
    std::erase_if(readings, [&](const GridReading& reading) {
        return reading.distance > nearest + kClearlyFurther &&
               (nearest < kAlikeInShape || !isBorneOutByNames(reading));
    });
    // Items can differ more than systems do, so a reference or numbered items say more than the
    // scores.
    if (std::ranges::none_of(readings, [](const GridReading& reading) {
            return referenceAmong(reading.conditions().values) != nullptr ||
                   itemLikeness(reading.conditions().values) < -0.5;
        })) {
        std::erase_if(readings, [&](const GridReading& reading) {
            return std::max(reading.explained, 0.0) < most - kClearlyMore &&
                   !isBorneOutByNames(reading);
        });
    }
    return readings.size() < before;
}

/// The likeliest first.
std::vector<GridReading> readingsOf(std::span<const NameGrid> grids, const NameCores& cores,
                                    const CrossingHints& hints, bool& hasEvidence) {
    constexpr double kNearlyAsGood = 0.97;
    std::vector<GridReading> readings;
    for (const NameGrid& grid : grids) {
        for (std::size_t side = 0; side < 2 && isFit(grid, cores, hints); ++side) {
            const GridReading reading{
                &grid, side, meanDistance(grid.sides.at(side), cores, hints),
                explainedShare(grid.sides.at(1 - side).members, cores, hints)};
            if (!hints.conditionOf || hasTheKnownConditions(reading, cores, hints)) {
                readings.push_back(reading);
            }
        }
    }
    hasEvidence = weighEvidence(readings);
    double best = 0;
    std::ranges::for_each(readings, [&](const GridReading& reading) {
        best = std::max(best, meritOf(reading, cores));
    });
    std::erase_if(readings, [&](const GridReading& reading) {
        return meritOf(reading, cores) < kNearlyAsGood * best;
    });
    std::ranges::stable_sort(readings, std::greater(), [&](const GridReading& reading) {
        return standingOf(reading, cores, hints);
    });
    return readings;
}

} // namespace

std::optional<Crossing> findCrossing(const std::set<std::string>& names,
                                     const CrossingHints& hints) {
    constexpr std::size_t kMostWritten = 12;
    const std::optional<NameCores> found = coresOf(names);
    if (!found) {
        return std::nullopt;
    }
    const NameCores& cores = *found;
    const std::vector<Cut> cuts = cutsOf(cores.lowered);
    const std::vector<NameGrid> grids = bestGridsOf(cores.lowered, cuts);
    bool hasEvidence = false;
    std::vector<GridReading> readings = readingsOf(grids, cores, hints, hasEvidence);
    readings.resize(std::min(readings.size(), kMostWritten), {nullptr, 0});

    std::optional<Crossing> crossing;
    const GridReading* chosen = nullptr;
    for (const GridReading& reading : readings) {
        const bool isRival = chosen != nullptr && reading.grid->division.hasTwoPieces() &&
                             reading.itemSide == chosen->itemSide &&
                             reading.conditions().members != chosen->conditions().members;
        const std::optional<std::string> pattern =
            chosen == nullptr || isRival
                ? patternOf(reading.grid->division, reading.itemSide, cores, hints)
                : std::nullopt;
        if (pattern && crossing) {
            crossing->rival = *pattern;
            break;
        }
        if (pattern) {
            chosen = &reading;
            crossing = {*pattern,
                        {},
                        reading.conditions().values.size(),
                        hasEvidence || referenceAmong(reading.conditions().values) != nullptr ||
                            (areNumbered(reading.items().values) &&
                             !areNumbered(reading.conditions().values))};
        }
    }
    return crossing;
}

std::optional<std::string> patternOfNumberedHeadings(const std::set<std::string>& headings) {
    struct Numbers {
        std::set<std::string> first;
        std::set<std::string> second;
        std::size_t count = 0;
    };
    static const std::regex twoNumbers("([^0-9{}*]{0,60})([0-9]{1,9})([^0-9A-Za-z{}*])([^0-9{}*]{0,"
                                       "60})([0-9]{1,9})([^0-9{}*]{0,60})");
    std::map<std::string, Numbers> byPattern;
    for (const std::string& heading : headings) {
        if (std::smatch pieces; std::regex_match(heading, pieces, twoNumbers)) {
            Numbers& numbers = byPattern[fmt::format("{{item:{}[0-9]+}}{}{{condition:{}[0-9]+}}{}",
                                                     literally(pieces.str(1)), pieces.str(3),
                                                     literally(pieces.str(4)), pieces.str(6))];
            numbers.first.insert(pieces.str(2));
            numbers.second.insert(pieces.str(5));
            ++numbers.count;
        }
    }
    std::erase_if(byPattern, [](const auto& entry) {
        const auto& [first, second, count] = entry.second;
        return first.size() < 2 || second.size() < 2 || count < first.size() * second.size();
    });
    return byPattern.size() == 1 ? std::optional(byPattern.begin()->first) : std::nullopt;
}

} // namespace auricle
