#include "audio/devices/linux/alsa_chain.h"
#include "audio/devices/linux/jack_graph.h"
#include "audio/devices/linux/pulse_server.h"
#include "audio/devices/platform.h"
#include "core/text.h"
#include <algorithm>
#include <alsa/asoundlib.h>
#include <map>
#include <pa_jack.h>
#include <pa_linux_alsa.h>
#include <unistd.h>

namespace auricle {
namespace {

void ignoreAlsaMessage(const char* /*file*/, int /*line*/, const char* /*function*/, int /*error*/,
                       const char* /*format*/, ...) {}
void ignoreJackMessage(const char* /*message*/) {}

bool isAlsa(const AudioDevice& device) {
    return device.hostApi == "ALSA";
}

/// Any other plug-in may name a sink of its own.
bool leadsToDefaultSink(const AudioDevice& device, AlsaChain::End end) {
    return (end == AlsaChain::End::PipeWire || end == AlsaChain::End::PulseAudio) &&
           (device.name == "default" || device.name == "pipewire" || device.name == "pulse");
}

class LinuxPlatform : public Platform {
public:
    LinuxPlatform() {
        // PortAudio keeps the pointer. PipeWire would rename the ports of a second "Auricle".
        static const std::string name = fmt::format("Auricle {}", getpid());
        PaJack_SetClientName(name.c_str());
    }

    void describe(std::vector<AudioDevice>& devices) override {
        const auto standIn =
            std::ranges::find(devices, m_jack ? m_jack->standInName() : "", &AudioDevice::name);
        const int standInIndex = standIn == devices.end() ? -1 : standIn->index;
        std::erase_if(devices, [](const AudioDevice& device) { return device.isJack; });
        const std::vector<AudioDevice> served =
            standInIndex < 0 ? std::vector<AudioDevice>() : m_jack->devices();
        // A running server usually holds the sound card, and is the faster route to it.
        const bool servesOutput = std::ranges::any_of(served, &AudioDevice::isDefault);
        const bool servesInput = std::ranges::any_of(served, &AudioDevice::isDefaultInput);
        for (AudioDevice& device : devices) {
            device.isDefault = device.isDefault && !servesOutput;
            device.isDefaultInput = device.isDefaultInput && !servesInput;
            if (isAlsa(device) && leadsToDefaultSink(device, AlsaChain::End::PipeWire)) {
                m_ends[device.name] = probeAlsa(device, Direction::Output, std::nullopt).end;
                device.defaultRateHz = behind(device, Direction::Output)
                                           .value_or(Endpoint{.rateHz = device.defaultRateHz})
                                           .rateHz;
            }
        }
        for (const AudioDevice& device : served) {
            devices.emplace_back(device).index = standInIndex;
        }
    }

    void inspect(const AudioDevice& device, Direction direction, int /*rateHz*/,
                 Endpoint& endpoint) override {
        if (device.isJack) {
            inspectJack(device, direction, endpoint);
        } else if (isAlsa(device)) {
            inspectAlsa(device, direction, endpoint.rateHz, endpoint);
        }
    }

    void prepare(void* stream, const StreamSpec& spec) override {
        if (isAlsa(spec.main().device)) {
            // Every other host API raises the callback's priority by itself. A refusal is harmless.
            PaAlsa_EnableRealtimeScheduling(stream, 1);
        }
        // Through ALSA too, as our clients of PipeWire would otherwise hold it at a long period.
        if (spec.output && (spec.output->device.isJack ||
                            (spec.output->endpoint.hasHiddenBuffers && m_servesPipeWire))) {
            m_jack->setPeriod(spec.latency.value_or(kUsualLatency) / 3);
        }
    }

    Path attach(const StreamSpec& spec) override {
        std::vector<std::function<bool()>> checks;
        if (spec.output) {
            checks.push_back(attachEnd(*spec.output, Direction::Output, spec.rateHz));
        }
        if (spec.input) {
            checks.push_back(attachEnd(*spec.input, Direction::Input, spec.rateHz));
        }
        Path path{[checks] {
            return std::ranges::all_of(checks, [](const auto& holds) { return holds(); });
        }};
        if (spec.output && spec.output->device.isJack) {
            // A port's own figure can be a period less than a loop through it measures.
            path.delay =
                [this, port = spec.output->device.outputPorts.at(spec.output->channels.front())](
                    Seconds period) { return std::max(m_jack->playbackLatency(port), 2 * period); };
        }
        return path;
    }

private:
    /// The server's view of what the device leads to at this moment.
    std::optional<Endpoint> behind(const AudioDevice& device, Direction direction) const {
        if (device.isJack) {
            auto known =
                JackGraph::isPipeWire() ? m_pulse.described(direction, device.name) : std::nullopt;
            if (known) {
                known->endpoint.name = known->port;
            }
            return known ? std::optional(known->endpoint) : std::nullopt;
        }
        const auto end = m_ends.find(device.name);
        if (end == m_ends.end() || !leadsToDefaultSink(device, end->second)) {
            return std::nullopt;
        }
        if (auto known = m_pulse.defaultDevice(direction)) {
            known->endpoint.name =
                known->port.empty() ? known->description : known->description + ", " + known->port;
            // PipeWire mixes at its own rate, whatever a sink's is.
            known->endpoint.rateHz = m_servesPipeWire ? m_jack->rateHz() : known->endpoint.rateHz;
            return known->endpoint;
        }
        for (const AudioDevice& served :
             m_servesPipeWire ? m_jack->devices() : std::vector<AudioDevice>()) {
            if (direction == Direction::Output ? served.isDefault : served.isDefaultInput) {
                return Endpoint{.name = served.name,
                                .rateHz = served.defaultRateHz,
                                .speakers = speakersOfPorts(served, direction)};
            }
        }
        return std::nullopt;
    }

    static std::vector<std::optional<Speaker>> speakersOfPorts(const AudioDevice& device,
                                                               Direction direction) {
        std::vector<std::optional<Speaker>> speakers;
        std::ranges::transform(direction == Direction::Output ? device.outputPorts
                                                              : device.inputPorts,
                               std::back_inserter(speakers), speakerOfPort);
        return speakers;
    }

    void inspectJack(const AudioDevice& device, Direction direction, Endpoint& endpoint) const {
        endpoint = behind(device, direction).value_or(Endpoint());
        endpoint.rateHz = m_jack->rateHz();
        endpoint.speakers = speakersOfPorts(device, direction);
    }

    void inspectAlsa(const AudioDevice& device, Direction direction, int rateHz,
                     Endpoint& endpoint) const {
        constexpr std::size_t kLargestLayout = 8;
        const AlsaChain chain = probeAlsa(device, direction, rateHz);
        const std::size_t channels = endpoint.speakers.size();
        const bool isServed =
            chain.end == AlsaChain::End::PipeWire || chain.end == AlsaChain::End::PulseAudio;
        if (const std::optional<Endpoint> served = behind(device, direction)) {
            endpoint = *served;
            // The plug-ins label a stream's channels in ALSA's order, whatever the sink's is.
            endpoint.speakers = usualAlsaSpeakers(std::min(channels, served->speakers.size()));
            endpoint.needsAllChannels = true;
        } else {
            endpoint.rateHz = chain.rateHz > 0 ? chain.rateHz : endpoint.rateHz;
            endpoint.rateHz = isServed && m_servesPipeWire ? m_jack->rateHz() : endpoint.rateHz;
            endpoint.isOpaque = chain.end != AlsaChain::End::Card;
            endpoint.areSpeakersAssumed = chain.speakers.empty();
            // A card with more outputs is a studio's, which counts them through.
            const bool isUsual = channels <= kLargestLayout || chain.end != AlsaChain::End::Card;
            endpoint.speakers =
                chain.speakers.empty() && isUsual ? usualAlsaSpeakers(channels) : chain.speakers;
            endpoint.speakers.resize(channels);
        }
        if (chain.bits) {
            endpoint.bits = std::min(*chain.bits, endpoint.bits.value_or(*chain.bits));
        }
        endpoint.hasHiddenBuffers = isServed;
    }

    std::function<bool()> attachEnd(const StreamEnd& end, Direction direction, int rateHz) {
        std::vector<JackGraph::Link> links;
        if (end.device.isJack) {
            std::vector<std::string> ports;
            ports.reserve(end.channels.size());
            for (const int channel : end.channels) {
                ports.push_back((direction == Direction::Output ? end.device.outputPorts
                                                                : end.device.inputPorts)
                                    .at(channel));
            }
            links = m_jack->takeOver(direction, ports);
        }
        return [this, links, end, direction, rateHz,
                wasKnown = behind(end.device, direction).has_value()] {
            const std::optional<Endpoint> now = behind(end.device, direction);
            if (wasKnown && (!now || now->name != end.endpoint.name)) {
                return false;
            }
            if (end.device.isJack) {
                return m_jack->rateHz() == rateHz &&
                       std::ranges::all_of(links, [this](const JackGraph::Link& link) {
                           return m_jack->holds(link);
                       });
            }
            return !wasKnown || now->rateHz == end.endpoint.rateHz;
        };
    }

    std::unique_ptr<JackGraph> m_jack = JackGraph::open();
    /// PipeWire can also run for video alone, beside PulseAudio.
    bool m_servesPipeWire = m_jack && JackGraph::isPipeWire() &&
                            std::ranges::any_of(m_jack->devices(), &AudioDevice::isDefault);
    PulseServer m_pulse;
    /// By the name of an ALSA device that may lead to a server.
    std::map<std::string, AlsaChain::End> m_ends;
};

std::string variable(const char* name, const char* otherwise = "") {
    const char* const value = std::getenv(name);
    return value != nullptr && *value != '\0' ? value : otherwise;
}

} // namespace

std::unique_ptr<Platform> makePlatform() {
    return std::make_unique<LinuxPlatform>();
}

void prepareForAudioCalls() {
    // ALSA and JACK print a hundred lines about devices that do not exist.
    snd_lib_error_set_handler(ignoreAlsaMessage);
    jack_set_error_function(ignoreJackMessage);
    jack_set_info_function(ignoreJackMessage);
}

std::optional<std::filesystem::path> fasterAudioLibraries() {
    const std::filesystem::path folder = AURICLE_PIPEWIRE_JACK;
    const std::filesystem::path runtime =
        variable("PIPEWIRE_RUNTIME_DIR", variable("XDG_RUNTIME_DIR").c_str());
    std::error_code ignored;
    if (JackGraph::isPipeWire() ||
        !exists(runtime / variable("PIPEWIRE_REMOTE", "pipewire-0"), ignored) ||
        !exists(folder / "libjack.so.0", ignored)) {
        return std::nullopt;
    }
    // Whoever has started a JACK server beside PipeWire means to use it.
    prepareForAudioCalls();
    return JackGraph::hasServer() ? std::nullopt : std::optional(folder);
}

} // namespace auricle
