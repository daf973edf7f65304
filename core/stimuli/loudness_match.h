#pragma once

#include "core/job.h"
#include "core/language.h"
#include "core/metrics/models.h"
#include "core/numbers.h"

#include <memory>
#include <optional>

namespace auricle {

struct LoudnessTarget {
    MeterSettings meter{.model = matchingModel()};
    /// In the unit of the model's headline: phon, or LUFS. Nothing for that of the first sound.
    std::optional<double> level{};

    std::string unit() const { return std::string(meter.model->values.front().unit); }
    bool isInLufs() const { return meter.model->input == MeterInput::FullScale; }
};

/// Where a set that would clip is lowered to, which leaves room for the peaks between samples.
constexpr double kLoweredSetPeakDb = -1;

constexpr Interval kPhonTargets{10, 120};
constexpr Interval kLufsTargets{-60, 0};
constexpr Text kLoudnessTargetForms =
    marked("'reference', a level from 10 to 120 phon, or one such as '-23 LUFS'");

std::optional<LoudnessTarget> parseLoudnessTarget(std::string_view text);

struct MatchedSound {
    /// One gain for all channels.
    Decibels gainDb{};
    /// Nothing if it was inaudible.
    std::optional<double> levelBefore{};
    /// These three are with the gain.
    double level = 0;
    double peak = 0;
    Decibels splDb{};
    /// Why it could not be matched, naming it; empty if it was.
    std::string problem{};
};

struct MatchedSet {
    /// What the sounds were brought to, which is lower than asked if one would have clipped.
    double level = 0;
    std::vector<MatchedSound> sounds{};
    std::vector<Fact> warnings{};
};

/// Finds the gains that make the sounds equally loud, without clipping any. A sound that cannot be
/// read or measured does not stop the others, unless it is the first and sets the level.
MatchedSet matchLoudness(std::span<const NamedSound> inputs, const LoudnessTarget& target,
                         const Job& job);

} // namespace auricle
