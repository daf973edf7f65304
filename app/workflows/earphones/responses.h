#pragma once

#include "app/workflows/output/output_file.h"
#include "core/earphones/deconvolution.h"
#include "core/earphones/earphone_plan.h"

/// From a recorded sweep to an impulse response, and from responses to their inverse.
namespace auricle {

struct DeconvolveRequest {
    std::filesystem::path sweep{};
    std::filesystem::path recording{};
    std::filesystem::path out{};
    FrameIndex taps = kDefaultTaps;
    Overwrite overwrite = Overwrite::Refuse;
    RecordingChoice choice{};
};

Deconvolution deconvolveFiles(const DeconvolveRequest& request);

struct InvertRequest {
    ResponseFiles seatings{};
    /// Further seatings, on which the filter is only tried.
    std::vector<std::filesystem::path> checks{};
    InverseSpec spec{};
    /// Empty to write nothing.
    std::filesystem::path out{};
    Overwrite overwrite = Overwrite::Refuse;
    /// Their calibration files: one, or one for each ear.
    std::vector<std::filesystem::path> microphones{};
};

struct Inversion {
    InverseFilter filter;
    /// One for each of the checks.
    std::vector<double> checkErrorsDb{};
};

Inversion invertFiles(const InvertRequest& request);

} // namespace auricle
