#pragma once

#include "core/earphones/response.h"
#include "core/stimuli/stimulus.h"

namespace auricle {

/// The versions of excerpts that sound like an earphone when played over the monitor headphone.
/// They get its inverse filter only: the headphone itself supplies its response.
class EarphoneImitator {
public:
    /// The filter is at the excerpts' rate, and must outlive this.
    EarphoneImitator(const Sound& inverse, Fact description)
        : m_inverse(inverse), m_description(std::move(description)) {}

    /// Throws Error, naming `source`, if it is clipped or lacks one of the excerpts.
    std::vector<Stimulus> fromRecording(const Sound& recording, const std::string& source,
                                        std::span<const Stimulus* const> excerpts) const;
    Stimulus fromResponse(const Response& response, const Stimulus& excerpt) const;

private:
    /// `start` is where the excerpt begins in `corrected`, which has passed the inverse filter.
    Stimulus cut(const Sound& corrected, FrameIndex start, const Stimulus& excerpt,
                 const std::string& source, const ProcessingStep& origin) const;

    const Sound& m_inverse;
    Fact m_description;
};

/// How far the long-term spectrum of one sound strays from the other's, in sixth octaves and apart
/// from their levels. Bands in which the reference has next to nothing are left out.
double spectralDistanceDb(const Sound& reference, const Sound& test, Interval bandHz);

} // namespace auricle
