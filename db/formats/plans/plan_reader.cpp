#include "db/formats/plans/plan_reader.h"

#include "core/error.h"
#include "core/experiment/setting_keys.h"
#include "core/text.h"
#include "db/formats/plans/condition_field.h"
#include "db/formats/plans/design_fields.h"
#include "db/formats/plans/detail_fields.h"
#include "db/formats/plans/loudness_field.h"

#include <algorithm>
#include <array>
#include <ranges>

namespace auricle {
namespace {

/// How a part's audio is prepared. What its listeners meet is in settingKeys().
constexpr auto kPreparationKeys = std::to_array<YamlKey<PlannedPart>>(
    {{"gain_db", [](const YamlField& field,
                    PlannedPart& part) { part.gainDb = Decibels(field.number({-60, 20})); }},
     {"loudness", [](const YamlField& field, PlannedPart& part) {
          part.loudness = readLoudnessField(field);
      }}});

constexpr auto kStudyKeys = std::to_array<YamlKey<Plan>>(
    {{"title", [](const YamlField& field, Plan& plan) { plan.title = normalName(field.text()); }},
     {"seed", [](const YamlField& field,
                 Plan& plan) { plan.seed = field.wholeNumber({0, kLargestTypedSeed}); }},
     {"rest_minutes", [](const YamlField& field,
                         Plan& plan) { plan.restAfter = Seconds(60 * field.number({0, 180})); }},
     {"consent", [](const YamlField& field, Plan& plan) { plan.forms.consent = field.text(); }},
     {"questionnaire",
      [](const YamlField& field, Plan& plan) { plan.forms.questions = readQuestions(field); }}});
constexpr auto kItemKeys = std::to_array<std::string_view>({"reference", "conditions"});

PlannedFile referenceIn(const YamlField& field) {
    return {std::string(kReference), field.path(), field.place()};
}

void addConditions(PlannedItem& item, const YamlField& conditions) {
    for (const YamlField& condition : conditions.entries()) {
        std::erase_if(item.conditions, [&](const PlannedFile& other) {
            return asciiLower(other.condition) == asciiLower(condition.name());
        });
        item.conditions.push_back(readConditionField(condition));
    }
}

/// `common` holds the conditions that the part makes for all of its items.
PlannedItem readItem(const YamlField& field, const std::vector<PlannedFile>& common,
                     const PartSettings& settings) {
    if (!field.isMap() && (!common.empty() || !settings.isTestItem(field.name()))) {
        return {field.name(), referenceIn(field), common};
    }
    const YamlRecord record(field, kItemKeys);
    PlannedItem item{field.name(), {}, common};
    if (settings.needsReference() || record.find("reference")) {
        item.reference = referenceIn(record.require("reference"));
    }
    if (common.empty() || record.find("conditions")) {
        addConditions(item, record.require("conditions"));
    }
    return item;
}

/// Without versions if the check is one of the part's items.
PlannedItem readCheckItem(const YamlField& field) {
    const YamlRecord record(field, kCheckKeys);
    PlannedItem item{field.name()};
    if (const auto reference = record.find("reference")) {
        item.reference = referenceIn(*reference);
    }
    if (const auto conditions = record.find("conditions")) {
        addConditions(item, *conditions);
    }
    if (const auto file = record.find("file"); file && item.versions().empty()) {
        item.reference = referenceIn(*file);
    } else if (file) {
        item.conditions.insert(item.conditions.begin(), {"check", file->path(), file->place()});
    }
    return item;
}

void addItem(PlannedPart& part, PlannedItem item, const YamlField& field) {
    if (std::ranges::count(part.items, asciiLower(item.name),
                           [](const PlannedItem& each) { return asciiLower(each.name); }) > 0) {
        field.reject(phrase("another item is called '{}' too. Rename one of them.", item.name));
    }
    part.items.push_back(std::move(item));
}

void addChecks(PlannedPart& part, const YamlField& checks) {
    for (const YamlField& field : checks.entries()) {
        if (PlannedItem own = readCheckItem(field); !own.versions().empty()) {
            addItem(part, std::move(own), field);
        }
        Check& check = *std::ranges::find(part.settings.checks, field.name(), &Check::item);
        const auto item = std::ranges::find(part.items, check.item, &PlannedItem::name);
        if (check.condition.empty() && item != part.items.end()) {
            if (item->conditions.size() > 1 && !field.hasKey("file")) {
                field.reject(phrase("the check '{}' has several versions. Name the one whose "
                                    "answer is known as its 'condition'.",
                                    check.item));
            }
            check.condition =
                item->conditions.empty() ? kReference : item->conditions.front().condition;
        }
    }
}

/// The keys that a part takes over from the top of the plan unless it has its own.
PlannedPart withOptions(PlannedPart part, const YamlRecord& record) {
    readDesignFields(record, part.settings);
    readKeys(record, kPreparationKeys, part);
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
        part.items.push_back(readItem(item, common, part.settings));
    }
    if (const auto practice = record.find("practice"); practice && practice->isMap()) {
        for (const YamlField& item : practice->entries()) {
            addItem(part, readItem(item, common, part.settings), item);
        }
    }
    if (const auto checks = record.find("checks")) {
        addChecks(part, *checks);
    }
    return part;
}

std::vector<std::string_view> partKeys() {
    return spellingsOf(kPreparationKeys, spellingsOf(settingKeys(), {"conditions", "items"}));
}

std::vector<PlannedPart> readParts(const YamlRecord& top) {
    PlannedPart defaults = withOptions({}, top);
    // At the top it is the study's.
    defaults.settings.title.clear();
    const std::optional<YamlField> list = top.find("parts");
    if (!list) {
        return {withItems(defaults, top)};
    }
    auto ownKeys = settingKeys() | std::views::filter(&SettingKey::isOwnToPart);
    for (const std::string_view key :
         spellingsOf(std::vector(ownKeys.begin(), ownKeys.end()), {"items", "conditions"})) {
        if (const auto field = top.find(key)) {
            field->reject(
                phrase("a plan has either '{0}' or 'parts'. Move this key into a part.", key));
        }
    }
    std::vector<PlannedPart> parts;
    for (const YamlField& field : list->elements()) {
        const YamlRecord record(field, partKeys());
        parts.push_back(withItems(withOptions(defaults, record), record));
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
    std::vector<std::string_view> keys = withDetailKeys(spellingsOf(kStudyKeys, partKeys()));
    keys.emplace_back("parts");
    const YamlRecord top(whole, keys);
    Plan plan{
        .folder = path.parent_path(), .parts = readParts(top), .details = readDetailFields(top)};
    readKeys(top, kStudyKeys, plan);
    return plan;
}

} // namespace auricle
