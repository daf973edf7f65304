#pragma once

#include "core/dsp/float_fft.h"
#include "core/dsp/sound.h"

#include <optional>

namespace auricle {

/// Finds excerpts in a recording of them, whatever the transducer has done to their spectrum.
class ExcerptFinder {
public:
    /// No excerpt may be longer than `longestExcerpt`.
    ExcerptFinder(const Sound& take, FrameIndex longestExcerpt);

    /// Where the excerpt, at the take's rate, begins in it; that may be before its start.
    std::optional<FrameIndex> find(const Sound& excerpt);

private:
    /// Correlates whitened signals with a stretch of the take, circularly.
    class Search {
    public:
        struct Peak {
            FrameIndex lag;
            bool isProminent;
        };

        /// Each of its samples stands for `step` frames.
        Search(FrameIndex leastFrames, FrameIndex step);

        /// Whatever exceeds the transform is left out.
        void lookIn(std::span<const float> stretch);
        Peak strongestPeakOf(std::span<const float> excerpt);

    private:
        void whiten(std::span<const float> samples, std::span<Bin> spectrum);

        FrameIndex m_step;
        ForwardRealFft m_forward;
        InverseRealFft m_inverse;
        std::vector<Bin> m_stretch;
        FrameIndex m_stretchFrames = 0;
    };

    /// The sum of its channels.
    std::vector<float> m_take;
    FrameIndex m_longestExcerpt;
    Search m_coarse;
    Search m_nearby;
    std::optional<Search> m_everywhere;
};

} // namespace auricle
