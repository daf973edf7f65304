#include "core/dsp/fft.h"

#include "core/dsp/complex_fft.h"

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

void transformInPlace(std::span<std::complex<double>> values) {
    auto* const data = reinterpret_cast<fftw_complex*>(values.data());
    FftwPlan plan(nullptr, destroyPlan);
    {
        const std::scoped_lock lock(plannerMutex);
        plan.reset(fftw_plan_dft_1d(static_cast<int>(values.size()), data, data, FFTW_FORWARD,
                                    FFTW_ESTIMATE));
    }
    fftw_execute(plan.get());
}

/// Planning can take longer than transforming, so each direction waits until it is needed.
struct RealFft::Plans {
    int points;
    FftwBuffer<double> time;
    FftwBuffer<std::complex<double>> bins;
    FftwPlan forward{nullptr, destroyPlan};
    FftwPlan inverse{nullptr, destroyPlan};

    // Measured plans give different last bits from run to run, and overwrite the buffers.
    void runForward() {
        if (!forward) {
            const std::scoped_lock lock(plannerMutex);
            forward.reset(fftw_plan_dft_r2c_1d(points, time.get(), fftwBins(), FFTW_ESTIMATE));
        }
        fftw_execute(forward.get());
    }
    void runInverse() {
        if (!inverse) {
            const std::scoped_lock lock(plannerMutex);
            inverse.reset(fftw_plan_dft_c2r_1d(points, fftwBins(), time.get(), FFTW_ESTIMATE));
        }
        fftw_execute(inverse.get());
    }
    fftw_complex* fftwBins() const { return reinterpret_cast<fftw_complex*>(bins.get()); }
};

RealFft::RealFft(std::size_t size)
    : m_size(size),
      m_plans(std::make_unique<Plans>(Plans{static_cast<int>(size), allocateAligned<double>(size),
                                            allocateAligned<std::complex<double>>(size / 2 + 1)})) {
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
    m_plans->runForward();
    return {m_plans->bins.get(), m_plans->bins.get() + m_size / 2 + 1};
}

std::vector<double> RealFft::inverse(const Spectrum& spectrum) {
    assert(spectrum.size() == m_size / 2 + 1);
    const double scale = 1.0 / static_cast<double>(m_size);
    std::ranges::transform(spectrum, m_plans->bins.get(),
                           [scale](std::complex<double> bin) { return bin * scale; });
    m_plans->runInverse();
    return {m_plans->time.get(), m_plans->time.get() + m_size};
}

std::span<double> RealFft::samples() {
    return {m_plans->time.get(), m_size};
}

void RealFft::convolveInPlace(const Spectrum& response) {
    assert(response.size() == m_size / 2 + 1);
    const double scale = 1.0 / static_cast<double>(m_size);
    std::complex<double>* const bins = m_plans->bins.get();
    m_plans->runForward();
    // Written out, as std::complex checks each product for infinities.
    std::ranges::transform(
        response, std::span(bins, response.size()), bins, [scale](auto a, auto b) {
            return scale * std::complex(a.real() * b.real() - a.imag() * b.imag(),
                                        a.real() * b.imag() + a.imag() * b.real());
        });
    m_plans->runInverse();
}

} // namespace auricle
