#pragma once

#include "core/dsp/fft.h"
#include "core/dsp/shaping.h"
#include "core/dsp/sound.h"
#include "core/numbers.h"

#include <optional>
#include <string>

namespace auricle {

/// One measurement of a headphone or earphone.
struct Response {
    std::string name{};
    /// One, which stands for both ears, or the left and the right.
    std::vector<LevelCurve> ears{};
    /// If it was measured as one.
    std::optional<Sound> impulse{};
    /// In percent over hertz for each ear, if it came from a sweep.
    std::vector<std::vector<Point>> distortion{};

    const LevelCurve& ear(std::size_t index) const { return ears[index % ears.size()]; }
};

/// Keeps what lies within 0.1 s of the peak. Throws Error if it is silent or has over two channels.
Response responseOfImpulse(std::string name, const Sound& impulse);

/// Power at each bin of a transform of `2 * (size() - 1)` points.
struct PowerGrid {
    int rateHz = 0;
    std::vector<double> powers{};

    static PowerGrid of(const LevelCurve& curve, int rateHz, std::size_t fftSize);
    static PowerGrid of(std::span<const double> impulse, int rateHz, std::size_t fftSize);

    double hertzOf(std::size_t bin) const;
    /// The mean power of the bins in a band, in dB.
    double levelDb(Interval bandHz) const;
    /// In the sixth octaves around 1 kHz whose centres lie in the band, or within 1 % of it.
    LevelCurve sixthOctaves(Interval bandHz) const;
    PowerGrid times(const PowerGrid& other) const;
};

/// The spectrum with these magnitudes whose impulse response is the most compact.
Spectrum minimumPhase(const PowerGrid& grid);

/// The response as a filter at this rate: its own impulse response, or else one of minimum phase.
/// Its level is arbitrary.
Sound impulseOf(const Response& response, int rateHz);

/// How far a curve strays from its own mean, at most.
double largestDeviationDb(const LevelCurve& curve);

} // namespace auricle
