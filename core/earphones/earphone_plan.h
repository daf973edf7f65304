#pragma once

#include "core/earphones/inverse_filter.h"
#include "core/earphones/predicted_preference.h"
#include "core/earphones/response_files.h"
#include "core/earphones/sweep.h"
#include "core/experiment/plan.h"
#include "core/methods/mushra/mushra.h"

namespace auricle {

/// Each has one file for both ears, one for each, or none.
struct RigCalibration {
    std::vector<std::filesystem::path> microphones{};
    /// Recordings of a calibrator's tone.
    std::vector<std::filesystem::path> calibrators{};
    Decibels calibratorSplDb{94};
};

constexpr Interval kDriftLimitsPpm{-2000, 2000};

/// How the artificial ear is connected and driven.
struct RigSettings {
    /// From 1, the left ear first.
    std::vector<int> outputs{};
    std::vector<int> inputs{};
    SweepSpec sweep{};
    bool earsInTurn = false;
    /// The drift to take out of each response. Nothing for the one that is found.
    std::optional<double> driftPpm{};
};

/// What earphones are compared with.
struct TargetChoice {
    /// Empty for none.
    std::filesystem::path file{};
    /// Nothing for the one that the file's name suggests.
    std::optional<PreferenceModel> model{};
};

/// An earphone, known by a response or by recordings.
struct PlannedEarphone {
    std::string name{};
    ResponseFiles response{};
    /// One for each excerpt, in their order; the same file may hold several. A single file holds
    /// all.
    std::vector<std::filesystem::path> recordings{};
};

struct PlannedExcerpt {
    std::string name{};
    std::filesystem::path path{};
    std::optional<double> phon{};
};

constexpr std::string_view kTargetCondition = "target";

/// Those of an earphone test: MUSHR on the timbre, or `multi` on the liking.
PartSettings earphoneSettings(Method method = methods::mushr());

/// Chon and Sung's test: earphones recorded on an artificial ear, heard over one headphone.
struct EarphonePlan {
    std::string title{};
    PartSettings settings = earphoneSettings();
    ListenerForms forms{};
    ReportDetails details{};
    std::optional<Seed> seed{};
    Seconds restAfter = kDefaultRestAfter;
    std::vector<PlannedExcerpt> excerpts{};
    ResponseFiles monitor{};
    /// The monitor headphone as one of the earphones. Without data, its first seating serves.
    PlannedEarphone control{"monitor"};
    std::vector<PlannedEarphone> earphones{};
    InverseSpec inverse{};
    /// A studio headphone imitates a diffuse field, so that is the ear's response to count.
    LoudnessTarget loudness{{matchingModel(), {.field = SoundField::Diffuse}}, 80};
    TargetChoice target{};
    RigCalibration calibration{};
    /// Only the window, which also measures, has these.
    std::optional<RigSettings> rig{};
    /// With three seatings or more, the last becomes the control: that is honest only if the filter
    /// was not made from it.
    bool sparesLastSeating = false;

    /// A test without a reference to compare with has the target among its versions.
    bool playsTarget() const { return !target.file.empty() && !settings.needsReference(); }
    /// So many earphones fit in a trial.
    std::size_t mostEarphones() const;
};

/// With the monitor's ears sorted, its last seating spared, and a recording for every excerpt.
EarphonePlan withControlAndTakes(EarphonePlan plan);

} // namespace auricle
