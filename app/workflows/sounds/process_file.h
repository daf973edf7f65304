#pragma once

#include "app/workflows/output/output_file.h"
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
    std::vector<std::string> warnings{};
};

/// Keeps the length and the timing, unless `whole` asks for the plain convolution.
ProcessedFile filterFile(const ProcessRequest& request, const std::filesystem::path& filter,
                         bool whole);
ProcessedFile anchorFile(const ProcessRequest& request, double cutoffHz);
ProcessedFile widenFile(const ProcessRequest& request, const WideningSpec& spec);

} // namespace auricle
