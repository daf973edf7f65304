#pragma once

#include "core/experiment/departures.h"
#include "core/experiment/panel_member.h"
#include "core/stats/screening.h"

#include <filesystem>

namespace auricle {

struct PartCheck {
    std::vector<Finding> findings{};
    /// By the standard's own rules.
    Screening screening{};
    ObjectiveScores objective{};
};

/// The state of a study at one moment.
struct StudyOverview {
    Study study{};
    std::vector<PanelMember> listeners{};
    /// One for each part.
    std::vector<PartCheck> checks{};
    /// A trial has been submitted, so only texts can still change.
    bool isFrozen = false;
};

StudyOverview loadOverview(const std::filesystem::path& study);

} // namespace auricle
