#include "audio/devices/connection.h"

#include "audio/devices/channel_adapter.h"
#include "audio/devices/dropout_counter.h"
#include "core/error.h"
#include <algorithm>
#include <portaudio.h>
#include <thread>

namespace auricle {
namespace {

void checkChannels(const std::optional<StreamEnd>& end, std::string_view kind) {
    if (end && std::ranges::max(end->channels) >= std::ssize(end->endpoint.speakers)) {
        fail("'{}' has {} {}, so it has no number {}. Choose other channels, or another device.",
             end->device.fullName(), end->endpoint.speakers.size(), kind,
             std::ranges::max(end->channels) + 1);
    }
}

[[noreturn]] void failToOpen(const StreamSpec& spec, PaError error) {
    if (spec.output && spec.input) {
        fail("'{}' cannot play while '{}' records at {} Hz ({}). Close other programs that use "
             "them, or choose another rate or device.",
             spec.output->device.fullName(), spec.input->device.fullName(), spec.rateHz,
             Pa_GetErrorText(error));
    }
    if (spec.output) {
        fail("'{}' cannot play {} channels at {} Hz ({}). Close other programs that use it, or "
             "choose another device.",
             spec.output->device.fullName(), spec.output->channels.size(), spec.rateHz,
             Pa_GetErrorText(error));
    }
    fail("'{}' cannot record at {} Hz ({}). Close other programs that use it, or choose another "
         "device.",
         spec.main().device.fullName(), spec.rateHz, Pa_GetErrorText(error));
}

} // namespace

/// Everything that the callback touches.
class Connection::State : public std::enable_shared_from_this<State> {
public:
    State(const StreamSpec& spec, Exchange exchange)
        : m_spec(spec), m_exchange(std::move(exchange)) {
        if (spec.output) {
            m_output.emplace(*spec.output);
        }
        if (spec.input) {
            m_input.emplace(*spec.input);
        }
    }

    void start(Platform& platform) {
        PaError error = open(platform);
        if (error != paNoError) {
            failToOpen(m_spec, error);
        }
        m_keepAlive = shared_from_this();
        const PaStreamInfo& info = *Pa_GetStreamInfo(m_stream);
        m_reported =
            credibleLatency(m_output ? info.outputLatency : info.inputLatency).value_or(Seconds());
        try {
            platform.prepare(m_stream, m_spec);
            if (error = Pa_StartStream(m_stream); error != paNoError) {
                failToOpen(m_spec, error);
            }
            m_path = platform.attach(m_spec);
        } catch (const Error&) {
            close();
            throw;
        }
        m_isOpen = true;
    }

    void close() {
        Pa_CloseStream(m_stream);
        m_keepAlive.reset();
    }

    /// For good.
    void silence() { m_isOpen = false; }
    bool isJack() const { return m_isJack; }
    bool isActive() const { return Pa_IsStreamActive(m_stream) == 1; }
    bool reachesDevice() const { return m_isOpen && m_path.isIntact(); }
    std::int64_t callbacks() const { return m_callbacks; }
    int dropouts() const { return m_dropouts; }

    Seconds delay() const {
        const Seconds period = toSeconds(m_periodFrames, m_spec.rateHz);
        return period + m_path.unreportedDelay +
               (m_path.delay ? m_path.delay(period) : buffered(period));
    }

    bool hasSettled() const {
        const Seconds running = toSeconds(m_callbacks * m_periodFrames, m_spec.rateHz);
        return m_callbacks >= 4 &&
               (!m_spec.main().endpoint.hasHiddenBuffers || running > Seconds(0.2));
    }

private:
    Seconds buffered(Seconds period) const noexcept {
        // An upper limit of what the benchmark keyToFullLevel finds behind ALSA's plug-ins.
        const Seconds hidden = Seconds(0.010) + 3 * std::max(m_cycle.load(), period);
        return std::max(m_reported, period) + (m_hasHiddenBuffers ? hidden : Seconds());
    }

    PaError open(Platform& platform) {
        const AudioDevice& device = m_spec.main().device;
        const double wanted =
            m_spec.latency
                .value_or(std::max(device.isJack ? Seconds() : device.latency.value_or(Seconds()),
                                   kUsualLatency))
                .count();
        PaStreamParameters in{};
        PaStreamParameters out{};
        if (m_input && m_spec.input) {
            in = {m_spec.input->device.index, m_input->deviceChannels(), paFloat32, wanted,
                  nullptr};
            platform.tune(in, m_spec.rateHz);
        }
        if (m_output) {
            out = {device.index, m_output->deviceChannels(),
                   m_output->writesIntegers() ? paInt32 : paFloat32, wanted, nullptr};
            platform.tune(out, m_spec.rateHz);
        }
        // A block size of our own would add a buffer to JACK's, and only burdens a measurement.
        const bool leavesBlockSize = device.isJack || (m_input && m_output);
        return Pa_OpenStream(&m_stream, m_input ? &in : nullptr, m_output ? &out : nullptr,
                             m_spec.rateHz,
                             leavesBlockSize ? paFramesPerBufferUnspecified : kBlockFrames,
                             paDitherOff, &callback, this);
    }

    static int callback(const void* input, void* output, unsigned long frames,
                        const PaStreamCallbackTimeInfo* /*time*/, PaStreamCallbackFlags flags,
                        void* self) {
        static_cast<State*>(self)->process(input, output, frames, (flags & ~paPrimingOutput) != 0);
        return paContinue;
    }

    void process(const void* input, void* output, std::size_t frames,
                 bool isReportedLate) noexcept {
        const StreamClock::time_point now = StreamClock::now();
        const bool isOpen = m_isOpen;
        bool matters = false;
        for (std::size_t first = 0; first < frames; first += ChannelAdapter::kMostFrames) {
            const std::size_t count = std::min(frames - first, ChannelAdapter::kMostFrames);
            const std::span<float> played = m_output ? m_output->block(count) : std::span<float>();
            std::ranges::fill(played, 0.0F);
            if (m_input) {
                m_input->read(input, first, count);
            }
            matters = (isOpen && m_exchange(m_input ? m_input->block(count) : std::span<float>(),
                                            played, now)) ||
                      matters;
            if (m_output) {
                m_output->write(output, first, count);
            }
        }
        const Seconds length = toSeconds(static_cast<FrameIndex>(frames), m_spec.rateHz);
        // A cycle of JACK's that is skipped makes the next a whole period late.
        const Seconds reserve = isJack() ? 0.9 * length : buffered(length);
        m_cycle = m_cycleMeter.after(now.time_since_epoch());
        if (m_counter.follows({now.time_since_epoch(), length, reserve, isReportedLate}) &&
            matters) {
            ++m_dropouts;
        }
        m_periodFrames = static_cast<FrameIndex>(frames);
        m_callbacks += isOpen ? 1 : 0;
    }

    StreamSpec m_spec;
    bool m_isJack = m_spec.main().device.isJack;
    bool m_hasHiddenBuffers = m_spec.main().endpoint.hasHiddenBuffers;
    Exchange m_exchange;
    std::optional<ChannelAdapter> m_input;
    std::optional<ChannelAdapter> m_output;
    DropoutCounter m_counter;
    CycleMeter m_cycleMeter;
    std::atomic<Seconds> m_cycle{};
    PaStream* m_stream = nullptr;
    Seconds m_reported{};
    Platform::Path m_path;
    std::atomic<bool> m_isOpen = false;
    std::atomic<std::int64_t> m_callbacks = 0;
    std::atomic<FrameIndex> m_periodFrames = 0;
    std::atomic<int> m_dropouts = 0;
    /// Set while PortAudio may call back, so that an abandoned stream never meets freed memory.
    std::shared_ptr<State> m_keepAlive;
};

Connection::Connection(std::shared_ptr<AudioSystem> system, const StreamSpec& spec,
                       Exchange exchange)
    : m_system(std::move(system)) {
    checkChannels(spec.output, phrase("outputs"));
    checkChannels(spec.input, phrase("inputs"));
    m_state = std::make_shared<State>(spec, std::move(exchange));
    m_system->call([state = m_state](Platform& platform) { state->start(platform); });
    // The block size, on which the delay depends, is known only once a server has settled on it.

    for (int waitedMs = 0; !m_state->hasSettled() && waitedMs < 1000; ++waitedMs) {
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    m_lastSignOfLife = StreamClock::now();
}

Connection::~Connection() {
    m_state->silence();
    if (m_state->isJack() && (m_isStalled || !m_state->isActive())) {
        // Stopping or closing a stream whose JACK server has gone hangs for ten minutes.
        m_system->markStuck();
        return;
    }
    try {
        m_system->call([state = m_state](Platform&) { state->close(); });
    } catch (const std::exception&) {
        m_system->markStuck();
    }
}

bool Connection::isAlive() {
    constexpr Seconds kLongestSilence{2};
    const StreamClock::time_point now = StreamClock::now();
    if (const std::int64_t callbacks = m_state->callbacks(); callbacks != m_callbacksSeen) {
        m_callbacksSeen = callbacks;
        m_lastSignOfLife = now;
    }
    m_isStalled = now - m_lastSignOfLife > kLongestSilence;
    if (m_isStalled || !m_state->isActive() || !m_state->reachesDevice()) {
        m_state->silence();
        return false;
    }
    return true;
}

int Connection::dropouts() const {
    return m_state->dropouts();
}

Seconds Connection::delay() const {
    return m_state->delay();
}

} // namespace auricle
