#pragma once

#include "audio/devices/stream_spec.h"
#include <filesystem>
#include <functional>
#include <memory>

struct PaStreamParameters;

namespace auricle {

/// What one operating system's sound servers and plug-ins hide from PortAudio. It is made before
/// PortAudio starts. Its calls can hang, so they go through AudioSystem::call.
class Platform {
public:
    /// A running stream's way to its device.
    struct Path {
        /// False once the sound goes elsewhere or nowhere. It never waits for a server.
        std::function<bool()> isIntact = [] { return true; };
        /// To the device's output, where PortAudio's figure is wrong.
        std::function<Seconds(Seconds period)> delay{};
        /// Comes on top of PortAudio's figure.
        Seconds unreportedDelay{};
    };

    virtual ~Platform() = default;

    /// Corrects and completes PortAudio's list.
    virtual void describe(std::vector<AudioDevice>& devices) = 0;
    /// Corrects what PortAudio knows of a device that is asked for this rate.
    virtual void inspect(const AudioDevice& device, Direction direction, int rateHz,
                         Endpoint& endpoint) = 0;
    /// Completes what PortAudio is asked for. Whatever it points to lasts as long as the Platform.
    virtual void tune(PaStreamParameters& /*parameters*/, int /*rateHz*/) {}
    /// Between opening and starting a PortAudio stream.
    virtual void prepare(void* stream, const StreamSpec& spec) = 0;
    /// After starting it. The path must not outlive the Platform.
    virtual Path attach(const StreamSpec& spec) = 0;
};

std::unique_ptr<Platform> makePlatform();

/// Call it on every thread that is about to call PortAudio.
void prepareForAudioCalls();

/// A folder of libraries that reach the desktop's sound server sooner than those which this process
/// has loaded, if there is one.
std::optional<std::filesystem::path> fasterAudioLibraries();

} // namespace auricle
