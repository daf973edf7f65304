#pragma once

#include "app/workflows/output/output_file.h"
#include "core/metrics/calibration.h"
#include "core/stimuli/widening.h"

/// The jobs that turn one sound file into another.
namespace auricle {

struct ProcessRequest {
    std::filesystem::path in{};
    std::filesystem::path out{};
    Overwrite overwrite = Overwrite::Refuse;
};

struct ProcessedFile {
    int channels = 0;
    /// Negative if the result had to be lowered so as not to clip.
    Decibels gainDb{};
    /// Nothing for silence.
    std::optional<Decibels> peakDbfs{};
    /// If it was matched: the gain that took, apart from the one above.
    std::optional<Decibels> matchGainDb{};
    std::vector<std::string> warnings{};
};

/// Keeps the length and the timing, unless `whole` asks for the plain convolution.
ProcessedFile filterFile(const ProcessRequest& request, const std::filesystem::path& filter,
                         bool whole);
ProcessedFile anchorFile(const ProcessRequest& request, double cutoffHz);
/// With a calibration, the result is made as loud at the ears as the original.
ProcessedFile widenFile(const ProcessRequest& request, const WideningSpec& spec,
                        const std::optional<Calibration>& matchAt = {});

} // namespace auricle
