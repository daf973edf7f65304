#include "core/earphones/predicted_preference.h"

#include "core/stats/summary.h"
#include "core/text.h"

namespace auricle {
namespace {

/// One decade of the preferred numbers R40, as the models' authors round them.
constexpr auto kR40 =
    std::to_array<double>({100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212,
                           224, 236, 250, 265, 280, 300, 315, 335, 355, 375, 400, 425, 450, 475,
                           500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950});

LevelCurve onR40(const LevelCurve& curve, Interval bandHz) {
    LevelCurve points;
    for (const double decade : {1, 10, 100, 1000}) {
        for (const double number : kR40) {
            if (const double hertz = number * decade / 10; bandHz.contains(hertz)) {
                points.push_back({hertz, levelAt(curve, hertz)});
            }
        }
    }
    return points;
}

} // namespace

Interval bandOf(PreferenceModel model) {
    return {model == PreferenceModel::InEar ? 20.0 : 50.0, 10'000};
}

std::optional<PredictedPreference> predictPreference(const EarphoneCurve& earphone,
                                                     const CurveSet& set) {
    const Interval bandHz = bandOf(set.model);
    if (!set.target || !set.target->covers(bandHz) || !earphone.covers(bandHz)) {
        return std::nullopt;
    }
    GridLevels errorsDb = earphone.mean();
    std::ranges::transform(errorsDb, set.target->mean(), errorsDb.begin(), std::minus());
    const LevelCurve error = curveOfGrid(errorsDb);

    std::vector<double> logs;
    std::vector<double> levels;
    for (const auto [hertz, level] : onR40(error, bandHz)) {
        logs.push_back(std::log(hertz));
        levels.push_back(level);
    }
    const double sd = summarise(levels, 0.95).sd.value_or(0);
    const double slope =
        correlationOf(logs, levels).value_or(0) * sd / summarise(logs, 0.95).sd.value_or(1);
    if (set.model == PreferenceModel::OverEar) {
        return {{sd, slope, 114.490443 - 12.62 * sd - 15.516386 * std::abs(slope)}};
    }
    std::vector<double> distances;
    for (const Point point : onR40(error, {40, bandHz.high})) {
        distances.push_back(std::abs(point.y - levelAt(error, 500)));
    }
    return {{sd, slope, 100.0795 - 8.5 * sd - 6.796 * std::abs(slope) - 3.475 * meanOf(distances)}};
}

PreferenceModel likelyModel(std::string_view targetName) {
    std::string words = ' ' + asciiLower(targetName) + ' ';
    std::ranges::replace_if(words, [](char letter) { return letter < 'a' || letter > 'z'; }, ' ');
    constexpr std::array kSigns{" over", " around", " on ear", " oe ", " ae "};
    return std::ranges::any_of(
               kSigns, [&](const char* sign) { return words.find(sign) != std::string::npos; })
               ? PreferenceModel::OverEar
               : PreferenceModel::InEar;
}

} // namespace auricle
