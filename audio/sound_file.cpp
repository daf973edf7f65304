#include "audio/sound_file.h"

#include "core/error.h"
#include "core/facts.h"
#include "core/size_limits.h"

namespace auricle {
namespace {

void checkNotTooLong(const std::filesystem::path& path, FrameIndex frames, int rateHz) {
    if (toSeconds(frames, rateHz) > limits::kMaxStimulusLength) {
        fail(
            "{}: it is longer than the limit of {} minutes for a stimulus. Cut an excerpt from it.",
            path.string(), limits::kMaxStimulusLength.count() / 60);
    }
}

Sound readWhole(SoundReader& reader, const std::filesystem::path& path) {
    const auto [rateHz, channels, expectedFrames, speakers] = reader.shape();
    checkNotTooLong(path, expectedFrames, rateHz);
    std::vector<float> samples;
    samples.reserve(expectedFrames * channels);
    for (auto block = reader.next(); !block.empty(); block = reader.next()) {
        samples.insert(samples.end(), block.begin(), block.end());
        checkNotTooLong(path, std::ssize(samples) / channels, rateHz);
    }

    return {rateHz, channels, std::move(samples)};
}

} // namespace

Sound readSoundFile(const std::filesystem::path& path) {
    return readStimulusFile(path).sound;
}

Sound readShortSoundFile(const std::filesystem::path& path) {
    SoundReader reader(path);
    return readWhole(reader, path);
}

Stimulus readStimulusFile(const std::filesystem::path& path) {
    SoundReader reader(path);
    Stimulus stimulus{"", path.lexically_normal().generic_string(), readWhole(reader, path)};
    if (stimulus.sound.duration() < limits::kMinStimulusLength) {
        fail("{}: it lasts {:.1f} ms, and the lower limit is {} ms. Export a longer excerpt.",
             path.string(), 1000 * stimulus.sound.duration().count(),
             1000 * limits::kMinStimulusLength.count());
    }
    if (reader.hasOggOrder()) {
        stimulus.steps.push_back({StepKind::Reorder, 0, facts().reordered()});
    }
    const SoundShape shape = reader.shape();
    if (const auto speakers = speakersOf(shape.speakers, shape.channels);
        speakers != speakersOf({}, shape.channels)) {
        stimulus.steps.push_back({StepKind::Layout, static_cast<double>(shape.speakers),
                                  facts().laidOut(abbreviationsOf(speakers))});
    }
    return stimulus;
}

void writeSoundFile(const std::filesystem::path& path, const Sound& sound, SoundFormat format,
                    double compression) {
    SoundWriter writer(path, SoundInMemory(sound).shape(), format, compression);
    writer.write(sound.samples());
    writer.close();
}

} // namespace auricle
