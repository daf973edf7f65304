#pragma once

#include "core/experiment/finding.h"
#include "core/experiment/ratings.h"
#include "core/experiment/study.h"

namespace auricle {

/// Where a part and its ratings fall short. `material` is null for ratings that came without audio.
std::vector<Finding> findDepartures(const PartRatings& part, const StudyPart* material,
                                    std::size_t keptListeners);

/// With training but without rests, if each signal is heard twice and a grade takes five seconds. A
/// trial that plays by itself is heard once, and its vote takes three.
Seconds estimateDuration(const StudyPart& part);

} // namespace auricle
