#pragma once

#include "app/workflows/output/output_file.h"
#include "audio/devices/recorder.h"
#include "core/earphones/deconvolution.h"
#include "core/earphones/sweep.h"

namespace auricle {

/// Quiet enough for a sensitive earphone on a strong output.
constexpr Decibels kSafeLevelDbfs{-30};

struct RigRequest {
    /// Empty for those that are remembered, or else for the default output and its own input.
    std::string device{};
    std::string inputDevice{};
    /// From 1.
    std::vector<int> outputs{1, 2};
    std::vector<int> inputs{1, 2};
    /// A rate of zero is the device's own. The level is also the gain for excerpts.
    SweepSpec sweep{.rateHz = 0, .levelDbfs = kSafeLevelDbfs};
    bool earsInTurn = false;
    FrameIndex taps = kDefaultTaps;
    /// The drift to take out of the response. Nothing for the one that is found.
    std::optional<double> driftPpm{};
    /// If there are any, they are played in place of the sweep and recorded as one take.
    std::vector<std::filesystem::path> excerpts{};
    std::filesystem::path out{};
    Overwrite overwrite = Overwrite::Refuse;
};

struct RigMeasurement {
    Decibels inputPeakDbfs{};
    std::string device{};
    std::string inputDevice{};
    int deviceRateHz = 0;
    /// Nothing for a take of excerpts.
    std::optional<Deconvolution> response{};
    std::vector<std::string> warnings{};
};

/// Plays, records, and writes the impulse response or the take.
RigMeasurement measureRig(const RigRequest& request, const LevelMeter& meter, const Job& job);

/// "name-2.wav" for the second seating.
std::filesystem::path nameOfSeating(const std::filesystem::path& out, int seating);

} // namespace auricle
