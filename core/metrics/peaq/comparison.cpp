#include "core/metrics/peaq/comparison.h"

#include "core/dsp/sample_kernels.h"
#include "core/facts.h"
#include "core/language.h"

namespace auricle::peaq {

Comparison::Comparison(Hearing& reference, SoundSource& test, const Settings& settings)
    : m_reference(reference),
      m_test(test, settings.version, Hearing::Role::Test, settings.fullScaleSplDb.value()),
      m_version(settings.version),
      m_usualFloor(sixteenBitFloor(settings.fullScaleSplDb.value())),
      m_assumedFloor(settings.assumeNoiseFloor ? m_usualFloor : 0),
      m_patterns(m_test.channels().size(), {m_test.patternScale(), m_version == Version::Advanced}),
      m_differences(m_test.channels().size()) {}

/// The last frame is filled up with zeros, unless the reference goes on, which would then differ.
Comparison::FrameCounts Comparison::frameCounts() const {
    constexpr FrameIndex kNoEnd = FrameIndex{1} << 60U;
    constexpr FrameIndex kFft = kFftHop;
    constexpr FrameIndex kBank = kFilterBankHop;
    const FrameIndex referenceEnd = m_reference.end().value_or(kNoEnd);
    const FrameIndex testEnd = m_test.end().value_or(kNoEnd);
    const bool isCut = testEnd < referenceEnd;
    const FrameIndex fft =
        isCut ? testEnd / kFft - 1 : std::max<FrameIndex>(referenceEnd / kFft, 1);
    const FrameIndex bank = isCut ? testEnd / kBank : (referenceEnd + kBank - 1) / kBank;
    return {fft, m_version == Version::Basic ? fft : bank};
}

void Comparison::compareChunk() {
    m_test.advance(m_reference.end());
    const auto chunkEnd = m_test.chunkStart() + static_cast<FrameIndex>(kChunkHop);
    const std::size_t shared =
        std::clamp<FrameIndex>(m_test.end().value_or(chunkEnd) - m_test.chunkStart(), 0, kChunkHop);
    for (std::size_t index = 0; index < m_differences.size(); ++index) {
        Hearing::Channel& test = m_test.channels()[index];
        const Hearing::Channel& reference = m_reference.channels()[index];
        auto& [noise, bandwidths, harmonics] = m_differences[index];
        test.fftEar.findNoise(reference.fftEar, noise);
        if (m_version == Version::Basic) {
            bandwidths = bandwidthsOf(reference.fftEar.spectra(), test.fftEar.spectra(),
                                      m_assumedFloor, m_usualFloor);
        }
        m_harmonics.measure(reference.fftEar.spectra(), test.fftEar.spectra(), harmonics);
        const auto samples = std::span(reference.samples).first(shared);
        m_referenceEnergies[index] += innerProduct(samples, samples);
        for (std::size_t other = 0; other < m_differences.size(); ++other) {
            m_products[other][index] += innerProduct(samples, m_test.channels()[other].samples);
        }
    }

    const FrameCounts counts = frameCounts();
    for (std::size_t frame = 0; frame < kTileFrames && m_fftFrames < counts.fft; ++frame) {
        m_spectralSums.addFrame(
            referenceHasSound(m_fftFrames++ * static_cast<FrameIndex>(kFftHop), kFftSize),
            [&](SpectralSums& sums) { addSpectralFrame(frame, sums); });
    }
    const std::size_t patternFrames = m_test.channels().front().patternFrames().size();
    for (std::size_t frame = 0; frame < patternFrames && m_patternFrames < counts.patterns;
         ++frame) {
        addPatternFrame(frame);
    }
    m_isDone = m_fftFrames >= counts.fft && m_patternFrames >= counts.patterns;
}

bool Comparison::referenceHasSound(FrameIndex start, std::size_t length) {
    return std::ranges::any_of(m_reference.channels(), [&](const Hearing::Channel& channel) {
        if (start >= m_reference.chunkStart()) {
            return hasSound(
                std::span(channel.samples).subspan(start - m_reference.chunkStart(), length));
        }
        // A frame of the filter bank may have begun in the last chunk.
        std::vector<float> frame(channel.lastSamples.end() - (m_reference.chunkStart() - start),
                                 channel.lastSamples.end());
        std::copy_n(channel.samples.begin(), length - frame.size(), std::back_inserter(frame));
        return hasSound(frame);
    });
}

void Comparison::addSpectralFrame(std::size_t frame, SpectralSums& sums) {
    const auto hasEnergy = [frame](const Hearing::Channel& channel) {
        return channel.hopEnergies[frame + 1] >= 8000.0F / 32'768 / 32'768;
    };
    const bool countsForHarmonics = std::ranges::any_of(m_reference.channels(), hasEnergy) ||
                                    std::ranges::any_of(m_test.channels(), hasEnergy);
    const bool isBasic = m_version == Version::Basic;
    Detection detection;
    for (std::size_t index = 0; index < m_differences.size(); ++index) {
        FftEar& reference = m_reference.channels()[index].fftEar;
        FftEar& test = m_test.channels()[index].fftEar;
        const BandValues& excitation = reference.frames()[frame].excitation;
        const auto& [noise, bandwidths, harmonics] = m_differences[index];
        sums.channels[index].add(bandwidths.plain[frame], bandwidths.withoutDither[frame],
                                 noiseToMask(m_test.fftModel(), noise[frame], excitation));
        if (countsForHarmonics) {
            sums.channels[index].harmonics.add(harmonics[frame]);
        }
        if (isBasic) {
            detection.addChannel(m_test.fftModel().scale, excitation,
                                 test.frames()[frame].excitation);
        }
    }
    sums.add(detection);
}

void Comparison::addPatternFrame(std::size_t frame) {
    const auto hop = static_cast<FrameIndex>(m_test.patternScale().hop);
    const auto framesIn = [hop](FrameIndex milliseconds) {
        return (milliseconds * kRateHz / 1000 + hop - 1) / hop;
    };
    const FrameIndex number = m_patternFrames++;

    std::array<PatternDifferences, kMostChannels> differences;
    for (std::size_t index = 0; index < m_patterns.size(); ++index) {
        const EarFrame& reference = m_reference.channels()[index].patternFrames()[frame];
        const EarFrame& test = m_test.channels()[index].patternFrames()[frame];
        differences[index] = m_patterns[index].next(reference, test);
        if (!m_firstAudibleFrame && m_patterns[index].isAudible(reference) &&
            m_patterns[index].isAudible(test)) {
            m_firstAudibleFrame = number;
        }
    }
    const std::size_t length = m_version == Version::Basic ? kFftSize : kFilterBankHop;
    m_patternSums.addFrame(referenceHasSound(number * hop, length), [&](PatternSums& sums) {
        // The filters take half a second to settle.
        for (std::size_t index = 0; number >= framesIn(500) && index < m_patterns.size(); ++index) {
            sums.channels[index].addModulation(differences[index]);
            if (m_firstAudibleFrame && number >= *m_firstAudibleFrame + framesIn(50)) {
                sums.channels[index].addLoudness(differences[index]);
            }
        }
    });
}

Variables Comparison::variables() {
    // Dither is about this weak.
    const double silence =
        std::pow(gainFromDb(-88), 2) * static_cast<double>(m_fftFrames * kFftHop);
    std::vector<std::size_t> sounding;
    for (std::size_t index = 0; index < m_patterns.size(); ++index) {
        if (std::max(m_referenceEnergies[index], m_test.channels()[index].energy) > silence) {
            sounding.push_back(index);
        }
    }
    if (m_fftFrames == 0 || m_patternFrames == 0) {
        return {{}, {facts().noGrade(facts().tooShortToGrade())}};
    }
    Variables variables =
        variablesFrom(m_version, m_spectralSums.sums(), m_patternSums.sums(), sounding);
    if (!variables.values.empty() && sounding.size() < m_patterns.size()) {
        variables.warnings.push_back(facts().silentChannel(sounding.front() == 0 ? 2 : 1));
    }
    return variables;
}

std::optional<double> Comparison::levelOffsetDb() {
    const double reference = m_referenceEnergies[0] + m_referenceEnergies[1];
    double test = 0;
    for (const Hearing::Channel& channel : m_test.channels()) {
        test += channel.energy;
    }
    return reference > 0 && test > 0 ? std::optional(10 * std::log10(test / reference))
                                     : std::nullopt;
}

bool Comparison::isInverted() {
    const std::optional<double> offsetDb = levelOffsetDb();
    return offsetDb &&
           m_products[0][0] + m_products[1][1] <
               -0.3 * (m_referenceEnergies[0] + m_referenceEnergies[1]) * gainFromDb(*offsetDb);
}

bool Comparison::mayHaveFaultyChannel() {
    if (m_differences.size() < 2) {
        return false;
    }
    const auto likeness = [this](std::size_t test, std::size_t reference) {
        return m_products[test][reference] /
               std::sqrt(m_test.channels()[test].energy * m_referenceEnergies[reference] + 1e-30);
    };
    return std::abs(likeness(0, 0) - likeness(1, 1)) > 0.05 ||
           std::abs(likeness(0, 1)) > std::abs(likeness(0, 0)) + 0.01;
}

} // namespace auricle::peaq
