#include "core/dsp/convolution.h"

#include "core/dsp/fft.h"

#include <algorithm>
#include <cassert>

namespace auricle {
namespace {

/// Calls `put(n, value)` for the wanted samples of the convolution with `sampleAt(0 to length)`.
template <typename SampleAt, typename Put>
void overlapAndSave(FrameIndex length, SampleAt sampleAt, std::span<const double> kernel,
                    IndexRange wanted, Put put) {
    // Blocks of about five kernels keep the overlap small and the data in cache.
    const FrameIndex overlap = std::ssize(kernel) - 1;
    RealFft fft(RealFft::fastSize(std::min(5 * std::ssize(kernel), wanted.length() + overlap)));
    const Spectrum response = fft.forward(kernel);
    const std::span<double> block = fft.samples();
    const FrameIndex hop = std::ssize(block) - overlap;
    for (FrameIndex start = wanted.begin; start < wanted.end; start += hop) {
        const FrameIndex origin = start - overlap;
        if (origin < 0 || start + hop > length) {
            std::ranges::fill(block, 0);
        }
        for (FrameIndex n = std::max<FrameIndex>(origin, 0); n < std::min(start + hop, length);
             ++n) {
            block[n - origin] = sampleAt(n);
        }
        fft.convolveInPlace(response);
        for (FrameIndex n = start; n < std::min(start + hop, wanted.end); ++n) {
            put(n, block[n - origin]);
        }
    }
}

} // namespace

std::vector<double> convolve(std::span<const double> signal, std::span<const double> kernel) {
    assert(!signal.empty() && !kernel.empty());
    std::vector<double> result(signal.size() + kernel.size() - 1);
    overlapAndSave(
        std::ssize(signal), [&](FrameIndex n) { return signal[n]; }, kernel,
        {0, std::ssize(result)}, [&](FrameIndex n, double value) { result[n] = value; });
    return result;
}

void convolveChannel(const Sound& sound, std::span<const double> kernel, FrameIndex skipped,
                     Sound& out, int channel) {
    const int own = channel % sound.channels();
    overlapAndSave(
        sound.frames(), [&](FrameIndex n) { return sound.at(n, own); }, kernel,
        {skipped, skipped + out.frames()},
        [&](FrameIndex n, double value) {
            out.at(n - skipped, channel) = static_cast<float>(value);
        });
}

} // namespace auricle
