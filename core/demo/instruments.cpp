#include "core/demo/instruments.h"

#include <algorithm>
#include <complex>
#include <numbers>
#include <utility>

namespace auricle::demo {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;
constexpr double kHighestPartialHz = 18'000;

double frequencyHz(int pitch) {
    return 440 * std::exp2((pitch - 69) / 12.0);
}

Note silentNote(Seconds length) {
    return Note(toFrames(length, kRateHz));
}

/// Samples `wave(t)`, with t in seconds.
template <typename Wave>
Note sampled(Seconds length, Wave wave) {
    Note note = silentNote(length);
    for (FrameIndex frame = 0; frame < std::ssize(note); ++frame) {
        note[frame] = wave(toSeconds(frame, kRateHz).count());
    }
    return note;
}

/// Adds a sinusoid that falls to 1/e in `decay`.
void addPartial(Note& note, double hertz, double amplitude, Seconds decay, double phase = 0) {
    if (hertz > kHighestPartialHz) {
        return;
    }
    const std::complex<double> step =
        std::polar(std::exp(-1 / (decay.count() * kRateHz)), kTurn * hertz / kRateHz);
    std::complex<double> value = std::polar(1.0, phase) * amplitude;
    const FrameIndex audible = std::min(std::ssize(note), toFrames(12 * decay, kRateHz));
    for (FrameIndex frame = 0; frame < audible; ++frame) {
        note[frame] += value.imag();
        value *= step;
    }
}

Note shaped(Note note, Seconds attack, Seconds release) {
    const auto ramp = [](FrameIndex frame, Seconds length) {
        const double x = std::min(toSeconds(frame, kRateHz) / length, 1.0);
        return x * x * (3 - 2 * x);
    };
    for (FrameIndex frame = 0; frame < std::ssize(note); ++frame) {
        note[frame] *= ramp(frame, attack) * ramp(std::ssize(note) - 1 - frame, release);
    }
    return note;
}

/// A burst of noise tilted towards the treble; `brightness` runs from 0 (white) to 1.
Note noiseBurst(Seconds decay, double brightness, Random& random) {
    double previous = 0;
    return sampled(7 * decay, [&](double t) {
        const double white = random.uniform(-1, 1);
        return (white - brightness * std::exchange(previous, white)) * std::exp(-t / decay.count());
    });
}

} // namespace

Note guitar(int pitch, Seconds length, Random& random) {
    // A string plucked near the bridge; stiffness stretches its partials, and high ones die first.
    const double pluckPoint = random.uniform(0.11, 0.15);
    Note note = silentNote(length);
    for (int n = 1; n <= 70; ++n) {
        const double hertz = frequencyHz(pitch) * n * std::sqrt(1 + 2e-5 * n * n);
        addPartial(note, hertz, std::sin(kTurn / 2 * n * pluckPoint) / std::pow(n, 1.15),
                   Seconds(1.1 / (1 + hertz / 900)));
    }
    return shaped(note, Seconds(0.001), Seconds(0.15));
}

Note electricPiano(int pitch, Seconds length) {
    const double radiansPerSecond = kTurn * frequencyHz(pitch);
    const Note note = sampled(length, [&](double t) {
        const double phase = radiansPerSecond * t;
        const double body = 1.6 * std::exp(-t / 0.6) * std::sin(phase);
        const double tine = 0.6 * std::exp(-t / 0.07) * std::sin(14 * phase);
        return std::exp(-t / 1.2) * std::sin(phase + body + tine);
    });
    return shaped(note, Seconds(0.002), Seconds(0.12));
}

Note musicBox(int pitch) {
    // The modes of a bar clamped at one end, with a little of the octave from the case.
    const double hertz = frequencyHz(pitch);
    Note note = silentNote(Seconds(2.5));
    addPartial(note, hertz, 1, Seconds(0.7));
    addPartial(note, 2 * hertz, 0.15, Seconds(0.4));
    addPartial(note, 6.27 * hertz, 0.35, Seconds(0.18));
    addPartial(note, 17.55 * hertz, 0.2, Seconds(0.06));
    return shaped(note, Seconds(0.0005), Seconds(0.3));
}

Note strings(int pitch, Seconds length, Random& random) {
    Note note = silentNote(length);
    for (int player = 0; player < 3; ++player) {
        const double hertz = frequencyHz(pitch) * random.uniform(0.997, 1.003);
        for (int n = 1; n <= 40; ++n) {
            addPartial(note, hertz * n, 0.35 / n / (1 + hertz * n / 5000), Seconds(20),
                       random.uniform(0, kTurn));
        }
    }
    return shaped(note, Seconds(0.35), Seconds(0.5));
}

Note bass(int pitch, Seconds length) {
    Note note = silentNote(length);
    for (int n = 1; n <= 10; ++n) {
        addPartial(note, frequencyHz(pitch) * n, std::pow(n, -1.5), Seconds(0.9 / std::sqrt(n)));
    }
    return shaped(note, Seconds(0.004), Seconds(0.05));
}

Note kickDrum() {
    const Note note = sampled(Seconds(0.4), [](double t) {
        return std::exp(-t / 0.09) * std::sin(kTurn * (50 * t + 2.5 * (1 - std::exp(-t / 0.025))));
    });
    return shaped(note, Seconds(0.001), Seconds(0.05));
}

Note snareDrum(Random& random) {
    Note note = noiseBurst(Seconds(0.05), 0.2, random);
    addPartial(note, 185, 1.2, Seconds(0.04));
    addPartial(note, 330, 0.6, Seconds(0.03));
    return shaped(note, Seconds(0.0005), Seconds(0.05));
}

Note hiHat(Seconds decay, Random& random) {
    Note note = noiseBurst(decay, 0.95, random);
    for (const double hertz : {6100, 7430, 8900, 10'700, 12'300}) {
        addPartial(note, hertz, 0.15, decay);
    }
    return shaped(note, Seconds(0.0003), decay);
}

Note castanet(Random& random) {
    Note note = noiseBurst(Seconds(0.006), 0.6, random);
    for (const double hertz : {1900, 2750, 4600}) {
        addPartial(note, hertz * random.uniform(0.97, 1.03), 0.8, Seconds(0.007));
    }
    return shaped(note, Seconds(0.0002), Seconds(0.01));
}

} // namespace auricle::demo
