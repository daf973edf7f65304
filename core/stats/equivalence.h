#pragma once

#include "core/stats/analysis.h"

namespace auricle {

/// Schuirmann's two one-sided tests, that the true value lies within ±margin.
EquivalenceTest testEquivalence(const Estimate& difference, double margin, double alpha);

/// Tests each system against the reference, or against zero where scores are differences already,
/// and against each other. Does nothing without a margin in the options.
void addEquivalence(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                    const Job& job);

/// For an unbiased listener who hears A, B and X as independent observations. 0 at or below chance,
/// and nothing for a share of 1.
std::optional<double> abxSensitivity(double shareRight);

/// How well each condition of an ABX test can at most be told from the reference.
void addDetectability(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                      const Job& job);

} // namespace auricle
