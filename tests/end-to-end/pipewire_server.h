#pragma once

#include "tests/end-to-end/jack_recorder.h"
#include "tests/support/process.h"
#include <list>

namespace auricle::test {

/// A private PipeWire with its session manager and its PulseAudio interface, and without a sound
/// card. It does not wait for a late program, so a recording can have gaps.
class PipeWireServer {
public:
    PipeWireServer();

    /// For a program that is to find it as on a desktop, through ALSA too.
    Environment environment() const;

    /// `positions` are such as "FL FR". The first sink is the default. Returns a recording of it,
    /// in the order of `positions`.
    const Tape& addSink(const std::string& name, const std::string& positions = "FL FR");
    void removeSink(const std::string& name);
    void stopPulseInterface() { m_pulse.reset(); }

private:
    void run(const std::vector<std::string>& command) const;

    TempFolder m_home;
    std::optional<Process> m_server;
    std::optional<Process> m_manager;
    std::optional<Process> m_pulse;
    std::map<std::string, std::string> m_nodeNames;
    std::list<JackRecorder> m_recorders;
};

} // namespace auricle::test
