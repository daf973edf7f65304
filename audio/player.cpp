#include "audio/player.h"

#include <boost/lockfree/spsc_queue.hpp>

#include <algorithm>
#include <cassert>
#include <deque>

namespace auricle {

struct Player::Queue {
    boost::lockfree::spsc_queue<TransportCommand, boost::lockfree::capacity<256>> toAudioThread;
    /// What did not fit while the device stalled. Dropping it could play the wrong signal.
    std::deque<TransportCommand> waiting;

    void forwardWaiting() {
        while (!waiting.empty() && toAudioThread.push(waiting.front())) {
            waiting.pop_front();
        }
    }
};

Player::Player(int rateHz, int channels)
    : m_rateHz(rateHz),
      m_channels(channels),
      m_queue(std::make_unique<Queue>()),
      m_transport(rateHz, channels) {
    assert(channels >= 2);
}

Player::~Player() = default;

void Player::load(Material material) {
    assert(!material.empty() && material.size() <= limits::kMaxGradedSignals + 1);
    assert(std::ranges::all_of(material, [&](const auto& sound) {
        return sound->rateHz() == m_rateHz && sound->channels() <= m_channels &&
               sound->frames() == material.front()->frames();
    }));
    tidyUp();
    send(
        {.kind = TransportCommand::Kind::Load, .deck = &m_decks.emplace_back(std::move(material))});
}

void Player::play(std::size_t signal) {
    if (!m_decks.empty() && signal < m_decks.back().material.size()) {
        send({.kind = TransportCommand::Kind::Play, .signal = signal});
    }
}

void Player::togglePause() {
    if (!m_decks.empty()) {
        send({.kind = TransportCommand::Kind::TogglePause});
    }
}

void Player::pause() {
    send({.kind = TransportCommand::Kind::Pause});
}

void Player::seek(Frames frame) {
    if (!m_decks.empty()) {
        send({.kind = TransportCommand::Kind::Seek,
              .frame = std::clamp<FrameIndex>(frame.value(), 0, materialFrames() - 1)});
    }
}

void Player::setLoop(std::optional<FrameRange> loop) {
    if (m_decks.empty()) {
        return;
    }
    TransportCommand command{.kind = TransportCommand::Kind::SetLoop};
    if (loop) {
        const FrameIndex begin =
            std::clamp<FrameIndex>(loop->begin.value(), 0, materialFrames() - 1);
        command.loop = {begin, std::clamp(loop->end.value(), begin + 1, materialFrames())};
    }
    send(command);
}

void Player::setGain(Gain gain) {
    send({.kind = TransportCommand::Kind::SetGain, .gain = static_cast<float>(gain.value())});
}

bool Player::isPlaying() const {
    return !m_decks.empty() && m_decks.back().playing;
}

Frames Player::position() const {
    return Frames(m_decks.empty() ? 0 : m_decks.back().position.load());
}

Seconds Player::listened(std::size_t signal) const {
    return toSeconds(m_decks.empty() ? 0 : m_decks.back().framesAtFullLevel.at(signal).load(),
                     m_rateHz);
}

void Player::tidyUp() {
    m_queue->forwardWaiting();
    m_decks.remove_if([](const Deck& deck) { return deck.retired.load(); });
}

bool Player::render(std::span<float> interleaved) noexcept {
    m_queue->toAudioThread.consume_all(
        [this](const TransportCommand& command) { m_transport.apply(command); });
    m_transport.render(interleaved);
    return m_transport.isPlaying();
}

void Player::send(const TransportCommand& command) {
    m_queue->waiting.push_back(command);
    m_queue->forwardWaiting();
}

FrameIndex Player::materialFrames() const {
    return m_decks.back().material.front()->frames();
}

} // namespace auricle
