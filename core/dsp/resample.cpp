#include "core/dsp/resample.h"

#include "core/error.h"

#include <soxr.h>

namespace auricle {

Sound resample(const Sound& sound, int rateHz) {
    if (sound.rateHz() == rateHz) {
        return sound;
    }
    Sound converted(rateHz, sound.channels(), toFrames(sound.duration(), rateHz));
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_VHQ, 0);
    const soxr_error_t error = soxr_oneshot(
        sound.rateHz(), rateHz, sound.channels(), sound.samples().data(), sound.frames(), nullptr,
        converted.samples().data(), converted.frames(), nullptr, nullptr, &quality, nullptr);
    if (error) {
        fail("Cannot resample from {} to {} Hz: {}.", sound.rateHz(), rateHz, error);
    }
    return converted;
}

ResampledSource::ResampledSource(SoundSource& source, int rateHz)
    : m_source(source), m_shape(source.shape()), m_converter(nullptr, soxr_delete) {
    if (m_shape.rateHz == rateHz) {
        return;
    }
    soxr_error_t error = nullptr;
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
    m_converter.reset(
        soxr_create(m_shape.rateHz, rateHz, m_shape.channels, &error, nullptr, &quality, nullptr));
    if (error) {
        fail("Cannot resample from {} to {} Hz: {}.", m_shape.rateHz, rateHz, error);
    }
    m_shape.expectedFrames = toFrames(toSeconds(m_shape.expectedFrames, m_shape.rateHz), rateHz);
    m_shape.rateHz = rateHz;
    m_block.resize(kBlockFrames * m_shape.channels);
}

std::span<const float> ResampledSource::next() {
    if (!m_converter) {
        return m_source.next();
    }
    std::size_t made = 0;
    do {
        if (m_unread.empty() && !m_sourceEnded) {
            m_unread = m_source.next();
            m_sourceEnded = m_unread.empty();
        }
        // A null input asks for what the filter still holds.
        std::size_t used = 0;
        if (const soxr_error_t error = soxr_process(
                m_converter.get(), m_sourceEnded ? nullptr : m_unread.data(),
                m_unread.size() / m_shape.channels, &used, m_block.data(), kBlockFrames, &made)) {
            fail("Cannot resample to {} Hz: {}.", m_shape.rateHz, error);
        }
        m_unread = m_unread.subspan(used * m_shape.channels);
    } while (made == 0 && !m_sourceEnded);
    return std::span(m_block).first(made * m_shape.channels);
}

} // namespace auricle
