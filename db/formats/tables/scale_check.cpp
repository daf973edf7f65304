#include "db/formats/tables/scale_check.h"

#include "core/language.h"
#include "core/text.h"

#include <algorithm>

namespace auricle {
namespace {

void checkOnScale(double grade, const Scale& scale, int line, const Table& table,
                  std::string_view remedy) {
    if (grade < scale.bottom || grade > scale.top) {
        table.reject(line, phrase("{} is off the scale of {} to {}. Correct it{}.", grade,
                                  scale.bottom, scale.top, remedy));
    }
}

void checkDifferenceGrades(PartRatings& part, const Table& table) {
    const Rating& first = part.ratings.front();
    if (!first.grades && std::ranges::min(part.ratings, {}, &Rating::score).score >= 1) {
        table.reject(
            first.line,
            phrase("these scores look like grades, but BS.1116 needs differences (test minus "
                   "reference). Give those, or the columns 'reference_grade' and 'test_grade'."));
    }
    for (Rating& rating : part.ratings) {
        if (asciiLower(rating.condition) == kReference) {
            table.reject(
                rating.line,
                phrase("in BS.1116 the reference is not a condition. Put its grade into a column "
                       "'reference_grade', beside each system's 'test_grade'."));
        }
        if (!rating.grades) {
            checkOnScale(rating.score, {-4, 4, 1}, rating.line, table, "");
            rating.grades = GradePair::withDifference(rating.score);
        }
        checkOnScale(rating.grades->reference, part.scale, rating.line, table, "");
        checkOnScale(rating.grades->test, part.scale, rating.line, table, "");
    }
}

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
        return scaleOf(part.method);
    }
    const auto [lowest, highest] = std::ranges::minmax_element(part.ratings, {}, &Rating::score);
    if (lowest->score < 0) {
        table.reject(lowest->line,
                     phrase("{} is negative. Add --method bs1116 if the scores are difference "
                            "grades, or state the scale, as in --scale -3:3.",
                            lowest->score));
    }
    const Scale scale{lowest->score < 1 ? 0.0 : 1.0, std::max(std::ceil(highest->score), 5.0), 1};
    warnings.push_back(phrase("{}: no score is above {}, so the scale is taken to run from {} "
                              "to {}; --scale states another.",
                              table.fileName(), highest->score, scale.bottom, scale.top));
    return scale;
}

} // namespace

void settleScale(PartRatings& part, std::optional<Scale> stated, const Table& table,
                 std::vector<std::string>& warnings) {
    part.scale = scaleOf(part.method);
    if (part.method == Method::Bs1116) {
        checkDifferenceGrades(part, table);
        return;
    }
    if (part.method == Method::Paired) {
        part.scale = stated.value_or(part.scale);
        if (part.scale.bottom != -part.scale.top) {
            fail("{}: the scale of a paired comparison is symmetric about 0. State it as in "
                 "--scale -3:3.",
                 table.fileName());
        }
    } else if (part.method != Method::Abx) {
        part.scale = stated ? *stated : suggestedScale(part, table, warnings);
    }
    for (const Rating& rating : part.ratings) {
        checkOnScale(rating.score, part.scale, rating.line, table,
                     phrase(", or state the scale with --scale LOW:HIGH"));
        if (part.method == Method::Abx && rating.score != std::round(rating.score)) {
            table.reject(rating.line,
                         phrase("an ABX answer is 1 for right or 0 for wrong. Correct it."));
        }
    }
}

} // namespace auricle
