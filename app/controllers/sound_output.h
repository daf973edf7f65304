#pragma once

#include "app/controllers/worker.h"
#include "audio/device_stream.h"
#include "core/experiment/study.h"

#include <QTimer>

#include <map>

namespace auricle {

/// A session's sound device. Everything that can block happens off the GUI thread.
class SoundOutput : public QObject {
    Q_OBJECT

public:
    SoundOutput(const Study& study, std::optional<Seconds> latency);
    ~SoundOutput() override;

    /// Looks for devices afresh and opens the named one, or the default. Ends in `connected` or
    /// `failed`, unless a later call overtakes it.
    void connectTo(const std::string& name);
    void useSilence();
    /// Returns once what was playing has died away, which takes a few tens of milliseconds.
    void fadeOut();
    /// Calls `ready` once the stream runs at this rate. If it cannot, the device counts as lost.
    void whenRunningAt(int rateHz, const std::function<void()>& ready);

    /// Null while there is none. Valid until `aboutToClose`.
    OutputStream* stream() const { return m_stream.get(); }
    int channels() const { return m_channels; }
    /// The material's own rate if the device has it.
    int playbackRateHz(int materialRateHz) const;
    const std::vector<AudioDevice>& devices() const { return m_route.devices; }
    /// Nothing in a silent rehearsal.
    const std::optional<AudioDevice>& device() const { return m_route.device; }
    /// Whether only a new process can reach the sound system again. May wait for a close.
    bool needsRestart();

signals:
    void connected();
    void failed(const QString& explanation);
    void aboutToClose();
    void lost();

private:
    struct Route {
        std::vector<AudioDevice> devices{};
        std::optional<AudioDevice> device{};
        /// For the material's rates that the device lacks.
        std::map<int, int> substituteRatesHz{};
    };
    struct Connection {
        Route route{};
        std::shared_ptr<OutputStream> stream{};
        QString problem{};
    };

    Connection open(const std::string& name);
    std::shared_ptr<OutputStream> openStream(const std::optional<AudioDevice>& device, int rateHz);
    bool adopt(std::shared_ptr<OutputStream> stream, int request);
    void close();
    void watch();

    int m_channels = 2;
    std::vector<int> m_materialRatesHz;
    std::optional<Seconds> m_latency;
    Route m_route;
    std::shared_ptr<OutputStream> m_stream;
    std::atomic<bool> m_isSilent = false;
    int m_latestRequest = 0;
    QTimer m_watchdog;
    /// Only the worker's thread touches this, or another while the worker is idle.
    std::shared_ptr<AudioSystem> m_system;
    Worker m_worker;
};

} // namespace auricle
