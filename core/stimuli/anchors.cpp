#include "core/stimuli/anchors.h"

#include "core/dsp/low_pass.h"
#include "core/error.h"

namespace auricle {
namespace {

/// The mask's first stop-band point: 4 kHz for the 3.5 kHz anchor.
double stopEdgeHz(double cutoffHz) {
    return cutoffHz * 4000 / 3500;
}

} // namespace

bool canMakeAnchor(int rateHz, double cutoffHz) {
    return stopEdgeHz(cutoffHz) <= rateHz / 2.0;
}

Sound makeAnchor(const Sound& reference, double cutoffHz) {
    // 60 dB clears the mask's 25 and 50 dB and leaves 0.01 dB of ripple; more would ring longer.
    return lowPass(reference, {cutoffHz, stopEdgeHz(cutoffHz), 60});
}

Sound lowPassed(const Sound& sound, double cutoffHz, std::string_view name) {
    if (!canMakeAnchor(sound.rateHz(), cutoffHz)) {
        fail("{}: at a rate of {} Hz it has nothing to remove above {} Hz. Choose a lower cutoff.",
             name, sound.rateHz(), cutoffHz);
    }
    return makeAnchor(sound, cutoffHz);
}

} // namespace auricle
