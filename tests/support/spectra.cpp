#include "tests/support/spectra.h"

#include "core/dsp/fft.h"
#include "tests/support/files.h"

#include <algorithm>
#include <bit>
#include <numbers>

namespace auricle::test {

std::filesystem::path earphoneData(const std::filesystem::path& name) {
    return referenceData() / "ear/earphones" / name;
}

std::vector<double> sixthOctaveLevels(const Sound& sound, int channel, int first, int last) {
    const std::size_t size =
        std::bit_ceil<std::size_t>(std::max<FrameIndex>(sound.frames(), 200'000));
    const Spectrum spectrum = RealFft(size).forward(sound.channel(channel));
    const auto binAbove = [&](double step) {
        return static_cast<std::size_t>(
            std::ceil(1000 * std::exp2(step / 6) * static_cast<double>(size) / sound.rateHz()));
    };
    std::vector<double> levels;
    for (int step = first; step <= last; ++step) {
        const std::size_t begin = binAbove(step - 0.5);
        const std::size_t end = binAbove(step + 0.5);
        double sum = 0;
        for (std::size_t bin = begin; bin < end; ++bin) {
            sum += std::norm(spectrum[bin]);
        }
        levels.push_back(10 * std::log10(sum / static_cast<double>(end - begin)));
    }
    return levels;
}

double shapeDifferenceDb(std::span<const double> a, std::span<const double> b) {
    std::vector<double> differences(a.begin(), a.end());
    std::ranges::transform(differences, b, differences.begin(), std::minus());
    return (std::ranges::max(differences) - std::ranges::min(differences)) / 2;
}

std::complex<double> responseAt(const Sound& sound, int channel, double hertz) {
    std::complex<double> sum;
    for (FrameIndex frame = 0; frame < sound.frames(); ++frame) {
        sum += std::polar(1.0, -2 * std::numbers::pi * hertz *
                                   toSeconds(frame, sound.rateHz()).count()) *
               static_cast<double>(sound.at(frame, channel));
    }
    return sum;
}

} // namespace auricle::test
