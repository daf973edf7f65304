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
    FrameIndex m_takeFrames;
    std::size_t m_size;
    ForwardRealFft m_forward;
    InverseRealFft m_inverse;
    std::vector<Bin> m_take;
};

} // namespace auricle
