#pragma once

#include <complex>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace auricle {

using Spectrum = std::vector<std::complex<double>>;

/// A real transform of one size. Use one object per thread; any thread may construct one.
class RealFft {
public:
    explicit RealFft(std::size_t size);
    ~RealFft();

    /// The smallest size of at least `minimum` that transforms quickly.
    static std::size_t fastSize(std::size_t minimum);

    /// Pads `signal` with zeros and returns `size / 2 + 1` bins.
    Spectrum forward(std::span<const double> signal);
    /// Scaled so that it undoes `forward`.
    std::vector<double> inverse(const Spectrum& spectrum);

    /// The buffer that `convolveInPlace` works on. The other functions overwrite it.
    std::span<double> samples();
    /// Circularly, with the signal whose spectrum this is.
    void convolveInPlace(const Spectrum& response);

private:
    struct Plans;
    std::size_t m_size;
    std::unique_ptr<Plans> m_plans;
};

} // namespace auricle
