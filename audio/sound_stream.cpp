#include "audio/sound_stream.h"

#include "audio/channel_order.h"
#include "audio/mended_file.h"
#include "audio/parser_log.h"
#include "audio/truncation.h"
#include "core/dsp/sample_kernels.h"
#include "core/error.h"
#include "core/size_limits.h"
#include "core/text.h"

#include <sndfile.h>

#include <map>
#include <mutex>

namespace auricle {
namespace {

namespace fs = std::filesystem;

using SoundFileHandle = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

void refuseForeignFormat(const fs::path& path) {
    static const std::map<std::string, std::string_view> formats{
        {".m4a", "AAC, ALAC"}, {".mp4", "MP4"}, {".aac", "AAC"}, {".webm", "WebM"},
        {".ac3", "AC-3"},      {".wma", "WMA"}, {".amr", "AMR"}};
    if (const auto format = formats.find(asciiLower(path.extension().string()));
        format != formats.end()) {
        fail("{}: Auricle cannot read this format ({}). Decode it first, as with 'ffmpeg -i FILE "
             "-c:a pcm_f32le FILE.wav'.",
             path.string(), format->second);
    }
}

SoundFileHandle openSoundFile(const fs::path& path, int mode, SF_INFO& info,
                              MendedFile* mended = nullptr) {
    // The reason for a failed open is kept in a global.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    SoundFileHandle file(mended ? mended->open(info) : sf_open(path.string().c_str(), mode, &info),
                         &sf_close);
    if (file) {
        return file;
    }
    if (mode == SFM_WRITE || sf_error(nullptr) == SF_ERR_SYSTEM) {
        fail("{}: cannot open it ({}). Check the folder and its permissions.", path.string(),
             sf_strerror(nullptr));
    }
    refuseForeignFormat(path);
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

struct SoundReader::File {
    fs::path path;
    SF_INFO info{};
    std::unique_ptr<MendedFile> mended{};
    SoundFileHandle handle = openSoundFile(path, SFM_READ, info);
    std::span<const int> places{};
    std::vector<float> block{};
    FrameIndex framesRead = 0;

    void checkFinite(std::span<const float> samples) const {
        // A sum is far quicker than a search, and is finite only if all its terms are.
        const auto bad =
            std::isfinite(innerProduct(samples, samples))
                ? samples.end()
                : std::ranges::find_if(samples, [](float x) { return !std::isfinite(x); });
        if (bad == samples.end()) {
            return;
        }
        const FrameIndex index = bad - samples.begin();
        fail("{}: the sample at {:.3f} s in channel {} is {}. Mend the processing that made the "
             "file.",
             path.string(), toSeconds(framesRead + index / info.channels, info.samplerate).count(),
             index % info.channels + 1, std::isnan(*bad) ? "NaN" : phrase("infinite"));
    }

    void checkWhole() const {
        if (isTruncated(handle.get(), info, path, framesRead)) {
            fail("{}: it is truncated or damaged; its audio breaks off at {:.2f} s. Copy or export "
                 "it again.",
                 path.string(), toSeconds(framesRead, info.samplerate).count());
        }
        if (framesRead == 0) {
            fail("{}: the file is empty apart from its header. Export it again.", path.string());
        }
    }
};

SoundReader::SoundReader(const fs::path& path) {
    checkIsFile(path);
    m_file = std::make_unique<File>(path);
    checkFormat(path, m_file->info);
    if (isChainedOgg(m_file->info, path)) {
        fail("{}: a second Ogg stream follows the first, and would not be heard. Decode the file "
             "to WAV or FLAC.",
             path.string());
    }
    m_file->mended = mendLength(path, m_file->info);
    if (m_file->mended) {
        m_file->handle = openSoundFile(path, SFM_READ, m_file->info, m_file->mended.get());
    }
    if (hasVorbisOrder(m_file->handle.get(), m_file->info)) {
        m_file->places = vorbisPlaces(m_file->info.channels);
    }
    m_file->block.resize(kBlockFrames * m_file->info.channels);
}

SoundReader::~SoundReader() = default;

SoundShape SoundReader::shape() const {
    // A damaged Ogg has no length.
    const SF_INFO& info = m_file->info;
    return {info.samplerate, info.channels, info.frames == SF_COUNT_MAX ? 0 : info.frames};
}

std::span<const float> SoundReader::next() {
    File& file = *m_file;
    const FrameIndex frames = sf_readf_float(file.handle.get(), file.block.data(), kBlockFrames);
    const auto samples = std::span(file.block).first(frames * file.info.channels);
    reorderChannels(samples, file.places);
    file.checkFinite(samples);
    file.framesRead += frames;
    if (frames == 0 || sf_error(file.handle.get()) != SF_ERR_NO_ERROR) {
        file.checkWhole();
    }
    return samples;
}

bool SoundReader::reorders() const {
    return !m_file->places.empty();
}

struct SoundWriter::File {
    fs::path name;
    int channels;
    SoundFileHandle handle;

    void check(bool succeeded) const {
        if (!succeeded) {
            fail("{}: cannot write it. Check that the disk has room.", name.string());
        }
    }
};

SoundWriter::SoundWriter(const fs::path& path, const SoundShape& shape, SoundFormat format,
                         double compression, const fs::path& name) {
    constexpr FrameIndex kMostWavSamples = 1'000'000'000;
    SF_INFO info{0, shape.rateHz, shape.channels, formatCode(format), 0, 0};
    if (format == SoundFormat::FloatWav &&
        shape.expectedFrames * shape.channels > kMostWavSamples) {
        info.format = SF_FORMAT_RF64 | SF_FORMAT_FLOAT;
    }
    m_file = std::make_unique<File>(name.empty() ? path : name, shape.channels,
                                    openSoundFile(path, SFM_WRITE, info));
    SNDFILE* const file = m_file->handle.get();
    // The peak chunk holds a timestamp, and integer samples wrap unless told to clip.
    sf_command(file, SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
    sf_command(file, SFC_SET_CLIPPING, nullptr, SF_TRUE);
    sf_command(file, SFC_SET_COMPRESSION_LEVEL, &compression, sizeof compression);
    if (format == SoundFormat::Mp3) {
        int mode = SF_BITRATE_MODE_CONSTANT;
        sf_command(file, SFC_SET_BITRATE_MODE, &mode, sizeof mode);
    }
}

SoundWriter::~SoundWriter() = default;

void SoundWriter::write(std::span<const float> interleaved) {
    // The Vorbis encoder keeps what it is given on the stack.
    while (!interleaved.empty()) {
        const FrameIndex frames =
            std::min(SoundSource::kBlockFrames, std::ssize(interleaved) / m_file->channels);
        m_file->check(sf_writef_float(m_file->handle.get(), interleaved.data(), frames) == frames);
        interleaved = interleaved.subspan(frames * m_file->channels);
    }
}

void SoundWriter::close() {
    m_file->check(sf_close(m_file->handle.release()) == 0);
}

} // namespace auricle
