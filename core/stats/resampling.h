#pragma once

#include "core/random.h"
#include "core/stats/summary.h"

namespace auricle {

struct Resampling {
    /// Zero leaves out the bootstrap and the permutation tests.
    std::size_t resamples = 10'000;
    Seed seed = 1;

    /// With a stream of its own, so that a result does not depend on what else is computed.
    Resampling forUse(std::string_view name) const { return {resamples, deriveSeed(seed, name)}; }
};

struct BootstrapIntervals {
    Interval mean{};
    Interval median{};
};

/// Percentile intervals. The values rise, and there is at least one.
BootstrapIntervals bootstrap(std::span<const double> sorted, double confidence,
                             const Resampling& resampling);

/// The test of BS.1534-3 attachment 3: how often a random split of the pooled samples parts the
/// medians as far. Unlike the text, it counts both directions and ties; without ties, identical
/// samples would differ significantly. Both samples rise and are not empty.
double medianPermutationP(std::span<const double> sortedA, std::span<const double> sortedB,
                          const Resampling& resampling);

/// Two-sided, by turning the signs of paired differences. Exact if there are few enough.
double signFlipPermutationP(std::span<const double> differences, const Resampling& resampling);

} // namespace auricle
