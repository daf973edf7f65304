#pragma once

#include "core/earphones/deconvolution.h"
#include "core/earphones/inverse_filter.h"

namespace auricle {

/// What the terminal and the window say of the earphone method's steps.

/// A line for each ear.
std::string describeMeasurement(const Deconvolution& measurement);
std::vector<std::string> describeInverse(const InverseFilter& filter);
/// From its distance in each excerpt.
std::string describeControl(std::span<const double> distancesDb);

} // namespace auricle
