#include "db/formats/plans/plan_reader.h"

#include "core/error.h"
#include "core/text.h"
#include "db/formats/plans/condition_field.h"
#include "db/formats/plans/design_fields.h"
#include "db/formats/plans/loudness_field.h"

#include <algorithm>
#include <array>

namespace auricle {
namespace {

constexpr auto kPlanKeys = std::to_array<std::string_view>({"title",
                                                            "method",
                                                            "training",
                                                            "instructions",
                                                            "align",
                                                            "gain_db",
                                                            "loudness",
                                                            "conditions",
                                                            "items",
                                                            "scale",
                                                            "anchors",
                                                            "baseline",
                                                            "order",
                                                            "repeats",
                                                            "trials_per_listener",
                                                            "looping",
                                                            "restart_on_switch",
                                                            "pass_percent",
                                                            "parts",
                                                            "seed",
                                                            "rest_minutes",
                                                            "consent",
                                                            "questionnaire"});
constexpr auto kPartKeys = std::span(kPlanKeys).first<18>();
constexpr auto kItemKeys = std::to_array<std::string_view>({"reference", "conditions"});

/// `common` holds the conditions that the part makes for all of its items.
PlannedItem readItem(const YamlField& field, const std::vector<PlannedFile>& common,
                     Method method) {
    if (!field.isMap() && !common.empty()) {
        return {field.name(), {std::string(kReference), field.path(), field.place()}, common};
    }
    const YamlRecord record(field, kItemKeys);
    PlannedItem item{field.name(), {}, common};
    if (method != Method::Paired || record.find("reference")) {
        const YamlField reference = record.require("reference");
        item.reference = {std::string(kReference), reference.path(), reference.place()};
    }
    if (common.empty() || record.find("conditions")) {
        for (const YamlField& condition : record.require("conditions").entries()) {
            std::erase_if(item.conditions, [&](const PlannedFile& other) {
                return asciiLower(other.condition) == asciiLower(condition.name());
            });
            item.conditions.push_back(readConditionField(condition));
        }
    }
    return item;
}

/// The keys that a part takes over from the top of the plan unless it has its own.
PlannedPart withOptions(PlannedPart part, const YamlRecord& record) {
    readDesignFields(record, part.settings);
    record.readFlag("align", part.align);
    if (const auto field = record.find("gain_db")) {
        part.gainDb = field->number(-60, 20);
    }
    if (const auto field = record.find("loudness")) {
        part.loudness = readLoudnessField(*field);
    }
    return part;
}

PlannedPart withItems(PlannedPart part, const YamlRecord& record) {
    std::vector<PlannedFile> common;
    if (const auto conditions = record.find("conditions")) {
        for (const YamlField& field : conditions->entries()) {
            if (!common.emplace_back(readConditionField(field)).recipe) {
                field.reject(phrase("a condition of all items is made from each reference. Give it "
                                    "'lowpass', 'filter' or 'widen', or move it into an item."));
            }
        }
    }
    for (const YamlField& item : record.require("items").entries()) {
        part.items.push_back(readItem(item, common, part.settings.method));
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
    for (const std::string_view key : {"items", "conditions", "pass_percent"}) {
        if (const auto field = top.find(key)) {
            field->reject(
                phrase("a plan has either '{0}' or 'parts'. Move this key into a part.", key));
        }
    }
    std::vector<PlannedPart> parts;
    for (const YamlField& field : list->elements()) {
        const YamlRecord record(field, kPartKeys);
        parts.push_back(withItems(withOptions(defaults, record), record));
        parts.back().settings.title = readTitle(record);
    }
    return parts;
}

} // namespace

Plan parsePlan(const std::string& text, const std::filesystem::path& path) {
    const std::string fileName = path.string();
    const YamlDocument document(text, fileName);
    const YamlField whole(fileName, "plan", document.root().line, document.root());
    if (whole.hasKey("earphones")) {
        fail("{}: this is the plan of an earphone test. Give it to 'auricle earphones'.", fileName);
    }
    const YamlRecord top(whole, kPlanKeys);

    Plan plan{.title = readTitle(top),
              .folder = path.parent_path(),
              .parts = readParts(top),
              .forms = readFormFields(top)};
    if (const auto field = top.find("seed")) {
        plan.seed = field->wholeNumber(0, kLargestTypedSeed);
    }
    if (const auto field = top.find("rest_minutes")) {
        plan.restAfter = Seconds(60 * field->number(0, 180));
    }
    return plan;
}

} // namespace auricle
