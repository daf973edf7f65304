#pragma once

#include "core/random.h"
#include "core/units.h"

#include <vector>

/// Small synthesisers for the demo. Each returns one mono note; pitches are MIDI note numbers.
namespace auricle::demo {

constexpr int kRateHz = 48'000;

using Note = std::vector<double>;

Note guitar(int pitch, Seconds length, Random& random);
Note electricPiano(int pitch, Seconds length);
Note musicBox(int pitch);
Note strings(int pitch, Seconds length, Random& random);
Note bass(int pitch, Seconds length);
Note kickDrum();
Note snareDrum(Random& random);
Note hiHat(Seconds decay, Random& random);
Note castanet(Random& random);

} // namespace auricle::demo
