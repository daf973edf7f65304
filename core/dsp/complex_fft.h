#pragma once

#include <complex>
#include <span>

namespace auricle {

/// The forward transform, unscaled. FFTW plans it in a twentieth of the time that a real one takes,
/// so it is the quicker way for a few short transforms.
void transformInPlace(std::span<std::complex<double>> values);

} // namespace auricle
