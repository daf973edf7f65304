#include "app/workflows/earphones/measure_rig.h"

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

void addExcerpts(Programme& programme, const RigRequest& request, int rateHz) {
    for (const std::filesystem::path& path : request.excerpts) {
        Sound excerpt = resample(readSoundFile(path), rateHz);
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
    AudioSystem system;
    const AudioDevice output = findOutput(system.devices(), request.device);
    const bool recordsItself = request.inputDevice.empty() && output.inputChannels > 0;
    const DuplexRoute route{
        output, recordsItself ? output : findInput(system.devices(), request.inputDevice),
        fromZero(request.outputs), fromZero(request.inputs)};
    SweepSpec spec = request.sweep;
    spec.rateHz = spec.rateHz > 0 ? spec.rateHz : output.defaultRateHz;

    const Sound sweep = makeSweep(spec);
    const auto channels = static_cast<int>(route.outputs.size());
    Programme programme(spec.rateHz, channels);
    if (!request.excerpts.empty()) {
        addExcerpts(programme, request, spec.rateHz);
    }
    for (int turn = 0; request.excerpts.empty() && turn < (request.earsInTurn ? channels : 1);
         ++turn) {
        programme.add(sweep, request.earsInTurn ? std::optional(turn) : std::nullopt);
    }
    const auto [recording, dropouts] = playAndRecord(system, route, programme.sound(), meter, job);
    checkRecording(recording, phrase("The recording"));

    RigMeasurement result{Decibels(dbFromGain(recording.peak()))};
    if (request.excerpts.empty()) {
        result.response = deconvolve(sweep, recording, phrase("The recording"), request.taps);
        result.warnings = result.response->warnings;
        for (EarMeasurement& ear : result.response->ears) {
            // What remains is the latency, without the silence and the other ear's turn.
            ear.delay = (ear.delay - spec.rateHz / 2) % (sweep.frames() + spec.rateHz);
        }
    }
    if (dropouts > 0) {
        result.warnings.push_back(
            phrase("The device reported {}. Close other programs and measure again.",
                   counted("{} dropout", dropouts)));
    }
    out.write(result.response ? result.response->impulse : recording);
    return result;
}

std::filesystem::path nameOfSeating(const std::filesystem::path& out, int seating) {
    return out.parent_path() /
           fmt::format("{}-{}{}", out.stem().string(), seating, out.extension().string());
}

} // namespace auricle
