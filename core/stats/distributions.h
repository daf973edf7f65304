#pragma once

#include "core/language.h"

#include <cstddef>

/// The one place that includes Boost.Math's distributions, which are slow to compile.
/// A "tail" is the probability of a value at least as large.
namespace auricle {

double studentQuantile(double probability, double degreesOfFreedom);
double studentTail(double t, double degreesOfFreedom);
/// Of a two-sided t-test at level `alpha`, where the true effect is so many standard errors.
double studentPower(double effect, double degreesOfFreedom, double alpha);
double normalQuantile(double probability);
double normalTail(double z);
double fisherTail(double f, double numeratorDf, double denominatorDf);
double chiSquaredTail(double chiSquared, double degreesOfFreedom);
/// Of `heads` among `tosses` of a fair coin.
double fairCoinTail(std::size_t heads, std::size_t tosses);
double binomialTail(std::size_t successes, std::size_t trials, double probability);
/// Clopper and Pearson's bound, which the true proportion lies below with probability `risk`.
double proportionLowerBound(std::size_t successes, std::size_t trials, double risk);
/// Of exactly `marked` among `draws` from `total` things, `totalMarked` of which are marked.
double hypergeometricProbability(std::size_t marked, std::size_t draws, std::size_t totalMarked,
                                 std::size_t total);

} // namespace auricle
