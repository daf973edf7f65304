#pragma once

#include "core/report/document.h"
#include "core/stats/panel_advice.h"

/// What the terminal and the window say of a test's size.
namespace auricle {

std::string describeSpreads(const Spreads& spreads);
std::string describeAdvice(const PanelAdvice& advice);
TextTable adviceTable(const PanelAdvice& advice);

/// For answers that are right or wrong. `planned` is the number of trials of one condition.
std::string describeTrialsNeeded(const PowerGoal& goal, std::optional<std::size_t> planned);

} // namespace auricle
