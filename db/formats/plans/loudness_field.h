#pragma once

#include "core/stimuli/loudness_match.h"
#include "db/formats/plans/yaml_fields.h"

namespace auricle {

/// A plan's `loudness`: "reference", a level, "none", or a map that also names model and
/// calibration.
std::optional<LoudnessTarget> readLoudnessField(const YamlField& field);

} // namespace auricle
