#pragma once

#include "core/metrics/objective_scores.h"
#include "core/metrics/peaq/grade.h"

namespace auricle::peaq {

/// A score that comes with a grade.
struct GradeMetric {
    Metric metric;
    Version version;
    std::optional<double> Grade::* member;

    /// Nothing for an infinite one, which no mean could take.
    std::optional<double> valueIn(const Grade& grade) const;
};

const std::vector<GradeMetric>& gradeMetrics();

/// All of those, for items that have a reference.
Scorer scorer();

} // namespace auricle::peaq
