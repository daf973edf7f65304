#include "app/workflows/earphones/measure_rig.h"

#include "app/workflows/devices/sound_settings.h"
#include "app/workflows/output/sound_result.h"
#include "audio/sound_file.h"
#include "core/dsp/resample.h"
#include "core/language.h"
#include "core/size_limits.h"
#include "core/text.h"

#include <set>

namespace auricle {
namespace {

std::vector<int> fromZero(std::vector<int> channels) {
    if (std::set(channels.begin(), channels.end()).size() != channels.size() ||
        channels.size() > 2) {
        fail("Name one channel for each ear: one or two different numbers.");
    }
    std::ranges::for_each(channels, [](int& channel) { --channel; });
    return channels;
}

/// One after another, with a second of silence after each for latency and decay.
class Programme {
public:
    Programme(int rateHz, int channels)
        : m_rateHz(rateHz),
          m_channels(channels),
          m_samples(rateHz / 2 * static_cast<std::size_t>(channels)) {}

    void add(const Sound& sound, std::optional<int> onlyChannel = {}) {
        for (FrameIndex frame = 0; frame < sound.frames(); ++frame) {
            for (int channel = 0; channel < m_channels; ++channel) {
                m_samples.push_back(onlyChannel.value_or(channel) == channel
                                        ? sound.at(frame, channel % sound.channels())
                                        : 0);
            }
        }
        m_samples.resize(m_samples.size() + static_cast<std::size_t>(m_rateHz) * m_channels);
    }

    Sound sound() const { return {m_rateHz, m_channels, m_samples}; }

private:
    int m_rateHz;
    int m_channels;
    std::vector<float> m_samples;
};

struct RigRoute {
    StreamEnd output;
    StreamEnd input;
};

RigRoute findRoute(AudioSystem& system, const RigRequest& request) {
    const SoundSettings settings = loadSoundSettings();
    const AudioDevice output = findDevice(
        system.devices(), Direction::Output,
        typedOrRemembered(request.device,
                          settings.rigDevice.empty() ? settings.device : settings.rigDevice));
    // The input that is remembered belongs to the output that is.
    const bool isSameRig = lastingName(output.fullName()) == lastingName(settings.rigDevice);
    const DeviceChoice wanted =
        typedOrRemembered(request.inputDevice, isSameRig ? settings.rigInput : "");
    const AudioDevice input = wanted.name.empty() && output.inputChannels > 0
                                  ? output
                                  : findDevice(system.devices(), Direction::Input, wanted);
    const Endpoint played =
        system.endpointOf(output, Direction::Output,
                          request.sweep.rateHz > 0 ? request.sweep.rateHz : output.defaultRateHz);
    return {{output, played, fromZero(request.outputs)},
            {input, system.endpointOf(input, Direction::Input, played.rateHz),
             fromZero(request.inputs)}};
}

std::vector<std::string> rigWarnings(const RigRoute& route, int rateHz) {
    const auto& [output, input] = route;
    std::vector<std::string> warnings;
    if (output.endpoint.rateHz != rateHz) {
        warnings.push_back(
            phrase("'{}' runs at {} Hz, so the sound was resampled with soxr from and to {} Hz.",
                   output.device.fullName(), output.endpoint.rateHz, rateHz));
    }
    if (input.endpoint.rateHz != output.endpoint.rateHz) {
        warnings.push_back(phrase("'{}' runs at {} Hz, so the system resampled the recording to {} "
                                  "Hz. Set both devices to one rate.",
                                  input.device.fullName(), input.endpoint.rateHz,
                                  output.endpoint.rateHz));
    }
    if (input.device.isMonitor) {
        warnings.push_back(phrase("'{}' is the sound server's copy of an output, and not a "
                                  "microphone. Choose another input to measure a headphone.",
                                  input.device.fullName()));
    }
    return warnings;
}

void addExcerpts(Programme& programme, const RigRequest& request, int rateHz,
                 std::vector<std::string>& warnings) {
    for (const std::filesystem::path& path : request.excerpts) {
        Sound excerpt = readSoundFile(path);
        if (excerpt.rateHz() != rateHz) {
            warnings.push_back(
                phrase("{}: it was resampled with soxr from {} to {} Hz to be played.",
                       path.string(), excerpt.rateHz(), rateHz));
            excerpt = resample(excerpt, rateHz);
        }
        if (excerpt.channels() > std::ssize(request.outputs)) {
            fail("{}: it has {}, and there are fewer outputs. Name an output for each.",
                 path.string(), counted("{} channel", excerpt.channels()));
        }
        excerpt.amplify(
            Gain(gainOf(request.sweep.levelDbfs).value() / std::max(excerpt.peak(), 1.0F)));
        programme.add(excerpt);
    }
    if (programme.sound().duration() > limits::kMaxStimulusLength) {
        fail("The excerpts together last longer than the limit of 5 minutes for a take. Record "
             "them in several.");
    }
}

} // namespace

RigMeasurement measureRig(const RigRequest& request, const LevelMeter& meter, const Job& job) {
    SoundResult out(request.out, request.overwrite);
    const auto system = std::make_shared<AudioSystem>();
    const RigRoute route = findRoute(*system, request);
    const auto& [output, input] = route;
    SweepSpec spec = request.sweep;
    spec.rateHz = spec.rateHz > 0 ? spec.rateHz : output.endpoint.rateHz;
    RigMeasurement result{.device = describeRoute(output.device, output.endpoint),
                          .inputDevice = describeRoute(input.device, input.endpoint),
                          .deviceRateHz = output.endpoint.rateHz,
                          .warnings = rigWarnings(route, spec.rateHz)};
    const Sound sweep = makeSweep(spec);
    const auto channels = static_cast<int>(output.channels.size());
    Programme programme(spec.rateHz, channels);
    if (!request.excerpts.empty()) {
        addExcerpts(programme, request, spec.rateHz, result.warnings);
    }
    for (int turn = 0; request.excerpts.empty() && turn < (request.earsInTurn ? channels : 1);
         ++turn) {
        programme.add(sweep, request.earsInTurn ? std::optional(turn) : std::nullopt);
    }
    const auto [take, dropouts] = playAndRecord(
        system, output, input, resample(programme.sound(), result.deviceRateHz), meter, job);
    const Sound recording = resample(take, spec.rateHz);
    checkRecording(recording, phrase("The recording"));

    result.inputPeakDbfs = Decibels(dbFromGain(take.peak()));
    if (request.excerpts.empty()) {
        result.response = deconvolve(sweep, recording, phrase("The recording"), request.taps,
                                     {.driftPpm = request.driftPpm});
        std::ranges::copy(result.response->warnings, std::back_inserter(result.warnings));
        for (EarMeasurement& ear : result.response->ears) {
            // What remains is the latency, without the silence and the other ear's turn.
            ear.delay = (ear.delay - spec.rateHz / 2) % (sweep.frames() + spec.rateHz);
        }
    }
    if (dropouts > 0) {
        result.warnings.push_back(
            phrase("The sound had {}. Close other programs and measure again.",
                   counted("{} dropout", dropouts)));
    }
    result.response ? out.write(result.response->impulse, result.response->distortion())
                    : out.write(recording);
    if (!request.device.empty() || !request.inputDevice.empty()) {
        const std::string problem = changeSoundSettings([&](SoundSettings& settings) {
            settings.rigDevice = route.output.device.fullName();
            settings.rigInput = route.input.device.fullName();
        });
        if (!problem.empty()) {
            result.warnings.push_back(problem);
        }
    }
    return result;
}

std::filesystem::path nameOfSeating(const std::filesystem::path& out, int seating) {
    return out.parent_path() /
           fmt::format("{}-{}{}", out.stem().string(), seating, out.extension().string());
}

} // namespace auricle
