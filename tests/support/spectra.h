#pragma once

#include "core/dsp/sound.h"

#include <complex>
#include <filesystem>

/// Plain spectral arithmetic, apart from the product's own.
namespace auricle::test {

std::filesystem::path earphoneData(const std::filesystem::path& name);

/// The mean of |H|² around 1000 * 2^(n/6) Hz in dB, for n from `first` to `last`: 100 Hz to 10 kHz.
std::vector<double> sixthOctaveLevels(const Sound& sound, int channel, int first = -20,
                                      int last = 20);

/// Half the range of a - b, so that a common gain does not count.
double shapeDifferenceDb(std::span<const double> a, std::span<const double> b = {});

/// A single DFT term.
std::complex<double> responseAt(const Sound& sound, int channel, double hertz);

} // namespace auricle::test
