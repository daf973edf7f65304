#pragma once

#include "core/language.h"

#include <array>
#include <map>
#include <optional>
#include <string>

namespace auricle {

/// An objective score that a study can hold for each stimulus.
struct Metric {
    /// In the study, in JSON and as an exported column.
    std::string_view key;
    std::string_view title;
};

enum class MetricIndex : std::size_t { Loudness, Sharpness, Roughness, PeaqBasic, PeaqAdvanced };

constexpr std::array<Metric, 5> kMetrics{{{"loudness_sone", marked("Loudness N5 (sone)")},
                                          {"sharpness_acum", marked("Sharpness (acum)")},
                                          {"roughness_asper", marked("Roughness (asper)")},
                                          {"peaq_basic_odg", marked("PEAQ Basic (ODG)")},
                                          {"peaq_advanced_odg", marked("PEAQ Advanced (ODG)")}}};

/// In the order of kMetrics.
using MetricValues = std::array<std::optional<double>, kMetrics.size()>;

struct StimulusScores {
    MetricValues values{};
    /// The level of a full-scale sine that the meters and PEAQ assumed; nothing if it is not known.
    std::optional<double> meterSplDb{};
    std::optional<double> peaqSplDb{};
    /// Why a value is missing or doubtful, as a line in English for each cause.
    std::string note{};
};

/// By item and condition.
using ObjectiveScores = std::map<std::pair<std::string, std::string>, StimulusScores>;

} // namespace auricle
