#pragma once

#include "app/workflows/output/output_file.h"
#include "core/job.h"

namespace auricle {

struct Demo {
    /// Ready to be listened to.
    std::filesystem::path study;
    /// The same material with a simulated panel.
    std::filesystem::path simulatedStudy;
    /// Invented earphones on an invented rig, ready to be listened to.
    std::filesystem::path earphoneStudy;
};

/// Where its studies are or would be.
Demo demoIn(const std::filesystem::path& folder);

/// Makes whatever the folder lacks of the demo, so that grades from an earlier visit stay.
/// With Overwrite::Allow it makes everything anew.
Demo buildDemo(const std::filesystem::path& folder, Overwrite overwrite, const Job& job);

} // namespace auricle
