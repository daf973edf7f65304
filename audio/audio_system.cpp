#include "audio/audio_system.h"

#include "audio/platform.h"
#include "core/error.h"
#include "core/text.h"

#include <portaudio.h>

#include <algorithm>
#include <future>
#include <thread>

namespace auricle {
namespace {

/// A running JACK server usually holds the sound card, and is the faster route to it.
PaDeviceIndex preferredOutput() {
    const PaHostApiIndex jack = Pa_HostApiTypeIdToHostApiIndex(paJACK);
    const PaDeviceIndex jackOutput =
        jack >= 0 ? Pa_GetHostApiInfo(jack)->defaultOutputDevice : paNoDevice;
    return jackOutput != paNoDevice ? jackOutput : Pa_GetDefaultOutputDevice();
}

std::vector<AudioDevice> listDevices() {
    std::vector<AudioDevice> devices;
    for (PaDeviceIndex index = 0; index < Pa_GetDeviceCount(); ++index) {
        const PaDeviceInfo& info = *Pa_GetDeviceInfo(index);
        const PaHostApiInfo& host = *Pa_GetHostApiInfo(info.hostApi);
        const std::string name = normalName(info.name);
        devices.push_back(
            {.index = index,
             .hostApi = host.type == paJACK ? "JACK" : host.name,
             .name = name,
             .outputChannels = info.maxOutputChannels,
             .inputChannels = info.maxInputChannels,
             .defaultRateHz = static_cast<int>(std::lround(info.defaultSampleRate)),
             .latency = credibleLatency(info.defaultLowOutputLatency),
             .isDefault = index == preferredOutput(),
             .isJack = host.type == paJACK,
             .isVirtual = host.type == paALSA && name.find("(hw:") == std::string::npos});
    }
    return devices;
}

template <typename Predicate>
std::vector<AudioDevice> devicesWhere(std::vector<AudioDevice> devices, Predicate matches) {
    std::erase_if(devices, [&](const AudioDevice& device) { return !matches(device); });
    return devices;
}

std::string quotedNames(const std::vector<AudioDevice>& devices) {
    std::vector<std::string> names(devices.size());
    std::ranges::transform(devices, names.begin(),
                           [](const AudioDevice& device) { return "'" + device.fullName() + "'"; });
    return listed(names);
}

AudioDevice findDevice(const std::vector<AudioDevice>& devices, std::string_view name,
                       int AudioDevice::* channels) {
    const auto usable =
        devicesWhere(devices, [&](const AudioDevice& device) { return device.*channels > 0; });
    if (usable.empty()) {
        fail("No sound device was found. Connect one, or start the sound server.");
    }
    const std::string wanted = asciiLower(normalName(name));
    if (wanted.empty()) {
        return *std::ranges::max_element(usable, {}, &AudioDevice::isDefault);
    }
    auto matches = devicesWhere(usable, [&](const AudioDevice& device) {
        return asciiLower(device.fullName()) == wanted || asciiLower(device.name) == wanted;
    });
    if (matches.empty()) {
        matches = devicesWhere(usable, [&](const AudioDevice& device) {
            return asciiLower(device.fullName()).find(wanted) != std::string::npos;
        });
    }
    if (matches.size() != 1) {
        throw Error(matches.empty()
                        ? phrase("No sound device is called '{}'. Choose among {}.", name,
                                 quotedNames(usable))
                        : phrase("More than one sound device is called '{}'. Choose among {}.",
                                 name, quotedNames(matches)));
    }
    return matches.front();
}

} // namespace

std::optional<Seconds> credibleLatency(double reportedSeconds) {
    return reportedSeconds > 0 && reportedSeconds < 5 ? std::optional(Seconds(reportedSeconds))
                                                      : std::nullopt;
}

AudioSystem::AudioSystem() {
    quietenAudioLibraries();
    const auto found = std::make_shared<std::vector<AudioDevice>>();
    call([found] {
        if (const PaError error = Pa_Initialize(); error != paNoError) {
            fail("The sound system did not start ({}). Check that it works in other programs.",
                 Pa_GetErrorText(error));
        }
        *found = listDevices();
    });
    m_devices = std::move(*found);
}

AudioSystem::~AudioSystem() {
    try {
        if (!m_stuck) {
            call([] { Pa_Terminate(); });
        }
    } catch (const std::exception&) {
        markStuck();
    }
}

bool AudioSystem::supportsRate(const AudioDevice& device, int rateHz, int channels) {
    const auto supported = std::make_shared<bool>(false);
    call([=] {
        const PaStreamParameters output{device.index, channels, paFloat32,
                                        device.latency.value_or(Seconds()).count(), nullptr};
        *supported = Pa_IsFormatSupported(nullptr, &output, rateHz) == paFormatIsSupported;
    });
    return *supported;
}

void AudioSystem::call(std::function<void()> portAudioCalls) {
    constexpr Seconds kDeadline{8};
    std::packaged_task<void()> task(
        [calls = std::move(portAudioCalls), language = LanguageScope::current()] {
            const LanguageScope inherited(language);
            calls();
        });
    std::future<void> done = task.get_future();
    std::thread(std::move(task)).detach();
    if (done.wait_for(kDeadline) == std::future_status::timeout) {
        markStuck();
        fail("The sound system does not answer. Check the device and start Auricle again.");
    }
    done.get();
}

AudioDevice findOutput(const std::vector<AudioDevice>& devices, std::string_view name) {
    return findDevice(devices, name, &AudioDevice::outputChannels);
}

AudioDevice findInput(const std::vector<AudioDevice>& devices, std::string_view name) {
    return findDevice(devices, name, &AudioDevice::inputChannels);
}

} // namespace auricle
