#pragma once

#include "core/experiment/plan.h"

#include <optional>

class QWidget;

namespace auricle {

/// Lets the user set items aside for practice and as checks. Returns the part's settings with
/// those, or nothing if they cancel.
std::optional<PartSettings> askForItemUses(QWidget& parent, const PlannedPart& part);

} // namespace auricle
