#include "core/metrics/roughness/roughness_meter.h"

#include "core/facts.h"
#include "core/language.h"
#include "core/metrics/models.h"
#include "core/metrics/roughness/contributing_bands.h"

#include <numbers>

namespace auricle {
namespace {

double totalOf(const auto& pattern) {
    double total = 0;
    for (const auto& band : pattern) {
        total += band.roughness;
    }
    return total;
}

void addPattern(RoughnessPattern& sums, const RoughnessPattern& pattern) {
    for (std::size_t band = 0; band < kHalfBarkBands; ++band) {
        sums[band].roughness += pattern[band].roughness;
        sums[band].depth += pattern[band].depth;
        sums[band].correlation += pattern[band].correlation;
    }
}

class RoughnessMeter : public Meter {
public:
    RoughnessMeter(std::size_t blockSize, SoundField field)
        : m_blockSize(blockSize),
          m_field(field),
          m_model(blockSize),
          m_constant(asperConstant(blockSize)),
          m_contributing(m_constant) {}

    void push(std::span<const float> pascals, CurveRows& curve) override {
        m_pending.insert(m_pending.end(), pascals.begin(), pascals.end());
        std::span<const float> rest = m_pending;
        for (; rest.size() >= m_blockSize; rest = rest.subspan(m_blockSize / 2)) {
            m_model.setBlock(rest.first(m_blockSize));
            const RoughnessPattern pattern = m_model.pattern(Slopes::Full);
            addPattern(m_full, pattern);
            const RoughnessPattern located = m_model.pattern(Slopes::Short);
            addPattern(m_short, located);
            m_contributing.add(located);
            const double asper = m_constant * totalOf(pattern);
            m_maxAsper = std::max(m_maxAsper, asper);
            curve.emplace_back(asper);
            ++m_blocks;
        }
        m_pending.erase(m_pending.begin(), m_pending.end() - std::ssize(rest));
    }

    Reading finish(CurveRows& /*curve*/) override {
        if (m_blocks == 0) {
            return {.warnings = {facts().underOneBlock(2000 * timeOfRow(0).count())}};
        }
        const double toAsper = m_constant / static_cast<double>(m_blocks);
        Reading reading{
            .values = {{"asper", toAsper * totalOf(m_full)}, {"max_asper", m_maxAsper}}};
        m_contributing.addTo(reading);
        for (std::size_t band = 0; band < kHalfBarkBands; ++band) {
            reading.pattern.places.push_back(centreBarkOf(band));
        }
        const double toMean = 1 / static_cast<double>(m_blocks);
        const double toAsperPerBark = toAsper / centreBarkOf(0);
        for (const auto& [quantity, scale] : {std::pair(&BandRoughness::roughness, toAsperPerBark),
                                              {&BandRoughness::depth, toMean},
                                              {&BandRoughness::correlation, toMean}}) {
            for (const RoughnessPattern* sums : {&m_full, &m_short}) {
                std::vector<double>& column = reading.pattern.columns.emplace_back(kHalfBarkBands);
                for (std::size_t band = 0; band < kHalfBarkBands; ++band) {
                    column[band] = scale * (*sums)[band].*quantity;
                }
            }
        }
        if (m_field != SoundField::Free) {
            reading.warnings.push_back(
                fact("The model knows the ear in a free field only, and used that."));
        }
        return reading;
    }

    /// The block's middle.
    Seconds timeOfRow(std::int64_t row) const override {
        return toSeconds((row + 1) * static_cast<FrameIndex>(m_blockSize / 2), kRoughnessRateHz);
    }

private:
    std::size_t m_blockSize;
    SoundField m_field;
    PartialRoughness m_model;
    double m_constant;
    ContributingBands m_contributing;
    std::vector<float> m_pending;
    /// Sums over all blocks.
    RoughnessPattern m_full{};
    RoughnessPattern m_short{};
    double m_maxAsper = 0;
    std::int64_t m_blocks = 0;
};

} // namespace

Model models::roughness() {
    constexpr Quantity kAsper{"asper", marked("Roughness"), "asper", 3};
    constexpr Text kShortSlopes = marked("With slopes of 1 Bark");
    static const ModelDescription model{
        .key = "roughness",
        .title = marked("Roughness after Jeong, Kim and Ih"),
        .values = {kAsper, {"max_asper", marked("Maximum"), "asper", 3}, kSpl},
        .curve = {kAsper},
        .pattern = {kBark,
                    {"asper_per_bark", marked("Specific roughness"), "asper/Bark"},
                    {"contribution_per_bark", marked("Contribution (not additive)"), "asper/Bark"},
                    {"modulation_depth", marked("Modulation depth"), "0…1"},
                    {"short_slope_depth", kShortSlopes, "0…1"},
                    {"correlation", marked("Correlation with both neighbours"), "−1…1"},
                    {"short_slope_correlation", kShortSlopes, "−1…1"}},
        .channelRule = marked("Each channel is measured alone, and the roughest counts."),
        .basis = marked("Roughness is the mean over half-overlapping blocks."),
        .rateHz = kRoughnessRateHz,
        .input = MeterInput::Pressure,
        .channels = MeterChannels::Apart,
        .make = [](const MeterSettings& settings, const SoundShape&) -> std::unique_ptr<Meter> {
            return std::make_unique<RoughnessMeter>(settings.roughnessBlock,
                                                    settings.calibration.field);
        },
        .findsContributingBands = true};
    return model;
}

double asperConstant(std::size_t blockSize) {
    constexpr std::size_t kBlocks = 9;
    // Full modulation leaves a sine of this amplitude a mean square of 3/4.
    const double amplitude = kReferencePascals * gainFromDb(60) / std::sqrt(0.75);
    std::vector<float> tone((kBlocks + 1) * blockSize / 2);
    for (std::size_t index = 0; index < tone.size(); ++index) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(index) / kRoughnessRateHz;
        tone[index] =
            static_cast<float>(amplitude * (1 + std::cos(70 * angle)) * std::sin(1000 * angle));
    }
    PartialRoughness model(blockSize);
    double sum = 0;
    for (std::size_t block = 0; block < kBlocks; ++block) {
        model.setBlock(std::span(tone).subspan(block * blockSize / 2, blockSize));
        sum += totalOf(model.pattern(Slopes::Full));
    }
    return kBlocks / sum;
}

} // namespace auricle
