#pragma once

#include "tests/support/process.h"

#include <memory>

namespace auricle::test {

constexpr int kJackRateHz = 48'000;

/// A private JACK server without a sound card, and a recording of all that is played to it.
/// It runs synchronously, so a late program delays the clock but loses no samples.
class JackServer {
public:
    explicit JackServer(int periodFrames);
    ~JackServer();
    JackServer(const JackServer&) = delete;
    JackServer& operator=(const JackServer&) = delete;

    const std::string& name() const { return m_name; }

    /// Kills the server without warning; `start` brings it back, with a new recording.
    void crash();
    void start();
    void setStalled(bool stalled);
    /// Holds up the clock for longer than a period.
    void causeDropout();

    FrameIndex recordedFrames() const;
    /// Waits until the range has been recorded. The last three minutes are kept.
    Sound recording(IndexRange range) const;
    /// When the block with this frame reached the recorder, plus the frame's place in the block.
    std::chrono::steady_clock::time_point timeOf(FrameIndex frame) const;

private:
    struct Recorder;

    int m_periodFrames;
    std::string m_name;
    int m_nameLock = -1;
    std::optional<Process> m_server;
    std::unique_ptr<Recorder> m_recorder;
};

} // namespace auricle::test
