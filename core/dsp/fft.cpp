#include "core/dsp/fft.h"

#include <fftw3.h>

#include <algorithm>
#include <bit>
#include <cassert>
#include <mutex>

namespace auricle {
namespace {

/// Only FFTW's execute functions are thread-safe.
std::mutex plannerMutex;

void destroyPlan(fftw_plan plan) {
    const std::scoped_lock lock(plannerMutex);
    fftw_destroy_plan(plan);
}

using FftwPlan = std::unique_ptr<fftw_plan_s, void (*)(fftw_plan)>;

template <typename T>
using FftwBuffer = std::unique_ptr<T, decltype(&fftw_free)>;

template <typename T>
FftwBuffer<T> allocateAligned(std::size_t count) {
    FftwBuffer<T> buffer(static_cast<T*>(fftw_malloc(count * sizeof(T))), &fftw_free);
    if (!buffer) {
        throw std::bad_alloc();
    }
    return buffer;
}

} // namespace

struct RealFft::Plans {
    FftwBuffer<double> time;
    FftwBuffer<std::complex<double>> bins;
    FftwPlan forward{nullptr, destroyPlan};
    FftwPlan inverse{nullptr, destroyPlan};
};

RealFft::RealFft(std::size_t size)
    : m_size(size),
      m_plans(std::make_unique<Plans>(Plans{allocateAligned<double>(size),
                                            allocateAligned<std::complex<double>>(size / 2 + 1)})) {
    auto* const bins = reinterpret_cast<fftw_complex*>(m_plans->bins.get());
    const auto points = static_cast<int>(size);
    const std::scoped_lock lock(plannerMutex);
    // Measured plans give different last bits from run to run.
    m_plans->forward.reset(fftw_plan_dft_r2c_1d(points, m_plans->time.get(), bins, FFTW_ESTIMATE));
    m_plans->inverse.reset(fftw_plan_dft_c2r_1d(points, bins, m_plans->time.get(), FFTW_ESTIMATE));
}

RealFft::~RealFft() = default;

std::size_t RealFft::fastSize(std::size_t minimum) {
    const std::size_t power = std::bit_ceil(std::max<std::size_t>(minimum, 16));
    for (const std::size_t eighths : {5, 6}) {
        if (power / 8 * eighths >= minimum) {
            return power / 8 * eighths;
        }
    }
    return power;
}

Spectrum RealFft::forward(std::span<const double> signal) {
    assert(signal.size() <= m_size);
    double* const time = m_plans->time.get();
    std::fill(std::ranges::copy(signal, time).out, time + m_size, 0.0);
    fftw_execute(m_plans->forward.get());
    return {m_plans->bins.get(), m_plans->bins.get() + m_size / 2 + 1};
}

std::vector<double> RealFft::inverse(const Spectrum& spectrum) {
    assert(spectrum.size() == m_size / 2 + 1);
    const double scale = 1.0 / static_cast<double>(m_size);
    std::ranges::transform(spectrum, m_plans->bins.get(),
                           [scale](std::complex<double> bin) { return bin * scale; });
    fftw_execute(m_plans->inverse.get());
    return {m_plans->time.get(), m_plans->time.get() + m_size};
}

} // namespace auricle
