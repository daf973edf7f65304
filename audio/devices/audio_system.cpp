#include "audio/devices/audio_system.h"

#include "core/error.h"
#include "core/text.h"
#include <future>
#include <portaudio.h>
#include <thread>

namespace auricle {
namespace {

std::vector<AudioDevice> listDevices() {
    std::vector<AudioDevice> devices;
    for (PaDeviceIndex index = 0; index < Pa_GetDeviceCount(); ++index) {
        const PaDeviceInfo& info = *Pa_GetDeviceInfo(index);
        const PaHostApiInfo& host = *Pa_GetHostApiInfo(info.hostApi);
        devices.push_back({.index = index,
                           .hostApi = host.type == paJACK ? "JACK" : host.name,
                           .name = normalName(info.name),
                           .outputChannels = info.maxOutputChannels,
                           .inputChannels = info.maxInputChannels,
                           .defaultRateHz = static_cast<int>(std::lround(info.defaultSampleRate)),
                           .latency = credibleLatency(info.defaultLowOutputLatency),
                           .isDefault = index == Pa_GetDefaultOutputDevice(),
                           .isDefaultInput = index == Pa_GetDefaultInputDevice(),
                           .isJack = host.type == paJACK});
    }
    return devices;
}

bool acceptsRate(const AudioDevice& device, Direction direction, int rateHz) {
    const PaStreamParameters stereo{device.index, std::min(2, device.channels(direction)),
                                    paFloat32, kUsualLatency.count(), nullptr};
    const bool isOutput = direction == Direction::Output;
    return Pa_IsFormatSupported(isOutput ? nullptr : &stereo, isOutput ? &stereo : nullptr,
                                rateHz) == paFormatIsSupported;
}

} // namespace

struct AudioSystem::Backend {
    std::unique_ptr<Platform> platform;
    /// Set while PortAudio runs, so that a stuck system is left as it is.
    std::shared_ptr<Backend> keepAlive;
};

AudioSystem::AudioSystem() : m_backend(std::make_shared<Backend>()) {
    const auto found = std::make_shared<std::vector<AudioDevice>>();
    callWithDeadline([found, backend = m_backend] {
        backend->platform = makePlatform();
        if (const PaError error = Pa_Initialize(); error != paNoError) {
            fail("The sound system did not start ({}). Check that it works in other programs.",
                 Pa_GetErrorText(error));
        }
        backend->keepAlive = backend;
        *found = listDevices();
        backend->platform->describe(*found);
    });
    m_devices = std::move(*found);
}

AudioSystem::~AudioSystem() {
    try {
        if (!m_stuck) {
            callWithDeadline([backend = m_backend] {
                Pa_Terminate();
                backend->platform.reset();
                backend->keepAlive.reset();
            });
        }
    } catch (const std::exception&) {
        markStuck();
    }
}

Endpoint AudioSystem::endpointOf(const AudioDevice& device, Direction direction, int rateHz) {
    const auto endpoint = std::make_shared<Endpoint>();
    call([=](Platform& platform) {
        endpoint->rateHz = acceptsRate(device, direction, rateHz) ? rateHz : device.defaultRateHz;
        endpoint->speakers.resize(device.channels(direction));
        platform.inspect(device, direction, rateHz, *endpoint);
    });
    return *endpoint;
}

void AudioSystem::call(std::function<void(Platform&)> portAudioCalls) {
    callWithDeadline(
        [calls = std::move(portAudioCalls), backend = m_backend] { calls(*backend->platform); });
}

void AudioSystem::callWithDeadline(std::function<void()> calls) {
    constexpr Seconds kDeadline{8};
    std::packaged_task<void()> task(
        [calls = std::move(calls), language = LanguageScope::current()] {
            const LanguageScope inherited(language);
            prepareForAudioCalls();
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

} // namespace auricle
