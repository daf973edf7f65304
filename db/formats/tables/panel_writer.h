#pragma once

#include "core/experiment/panel_member.h"

#include <span>

namespace auricle {

/// The listeners as CSV, with their progress and their answers to the questionnaire.
std::string formatPanelTable(std::span<const PanelMember> panel,
                             std::span<const Question> questions);

} // namespace auricle
