#pragma once

#include <complex>
#include <memory>
#include <span>

struct fftwf_plan_s;

namespace auricle {

/// A single-precision transform with its own buffers, for the inner loops of the ear models. It
/// does not scale, and may overwrite its input. Use one object per thread.
/// Real to complex runs forwards, and the other two kinds backwards.
template <typename In, typename Out>
class FloatFft {
public:
    explicit FloatFft(std::size_t size);

    /// Zero at first. The spectrum of a real signal has `size / 2 + 1` bins.
    std::span<In> input() { return {m_input.get(), m_inputSize}; }
    std::span<const Out> run();

private:
    std::size_t m_inputSize;
    std::size_t m_outputSize;
    std::unique_ptr<In, void (*)(void*)> m_input;
    std::unique_ptr<Out, void (*)(void*)> m_output;
    std::unique_ptr<fftwf_plan_s, void (*)(fftwf_plan_s*)> m_plan;
};

using Bin = std::complex<float>;
using ForwardRealFft = FloatFft<float, Bin>;
using InverseRealFft = FloatFft<Bin, float>;
using InverseComplexFft = FloatFft<Bin, Bin>;

} // namespace auricle
