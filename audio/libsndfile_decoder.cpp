#include "audio/channel_layout.h"
#include "audio/decoder.h"
#include "audio/mended_length.h"
#include "audio/truncation.h"
#include "core/dsp/sample_kernels.h"
#include "core/error.h"

namespace auricle {
namespace {

/// One stream of a file. Only Ogg can have several.
struct Link {
    ByteRange bytes{};
    std::unique_ptr<FileView> view{};
    SF_INFO info{};
    std::unique_ptr<SNDFILE, decltype(&sf_close)> handle{nullptr, &sf_close};
    FrameIndex framesRead = 0;
};

/// The whole file if there is no view. Null if libsndfile cannot make sense of it.
std::unique_ptr<Link> openLink(const std::filesystem::path& path, ByteRange bytes,
                               std::unique_ptr<FileView> view = {}) {
    auto link = std::make_unique<Link>(bytes, std::move(view));
    const auto lock = lockLibsndfile();
    link->handle.reset(link->view ? link->view->open(link->info)
                                  : sf_open(path.string().c_str(), SFM_READ, &link->info));
    if (!link->handle && sf_error(nullptr) == SF_ERR_SYSTEM) {
        fail("{}: cannot open it ({}). Check the folder and its permissions.", path.string(),
             sf_strerror(nullptr));
    }
    return link->handle ? std::move(link) : nullptr;
}

std::unique_ptr<Link> openPiece(const std::filesystem::path& path, ByteRange bytes) {
    return openLink(path, bytes, std::make_unique<FileView>(path, "", bytes));
}

class LibsndfileDecoder : public Decoder {
public:
    LibsndfileDecoder(std::filesystem::path path, std::unique_ptr<Link> first,
                      std::vector<ByteRange> links)
        : m_path(std::move(path)),
          m_link(std::move(first)),
          m_links(std::move(links)),
          m_layout(readChannelLayout(m_link->handle.get(), m_link->info, m_path)),
          m_shape{m_link->info.samplerate, m_link->info.channels, 0, m_layout.speakers} {
        // A damaged Ogg has no length.
        if (m_links.size() == 1 && m_link->info.frames != SF_COUNT_MAX) {
            m_shape.expectedFrames = m_link->info.frames;
        }
    }

    SoundShape shape() const override { return m_shape; }
    bool hasBrokenOff() const override { return m_hasBrokenOff; }
    bool hasOggOrder() const override {
        return !m_layout.places.empty() && m_layout.speakers == SpeakerMask();
    }

    FrameIndex read(std::span<float> interleaved) override {
        FrameIndex frames = 0;
        do {
            SNDFILE* const file = m_link->handle.get();
            frames = readLink(interleaved);
            m_link->framesRead += frames;
            m_hasBrokenOff =
                (frames == 0 || sf_error(file) != SF_ERR_NO_ERROR) &&
                isTruncated(file, m_link->info, m_path, m_link->bytes, m_link->framesRead);
        } while (frames == 0 && !m_hasBrokenOff && openNextLink());
        reorderChannels(interleaved.first(frames * m_shape.channels), m_layout.places);
        return frames;
    }

private:
    FrameIndex readLink(std::span<float> interleaved) {
        SNDFILE* const file = m_link->handle.get();
        const FrameIndex wanted = std::ssize(interleaved) / m_shape.channels;
        if ((m_link->info.format & SF_FORMAT_SUBMASK) != SF_FORMAT_PCM_16) {
            return sf_readf_float(file, interleaved.data(), wanted);
        }
        // To give floats, libsndfile reads 8 kB at a time and converts sample by sample.
        m_integers.resize(interleaved.size());
        const FrameIndex frames = sf_readf_short(file, m_integers.data(), wanted);
        fromSixteenBits(std::span(m_integers).first(frames * m_shape.channels), interleaved);
        return frames;
    }

    bool openNextLink() {
        if (m_linksOpened == m_links.size()) {
            return false;
        }
        std::unique_ptr<Link> next = openPiece(m_path, m_links[m_linksOpened++]);
        if (!next) {
            m_hasBrokenOff = true;
            return false;
        }
        if (next->info.samplerate != m_shape.rateHz || next->info.channels != m_shape.channels) {
            fail("{}: its Ogg stream {} has another rate or other channels than the first. Decode "
                 "the file to WAV or FLAC.",
                 m_path.string(), m_linksOpened);
        }
        m_link = std::move(next);
        return true;
    }

    std::filesystem::path m_path;
    std::unique_ptr<Link> m_link;
    std::vector<ByteRange> m_links;
    std::size_t m_linksOpened = 1;
    ChannelLayout m_layout;
    SoundShape m_shape;
    std::vector<std::int16_t> m_integers;
    bool m_hasBrokenOff = false;
};

} // namespace

std::unique_lock<std::mutex> lockLibsndfile() {
    static std::mutex mutex;
    return std::unique_lock(mutex);
}

std::unique_ptr<Decoder> openWithLibsndfile(const std::filesystem::path& path) {
    std::vector<ByteRange> links = linksOfOgg(path);
    std::unique_ptr<Link> first =
        links.size() == 1 ? openLink(path, links.front()) : openPiece(path, links.front());
    if (auto mended = first && links.size() == 1 ? mendLength(path, first->info) : nullptr) {
        first = openLink(path, links.front(), std::move(mended));
    }
    return first ? std::make_unique<LibsndfileDecoder>(path, std::move(first), std::move(links))
                 : nullptr;
}

} // namespace auricle
