#pragma once

#include "core/experiment/design.h"
#include "db/formats/plans/yaml_fields.h"

namespace auricle {

/// Changes the settings for which a plan, or a part of it, has a key.
void readDesignFields(const YamlRecord& record, PartSettings& settings);

std::vector<Question> readQuestions(const YamlField& questionnaire);

} // namespace auricle
