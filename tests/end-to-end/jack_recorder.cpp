#include "tests/end-to-end/jack_recorder.h"

#include "tests/support/process.h"
#include <dlfcn.h>
#include <jack/jack.h>
#include <mutex>
#include <thread>
#include <tuple>

namespace auricle::test {

struct JackRecorder::Client {
    template <typename Function>
    Function* find(const char* name) const {
        return reinterpret_cast<Function*>(dlsym(library, name));
    }

    /// Never unloaded, as it leaves threads behind.
    void* library;
    decltype(&jack_port_get_buffer) bufferOf =
        find<decltype(jack_port_get_buffer)>("jack_port_get_buffer");
    jack_client_t* handle = nullptr;
    std::vector<jack_port_t*> ports{};
    std::vector<const float*> buffers{};
    std::mutex mutex{};
    /// Null once it has gone.
    JackRecorder* recorder = nullptr;
};

JackRecorder::JackRecorder(const std::string& library, const std::string& server,
                           const std::vector<std::string>& ports)
    : Tape(static_cast<int>(ports.size())),
      m_client(std::make_unique<Client>(dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL))) {
    Client& client = *m_client;
    if (client.library == nullptr) {
        throw std::runtime_error("Cannot load " + library);
    }
    waitUntil("the server " + server, [&] {
        client.handle = client.find<decltype(jack_client_open)>("jack_client_open")(
            "recorder", static_cast<jack_options_t>(JackNoStartServer | JackServerName), nullptr,
            server.c_str());
        return client.handle != nullptr;
    });
    while (client.ports.size() < ports.size()) {
        client.ports.push_back(client.find<decltype(jack_port_register)>("jack_port_register")(
            client.handle, std::to_string(client.ports.size() + 1).c_str(), JACK_DEFAULT_AUDIO_TYPE,
            JackPortIsInput, 0));
    }
    client.buffers.resize(ports.size());
    client.recorder = this;
    const auto process = [](jack_nframes_t frames, void* self) {
        Client& own = *static_cast<Client*>(self);
        const std::scoped_lock alone(own.mutex);
        if (own.recorder == nullptr) {
            return 0;
        }
        JackRecorder& recorder = *own.recorder;
        for (std::size_t channel = 0; channel < own.ports.size(); ++channel) {
            own.buffers[channel] = static_cast<float*>(own.bufferOf(own.ports[channel], frames));
        }
        recorder.add(frames,
                     [&own](FrameIndex frame, int channel) { return own.buffers[channel][frame]; });
        if (recorder.m_shouldStall.exchange(false)) {
            std::this_thread::sleep_for(std::chrono::milliseconds(40));
        }
        return 0;
    };
    client.find<decltype(jack_set_process_callback)>("jack_set_process_callback")(client.handle,
                                                                                  process, &client);
    client.find<decltype(jack_activate)>("jack_activate")(client.handle);
    for (std::size_t channel = 0; channel < ports.size(); ++channel) {
        waitUntil("the port " + ports[channel], [&] {
            return client.find<decltype(jack_connect)>("jack_connect")(
                       client.handle, ports[channel].c_str(),
                       client.find<decltype(jack_port_name)>("jack_port_name")(
                           client.ports[channel])) == 0;
        });
    }
}

JackRecorder::~JackRecorder() {
    // PipeWire's jack_client_close would call into the other libjack, which this program links.
    const bool isLinked =
        m_client->find<decltype(jack_client_close)>("jack_client_close") == &jack_client_close;
    m_client->find<decltype(jack_client_close)>(isLinked ? "jack_client_close"
                                                         : "jack_deactivate")(m_client->handle);
    // A client that was only deactivated can still be called, so it must outlive the recorder.
    if (!isLinked) {
        const std::scoped_lock alone(m_client->mutex);
        m_client->recorder = nullptr;
        std::ignore = m_client.release();
    }
}

} // namespace auricle::test
