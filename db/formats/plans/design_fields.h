#pragma once

#include "core/experiment/design.h"
#include "db/formats/plans/yaml_fields.h"

namespace auricle {

/// Changes the settings for which a plan, or a part of it, has a key.
void readDesignFields(const YamlRecord& record, PartSettings& settings);

std::vector<Question> readQuestions(const YamlField& questionnaire);

/// Those of an entry of `checks`.
constexpr auto kCheckKeys = std::to_array<std::string_view>(
    {"answer", "kind", "within", "condition", "attribute", "file", "reference", "conditions"});

} // namespace auricle
