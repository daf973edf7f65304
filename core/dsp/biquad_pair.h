#pragma once

#include <array>
#include <span>

namespace auricle {

/// (b0 + b1 z^-1 + b2 z^-2) / (1 + a1 z^-1 + a2 z^-2).
struct Biquad {
    double b0;
    double b1;
    double b2;
    double a1;
    double a2;
};

/// Two sections in a row, in double precision so that their poles may lie very near 1.
class BiquadPair {
public:
    static constexpr std::size_t kBlockSamples = 8;
    using State = std::array<double, 4>;
    /// The samples of a block, and then the state.
    using Values = std::array<double, kBlockSamples + State().size()>;
    /// What each value before a block adds to those after it. In this form no sample has to wait
    /// for the one before.
    using BlockResponse = std::array<Values, Values().size()>;

    BiquadPair(const Biquad& first, const Biquad& second);

    /// Goes on from the last call. `out` may be `samples`.
    void process(std::span<const float> samples, std::span<float> out);

private:
    double step(double sample, State& state) const;

    std::array<Biquad, 2> m_sections;
    BlockResponse m_response{};
    State m_state{};
};

} // namespace auricle
