#pragma once

#include "audio/audio_system.h"
#include "audio/output_stream.h"

namespace auricle {

/// Auricle's promise, and that of BS.1116.
constexpr Seconds kMaxSwitchTime{0.040};

struct StreamRequest {
    int rateHz = 0;
    int channels = 0;
    /// The output buffer to ask for. JACK's is set by its server.
    std::optional<Seconds> latency{};
};

/// The longest time from a key press to the new signal at full level.
Seconds expectedSwitchTime(Seconds callbackPeriod, Seconds outputLatency);

/// Plays through PortAudio. Construction and destruction can take seconds, but never hang.
class DeviceStream : public OutputStream {
public:
    DeviceStream(std::shared_ptr<AudioSystem> system, const AudioDevice& device,
                 const StreamRequest& request);
    ~DeviceStream() override;
    DeviceStream(const DeviceStream&) = delete;
    DeviceStream& operator=(const DeviceStream&) = delete;

    Player& player() override;
    bool isAlive() override;
    int dropouts() const override;
    Seconds switchTime() const override;

private:
    struct State;

    std::shared_ptr<AudioSystem> m_system;
    std::shared_ptr<State> m_state;
    bool m_isJack;
    std::int64_t m_callbacksSeen = 0;
    std::chrono::steady_clock::time_point m_lastSignOfLife;
    bool m_stalled = false;
};

} // namespace auricle
