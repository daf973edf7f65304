#pragma once

#include "core/dsp/sound_source.h"
#include "core/metrics/peaq/averages.h"
#include "core/metrics/peaq/filter_bank_ear.h"

namespace auricle::peaq {

/// One signal on its way through the ear models, a chunk at a time.
class Hearing {
public:
    enum class Role { Reference, Test };

    struct Channel {
        std::vector<float> samples;
        FftEar fftEar;
        std::optional<FilterBankEar> filterBank;
        Modulation modulation{};
        /// Those just before the chunk.
        std::array<float, kFilterBankHop> lastSamples{};
        /// Of each hop of the chunk, and of all samples so far.
        std::array<float, kTileFrames + 1> hopEnergies{};
        double energy = 0;

        /// Of the ear model that the version's patterns come from.
        std::span<EarFrame> patternFrames() {
            return filterBank ? filterBank->frames() : fftEar.frames();
        }
    };

    /// The source is at 48 kHz and has one or two channels.
    Hearing(SoundSource& source, Version version, Role role, double fullScaleSplDb);

    /// Moves on to the next chunk. Whatever lies beyond `limit` or the end is taken as silence.
    void advance(std::optional<FrameIndex> limit);

    const FftModel& fftModel() const { return m_fftModel; }
    const BandScale& patternScale() const;
    std::span<Channel> channels() { return m_channels; }
    FrameIndex chunkStart() const { return m_chunkStart; }
    /// Known once a chunk has reached it.
    std::optional<FrameIndex> end() const { return m_end; }
    /// Reads whatever is left.
    FrameIndex wholeLength();

private:
    void readChunk(std::optional<FrameIndex> limit);

    SoundSource& m_source;
    Version m_version;
    Role m_role;
    const FftModel& m_fftModel;
    std::unique_ptr<FftWorkspace> m_workspace;
    std::vector<Channel> m_channels;
    std::span<const float> m_unread;
    FrameIndex m_framesTaken = 0;
    FrameIndex m_chunkStart = -static_cast<FrameIndex>(kChunkHop);
    std::optional<FrameIndex> m_end;
};

} // namespace auricle::peaq
