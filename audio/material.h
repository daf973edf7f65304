#pragma once

#include "core/dsp/sound.h"

#include <memory>
#include <vector>

namespace auricle {

/// The signals between which a listener switches, all of one rate and length. Signal 0 is the open
/// reference. A mono signal goes to the first two outputs, any other to the outputs in order.
using Material = std::vector<std::shared_ptr<const Sound>>;

} // namespace auricle
