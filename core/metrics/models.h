#pragma once

#include "core/dsp/sound_source.h"
#include "core/handle.h"
#include "core/metrics/calibration.h"
#include "core/metrics/meter.h"

namespace auricle {

struct Quantity {
    /// In JSON and CSV.
    std::string_view key;
    Text name;
    std::string_view unit;
    int decimals = 2;
};

/// What several models give.
constexpr Quantity kPhon{"phon", marked("Level"), "phon", 1};
constexpr Quantity kSpl{"spl_db", "SPL", "dB", 1};
constexpr Quantity kBark{"bark", marked("Critical-band rate"), "Bark", 1};

enum class MeterInput {
    /// Pascals, in any of the sound fields.
    Pressure,
    /// The same, but not at the eardrum.
    PressureInAField,
    /// The samples as they are. The level is then in LUFS, and not in phon.
    FullScale
};

/// Whether each channel gets a meter, or one takes up to two of them, or all.
enum class MeterChannels { Apart, TwoEars, Together };

struct MeterSettings;

/// A reading of one sound at any gain. With a stride above 1 it is rougher and so much quicker.
using ReadingAtGain = std::function<Reading(double gainDb, std::size_t stride)>;

/// All that the rest of Auricle knows of a meter. Leaving out a member that has no default does not
/// compile.
struct ModelDescription {
    std::string_view key;
    Text title;
    /// The first is the headline, by which channels are compared and files are matched.
    std::vector<Quantity> values;
    /// Over time.
    std::vector<Quantity> curve;
    /// The frequency scale, then what is spread over it. Neighbours of one unit share a figure.
    std::vector<Quantity> pattern;
    /// What it does with several channels, and what its figures are taken over.
    Text channelRule;
    Text basis;

    /// Nothing for the sound's own.
    std::optional<int> rateHz;
    MeterInput input;
    MeterChannels channels;
    std::unique_ptr<Meter> (*make)(const MeterSettings& settings, const SoundShape& shape);

    bool findsContributingBands = false;
    /// If it can also start from the levels of the 28 third octaves from 25 Hz to 12.5 kHz.
    Reading (*readThirdOctaves)(std::span<const double> levelsDb, SoundField field) = nullptr;
    /// If it can keep what no gain changes, which makes matching quicker.
    ReadingAtGain (*keep)(SoundSource& source, const Calibration& calibration) = nullptr;
    /// If it can give the levels of its bands over time.
    std::span<const double> bandCentresHz{};
};

using Model = Handle<ModelDescription>;

/// Those that `loudness`, `match`, plans and the window offer, by their keys. The first is the
/// usual.
const std::vector<std::pair<std::string_view, Model>>& loudnessModels();

/// What sounds are matched by, unless the user says otherwise: for a level in phon, or in LUFS.
Model matchingModel(MeterInput input = MeterInput::Pressure);

constexpr int kRoughnessRateHz = 44'100;
constexpr int kLoudnessRateHz = 48'000;

struct MeterSettings {
    Model model = loudnessModels().front().second;
    Calibration calibration{};
    /// At 44.1 kHz. Even.
    std::size_t roughnessBlock = 4096;
    /// BS.1770: the true peak takes most of its time, and mono counts once unless it is played
    /// twice.
    bool withTruePeak = true;
    bool monoInBothEars = false;
    /// Only this stretch is measured, as if it were the whole sound. Its end may be infinite.
    std::optional<Interval> rangeSeconds{};
    /// In dB SPL, for a model that has ModelDescription::bandCentresHz.
    bool withBandLevels = false;
};

/// For a meter that is constructed from the settings and the sound's shape, or from the field
/// alone.
template <typename Kind>
std::unique_ptr<Meter> makeMeter(const MeterSettings& settings, const SoundShape& shape) {
    if constexpr (std::is_constructible_v<Kind, SoundField>) {
        return std::make_unique<Kind>(settings.calibration.field);
    } else {
        return std::make_unique<Kind>(settings, shape);
    }
}

} // namespace auricle
