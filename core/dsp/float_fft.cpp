#include "core/dsp/float_fft.h"

#include <fftw3.h>

#include <algorithm>
#include <mutex>

namespace auricle {
namespace {

/// Only FFTW's execute functions are thread-safe.
std::mutex floatPlannerMutex;

void destroyFloatPlan(fftwf_plan plan) {
    const std::scoped_lock lock(floatPlannerMutex);
    fftwf_destroy_plan(plan);
}

template <typename T>
T* allocateZeros(std::size_t count) {
    auto* const values = static_cast<T*>(fftwf_malloc(count * sizeof(T)));
    if (!values) {
        throw std::bad_alloc();
    }
    std::uninitialized_fill_n(values, count, T{});
    return values;
}

fftwf_complex* asFftw(Bin* bins) {
    return reinterpret_cast<fftwf_complex*>(bins);
}

// Measured plans take long to make, and give different last bits from run to run.
constexpr unsigned kPlanFlags = FFTW_ESTIMATE | FFTW_DESTROY_INPUT;

fftwf_plan makePlan(int size, float* in, Bin* out) {
    return fftwf_plan_dft_r2c_1d(size, in, asFftw(out), kPlanFlags);
}

fftwf_plan makePlan(int size, Bin* in, float* out) {
    return fftwf_plan_dft_c2r_1d(size, asFftw(in), out, kPlanFlags);
}

fftwf_plan makePlan(int size, Bin* in, Bin* out) {
    return fftwf_plan_dft_1d(size, asFftw(in), asFftw(out), FFTW_BACKWARD, kPlanFlags);
}

} // namespace

template <typename In, typename Out>
FloatFft<In, Out>::FloatFft(std::size_t size)
    : m_inputSize(std::is_same_v<Out, float> ? size / 2 + 1 : size),
      m_outputSize(std::is_same_v<In, float> ? size / 2 + 1 : size),
      m_input(allocateZeros<In>(m_inputSize), fftwf_free),
      m_output(allocateZeros<Out>(m_outputSize), fftwf_free),
      m_plan(nullptr, destroyFloatPlan) {
    const std::scoped_lock lock(floatPlannerMutex);
    m_plan.reset(makePlan(static_cast<int>(size), m_input.get(), m_output.get()));
}

template <typename In, typename Out>
std::span<const Out> FloatFft<In, Out>::run() {
    fftwf_execute(m_plan.get());
    return {m_output.get(), m_outputSize};
}

template class FloatFft<float, Bin>;
template class FloatFft<Bin, float>;
template class FloatFft<Bin, Bin>;

} // namespace auricle
