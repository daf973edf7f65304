#include "core/metrics/loudness/bs1770.h"

#include "core/dsp/biquad_pair.h"
#include "core/dsp/sample_kernels.h"
#include "core/language.h"
#include "core/metrics/loudness/true_peak.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace auricle {
namespace {

constexpr double kGateLufs = -70;

double lufsOfPower(double power) {
    return 10 * std::log10(power) - 0.691;
}

double powerWeightOf(Speaker speaker, const std::vector<Speaker>& all) {
    using enum Speaker;
    if (speaker == LowFrequency) {
        return 0;
    }
    // Without a pair at the sides, the pair that WAV calls back stands at 110 degrees.
    const bool isAtTheSide = std::ranges::count(all, SideLeft) > 0
                                 ? speaker == SideLeft || speaker == SideRight
                                 : speaker == BackLeft || speaker == BackRight;
    return isAtTheSide ? 1.41 : 1;
}

/// The standard prints coefficients for 48 kHz only. These are the analogue shelf and high-pass
/// from which the bilinear transform gives them.
BiquadPair kWeighting(int rateHz) {
    const auto section = [rateHz](double hertz, double quality, double high, double middle,
                                  double low) {
        const double k = std::tan(std::numbers::pi * hertz / rateHz);
        const double a0 = 1 + k / quality + k * k;
        return Biquad{(high + middle * k / quality + low * k * k) / a0,
                      2 * (low * k * k - high) / a0,
                      (high - middle * k / quality + low * k * k) / a0, 2 * (k * k - 1) / a0,
                      (1 - k / quality + k * k) / a0};
    };
    const double shelf = gainFromDb(3.999843853973347);
    const Biquad highPass = section(38.13547087602444, 0.5003270373238773, 1, 0, 0);
    return {section(1681.974450955533, 0.7071752369554196, shelf,
                    std::pow(shelf, 0.4996667741545416), 1),
            {1, -2, 1, highPass.a1, highPass.a2}};
}

double meanPowerOf(std::span<const double> powers) {
    return std::reduce(powers.begin(), powers.end()) / static_cast<double>(powers.size());
}

class Bs1770 : public Meter {
public:
    Bs1770(const MeterSettings& settings, const SoundShape& shape)
        : m_step((shape.rateHz + 5) / 10), m_rateHz(shape.rateHz) {
        const std::vector<Speaker> speakers = speakersOf(shape.speakers, shape.channels);
        m_knowsLayout = !speakers.empty();
        const double ears = shape.channels == 1 && settings.monoInBothEars ? 2 : 1;
        for (int channel = 0; channel < shape.channels; ++channel) {
            m_channels.push_back(
                {m_knowsLayout && ears == 1 ? powerWeightOf(speakers[channel], speakers) : ears,
                 kWeighting(m_rateHz),
                 settings.withTruePeak ? std::optional(TruePeak(m_rateHz)) : std::nullopt});
        }
    }

    void push(std::span<const float> samples, CurveRows& curve) override {
        while (!samples.empty()) {
            m_block.resize(
                std::min(m_step - m_frames % m_step, std::ssize(samples) / std::ssize(m_channels)));
            for (std::size_t index = 0; index < m_channels.size(); ++index) {
                auto& [weight, filter, truePeak] = m_channels[index];
                extractChannel(samples, m_channels.size(), index, 1, m_block);
                if (truePeak) {
                    truePeak->push(m_block);
                }
                filter.process(m_block, m_block);
                m_stepEnergy += weight * innerProduct(m_block, m_block);
            }
            samples = samples.subspan(m_block.size() * m_channels.size());
            m_frames += std::ssize(m_block);
            if (m_frames % m_step == 0) {
                m_stepPowers.push_back(m_stepEnergy / static_cast<double>(m_step));
                m_stepEnergy = 0;
                m_highestMomentary = std::max(m_highestMomentary, latestLufs(kMomentarySteps));
                curve.emplace_back(latestLufs(kMomentarySteps));
                curve.emplace_back(latestLufs(kShortTermSteps));
            }
        }
    }

    Reading finish(CurveRows& /*curve*/) override {
        Reading reading;
        if (const std::vector<double> powers = gatedPowers(kMomentarySteps, 1, -10);
            !powers.empty()) {
            reading.values = {{"lufs", lufsOfPower(meanPowerOf(powers))},
                              {"momentary_max_lufs", *m_highestMomentary}};
        } else {
            reading.warnings.emplace_back(
                m_stepPowers.size() < kMomentarySteps
                    ? fact("It has no loudness, as it is shorter than BS.1770's block of 0.4 s.")
                    : fact("It has no loudness, as it stays under BS.1770's gate of -70 LUFS."));
        }
        if (m_stepPowers.size() < kShortTermSteps) {
            reading.warnings.push_back(
                fact("It has no loudness range, as it is shorter than 3 s."));
        } else {
            reading.values["range_lu"] = rangeLu();
        }
        float peak = 0;
        for (const Channel& channel : m_channels) {
            peak = std::max(peak, channel.truePeak ? channel.truePeak->peak() : 0);
        }
        if (peak > 0) {
            reading.values["true_peak_dbtp"] = dbFromGain(peak);
        }
        if (!m_knowsLayout) {
            reading.warnings.push_back(
                fact("The layout of {} channels is unknown, so all count alike.",
                     static_cast<int>(m_channels.size())));
        }
        return reading;
    }

    Seconds timeOfRow(std::int64_t row) const override {
        return toSeconds((row + 1) * m_step, m_rateHz);
    }

private:
    static constexpr std::size_t kMomentarySteps = 4;
    static constexpr std::size_t kShortTermSteps = 30;

    struct Channel {
        double powerWeight;
        BiquadPair filter;
        std::optional<TruePeak> truePeak;
    };

    std::optional<double> latestLufs(std::size_t steps) const {
        if (m_stepPowers.size() < steps) {
            return std::nullopt;
        }
        const double lufs = lufsOfPower(meanPowerOf(std::span(m_stepPowers).last(steps)));
        return lufs >= kGateLufs - 1 ? std::optional(lufs) : std::nullopt;
    }

    /// Of the blocks that pass the absolute gate, and then the one relative to their mean.
    std::vector<double> gatedPowers(std::size_t blockSteps, std::size_t hopSteps,
                                    double relativeGateLu) const {
        std::vector<double> powers;
        for (std::size_t first = 0; first + blockSteps <= m_stepPowers.size(); first += hopSteps) {
            const double power = meanPowerOf(std::span(m_stepPowers).subspan(first, blockSteps));
            if (lufsOfPower(power) >= kGateLufs) {
                powers.push_back(power);
            }
        }
        const double gate =
            powers.empty() ? 0 : meanPowerOf(powers) * gainFromDb(2 * relativeGateLu);
        std::erase_if(powers, [gate](double power) { return power < gate; });
        return powers;
    }

    /// EBU Tech 3342, from the short-term loudness of each second.
    double rangeLu() const {
        std::vector<double> powers = gatedPowers(kShortTermSteps, 10, -20);
        std::ranges::sort(powers);
        const auto lufsAt = [&](double share) {
            return lufsOfPower(powers[std::lround(share * static_cast<double>(powers.size() - 1))]);
        };
        return powers.empty() ? 0 : lufsAt(0.95) - lufsAt(0.1);
    }

    /// 100 ms.
    FrameIndex m_step;
    int m_rateHz;
    bool m_knowsLayout;
    std::vector<Channel> m_channels;
    std::vector<float> m_block;
    FrameIndex m_frames = 0;
    double m_stepEnergy = 0;
    /// The gates need them all, which takes 0.3 MB for an hour.
    std::vector<double> m_stepPowers;
    std::optional<double> m_highestMomentary;
};

} // namespace

Model models::bs1770() {
    static const ModelDescription model{
        .key = "bs1770",
        .title = "ITU-R BS.1770",
        .values = {{"lufs", marked("Integrated"), "LUFS", 1},
                   {"range_lu", marked("Range"), "LU", 1},
                   {"momentary_max_lufs", marked("Momentary max"), "LUFS", 1},
                   {"true_peak_dbtp", marked("True peak"), "dBTP", 1},
                   kSpl},
        .curve = {{"momentary_lufs", marked("Momentary"), "LUFS"},
                  {"short_term_lufs", marked("Short-term"), "LUFS"}},
        .pattern = {},
        .channelRule = marked("The channels' powers add, those at the sides 1.5 dB up and without "
                              "the LFE; mono counts once."),
        .basis =
            marked("Loudness is relative to full scale; only the SPL depends on the calibration."),
        .rateHz = std::nullopt,
        .input = MeterInput::FullScale,
        .channels = MeterChannels::Together,
        .make = makeMeter<Bs1770>};
    return model;
}

} // namespace auricle
