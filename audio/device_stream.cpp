#include "audio/device_stream.h"

#include "audio/platform.h"
#include "core/error.h"

#include <portaudio.h>

#include <thread>

namespace auricle {

/// Everything that the callback touches.
struct DeviceStream::State {
    State(int rateHz, int channels) : player(rateHz, channels) {}

    Player player;
    std::atomic<std::int64_t> callbacks = 0;
    std::atomic<FrameIndex> longestBlock = 0;
    std::atomic<int> underflows = 0;
    PaStream* stream = nullptr;
    std::optional<Seconds> latency;
    /// Set while PortAudio may call back, so that an abandoned stream never meets freed memory.
    std::shared_ptr<State> keepAlive;

    static int callback(const void* /*input*/, void* output, unsigned long frames,
                        const PaStreamCallbackTimeInfo* /*time*/, PaStreamCallbackFlags flags,
                        void* userData) {
        State& state = *static_cast<State*>(userData);
        const bool audible =
            state.player.render({static_cast<float*>(output), frames * state.player.channels()});
        if (audible && (flags & paOutputUnderflow) != 0) {
            ++state.underflows;
        }
        state.longestBlock = std::max(state.longestBlock.load(), static_cast<FrameIndex>(frames));
        ++state.callbacks;
        return paContinue;
    }

    PaError start(const AudioDevice& device, const StreamRequest& request) {
        // Three buffers of 256 frames: two are too few for most desktops.
        constexpr Seconds kUsualLatency{0.016};
        constexpr unsigned long kBlockFrames = 256;
        const Seconds wanted =
            request.latency.value_or(std::max(device.latency.value_or(Seconds()), kUsualLatency));
        const PaStreamParameters output{device.index, request.channels, paFloat32, wanted.count(),
                                        nullptr};
        // A block size of our own would add a buffer to JACK's.
        PaError error = Pa_OpenStream(&stream, nullptr, &output, request.rateHz,
                                      device.isJack ? paFramesPerBufferUnspecified : kBlockFrames,
                                      paDitherOff, &callback, this);
        if (error != paNoError) {
            return error;
        }
        askForRealTimePriority(stream, device.index);
        latency = credibleLatency(Pa_GetStreamInfo(stream)->outputLatency);
        if (error = Pa_StartStream(stream); error != paNoError) {
            Pa_CloseStream(stream);
        }
        return error;
    }
};

Seconds expectedSwitchTime(Seconds callbackPeriod, Seconds outputLatency) {
    constexpr Seconds kKeyDelivery{0.003};
    return kKeyDelivery + callbackPeriod + 2 * kFadeLength + outputLatency;
}

DeviceStream::DeviceStream(std::shared_ptr<AudioSystem> system, const AudioDevice& device,
                           const StreamRequest& request)
    : m_system(std::move(system)),
      m_state(std::make_shared<State>(request.rateHz, request.channels)),
      m_isJack(device.isJack) {
    m_system->call([state = m_state, device, request] {
        state->keepAlive = state;
        if (const PaError error = state->start(device, request); error != paNoError) {
            state->keepAlive.reset();
            fail("'{}' cannot play {} channels at {} Hz ({}). Close other programs that use it, or "
                 "choose another device.",
                 device.fullName(), request.channels, request.rateHz, Pa_GetErrorText(error));
        }
    });
    // The block size, on which the switch time depends, is known only after the first callback.
    for (int waitedMs = 0; m_state->callbacks == 0 && waitedMs < 1000; ++waitedMs) {
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    m_lastSignOfLife = std::chrono::steady_clock::now();
}

DeviceStream::~DeviceStream() {
    const bool dead = m_stalled || Pa_IsStreamActive(m_state->stream) != 1;
    if (dead && m_isJack) {
        // Stopping or closing a stream whose JACK server has gone hangs for ten minutes.
        m_system->markStuck();
        return;
    }
    if (!dead) {
        m_state->player.pause();
        std::this_thread::sleep_for(switchTime());
    }
    try {
        m_system->call([state = m_state] {
            Pa_CloseStream(state->stream);
            state->keepAlive.reset();
        });
    } catch (const std::exception&) {
        m_system->markStuck();
    }
}

Player& DeviceStream::player() {
    return m_state->player;
}

bool DeviceStream::isAlive() {
    constexpr Seconds kLongestSilence{2};
    const auto now = std::chrono::steady_clock::now();
    if (const std::int64_t callbacks = m_state->callbacks; callbacks != m_callbacksSeen) {
        m_callbacksSeen = callbacks;
        m_lastSignOfLife = now;
    }
    m_stalled = now - m_lastSignOfLife > kLongestSilence;
    return !m_stalled && Pa_IsStreamActive(m_state->stream) == 1;
}

int DeviceStream::dropouts() const {
    return m_state->underflows;
}

Seconds DeviceStream::switchTime() const {
    const Seconds period = toSeconds(m_state->longestBlock, m_state->player.rateHz());
    // JACK reports one period less than its loop measures.
    const Seconds unreported = m_isJack ? period : Seconds::zero();
    return expectedSwitchTime(period, m_state->latency.value_or(period) + unreported);
}

} // namespace auricle
