#include "core/metrics/loudness/running_spectrum.h"

#include "core/dsp/fft.h"
#include "core/metrics/loudness/moore_tables.h"
#include "core/metrics/models.h"

#include <numbers>

namespace auricle {
namespace {

constexpr std::size_t kSamplesPerFrame = 48;
constexpr std::size_t kTransformSize = 32'768;
/// Room on either side of a block for half the ear filter and half the longest window.
constexpr std::size_t kMargin = 4096;
constexpr std::size_t kTilesPerBlock =
    (kTransformSize - 2 * kMargin) / (kTileFrames * kSamplesPerFrame);
constexpr std::array<std::size_t, 3> kDecimations{16, 4, 1};

struct SpectrumWindow {
    std::size_t lengthMs;
    double fromHz;
    double toHz;
};

constexpr std::array<SpectrumWindow, 6> kWindows{{{64, 10, 80},
                                                  {32, 80, 500},
                                                  {16, 500, 1250},
                                                  {8, 1250, 2540},
                                                  {4, 2540, 4050},
                                                  {2, 4050, 15'001}}};

struct Component {
    double hertz;
    double widthHz;
};

/// Divides the stretch that a window's bins of a 4096-point transform would cover. The pieces are
/// about a third of an auditory filter wide, within 0.5 to 0.8 of the window's resolution.
std::vector<Component> componentsOf(const SpectrumWindow& window) {
    constexpr double kBinHz = kLoudnessRateHz / 4096.0;
    const double from = (std::ceil(window.fromHz / kBinHz) - 0.5) * kBinHz;
    const double to = (std::ceil(window.toHz / kBinHz) - 0.5) * kBinHz;
    const double resolutionHz = 1000 / static_cast<double>(window.lengthMs);
    std::vector<double> edges{from};
    while (edges.back() < to) {
        edges.push_back(edges.back() + std::clamp(0.35 * moore::erbHz(edges.back()),
                                                  0.5 * resolutionHz, 0.8 * resolutionHz));
    }
    const double squeeze = (to - from) / (edges.back() - from);
    std::vector<Component> components(edges.size() - 1);
    for (std::size_t index = 0; index < components.size(); ++index) {
        components[index] = {from + squeeze * ((edges[index] + edges[index + 1]) / 2 - from),
                             squeeze * (edges[index + 1] - edges[index])};
    }
    return components;
}

/// Scaled so that the squared outputs for a tone add up to its intensity.
CentredFilters hannFilters(const SpectrumWindow& window, std::size_t decimation) {
    const std::vector<Component> components = componentsOf(window);
    const std::size_t reach = window.lengthMs * kSamplesPerFrame / decimation / 2;
    const double rateHz = kLoudnessRateHz / static_cast<double>(decimation);
    const double windowEnergy = 0.75 * static_cast<double>(reach);
    return {components.size(), reach, [&](std::size_t index, std::size_t offset) {
                const auto [hertz, widthHz] = components[index];
                const double turns = std::numbers::pi * static_cast<double>(offset);
                const double scale = std::sqrt(2 * widthHz / (rateHz * windowEnergy));
                return std::polar(scale / kReferencePascals *
                                      (1 + std::cos(turns / static_cast<double>(reach))) / 2,
                                  2 * turns * hertz / rateHz);
            }};
}

/// The gain at each bin of a 4097-tap filter, Hamming-windowed and without delay.
std::vector<double> designEar(SoundField field) {
    constexpr std::size_t kReach = 2048;
    std::vector<Point> gainsDb;
    for (const auto& [hertz, freeDb, diffuseDb, middleDb] : moore::kEarGains) {
        const std::array outerDb{freeDb, diffuseDb, 0.0};
        gainsDb.push_back({hertz, middleDb + outerDb.at(static_cast<std::size_t>(field))});
    }
    const CubicSpline spline(std::move(gainsDb));
    Spectrum response(kTransformSize / 2 + 1);
    for (std::size_t bin = 0; bin < response.size(); ++bin) {
        response[bin] =
            gainFromDb(spline(static_cast<double>(bin) * kLoudnessRateHz / kTransformSize));
    }
    RealFft fft(kTransformSize);
    std::vector<double> taps = fft.inverse(response);
    for (std::size_t index = 0; index < taps.size(); ++index) {
        const auto offset = static_cast<double>(std::min(index, kTransformSize - index));
        taps[index] *=
            offset > kReach ? 0 : 0.54 + 0.46 * std::cos(std::numbers::pi * offset / kReach);
    }
    std::vector<double> gains(response.size());
    std::ranges::transform(fft.forward(taps), gains.begin(), [](auto bin) { return bin.real(); });
    return gains;
}

template <SoundField Field>
const std::vector<double>& earOf() {
    static const std::vector<double> gains = designEar(Field);
    return gains;
}

/// A branch at a lower rate fades out over the top fifth of its band, far above its windows' bins.
std::vector<float> branchGains(SoundField field, std::size_t decimation) {
    constexpr std::array kEars{earOf<SoundField::Free>, earOf<SoundField::Diffuse>,
                               earOf<SoundField::Eardrum>};
    const std::vector<double>& ear = kEars.at(static_cast<std::size_t>(field))();
    std::vector<float> gains(kTransformSize / decimation / 2 + 1);
    for (std::size_t bin = 0; bin < gains.size(); ++bin) {
        const double intoFade =
            5 * static_cast<double>(bin) / static_cast<double>(gains.size() - 1) - 4;
        const double fade =
            decimation > 1 && intoFade > 0 ? (1 + std::cos(std::numbers::pi * intoFade)) / 2 : 1;
        gains[bin] = static_cast<float>(fade * ear[bin] / kTransformSize);
    }
    return gains;
}

} // namespace

const std::vector<double>& RunningSpectrum::componentsHz() {
    static const std::vector<double> frequencies = [] {
        std::vector<double> list;
        for (const SpectrumWindow& window : kWindows) {
            std::ranges::transform(componentsOf(window), std::back_inserter(list),
                                   &Component::hertz);
        }
        return list;
    }();
    return frequencies;
}

RunningSpectrum::RunningSpectrum(SoundField field)
    : m_pending(kMargin),
      m_fft(kTransformSize),
      m_real(componentsHz().size()),
      m_imaginary(componentsHz().size()) {
    for (const std::size_t decimation : kDecimations) {
        m_branches.push_back({branchGains(field, decimation),
                              InverseRealFft(kTransformSize / decimation),
                              HoppedSignal(kSamplesPerFrame / decimation)});
    }
    static const std::vector<CentredFilters> windows = [] {
        std::vector<CentredFilters> list;
        list.reserve(kWindows.size());
        for (const SpectrumWindow& window : kWindows) {
            list.push_back(hannFilters(window, kDecimations[list.size() / 2]));
        }
        return list;
    }();
    m_windows = windows;
}

void RunningSpectrum::push(std::span<const float> pascals, std::vector<Tile>& intensities) {
    m_samples += std::ssize(pascals);
    m_pending.insert(m_pending.end(), pascals.begin(), pascals.end());
    while (m_pending.size() >= kTransformSize) {
        analyseBlock(kTilesPerBlock, intensities);
    }
}

std::int64_t RunningSpectrum::finish(std::vector<Tile>& intensities) {
    constexpr std::size_t kTileSamples = kTileFrames * kSamplesPerFrame;
    for (std::size_t left = (m_pending.size() - kMargin + kTileSamples - 1) / kTileSamples;
         left > 0; left -= std::min(left, kTilesPerBlock)) {
        m_pending.resize(kTransformSize);
        analyseBlock(std::min(left, kTilesPerBlock), intensities);
    }
    return static_cast<std::int64_t>(m_samples / kSamplesPerFrame);
}

void RunningSpectrum::analyseBlock(std::size_t tiles, std::vector<Tile>& intensities) {
    std::copy_n(m_pending.begin(), kTransformSize, m_fft.input().begin());
    m_pending.erase(m_pending.begin(), m_pending.begin() + (kTransformSize - 2 * kMargin));
    const std::span<const Bin> spectrum = m_fft.run();
    for (auto& [gains, fft, signal] : m_branches) {
        std::ranges::transform(spectrum, gains, fft.input().begin(), std::multiplies());
        signal.assign(fft.run());
    }

    for (std::size_t tile = 0; tile < tiles; ++tile) {
        const std::size_t centre = kMargin + tile * kTileFrames * kSamplesPerFrame;
        std::size_t first = 0;
        for (std::size_t window = 0; window < kWindows.size(); ++window) {
            m_windows[window].apply(
                m_branches[window / 2].signal, centre / kDecimations[window / 2],
                std::span(m_real).subspan(first), std::span(m_imaginary).subspan(first));
            first += m_windows[window].size();
        }
        intensities.resize(intensities.size() + m_real.size());
        findPowers(m_real, m_imaginary, std::span(intensities).last(m_real.size()));
    }
}

} // namespace auricle
