#include "core/metrics/peaq/hearing.h"

#include "core/dsp/sample_kernels.h"

namespace auricle::peaq {

Hearing::Hearing(SoundSource& source, Version version, Role role, double fullScaleSplDb)
    : m_source(source),
      m_version(version),
      m_role(role),
      m_fftModel(version == Version::Basic ? FftModel::quarterBark() : FftModel::halfBark()),
      m_workspace(std::make_unique<FftWorkspace>(fullScaleSplDb)) {
    for (int channel = 0; channel < source.shape().channels; ++channel) {
        m_channels.push_back(
            {std::vector<float>(kChunkSize), FftEar(m_fftModel, *m_workspace), std::nullopt});
        if (version == Version::Advanced) {
            m_channels.back().filterBank.emplace(fullScaleSplDb);
        }
    }
}

const BandScale& Hearing::patternScale() const {
    return m_version == Version::Basic ? m_fftModel.scale : FilterBankEar::scale();
}

void Hearing::advance(std::optional<FrameIndex> limit) {
    m_chunkStart += kChunkHop;
    readChunk(limit);
    for (Channel& channel : m_channels) {
        for (std::size_t hop = 0; hop < channel.hopEnergies.size(); ++hop) {
            const auto samples = std::span(channel.samples).subspan(hop * kFftHop, kFftHop);
            channel.hopEnergies[hop] = innerProduct(samples, samples);
            channel.energy += hop < kTileFrames ? channel.hopEnergies[hop] : 0;
        }
        channel.fftEar.transform(channel.samples);
        if (m_version == Version::Basic || m_role == Role::Reference) {
            channel.fftEar.excite();
        }
        if (channel.filterBank) {
            channel.filterBank->process(std::span(channel.samples).first(kChunkHop));
        }
        channel.modulation.follow(patternScale(), channel.patternFrames());
    }
}

void Hearing::readChunk(std::optional<FrameIndex> limit) {
    for (Channel& channel : m_channels) {
        std::copy_n(&channel.samples[kChunkHop - kFilterBankHop], kFilterBankHop,
                    channel.lastSamples.begin());
        std::copy_n(&channel.samples[kChunkHop], kFftHop, channel.samples.begin());
    }
    const FrameIndex chunkEnd = m_chunkStart + static_cast<FrameIndex>(kChunkSize);
    const FrameIndex wanted = std::min(chunkEnd, limit.value_or(chunkEnd));
    // Looking one block ahead finds an end that falls exactly on the chunk's.
    while (!m_end) {
        m_unread = m_unread.empty() ? m_source.next() : m_unread;
        const FrameIndex count =
            std::min(wanted - m_framesTaken, std::ssize(m_unread) / std::ssize(m_channels));
        if (m_unread.empty()) {
            m_end = m_framesTaken;
        }
        if (count <= 0) {
            break;
        }
        for (std::size_t index = 0; index < m_channels.size(); ++index) {
            extractChannel(
                m_unread, m_channels.size(), index, 1,
                std::span(m_channels[index].samples).subspan(m_framesTaken - m_chunkStart, count));
        }
        m_unread = m_unread.subspan(count * m_channels.size());
        m_framesTaken += count;
    }
    for (Channel& channel : m_channels) {
        std::fill(channel.samples.begin() + std::max<FrameIndex>(m_framesTaken - m_chunkStart, 0),
                  channel.samples.end(), 0.0F);
    }
}

FrameIndex Hearing::wholeLength() {
    while (!m_end) {
        m_framesTaken += std::ssize(m_unread) / std::ssize(m_channels);
        if (m_unread = m_source.next(); m_unread.empty()) {
            m_end = m_framesTaken;
        }
    }
    return *m_end;
}

} // namespace auricle::peaq
