#pragma once

#include "core/experiment/ratings.h"
#include "core/experiment/study.h"

namespace auricle {

/// A departure from the method's standard. It warns and never blocks.
struct Finding {
    /// For scripts; docs/methods.md lists them.
    std::string kind;
    std::string message;
    std::string remedy;
};

/// Where a part and its ratings fall short. `material` is null for ratings that came without audio.
std::vector<Finding> findDepartures(const PartRatings& part, const StudyPart* material,
                                    std::size_t keptListeners);

/// With training but without rests, if each signal is heard twice and a grade takes five seconds.
Seconds estimateDuration(const StudyPart& part);

} // namespace auricle
