#pragma once

#include "core/dsp/sound.h"
#include "core/fact.h"

#include <array>
#include <optional>
#include <string>

/// Oh, Lee, Han, Choi and Sohng, "Stereo sound image expansion using phase shifting and precedence
/// effect in television".
namespace auricle {

enum class WideningMode { Phase, Precedence, Combined };

constexpr std::array<std::pair<std::string_view, WideningMode>, 3> kWideningModes{
    {{"phase", WideningMode::Phase},
     {"precedence", WideningMode::Precedence},
     {"combined", WideningMode::Combined}}};

struct WideningSpec {
    WideningMode mode = WideningMode::Phase;
    /// The share of each channel that is taken from the other, unless the paper's table sets it.
    double k = 0.7;
    bool byTable = false;
    /// From the loudspeakers to the listener, and to the side walls.
    double listenerDistanceM = 3;
    double wallDistanceM = 2;
    std::optional<double> frontDelayMs{};
    std::optional<double> crossoverHz{};
    Decibels sideGainDb{};

    /// As stated, or else the reflection's detour and 5 ms more.
    Seconds frontDelay() const;
    std::vector<Fact> means() const;
};

/// Phase shifting gives two channels. The others give front left and right, then side left and
/// right, and are longer by the front delay. Throws Error, naming the sound, unless it is stereo.
Sound widen(const Sound& sound, const WideningSpec& spec, std::string_view name);

/// What a listener's left and right ear get from loudspeakers in the spec's room: from two at ±10
/// degrees, which both play mono, or from the four of `widen`. The direct sound of a front
/// loudspeaker reaches the nearer ear unchanged.
Sound predictEarSignals(const Sound& sound, const WideningSpec& spec);

/// What a tone from the left channel does at the ears, with loudspeakers at ±10 degrees.
struct EarDifference {
    double hertz;
    double k;
    double phaseDegrees;
    double levelDifferenceDb;
    double phaseDifferenceDegrees;
};

/// At the four frequencies of the paper's table.
std::array<EarDifference, 4> predictEarDifferences(const WideningSpec& spec);

} // namespace auricle
