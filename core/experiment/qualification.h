#pragma once

#include "core/experiment/trial.h"

#include <span>

namespace auricle {

enum class Admission { NotNeeded, Pending, Passed, Failed };

/// As the exported panel has them.
constexpr std::array<std::pair<std::string_view, Admission>, 4> kAdmissions{
    {{"", Admission::NotNeeded},
     {"pending", Admission::Pending},
     {"passed", Admission::Passed},
     {"failed", Admission::Failed}}};

struct Qualification {
    Admission admission = Admission::NotNeeded;
    /// Of the submitted trials of the parts that have a pass mark.
    int right = 0;
    int trials = 0;
};

/// Judges a listener's session by the pass marks of its parts. A part is judged only when whole.
Qualification qualificationOf(const Study& study, std::span<const Trial> trials);

} // namespace auricle
