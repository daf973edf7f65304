#include "audio/transport.h"

#include <algorithm>
#include <numbers>

namespace auricle {

Transport::Transport(int rateHz, int channels)
    : m_channels(channels), m_fadeGains(toFrames(kFadeLength, rateHz) + 1) {
    const auto steps = static_cast<double>(m_fadeGains.size() - 1);
    for (std::size_t step = 0; step < m_fadeGains.size(); ++step) {
        const double angle = std::numbers::pi * static_cast<double>(step) / steps;
        m_fadeGains[step] = static_cast<float>((1 - std::cos(angle)) / 2);
    }
}

void Transport::apply(const TransportCommand& command) noexcept {
    using Kind = TransportCommand::Kind;
    switch (command.kind) {
    case Kind::SetLoop:
        setLoop(command.loop);
        return;
    case Kind::Load:
        load(command.deck);
        break;
    case Kind::Play:
        m_wanted.signal = command.signal;
        m_wanted.playing = true;
        break;
    case Kind::TogglePause:
        m_wanted.playing = !m_wanted.playing;
        break;
    case Kind::Pause:
        m_wanted.playing = false;
        break;
    case Kind::Seek:
        m_wantedPosition = command.frame;
        break;
    case Kind::SetGain:
        m_wanted.gain = command.gain;
        break;
    }
    m_changing = true;
}

void Transport::load(Deck* deck) {
    if (m_wanted.deck && m_wanted.deck != m_current.deck) {
        m_wanted.deck->retired = true;
    }
    m_wanted = {.deck = deck, .gain = m_wanted.gain};
    m_wantedPosition = 0;
}

void Transport::setLoop(std::optional<IndexRange> loop) {
    m_wanted.loop = loop;
    if (m_changing || !m_current.playing) {
        m_changing = true;
        return;
    }
    // Playback goes on unbroken if it is inside the new loop with room left to fade at its end.
    const bool inside = !loop || loop->contains(m_position);
    if (inside && endUnder(m_wanted) - m_position >= m_fadeStep) {
        m_current.loop = loop;
    } else {
        m_changing = true;
    }
}

void Transport::adoptWanted() {
    if (m_current.deck && m_current.deck != m_wanted.deck) {
        m_current.deck->retired = true;
    }
    m_current = m_wanted;
    m_position = m_wantedPosition.value_or(m_position);
    m_wantedPosition.reset();
    m_changing = false;
    if (m_current.loop && !m_current.loop->contains(m_position)) {
        m_position = m_current.loop->begin;
    }
    // Paused on the very last frame, the next start would have nothing left to play.
    if (m_current.deck && !m_current.playing && m_position >= endUnder(m_current)) {
        m_position = 0;
    }
}

void Transport::reachEnd() {
    m_position = m_current.loop ? m_current.loop->begin : 0;
    m_current.playing = m_wanted.playing = m_current.loop.has_value();
}

FrameIndex Transport::endUnder(const Setting& setting) const {
    return setting.loop ? setting.loop->end : m_current.deck->material.front()->frames();
}

void Transport::writeFrame(std::span<float> frame) const {
    const Sound& sound = *m_current.deck->material[m_current.signal];
    const float gain = m_fadeGains[m_fadeStep] * m_current.gain;
    if (sound.channels() == 1) {
        frame[0] = frame[1] = gain * sound.at(m_position, 0);
        return;
    }
    for (int channel = 0; channel < sound.channels(); ++channel) {
        frame[channel] = gain * sound.at(m_position, channel);
    }
}

void Transport::render(std::span<float> output) noexcept {
    const FrameIndex fullLevel = std::ssize(m_fadeGains) - 1;
    std::ranges::fill(output, 0.0F);

    for (; output.size() >= m_channels; output = output.subspan(m_channels)) {
        // The end of the material is always reached in silence, so a change is taken up first.
        if (m_changing && m_fadeStep == 0) {
            adoptWanted();
        }
        if (m_current.playing && m_position >= endUnder(m_current)) {
            reachEnd();
        }
        if (!m_current.playing) {
            break;
        }
        const FrameIndex framesAfterThis = endUnder(m_current) - m_position - 1;
        m_fadeStep =
            m_changing ? m_fadeStep - 1 : std::min({m_fadeStep + 1, fullLevel, framesAfterThis});
        writeFrame(output.first(m_channels));
        ++m_position;
        if (m_fadeStep == fullLevel) {
            m_current.deck->framesAtFullLevel[m_current.signal].fetch_add(
                1, std::memory_order_relaxed);
        }
    }
    if (m_current.deck) {
        m_current.deck->position = m_position;
        m_current.deck->playing = m_current.playing;
    }
}

} // namespace auricle
