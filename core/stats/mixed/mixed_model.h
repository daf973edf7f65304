#pragma once

#include "core/job.h"
#include "core/stats/anova.h"
#include "core/stats/panel.h"
#include "core/stats/summary.h"

#include <map>

namespace auricle {

enum class RandomTerm { Listener, Item, ListenerCondition, ItemCondition, ListenerItem, Residual };

constexpr std::array<std::pair<std::string_view, RandomTerm>, 6> kRandomTerms{
    {{"listener", RandomTerm::Listener},
     {"item", RandomTerm::Item},
     {"listener:condition", RandomTerm::ListenerCondition},
     {"item:condition", RandomTerm::ItemCondition},
     {"listener:item", RandomTerm::ListenerItem},
     {"residual", RandomTerm::Residual}}};

/// A value whose error follows Student's t.
struct Estimate {
    double value = 0;
    double standardError = 0;
    double df = 1;

    Interval interval(double confidence) const;
    /// Two-sided, for a true value of zero.
    double p() const;
};

struct MarginalMean {
    /// Its place in the panel.
    std::size_t condition = 0;
    std::size_t votes = 0;
    Estimate estimate{};
    /// Conditions that share a letter were not shown to differ.
    std::string letters{};
};

/// Condition `a` minus condition `b`, by their places in the panel.
struct MarginalDifference {
    std::size_t a = 0;
    std::size_t b = 0;
    Estimate estimate{};
    double adjustedP = 1;
};

/// score ~ condition + (1|listener) + (1|item) + (1|listener:condition) + (1|item:condition)
/// + (1|listener:item), by REML, with Satterthwaite's degrees of freedom.
struct MixedModel {
    std::size_t votes = 0;
    std::size_t listeners = 0;
    std::size_t items = 0;
    /// Without the terms that the design cannot tell from another.
    std::map<RandomTerm, double> variances{};
    double remlCriterion = 0;
    /// That all conditions are alike; nothing if there is only one.
    std::optional<FTest> test{};
    std::vector<MarginalMean> means{};
    /// Their p is not adjusted yet.
    std::vector<MarginalDifference> pairs{};

    /// The share of listeners × items × conditions that has a vote.
    double coverage() const;
    const MarginalMean* find(std::size_t condition) const;
};

struct MixedFit {
    std::optional<MixedModel> model{};
    /// A clause, if there is no model.
    std::string whyNot{};
};

/// The pairs grow with the square; beyond this, no correction would leave a test any power.
constexpr std::size_t kMostContrastedConditions = 100;

/// Fits the votes on the marked conditions.
MixedFit fitMixedModel(const Panel& panel, const std::vector<bool>& conditions, const Job& job);

} // namespace auricle
