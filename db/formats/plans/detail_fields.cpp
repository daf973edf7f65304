#include "db/formats/plans/detail_fields.h"

namespace auricle {
namespace {

std::vector<std::string> wordsIn(const YamlField& field) {
    std::vector<std::string> words;
    std::ranges::transform(field.isList() ? field.elements() : std::vector{field},
                           std::back_inserter(words),
                           [](const YamlField& each) { return normalName(each.text()); });
    return words;
}

constexpr auto kDisplayKeys = std::to_array<YamlKey<ConditionDisplay>>(
    {{"display_names",
      [](const YamlField& field, ConditionDisplay& display) {
          for (const YamlField& entry : field.entries()) {
              display.names[entry.name()] = normalName(entry.text());
              if (display.names[entry.name()].empty()) {
                  entry.reject(
                      phrase("the display name of '{}' is empty. Give one, or remove the line.",
                             entry.name()));
              }
          }
      }},
     {"condition_order", [](const YamlField& field, ConditionDisplay& display) {
          display.order = ConditionOrder::of(wordsIn(field));
      }}});

} // namespace

std::vector<std::string_view> withDetailKeys(std::vector<std::string_view> others) {
    return spellingsOf(kDisplayKeys, spellingsOf(kDetailKeys, std::move(others)));
}

ReportDetails readDetailFields(const YamlRecord& record) {
    ReportDetails details;
    for (const auto& [key, caption, member] : kDetailKeys) {
        const std::optional<YamlField> field = record.find(key);
        for (const std::string& word : field ? wordsIn(*field) : std::vector<std::string>()) {
            (details.*member).append((details.*member).empty() ? "" : ", ").append(word);
        }
    }
    readKeys(record, kDisplayKeys, details.conditions);
    return details;
}

} // namespace auricle
