#pragma once

#include "core/earphones/earphone_plan.h"

namespace auricle {

/// The lists and settings from which a study's earphone test is, or will be, prepared.
std::optional<EarphonePlan> readEarphoneSetup(const std::filesystem::path& study);
void saveEarphoneSetup(const std::filesystem::path& study, const EarphonePlan& plan);

} // namespace auricle
