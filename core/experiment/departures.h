#pragma once

#include "core/experiment/ratings.h"
#include "core/experiment/study.h"

namespace auricle {

/// Where a part and its ratings fall short of the method's standard, in sentences. `material` is
/// null for ratings that came without audio.
std::vector<std::string> findDepartures(const PartRatings& part, const StudyPart* material,
                                        std::size_t keptListeners);

} // namespace auricle
