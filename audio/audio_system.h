#pragma once

#include "core/language.h"
#include "core/units.h"

#include <atomic>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace auricle {

struct AudioDevice {
    /// Valid only with the AudioSystem that listed the device.
    int index = -1;
    std::string hostApi{};
    std::string name{};
    int outputChannels = 0;
    int inputChannels = 0;
    int defaultRateHz = 0;
    /// What the device reports for interactive playback, if that is credible.
    std::optional<Seconds> latency{};
    bool isDefault = false;
    bool isJack = false;
    /// An ALSA plug-in, behind which a sound server may delay, resample or attenuate unseen.
    bool isVirtual = false;

    /// Stable between runs, as "ALSA: default".
    std::string fullName() const { return hostApi + ": " + name; }
};

/// Some JACK ports report a wrapped number of many hours.
std::optional<Seconds> credibleLatency(double reportedSeconds);

/// PortAudio, initialised, with the devices that existed at that moment. Its calls can hang when a
/// device has gone, so all of them run under a deadline. Use it from one thread at a time, and not
/// from the one that draws.
class AudioSystem {
public:
    AudioSystem();
    ~AudioSystem();
    AudioSystem(const AudioSystem&) = delete;
    AudioSystem& operator=(const AudioSystem&) = delete;

    const std::vector<AudioDevice>& devices() const { return m_devices; }
    bool supportsRate(const AudioDevice& device, int rateHz, int channels);

    /// Runs PortAudio calls on another thread; they must own all that they use. If they miss the
    /// deadline, the system is marked as stuck and Error is thrown.
    void call(std::function<void()> portAudioCalls);

    /// PortAudio cannot be shut down any more, so only a new process can look for devices again.
    bool isStuck() const { return m_stuck; }
    void markStuck() { m_stuck = true; }

private:
    std::vector<AudioDevice> m_devices;
    std::atomic<bool> m_stuck = false;
};

/// The output with this full name, or this name, or else the only one whose full name contains it;
/// case is ignored. An empty name gives the default. Throws Error with the choices.
AudioDevice findOutput(const std::vector<AudioDevice>& devices, std::string_view name);
AudioDevice findInput(const std::vector<AudioDevice>& devices, std::string_view name);

} // namespace auricle
