#include "core/metrics/roughness/roughness_meter.h"

#include "core/facts.h"
#include "core/language.h"
#include "core/metrics/models.h"
#include "core/metrics/roughness/partial_roughness.h"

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

/// Over all blocks.
struct BandSums {
    double roughness = 0;
    double power = 0;
    double ownPower = 0;
    double modulation = 0;
    double sharedModulation = 0;
};

using PatternSums = std::array<BandSums, kHalfBarkBands>;

void addPattern(PatternSums& sums, const RoughnessPattern& pattern) {
    for (std::size_t index = 0; index < kHalfBarkBands; ++index) {
        const BandRoughness& band = pattern[index];
        sums[index].roughness += band.roughness;
        sums[index].power += band.power;
        sums[index].ownPower += band.ownPower;
        sums[index].modulation += std::pow(band.depth, 2);
        sums[index].sharedModulation += std::pow(band.depth * band.correlation, 2);
    }
}

/// A band that is excited mainly from outside is no cause, however deep the modulation that reaches
/// it. Nor is the little that noise leaves by chance, which its neighbours do not share.
bool canContribute(const BandSums& band, double asper) {
    const bool isShared = 2 * band.sharedModulation >= band.modulation;
    return 2 * band.ownPower >= band.power && asper >= (isShared ? 0.001 : 0.01);
}

/// The peaks of the short-sloped pattern.
std::vector<double> contributingBands(const PatternSums& sums, double toAsper) {
    constexpr double kLeastShareOfStrongest = 0.1;
    constexpr std::size_t kNeighbours = 2;
    std::array<double, kHalfBarkBands> asper{};
    std::ranges::transform(sums, asper.begin(), [toAsper](const BandSums& band) {
        return canContribute(band, toAsper * band.roughness) ? toAsper * band.roughness : 0;
    });
    const double least = kLeastShareOfStrongest * std::ranges::max(asper);
    std::multimap<double, double, std::greater<>> peaks;
    for (std::size_t band = 0; band < kHalfBarkBands; ++band) {
        const auto* const highest =
            std::max_element(&asper[band - std::min(band, kNeighbours)],
                             asper.data() + std::min(band + kNeighbours + 1, kHalfBarkBands));
        if (highest == &asper[band] && asper[band] > least) {
            peaks.emplace(asper[band], centreBarkOf(band));
        }
    }
    std::vector<double> barks(peaks.size());
    std::ranges::transform(peaks, barks.begin(), [](const auto& peak) { return peak.second; });
    return barks;
}

class RoughnessMeter : public Meter {
public:
    RoughnessMeter(std::size_t blockSize, SoundField field)
        : m_blockSize(blockSize),
          m_field(field),
          m_model(blockSize),
          m_constant(asperConstant(blockSize)) {}

    void push(std::span<const float> pascals, CurveRows& curve) override {
        m_pending.insert(m_pending.end(), pascals.begin(), pascals.end());
        std::span<const float> rest = m_pending;
        for (; rest.size() >= m_blockSize; rest = rest.subspan(m_blockSize / 2)) {
            m_model.setBlock(rest.first(m_blockSize));
            const RoughnessPattern pattern = m_model.pattern(Slopes::Full);
            addPattern(m_full, pattern);
            addPattern(m_short, m_model.pattern(Slopes::Short));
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
        Reading reading{.values = {{"asper", toAsper * totalOf(m_full)}, {"max_asper", m_maxAsper}},
                        .pattern = {.columns = {{}, {}}},
                        .contributingBark = contributingBands(m_short, toAsper)};
        for (std::size_t band = 0; band < kHalfBarkBands; ++band) {
            constexpr double kBandsPerBark = 2;
            reading.pattern.places.push_back(centreBarkOf(band));
            reading.pattern.columns[0].push_back(kBandsPerBark * toAsper * m_full[band].roughness);
            reading.pattern.columns[1].push_back(kBandsPerBark * toAsper * m_short[band].roughness);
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
    std::vector<float> m_pending;
    PatternSums m_full{};
    PatternSums m_short{};
    double m_maxAsper = 0;
    std::int64_t m_blocks = 0;
};

} // namespace

Model models::roughness() {
    constexpr Quantity kAsper{"asper", marked("Roughness"), "asper", 3};
    static const ModelDescription model{
        .key = "roughness",
        .title = marked("Roughness after Jeong, Kim and Ih"),
        .values = {kAsper, {"max_asper", marked("Maximum"), "asper", 3}, kSpl},
        .curve = {kAsper},
        .pattern = {kBark,
                    {"asper_per_bark", marked("Specific roughness"), "asper/Bark"},
                    {"contribution_per_bark", marked("Contribution (not additive)"), "asper/Bark"}},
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
