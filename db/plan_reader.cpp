#include "db/plan_reader.h"

#include "core/error.h"
#include "core/text.h"
#include "db/loudness_field.h"

#include <algorithm>
#include <array>

namespace auricle {
namespace {

constexpr auto kPlanKeys = std::to_array<std::string_view>(
    {"title", "method", "training", "instructions", "align", "gain_db", "loudness", "items",
     "parts", "seed", "rest_minutes"});
constexpr auto kPartKeys = std::span(kPlanKeys).first<8>();
constexpr auto kItemKeys = std::to_array<std::string_view>({"reference", "conditions"});

PlannedFile readFile(const YamlField& field, std::string_view condition) {
    std::string path = field.text();
    // Plans travel between Windows and the rest.
    std::ranges::replace(path, '\\', '/');
    return {std::string(condition), path, field.place()};
}

PlannedItem readItem(const YamlField& field) {
    const YamlRecord record(field, kItemKeys);
    PlannedItem item{field.name(), readFile(record.require("reference"), kReference), {}};
    for (const YamlField& condition : record.require("conditions").entries()) {
        item.conditions.push_back(readFile(condition, condition.name()));
    }
    return item;
}

Method readMethod(const YamlField& field) {
    const std::optional<Method> method = parseRunnableMethod(field.text());
    if (!method) {
        field.reject(fmt::format("'{}' is not a method that Auricle can run. Write {}.",
                                 field.text(), kMethodChoices));
    }
    return *method;
}

/// The keys that a part takes over from the top of the plan unless it has its own.
PlannedPart withOptions(PlannedPart part, const YamlRecord& record) {
    if (const auto field = record.find("method")) {
        part.settings.method = readMethod(*field);
    }
    if (const auto field = record.find("training")) {
        part.settings.training = field->flag();
    }
    if (const auto field = record.find("instructions")) {
        part.settings.instructions = field->text();
    }
    if (const auto field = record.find("align")) {
        part.align = field->flag();
    }
    if (const auto field = record.find("gain_db")) {
        part.gainDb = field->number(-60, 20);
    }
    if (const auto field = record.find("loudness")) {
        part.loudness = readLoudnessField(*field);
    }
    return part;
}

PlannedPart withItems(PlannedPart part, const YamlRecord& record) {
    for (const YamlField& item : record.require("items").entries()) {
        part.items.push_back(readItem(item));
    }
    return part;
}

std::string readTitle(const YamlRecord& record) {
    const auto field = record.find("title");
    return field ? normalName(field->text()) : "";
}

std::vector<PlannedPart> readParts(const YamlRecord& top) {
    const PlannedPart defaults = withOptions({}, top);
    const std::optional<YamlField> list = top.find("parts");
    if (!list) {
        return {withItems(defaults, top)};
    }
    if (const auto items = top.find("items")) {
        items->reject("a plan has either 'items' or 'parts'. Move these items into a part.");
    }
    std::vector<PlannedPart> parts;
    for (const YamlField& field : list->elements()) {
        const YamlRecord record(field, kPartKeys);
        parts.push_back(withItems(withOptions(defaults, record), record));
        parts.back().settings.title = readTitle(record);
    }
    return parts;
}

Seed readSeed(const YamlField& field) {
    const double seed = field.number(0, 1e15);
    if (seed != std::floor(seed)) {
        field.reject("'seed' cannot have decimals. Write a whole number.");
    }
    return static_cast<Seed>(seed);
}

} // namespace

Plan parsePlan(const std::string& text, const std::filesystem::path& path) {
    const std::string fileName = path.string();
    const YamlDocument document(text, fileName);
    const YamlRecord top(YamlField(fileName, "plan", document.root().line, document.root()),
                         kPlanKeys);

    Plan plan{.title = readTitle(top), .folder = path.parent_path(), .parts = readParts(top)};
    if (const auto field = top.find("seed")) {
        plan.seed = readSeed(*field);
    }
    if (const auto field = top.find("rest_minutes")) {
        plan.restAfter = Seconds(60 * field->number(0, 180));
    }
    return plan;
}

} // namespace auricle
