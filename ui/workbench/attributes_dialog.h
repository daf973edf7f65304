#pragma once

#include "core/experiment/design.h"

#include <optional>
#include <vector>

class QWidget;

namespace auricle {

/// Lets the user edit a part's attributes. Nothing if they cancel.
std::optional<std::vector<Attribute>> askForAttributes(QWidget& parent,
                                                       const PartSettings& settings);

} // namespace auricle
