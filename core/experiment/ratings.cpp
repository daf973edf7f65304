#include "core/experiment/ratings.h"

#include "core/numbers.h"
#include "core/text.h"

#include <algorithm>
#include <set>

namespace auricle {
namespace {

/// The condition with the earliest of the spellings, which are in lower case without separators.
std::string conditionSpelt(const std::vector<std::string>& conditions,
                           std::initializer_list<std::string_view> spellings) {
    for (const std::string_view spelling : spellings) {
        for (const std::string& condition : conditions) {
            std::string bare = asciiLower(condition);
            std::erase_if(bare, [](char c) {
                return std::string_view(" _-.,()").find(c) != std::string_view::npos;
            });
            if (bare == spelling) {
                return condition;
            }
        }
    }
    return {};
}

} // namespace

double GradePair::difference() const {
    return withoutRoundingNoise(test - reference);
}

bool Misses::exceeds(double limitPercent) const {
    // Multiplied out, so that exactly 15 % is not tipped over by a division.
    return 100.0 * static_cast<double>(missed) >
           withoutRoundingNoise(limitPercent * static_cast<double>(trials));
}

void Rating::orient(std::string_view baseline, const Scale& scale) {
    const auto precedence = [&](const std::string& name) {
        return std::pair(name == baseline, name == kReference);
    };
    if (precedence(condition) > precedence(versus) ||
        (precedence(condition) == precedence(versus) && naturalLess(condition, versus))) {
        std::swap(condition, versus);
        score = scale.mirrored(score);
        if (context) {
            RatingContext turned = *context;
            turned.position = 3 - turned.position;
            context = std::make_shared<RatingContext>(std::move(turned));
        }
    }
}

std::size_t StudyRatings::count() const {
    std::size_t total = 0;
    for (const PartRatings& part : parts) {
        total += part.ratings.size();
    }
    return total;
}

void nameForReaders(StudyRatings& ratings) {
    const ConditionDisplay& display = ratings.details.conditions;
    std::set<std::string> unknown(display.order.first.begin(), display.order.first.end());
    for (const auto& [condition, name] : display.names) {
        unknown.insert(condition);
    }
    for (PartRatings& part : ratings.parts) {
        part.shown = display;
        part.shown.names.emplace(kLowAnchor, phrase("3.5 kHz anchor"));
        part.shown.names.emplace(kMidAnchor, phrase("7 kHz anchor"));
        part.shown.names.emplace(kReference, part.method->material.reference == ReferenceUse::Hidden
                                                 ? phrase("Hidden reference")
                                                 : phrase("Reference"));
        std::ranges::for_each(part.conditions,
                              [&](const std::string& name) { unknown.erase(name); });
        for (const Rating& rating : part.ratings) {
            unknown.erase(rating.versus);
        }
    }
    if (!unknown.empty() && ratings.count() > 0) {
        ratings.warnings.push_back(phrase("A display name or a place in the order is given for {}, "
                                          "but no condition is called so.",
                                          listed(std::vector(unknown.begin(), unknown.end()))));
    }
}

ConditionRoles guessRoles(const std::vector<std::string>& conditions) {
    return {conditionSpelt(conditions, {"hiddenreference", "hiddenref", "reference", "ref",
                                        "original", "orig", "hr", "원음"}),
            conditionSpelt(conditions, {"anchor35", "anchor3500", "anchor35k", "anchor35khz",
                                        "lowanchor", "anchorlow", "anchor", "lp35", "lp3500",
                                        "lp35k", "lp35khz", "35anchor"}),
            conditionSpelt(conditions, {"anchor70", "anchor7000", "anchor7k", "anchor7khz",
                                        "midanchor", "anchormid", "lp70", "lp7000", "lp7k",
                                        "lp7khz", "7anchor", "70anchor"})};
}

std::vector<std::string> orderedByRole(std::vector<std::string> conditions,
                                       const ConditionRoles& roles) {
    std::ranges::stable_sort(conditions, {}, [&](const std::string& condition) {
        return std::tuple(condition != roles.reference, condition == roles.midAnchor,
                          condition == roles.lowAnchor);
    });
    return conditions;
}

std::vector<const PlaybackRecord*> playbackOfTrials(const PartRatings& part) {
    std::set<std::pair<std::string_view, int>> seen;
    std::vector<const PlaybackRecord*> records;
    for (const Rating& rating : part.ratings) {
        if (rating.context && rating.context->playback.rateHz > 0 &&
            seen.emplace(rating.listener, rating.context->trial).second) {
            records.push_back(&rating.context->playback);
        }
    }
    return records;
}

} // namespace auricle
