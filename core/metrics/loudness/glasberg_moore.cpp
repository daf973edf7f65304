#include "core/metrics/loudness/glasberg_moore.h"

#include "core/dsp/denormals.h"
#include "core/dsp/sample_kernels.h"
#include "core/facts.h"
#include "core/language.h"
#include "core/metrics/loudness/excitation.h"
#include "core/metrics/loudness/moore_tables.h"
#include "core/metrics/loudness/running_spectrum.h"

#include <limits>

namespace auricle {
namespace {

using EarTiles = std::vector<std::vector<Tile>>;

void addMoorePhon(Reading& reading, double sone) {
    const auto& table = moore::kSoneByFivePhon;
    if (sone < table.front()) {
        reading.warnings.push_back(facts().inaudible());
        return;
    }
    static const CubicSpline phonByLogSone = [] {
        std::vector<Point> points(table.size());
        for (std::size_t index = 0; index < points.size(); ++index) {
            points[index] = {std::log(table[index]), 5 * static_cast<double>(index)};
        }
        return CubicSpline(std::move(points));
    }();
    double& phon = reading.values["phon"] = phonByLogSone(std::log(sone));
    if (sone > table.back()) {
        phon +=
            5 * std::log(sone / table.back()) / std::log(table.back() / table[table.size() - 2]);
        reading.warnings.push_back(fact("It exceeds 120 phon, where the model's table ends, so the "
                                        "level is an extrapolation. Check the calibration."));
    }
}

/// Follows a loudness millisecond by millisecond, faster upwards than downwards.
struct Follower {
    double attack;
    double release;
    double value = 0;
    double highest = 0;
    double sum = 0;

    double follow(double input) {
        value += (input > value ? attack : release) * (input - value);
        highest = std::max(highest, value);
        sum += value;
        return value;
    }
};

class EarSpectra {
public:
    EarSpectra(SoundField field, int channels) {
        for (int channel = 0; channel < channels; ++channel) {
            m_spectra.emplace_back(field);
        }
    }

    void push(std::span<const float> interleaved, float gain, EarTiles& ears) {
        m_pascals.resize(interleaved.size() / ears.size());
        for (std::size_t ear = 0; ear < ears.size(); ++ear) {
            extractChannel(interleaved, ears.size(), ear, gain, m_pascals);
            m_spectra[ear].push(m_pascals, ears[ear]);
        }
    }

    std::int64_t finish(EarTiles& ears) {
        std::int64_t frames = 0;
        for (std::size_t ear = 0; ear < ears.size(); ++ear) {
            frames = m_spectra[ear].finish(ears[ear]);
        }
        return frames;
    }

private:
    std::vector<RunningSpectrum> m_spectra;
    std::vector<float> m_pascals;
};

/// From the ears' spectra to short-term and long-term loudness.
class BinauralLoudness {
public:
    BinauralLoudness(std::size_t channels, double gainDb)
        : m_loudestSpectra(channels),
          m_earsPerChannel(channels == 1 ? 2 : 1),
          m_powerGain(static_cast<float>(gainFromDb(2 * gainDb))) {}

    /// Frames from `frameLimit` on are padding. `curve` may be null.
    void add(const EarTiles& ears, std::int64_t frameLimit, CurveRows* curve,
             std::size_t stride = 1) {
        const std::size_t components = RunningSpectrum::componentsHz().size();
        std::optional<std::size_t> loudestStart;
        for (std::size_t start = 0; start < ears.front().size(); start += stride * components) {
            std::array<double, kTileFrames> sone{};
            for (const std::vector<Tile>& ear : ears) {
                const Tile own =
                    m_model.loudness(std::span(ear).subspan(start, components), m_powerGain);
                std::ranges::transform(sone, own, sone.begin(), std::plus());
            }
            for (std::size_t frame = 0; frame < stride * kTileFrames && m_frames < frameLimit;
                 ++frame) {
                const double instantaneous = m_earsPerChannel * sone[frame % kTileFrames];
                if (instantaneous > m_highest) {
                    m_highest = instantaneous;
                    m_loudestFrame = m_frames;
                    loudestStart = start;
                }
                addFrame(instantaneous, curve);
            }
        }
        for (std::size_t ear = 0; loudestStart && ear < ears.size(); ++ear) {
            const auto tiles = std::span(ears[ear]).subspan(*loudestStart, components);
            m_loudestSpectra[ear].assign(tiles.begin(), tiles.end());
        }
    }

    Reading finish() {
        const auto frames = static_cast<double>(std::max<std::int64_t>(m_frames, 1));
        Reading reading{.values = {{"short_term_max_sone", m_shortTerm.highest},
                                   {"long_term_max_sone", m_longTerm.highest},
                                   {"short_term_mean_sone", m_shortTerm.sum / frames},
                                   {"long_term_mean_sone", m_longTerm.sum / frames}},
                        .pattern = m_frames > 0 ? loudestPattern() : Pattern()};
        addMoorePhon(reading, m_longTerm.highest);
        return reading;
    }

private:
    static const ExcitationModel& sharedModel() {
        static const ExcitationModel model(RunningSpectrum::componentsHz());
        return model;
    }

    void addFrame(double instantaneous, CurveRows* curve) {
        const double shortTerm = m_shortTerm.follow(instantaneous);
        const double longTerm = m_longTerm.follow(shortTerm);
        if (curve) {
            curve->emplace_back(instantaneous);
            curve->emplace_back(shortTerm);
            curve->emplace_back(longTerm);
        }
        ++m_frames;
    }

    Pattern loudestPattern() {
        Pattern pattern{std::vector<double>(moore::kFilterCount),
                        {std::vector<double>(moore::kFilterCount)},
                        std::chrono::milliseconds(m_loudestFrame)};
        for (const std::vector<Tile>& spectra : m_loudestSpectra) {
            const std::vector<Tile> specific = m_model.specificLoudness(spectra, m_powerGain);
            for (std::size_t filter = 0; filter < moore::kFilterCount; ++filter) {
                pattern.places[filter] = moore::camOfFilter(filter);
                pattern.columns[0][filter] +=
                    m_earsPerChannel * specific[filter][m_loudestFrame % kTileFrames];
            }
        }
        return pattern;
    }

    ExcitationModel m_model = sharedModel();
    EarTiles m_loudestSpectra;
    double m_earsPerChannel;
    float m_powerGain;
    Follower m_shortTerm{0.045, 0.02};
    Follower m_longTerm{0.01, 0.0005};
    std::int64_t m_frames = 0;
    double m_highest = -1;
    std::int64_t m_loudestFrame = 0;
};

class GlasbergMoore : public Meter {
public:
    GlasbergMoore(SoundField field, int channels)
        : m_spectra(field, channels), m_tiles(channels), m_loudness(channels, 0) {}

    void push(std::span<const float> pascals, CurveRows& curve) override {
        m_spectra.push(pascals, 1, m_tiles);
        m_loudness.add(m_tiles, std::numeric_limits<std::int64_t>::max(), &curve);
        std::ranges::for_each(m_tiles, &std::vector<Tile>::clear);
    }

    Reading finish(CurveRows& curve) override {
        const std::int64_t frames = m_spectra.finish(m_tiles);
        m_loudness.add(m_tiles, frames, &curve);
        return m_loudness.finish();
    }

    Seconds timeOfRow(std::int64_t row) const override { return std::chrono::milliseconds(row); }

private:
    EarSpectra m_spectra;
    EarTiles m_tiles;
    BinauralLoudness m_loudness;
};

} // namespace

Model models::glasbergMoore() {
    static const ModelDescription model{
        .key = "glasberg-moore",
        .title = "Glasberg-Moore 2002",
        .values = {kPhon,
                   {"short_term_max_sone", marked("Short-term max"), "sone"},
                   {"long_term_max_sone", marked("Long-term max"), "sone"},
                   {"short_term_mean_sone", marked("Short-term mean"), "sone"},
                   {"long_term_mean_sone", marked("Long-term mean"), "sone"},
                   kSpl},
        .curve = {{"instantaneous_sone", marked("Instantaneous"), "sone"},
                  {"short_term_sone", marked("Short-term"), "sone"},
                  {"long_term_sone", marked("Long-term"), "sone"}},
        .pattern = {{"cam", marked("ERB number"), "Cam"},
                    {"sone_per_cam", marked("Specific loudness"), "sone/Cam"}},
        .channelRule =
            marked("Mono is heard by both ears; stereo is the left and the right ear, which add."),
        .basis = marked("The level is that of the long-term maximum, on this model's own curve for "
                        "a 1 kHz tone."),
        .rateHz = kLoudnessRateHz,
        .input = MeterInput::Pressure,
        .channels = MeterChannels::TwoEars,
        .make = [](const MeterSettings& settings,
                   const SoundShape& shape) -> std::unique_ptr<Meter> {
            return std::make_unique<GlasbergMoore>(settings.calibration.field, shape.channels);
        },
        .keep = [](SoundSource& source, const Calibration& calibration) -> ReadingAtGain {
            return std::bind_front(&StoredSpectra::readingAt, StoredSpectra(source, calibration));
        }};
    return model;
}

StoredSpectra::StoredSpectra(SoundSource& source, const Calibration& calibration)
    : m_ears(source.shape().channels) {
    const DenormalGuard guard;
    const auto [rateHz, channels, expectedFrames, speakers] = source.shape();
    for (std::vector<Tile>& tiles : m_ears) {
        tiles.reserve((expectedFrames * 1000 / rateHz / kTileFrames + 2) *
                      RunningSpectrum::componentsHz().size());
    }
    EarSpectra spectra(calibration.field, channels);
    for (auto block = source.next(); !block.empty(); block = source.next()) {
        spectra.push(block, static_cast<float>(calibration.pascalsPerUnit()), m_ears);
    }
    m_frames = spectra.finish(m_ears);
}

Reading StoredSpectra::readingAt(double gainDb, std::size_t stride) const {
    const DenormalGuard guard;
    BinauralLoudness loudness(m_ears.size(), gainDb);
    loudness.add(m_ears, m_frames, nullptr, stride);
    return loudness.finish();
}

} // namespace auricle
