#pragma once

#include "audio/material.h"
#include "core/size_limits.h"

#include <array>
#include <atomic>
#include <optional>
#include <span>

namespace auricle {

/// BS.1534-3 section 5.3.
constexpr Seconds kFadeLength{0.005};

/// Material as the audio thread holds it, with what that thread reports back.
struct Deck {
    explicit Deck(Material loaded) : material(std::move(loaded)) {}

    const Material material;
    std::array<std::atomic<FrameIndex>, limits::kMaxGradedSignals + 1> framesAtFullLevel{};
    std::atomic<FrameIndex> position = 0;
    std::atomic<bool> playing = false;
    /// The audio thread will not touch this deck again, so its owner may free it.
    std::atomic<bool> retired = false;
};

struct TransportCommand {
    enum class Kind { Load, Play, TogglePause, Pause, Seek, SetLoop, SetGain };

    Kind kind = Kind::Pause;
    Deck* deck = nullptr;
    std::size_t signal = 0;
    FrameIndex frame = 0;
    std::optional<IndexRange> loop{};
    float gain = 1;
};

/// The audio thread's half of the Player. Whatever would break the waveform waits for a fade to
/// silence and is followed by a fade in, while the position runs on. After construction nothing
/// here allocates, locks or throws.
class Transport {
public:
    Transport(int rateHz, int channels);

    void apply(const TransportCommand& command) noexcept;
    /// Fills whole interleaved frames. The result does not depend on how calls divide them.
    void render(std::span<float> output) noexcept;
    bool isPlaying() const noexcept { return m_current.playing; }

private:
    struct Setting {
        Deck* deck = nullptr;
        std::size_t signal = 0;
        bool playing = false;
        std::optional<IndexRange> loop{};
        float gain = 1;
    };

    void load(Deck* deck);
    void setLoop(std::optional<IndexRange> loop);
    void adoptWanted();
    void reachEnd();
    FrameIndex endUnder(const Setting& setting) const;
    void writeFrame(std::span<float> frame) const;

    std::size_t m_channels;
    /// From exactly 0 to exactly 1.
    std::vector<float> m_fadeGains;
    FrameIndex m_fadeStep = 0;
    FrameIndex m_position = 0;

    Setting m_current;
    Setting m_wanted;
    std::optional<FrameIndex> m_wantedPosition;
    /// Fading out, so that the wanted setting can take over.
    bool m_changing = false;
};

} // namespace auricle
