#pragma once

#include "core/metrics/calibration.h"

namespace auricle {

enum class Model { Iso532, Iso532Stationary, Transient47, GlasbergMoore, Bs1770, Roughness };

/// The values of --model.
constexpr std::array<std::pair<std::string_view, Model>, 5> kLoudnessModels{
    {{"iso532-1", Model::Iso532},
     {"iso532-1-stationary", Model::Iso532Stationary},
     {"transient47", Model::Transient47},
     {"glasberg-moore", Model::GlasbergMoore},
     {"bs1770", Model::Bs1770}}};

struct Quantity {
    /// In JSON and CSV.
    std::string_view key;
    std::string_view name;
    std::string_view unit;
    int decimals = 2;
};

/// What a model gives, for those who show it.
struct ModelInfo {
    std::string_view key;
    std::string_view title;
    /// The first is the headline, by which channels are compared and files are matched.
    std::vector<Quantity> values;
    /// Over time.
    std::vector<Quantity> curve;
    /// The frequency scale, then what is spread over it.
    std::vector<Quantity> pattern;
    /// What it does with several channels, and what its figures are taken over.
    std::string_view channelRule;
    std::string_view basis;
};

const ModelInfo& infoOf(Model model);

constexpr int kRoughnessRateHz = 44'100;
constexpr int kLoudnessRateHz = 48'000;

struct MeterSettings {
    Model model = Model::Iso532;
    Calibration calibration{};
    /// At 44.1 kHz. Even.
    std::size_t roughnessBlock = 4096;
    /// BS.1770: the true peak takes most of its time, and mono counts once unless it is played
    /// twice.
    bool withTruePeak = true;
    bool monoInBothEars = false;
};

} // namespace auricle
