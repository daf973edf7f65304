#pragma once

#include "core/dsp/sound_source.h"

#include "core/dsp/sample_kernels.h"
#include <array>
#include <optional>

namespace auricle {

/// The scale-invariant signal-to-distortion ratio of Le Roux and others (2019): over all channels
/// with one scale, and with the mean left in. It listens in while something else reads the sounds.
class SiSdr {
public:
    enum class Side { Reference, Test };

    /// Each side's interleaved samples in order; an empty block is its end. What one side is ahead
    /// is kept until the other has caught up.
    void add(Side side, std::span<const float> block);

    /// Over the length that both have. Infinite for a scaled copy, and nothing if one is silent.
    std::optional<double> ratioDb() const;

private:
    std::vector<float> m_ahead;
    std::size_t m_taken = 0;
    Side m_leader = Side::Reference;
    std::array<bool, 2> m_hasEnded{};
    /// Of the reference and the test signal.
    PairProducts m_sums;
};

/// Shows each block to `observe` on its way.
class ObservedSource : public SoundSource {
public:
    using Observer = std::function<void(std::span<const float>)>;

    ObservedSource(SoundSource& source, Observer observe)
        : m_source(source), m_observe(std::move(observe)) {}

    SoundShape shape() const override { return m_source.shape(); }
    std::span<const float> next() override {
        const std::span<const float> block = m_source.next();
        if (m_observe) {
            m_observe(block);
        }
        return block;
    }

private:
    SoundSource& m_source;
    Observer m_observe;
};

} // namespace auricle
