#include "audio/sound_file.h"

#include "audio/channel_order.h"
#include "audio/parser_log.h"
#include "audio/truncation.h"
#include "core/error.h"
#include "core/size_limits.h"

#include <sndfile.h>

#include <algorithm>
#include <array>
#include <memory>
#include <mutex>

namespace auricle {
namespace {

namespace fs = std::filesystem;

constexpr Frames kFileBlockFrames = 16'384;

using SoundFileHandle = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

SoundFileHandle openSoundFile(const fs::path& path, int mode, SF_INFO& info) {
    // The reason for a failed open is kept in a global.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    SoundFileHandle file(sf_open(path.string().c_str(), mode, &info), &sf_close);
    if (file) {
        return file;
    }
    if (mode == SFM_WRITE || sf_error(nullptr) == SF_ERR_SYSTEM) {
        fail("{}: cannot open it ({}). Check the folder and its permissions.", path.string(),
             sf_strerror(nullptr));
    }
    fail("{}: it is damaged, truncated or in a format that Auricle cannot read. Export it again "
         "as WAV or FLAC.",
         path.string());
}

void checkIsFile(const fs::path& path) {
    std::error_code error;
    if (!fs::is_regular_file(path, error)) {
        fail("{}: there is no such file. Check its name and its folder.", path.string());
    }
    if (fs::file_size(path, error) == 0) {
        fail("{}: the file is empty. Export it again.", path.string());
    }
}

void checkFormat(const fs::path& path, const SF_INFO& info) {
    if (info.channels > limits::kMaxChannels) {
        fail("{}: it has {} channels, and the limit is {}. Export fewer.", path.string(),
             info.channels, limits::kMaxChannels);
    }
    if (info.samplerate < limits::kMinRateHz || info.samplerate > limits::kMaxRateHz) {
        fail("{}: its rate of {} Hz is outside the limits of {} to {} Hz. Resample it.",
             path.string(), info.samplerate, limits::kMinRateHz, limits::kMaxRateHz);
    }
}

void checkNotTooLong(const fs::path& path, Frames frames, int rateHz) {
    if (toSeconds(frames, rateHz) > limits::kMaxStimulusLength) {
        fail(
            "{}: it is longer than the limit of {} minutes for a stimulus. Cut an excerpt from it.",
            path.string(), limits::kMaxStimulusLength.count() / 60);
    }
}

std::vector<float> readToEnd(SNDFILE* file, const fs::path& path, const SF_INFO& info) {
    std::vector<float> samples;
    // The declared length of an MP3 may be a guess, and that of a damaged Ogg is SF_COUNT_MAX.
    if (info.frames != SF_COUNT_MAX && (info.format & SF_FORMAT_TYPEMASK) != SF_FORMAT_MPEG) {
        checkNotTooLong(path, info.frames, info.samplerate);
        samples.reserve(info.frames * info.channels);
    }
    std::vector<float> block(kFileBlockFrames * info.channels);
    while (const Frames read = sf_readf_float(file, block.data(), kFileBlockFrames)) {
        samples.insert(samples.end(), block.begin(), block.begin() + read * info.channels);
        checkNotTooLong(path, std::ssize(samples) / info.channels, info.samplerate);
        if (sf_error(file) != SF_ERR_NO_ERROR) {
            break;
        }
    }
    return samples;
}

void checkSamples(const fs::path& path, const Sound& sound) {
    if (sound.frames() == 0) {
        fail("{}: the file is empty apart from its header. Export it again.", path.string());
    }
    if (sound.duration() < limits::kMinStimulusLength) {
        fail("{}: it lasts {:.1f} ms, and the lower limit is {} ms. Export a longer excerpt.",
             path.string(), 1000 * sound.duration().count(),
             1000 * limits::kMinStimulusLength.count());
    }
    const auto samples = sound.samples();
    const auto bad = std::ranges::find_if(samples, [](float x) { return !std::isfinite(x); });
    if (bad != samples.end()) {
        const Frames index = bad - samples.begin();
        fail("{}: the sample at {:.3f} s in channel {} is {}. Mend the processing that made the "
             "file.",
             path.string(), toSeconds(index / sound.channels(), sound.rateHz()).count(),
             index % sound.channels() + 1, std::isnan(*bad) ? "NaN" : "infinite");
    }
}

/// Opus uses it only in mapping family 1; the others are for ambisonics and unrelated channels.
bool hasVorbisOrder(SNDFILE* file, const SF_INFO& info) {
    const int codec = info.format & SF_FORMAT_SUBMASK;
    return codec == SF_FORMAT_VORBIS ||
           (codec == SF_FORMAT_OPUS &&
            parserLog(file).find("Channel Mapping  : 1 ") != std::string::npos);
}

int formatCode(SoundFormat format) {
    switch (format) {
    case SoundFormat::Flac24:
        return SF_FORMAT_FLAC | SF_FORMAT_PCM_24;
    case SoundFormat::Mp3:
        return SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III;
    case SoundFormat::Opus:
        return SF_FORMAT_OGG | SF_FORMAT_OPUS;
    case SoundFormat::Vorbis:
        return SF_FORMAT_OGG | SF_FORMAT_VORBIS;
    case SoundFormat::FloatWav:
        break;
    }
    return SF_FORMAT_WAV | SF_FORMAT_FLOAT;
}

} // namespace

Sound readSoundFile(const fs::path& path) {
    return readStimulusFile(path).sound;
}

Stimulus readStimulusFile(const fs::path& path) {
    checkIsFile(path);
    SF_INFO info{};
    const SoundFileHandle file = openSoundFile(path, SFM_READ, info);
    checkFormat(path, info);

    Sound sound(info.samplerate, info.channels, readToEnd(file.get(), path, info));
    if (isTruncated(file.get(), info, path, sound.frames())) {
        fail("{}: it is truncated or damaged; its audio breaks off at {:.2f} s. Copy or export it "
             "again.",
             path.string(), sound.duration().count());
    }
    checkSamples(path, sound);

    Stimulus stimulus{"", path.lexically_normal().string(), std::move(sound)};
    if (hasVorbisOrder(file.get(), info) && reorderFromVorbis(stimulus.sound)) {
        stimulus.steps.push_back({"reorder", 0, "channels put from Ogg's order into WAV's"});
    }
    return stimulus;
}

void writeSoundFile(const fs::path& path, const Sound& sound, SoundFormat format,
                    double compression) {
    SF_INFO info{0, sound.rateHz(), sound.channels(), formatCode(format), 0, 0};
    SoundFileHandle file = openSoundFile(path, SFM_WRITE, info);
    // The peak chunk holds a timestamp, and integer samples wrap unless told to clip.
    sf_command(file.get(), SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
    sf_command(file.get(), SFC_SET_CLIPPING, nullptr, SF_TRUE);
    sf_command(file.get(), SFC_SET_COMPRESSION_LEVEL, &compression, sizeof compression);
    if (format == SoundFormat::Mp3) {
        int mode = SF_BITRATE_MODE_CONSTANT;
        sf_command(file.get(), SFC_SET_BITRATE_MODE, &mode, sizeof mode);
    }
    // The Vorbis encoder keeps what it is given on the stack.
    bool written = true;
    for (Frames start = 0; written && start < sound.frames(); start += kFileBlockFrames) {
        const Frames count = std::min(kFileBlockFrames, sound.frames() - start);
        written =
            sf_writef_float(file.get(), &sound.samples()[start * sound.channels()], count) == count;
    }
    if (!written || sf_close(file.release()) != 0) {
        fail("{}: cannot write it. Check that the disk has room.", path.string());
    }
}

} // namespace auricle
