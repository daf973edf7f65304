#include "db/formats/tables/scale_check.h"

#include "core/language.h"
#include "core/text.h"

#include <algorithm>

namespace auricle {
namespace {

/// Scores of at most 10 are hardly from MUSHRA's scale, on which one signal gets 100.
Scale suggestedScale(const PartRatings& part, const Table& table,
                     std::vector<std::string>& warnings) {
    constexpr double kShortScaleTop = 10;
    const auto isHigh = [](const Rating& rating) { return rating.score > kShortScaleTop; };
    const std::size_t highCount = std::ranges::count_if(part.ratings, isHigh);
    if (highCount > 0) {
        // One slip of the hand, such as 45 for 4.5, must not change the whole scale.
        if (25 * highCount <= part.ratings.size()) {
            const Rating& odd = *std::ranges::find_if(part.ratings, isHigh);
            table.reject(
                odd.line,
                phrase("{} stands among scores that are nearly all {} or less. Correct it, or "
                       "state the scale, as in --scale 0:100.",
                       odd.score, kShortScaleTop));
        }
        return part.method->scale.standard;
    }
    const auto [lowest, highest] = std::ranges::minmax_element(part.ratings, {}, &Rating::score);
    if (lowest->score < 0) {
        table.reject(lowest->line,
                     phrase("{} is negative. Add --method bs1116 if the scores are difference "
                            "grades, or state the scale, as in --scale -3:3.",
                            lowest->score));
    }
    const Scale scale{lowest->score < 1 ? 0.0 : 1.0, std::max(std::ceil(highest->score), 5.0), 1};
    if (scale.hasEndsOf(part.method->scale.standard)) {
        return scale;
    }
    warnings.push_back(phrase("{}: no score is above {}, so the scale is taken to run from {} "
                              "to {}; --scale states another.",
                              table.fileName(), highest->score, scale.bottom, scale.top));
    return scale;
}

} // namespace

Scale scaleOfTable(const PartRatings& part, std::optional<Scale> stated, const Table& table,
                   std::vector<std::string>& warnings) {
    const ScaleRules& rules = part.method->scale;
    return !stated && rules.takesRange() ? suggestedScale(part, table, warnings)
                                         : rules.scaleFor({stated});
}

} // namespace auricle
