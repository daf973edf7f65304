#pragma once

#include "core/stats/analysis.h"

/// The figures that lead: the mixed model's where it does, and otherwise the method's own.
namespace auricle {

struct LeadingMean {
    /// Its place in PartAnalysis::conditions.
    std::size_t condition = 0;
    Summary summary{};
    std::string letters{};
    bool isModelled = false;
};

/// Condition `a` minus condition `b`.
struct LeadingDifference {
    std::size_t a = 0;
    std::size_t b = 0;
    double difference = 0;
    double adjustedP = 1;
};

/// One for each condition, in the part's order. Those outside the model keep their plain mean.
std::vector<LeadingMean> leadingMeans(const PartAnalysis& part);
std::vector<LeadingDifference> leadingDifferences(const PartAnalysis& part);

/// Those that have a mean, the best first.
std::vector<LeadingMean> bestFirst(std::vector<LeadingMean> means, const PartAnalysis& part);

/// Places in PartAnalysis::conditions, in the order in which tables and figures show them.
std::vector<std::size_t> shownOrder(const PartAnalysis& part);

} // namespace auricle
