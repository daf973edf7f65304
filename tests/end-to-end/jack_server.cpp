#include "tests/end-to-end/jack_server.h"

#include "audio/platform.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <jack/jack.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <thread>

namespace auricle::test {

struct JackServer::Recorder {
    /// The tape is a ring of whole periods.
    static constexpr FrameIndex kCapacity = FrameIndex{1} << 23U;

    explicit Recorder(int periodFrames) : blockTimes(kCapacity / periodFrames) {}

    static int process(jack_nframes_t frames, void* self) {
        Recorder& recorder = *static_cast<Recorder*>(self);
        const FrameIndex start = recorder.recorded;
        recorder.blockTimes[start % kCapacity / frames] = std::chrono::steady_clock::now();
        for (int channel = 0; channel < 2; ++channel) {
            const auto* input =
                static_cast<float*>(jack_port_get_buffer(recorder.ports[channel], frames));
            for (FrameIndex frame = 0; frame < frames; ++frame) {
                recorder.tape.at((start + frame) % kCapacity, channel) = input[frame];
            }
        }
        recorder.recorded += frames;
        if (recorder.shouldStall.exchange(false)) {
            std::this_thread::sleep_for(std::chrono::milliseconds(40));
        }
        return 0;
    }

    std::array<jack_port_t*, 2> ports{};
    Sound tape{kJackRateHz, 2, kCapacity};
    std::vector<std::chrono::steady_clock::time_point> blockTimes;
    std::atomic<FrameIndex> recorded = 0;
    std::atomic<bool> shouldStall = false;
    std::unique_ptr<jack_client_t, decltype(&jack_client_close)> client{nullptr,
                                                                        &jack_client_close};
};

JackServer::JackServer(int periodFrames) : m_periodFrames(periodFrames) {
    // JACK has room for eight names and keeps those of crashed servers, so names are reused.
    for (int slot = 0; m_nameLock < 0 || flock(m_nameLock, LOCK_EX | LOCK_NB) != 0; ++slot) {
        if (slot == 8) {
            throw std::runtime_error("No name is free for a JACK server");
        }
        close(m_nameLock);
        m_name = fmt::format("auricle-test-{}-{}", getuid(), slot);
        const auto lockFile = std::filesystem::temp_directory_path() / (m_name + ".lock");
        m_nameLock = open(lockFile.c_str(), O_CREAT | O_RDWR | O_CLOEXEC, 0600);
    }
    quietenAudioLibraries();
    std::signal(SIGPIPE, SIG_IGN);
    start();
}

JackServer::~JackServer() {
    m_recorder.reset();
    m_server.reset();
    close(m_nameLock);
}

void JackServer::start() {
    m_server.emplace(std::vector<std::string>{"jackd", "-n", m_name, "-R", "-S", "-d", "dummy",
                                              "-m", "-r", std::to_string(kJackRateHz), "-p",
                                              std::to_string(m_periodFrames)},
                     Environment{{"JACK_NO_AUDIO_RESERVATION", "1"}});
    m_recorder = std::make_unique<Recorder>(m_periodFrames);
    waitUntil("the JACK server", [this] {
        if (m_server->status()) {
            throw std::runtime_error("jackd ended: " + m_server->errors());
        }
        m_recorder->client.reset(jack_client_open(
            "recorder", static_cast<jack_options_t>(JackNoStartServer | JackServerName), nullptr,
            m_name.c_str()));
        return m_recorder->client != nullptr;
    });
    jack_client_t* const client = m_recorder->client.get();
    m_recorder->ports = {
        jack_port_register(client, "1", JACK_DEFAULT_AUDIO_TYPE, JackPortIsInput, 0),
        jack_port_register(client, "2", JACK_DEFAULT_AUDIO_TYPE, JackPortIsInput, 0)};
    jack_set_process_callback(client, &Recorder::process, m_recorder.get());
    if (jack_activate(client) != 0 || jack_connect(client, "system:monitor_1", "recorder:1") != 0 ||
        jack_connect(client, "system:monitor_2", "recorder:2") != 0) {
        throw std::runtime_error("Cannot record from JACK: " + m_server->errors());
    }
}

void JackServer::crash() {
    m_recorder.reset();
    m_server->sendSignal(SIGKILL);
    m_server->wait();
}

void JackServer::setStalled(bool stalled) {
    m_server->sendSignal(stalled ? SIGSTOP : SIGCONT);
}

void JackServer::causeDropout() {
    m_recorder->shouldStall = true;
}

FrameIndex JackServer::recordedFrames() const {
    return m_recorder->recorded;
}

Sound JackServer::recording(IndexRange range) const {
    waitUntil("more of the recording", [&] { return recordedFrames() >= range.end; });
    Sound piece(kJackRateHz, 2, range.length());
    for (FrameIndex frame = 0; frame < piece.frames(); ++frame) {
        for (int channel = 0; channel < 2; ++channel) {
            piece.at(frame, channel) =
                m_recorder->tape.at((range.begin + frame) % Recorder::kCapacity, channel);
        }
    }
    return piece;
}

std::chrono::steady_clock::time_point JackServer::timeOf(FrameIndex frame) const {
    return m_recorder->blockTimes.at(frame % Recorder::kCapacity / m_periodFrames) +
           duration_cast<std::chrono::nanoseconds>(toSeconds(frame % m_periodFrames, kJackRateHz));
}

} // namespace auricle::test
