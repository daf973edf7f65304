#include "app/controllers/sound_output.h"

#include "audio/silent_stream.h"
#include "core/error.h"
#include "ui/widgets.h"

#include <algorithm>
#include <thread>

namespace auricle {

SoundOutput::SoundOutput(const Study& study, std::optional<Seconds> latency) : m_latency(latency) {
    for (const StudyStimulus* stimulus : study.stimuli()) {
        m_channels = std::max(m_channels, stimulus->channels);
        if (std::ranges::find(m_materialRatesHz, stimulus->rateHz) == m_materialRatesHz.end()) {
            m_materialRatesHz.push_back(stimulus->rateHz);
        }
    }
    connect(&m_watchdog, &QTimer::timeout, this, &SoundOutput::watch);
    m_watchdog.start(std::chrono::milliseconds(50));
}

SoundOutput::~SoundOutput() {
    m_worker.waitUntilIdle();
    m_stream.reset();
}

void SoundOutput::connectTo(const std::string& name) {
    close();
    m_worker.run([this, name] { return open(name); },
                 [this, request = m_latestRequest](Connection connection) {
                     if (!adopt(std::move(connection.stream), request)) {
                         return;
                     }
                     m_route = std::move(connection.route);
                     if (m_stream) {
                         emit connected();
                     } else {
                         emit failed(connection.problem);
                     }
                 },
                 [this](const Failure& failure) { emit failed(failure.explanation); });
}

SoundOutput::Connection SoundOutput::open(const std::string& name) {
    // PortAudio lists devices only when it starts.
    if (!m_system || !m_system->isStuck()) {
        m_system.reset();
        m_system = std::make_shared<AudioSystem>();
    }
    Connection connection{{m_system->devices()}};
    Route& route = connection.route;
    std::erase_if(route.devices, [](const AudioDevice& d) { return d.outputChannels == 0; });
    try {
        const AudioDevice& device = route.device.emplace(findOutput(route.devices, name));
        if (device.outputChannels < m_channels) {
            fail("'{}' has {} outputs, and the study needs {}. Choose another device.",
                 device.fullName(), device.outputChannels, m_channels);
        }
        for (const int rateHz : m_materialRatesHz) {
            if (!m_system->supportsRate(device, rateHz, m_channels)) {
                route.substituteRatesHz[rateHz] = device.defaultRateHz;
            }
        }
        const int firstHz = m_materialRatesHz.front();
        connection.stream = openStream(
            device, route.substituteRatesHz.contains(firstHz) ? device.defaultRateHz : firstHz);
    } catch (const Error& error) {
        connection.problem = toQString(error.what());
    }
    return connection;
}

std::shared_ptr<OutputStream> SoundOutput::openStream(const std::optional<AudioDevice>& device,
                                                      int rateHz) {
    if (m_isSilent) {
        return std::make_shared<SilentStream>(rateHz, m_channels);
    }
    return std::make_shared<DeviceStream>(m_system, device.value(),
                                          StreamRequest{rateHz, m_channels, m_latency});
}

void SoundOutput::useSilence() {
    close();
    m_route = {};
    m_isSilent = true;
}

void SoundOutput::fadeOut() {
    if (m_stream && m_stream->player().isPlaying()) {
        m_stream->player().pause();
        std::this_thread::sleep_for(std::min(m_stream->switchTime(), Seconds(0.1)));
    }
}

void SoundOutput::whenRunningAt(int rateHz, const std::function<void()>& ready) {
    if (m_stream && m_stream->player().rateHz() == rateHz) {
        ready();
        return;
    }
    close();
    m_worker.run([this, device = m_route.device, rateHz] { return openStream(device, rateHz); },
                 [this, ready, request = m_latestRequest](std::shared_ptr<OutputStream> stream) {
                     if (adopt(std::move(stream), request)) {
                         ready();
                     }
                 },
                 [this](const Failure&) { emit lost(); });
}

int SoundOutput::playbackRateHz(int materialRateHz) const {
    const auto substitute = m_route.substituteRatesHz.find(materialRateHz);
    return substitute == m_route.substituteRatesHz.end() ? materialRateHz : substitute->second;
}

bool SoundOutput::needsRestart() {
    m_worker.waitUntilIdle();
    return m_system && m_system->isStuck();
}

bool SoundOutput::adopt(std::shared_ptr<OutputStream> stream, int request) {
    if (request == m_latestRequest) {
        m_stream = std::move(stream);
    } else {
        m_worker.runAndForget([stream = std::move(stream)]() mutable { stream.reset(); });
    }
    return request == m_latestRequest;
}

void SoundOutput::close() {
    ++m_latestRequest;
    if (m_stream) {
        emit aboutToClose();
        m_worker.runAndForget([stream = std::move(m_stream)]() mutable { stream.reset(); });
    }
}

void SoundOutput::watch() {
    if (m_stream && m_stream->isAlive()) {
        m_stream->player().tidyUp();
    } else if (m_stream) {
        close();
        emit lost();
    }
}

} // namespace auricle
