#include "tests/end-to-end/jack_server.h"

#include "audio/devices/platform.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <csignal>

namespace auricle::test {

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
    prepareForAudioCalls();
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
    m_recorder = std::make_unique<JackRecorder>(
        "libjack.so.0", m_name, std::vector<std::string>{"system:monitor_1", "system:monitor_2"});
}

void JackServer::crash() {
    m_recorder.reset();
    m_server->sendSignal(SIGKILL);
    m_server->wait();
}

void JackServer::setStalled(bool stalled) {
    m_server->sendSignal(stalled ? SIGSTOP : SIGCONT);
}

} // namespace auricle::test
