#include "db/formats/plans/condition_field.h"

#include "core/language.h"

namespace auricle {
namespace {

constexpr auto kRecipeKeys =
    std::to_array<std::string_view>({"lowpass", "filter", "widen", "k", "distance_m", "wall_m",
                                     "delay_ms", "crossover_hz", "side_gain_db"});

WideningSpec readWidening(const YamlRecord& record) {
    WideningSpec spec{record.require("widen").choice(kWideningModes)};
    if (const auto k = record.find("k")) {
        spec.byTable = asciiLower(k->text()) == "table";
        spec.k = spec.byTable ? spec.k : k->number({0, 1});
    }
    record.readNumber("distance_m", spec.listenerDistanceM, {0.1, 50});
    record.readNumber("wall_m", spec.wallDistanceM, {0, 50});
    record.readNumber("delay_ms", spec.frontDelayMs, {0, 100});
    record.readNumber("crossover_hz", spec.crossoverHz, {100, 3500});
    record.readNumber("side_gain_db", spec.sideGainDb, {-40, 20});
    return spec;
}

} // namespace

PlannedFile readConditionField(const YamlField& field) {
    if (!field.isMap()) {
        return {field.name(), field.path(), field.place()};
    }
    const YamlRecord record(field, kRecipeKeys);
    PlannedFile condition{field.name(), {}, field.place()};
    const std::optional<YamlField> cutoff = record.find("lowpass");
    const std::optional<YamlField> filter = record.find("filter");
    if ((cutoff || filter) && field.entries().size() > 1) {
        field.reject(phrase(
            "'{}' has keys beside 'lowpass' or 'filter', which stand alone. Remove the others.",
            field.name()));
    }
    if (cutoff) {
        condition.recipe = LowPassRecipe{cutoff->number({100, 100'000})};
    } else if (filter) {
        condition.path = filter->path();
        condition.recipe = FilterRecipe{};
    } else {
        condition.recipe = readWidening(record);
    }
    return condition;
}

} // namespace auricle
