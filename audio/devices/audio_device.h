#pragma once

#include "core/dsp/speakers.h"
#include "core/units.h"
#include <optional>
#include <string>
#include <vector>

namespace auricle {

enum class Direction { Output, Input };

struct AudioDevice {
    /// PortAudio's number, valid only with the AudioSystem that listed the device.
    int index = -1;
    std::string hostApi{};
    std::string name{};
    int outputChannels = 0;
    int inputChannels = 0;
    int defaultRateHz = 0;
    /// What the device reports for interactive playback, if that is credible.
    std::optional<Seconds> latency{};
    bool isDefault = false;
    bool isDefaultInput = false;
    /// Reached through JACK's interface, which PipeWire has too.
    bool isJack = false;
    /// A server's copy of what one of its outputs plays.
    bool isMonitor = false;
    /// For JACK: the port of each channel.
    std::vector<std::string> outputPorts{};
    std::vector<std::string> inputPorts{};

    /// As "ALSA: default".
    std::string fullName() const { return hostApi + ": " + name; }
    int channels(Direction direction) const {
        return direction == Direction::Output ? outputChannels : inputChannels;
    }
};

/// Where a device's samples really go to or come from, past any plug-in or sound server.
struct Endpoint {
    /// What the device leads to now, such as "Headphones"; empty if it has no other name.
    std::string name{};
    int rateHz = 0;
    /// The word length, if it takes integers.
    std::optional<int> bits{};
    /// One entry for each channel, with its loudspeaker if that is known.
    std::vector<std::optional<Speaker>> speakers{};
    /// The device does not state its loudspeakers, so they are those usual for its kind.
    bool areSpeakersAssumed = false;
    /// A server would mix a stream with fewer channels over all of them.
    bool needsAllChannels = false;
    /// A server's volume is not at 100 %.
    bool changesLevel = false;
    /// A plug-in stands in between, and what lies behind it is unknown.
    bool isOpaque = false;
    /// Windows mixes it with other programs' sound, and may apply its enhancements.
    bool isShared = false;
    /// A server adds buffers to those that the stream reports.
    bool hasHiddenBuffers = false;
};

/// Such as "ALSA: default (Headphones)".
std::string describeRoute(const AudioDevice& device, const Endpoint& endpoint);

/// Some JACK ports report a wrapped number of many hours.
std::optional<Seconds> credibleLatency(double reportedSeconds);

/// The name without a sound card's number, which can change whenever the computer starts.
std::string lastingName(std::string_view fullName);

struct DeviceChoice {
    /// Empty for the default.
    std::string name{};
    /// A name that was remembered or picked from a list must not be taken for part of another.
    bool isWhole = false;
};

/// The device with this full name, or this name, or else the only one whose full name contains it;
/// case is ignored. Throws Error with the choices.
AudioDevice findDevice(const std::vector<AudioDevice>& devices, Direction direction,
                       const DeviceChoice& choice);

} // namespace auricle
