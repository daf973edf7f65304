#include "core/dsp/convolution.h"

#include "core/dsp/fft.h"

#include <algorithm>
#include <cassert>

namespace auricle {

std::vector<double> convolve(std::span<const double> signal, std::span<const double> kernel) {
    assert(!signal.empty() && !kernel.empty());
    std::vector<double> result(signal.size() + kernel.size() - 1);

    // Overlap-add; blocks of about eight kernels keep the overlap small and the data in cache.
    const std::size_t fftSize = RealFft::fastSize(std::min(8 * kernel.size(), result.size()));
    const std::size_t hop = fftSize - kernel.size() + 1;
    RealFft fft(fftSize);
    const Spectrum response = fft.forward(kernel);

    for (std::size_t start = 0; start < signal.size(); start += hop) {
        Spectrum bins = fft.forward(signal.subspan(start, std::min(hop, signal.size() - start)));
        std::ranges::transform(bins, response, bins.begin(), std::multiplies());
        const std::vector<double> block = fft.inverse(bins);
        for (std::size_t index = 0; index < std::min(fftSize, result.size() - start); ++index) {
            result[start + index] += block[index];
        }
    }
    return result;
}

} // namespace auricle
