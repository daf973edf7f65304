#pragma once

#include "core/experiment/plan.h"
#include "db/formats/plans/yaml_fields.h"

namespace auricle {

/// A plan's condition: a file, or a map that says how to make it from the reference.
PlannedFile readConditionField(const YamlField& field);

} // namespace auricle
