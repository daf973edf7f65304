#pragma once

#include "audio/transport.h"

#include <list>

namespace auricle {

/// Plays one of several signals and switches between them without a click or a cue.
///
/// One thread calls `render`; one other calls everything else. Commands take effect, in order, at
/// the start of the next `render`. Those that need material are ignored until there is some.
class Player {
public:
    /// At least two channels.
    Player(int rateHz, int channels);
    ~Player();

    int rateHz() const { return m_rateHz; }
    int channels() const { return m_channels; }

    /// Stops, rewinds and clears the loop. The material has the player's rate and fits its
    /// channels.
    void load(Material material);
    /// Starts, or switches at the same position. Choosing the playing signal again fades alike.
    void play(std::size_t signal);
    void togglePause();
    void pause();
    void seek(Frames frame);
    /// Without a loop, playback stops at the end and rewinds.
    void setLoop(std::optional<FrameRange> loop);
    /// At 1 the output is bit-exact between fades.
    void setGain(Gain gain);

    /// These describe the latest material, as of the last `render`.
    bool isPlaying() const;
    Frames position() const;
    Seconds listened(std::size_t signal) const;

    /// Frees the material that the audio thread has handed back, and passes on commands that found
    /// the queue full. Call it regularly.
    void tidyUp();

    /// Real-time safe: never allocates, frees, locks or touches a file. Returns whether a signal
    /// is playing.
    bool render(std::span<float> interleaved) noexcept;

private:
    struct Queue;

    void send(const TransportCommand& command);
    FrameIndex materialFrames() const;

    int m_rateHz;
    int m_channels;
    std::unique_ptr<Queue> m_queue;
    std::list<Deck> m_decks;
    Transport m_transport;
};

} // namespace auricle
