#pragma once

/// The one place that includes Boost.Math's distributions, which are slow to compile.
namespace auricle {

double studentQuantile(double probability, double degreesOfFreedom);

} // namespace auricle
