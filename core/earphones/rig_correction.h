#pragma once

#include "core/earphones/response.h"
#include "core/metrics/calibration.h"

namespace auricle {

/// What the rig's microphones and inputs add to a measurement.
struct RigCorrection {
    /// Each has one entry for both ears, one for each, or none.
    std::vector<LevelCurve> microphoneGains{};
    /// The level that a full-scale sine at the input stands for.
    std::vector<Decibels> inputSplDb{};

    /// Without the microphones' gain, which is subtracted. `ear` is that of a response with one.
    Response withoutMicrophones(Response response, std::size_t ear = 0) const;
    /// The same, and in dB SPL at the eardrum for a full-scale sine if the inputs are known and it
    /// is an impulse response.
    Response inSpl(Response response, std::size_t ear = 0) const;
    /// Takes the microphones' gain out of whatever is filtered with it.
    Sound corrected(const Sound& filter) const;
};

/// The level in that sound field which gives the eardrum as much at 1 kHz as these responses do.
/// They are in dB SPL.
Decibels fullScaleSplOf(std::span<const Response> seatings, SoundField field);

} // namespace auricle
