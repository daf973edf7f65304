#pragma once

#include "core/earphones/inverse_filter.h"
#include "core/experiment/plan.h"
#include "core/methods/mushra/mushra.h"

namespace auricle {

/// The seatings of one transducer. Curves often come as a file for each ear.
struct ResponseFiles {
    /// Of both ears, or of the left if there are others for the right.
    std::vector<std::filesystem::path> first{};
    std::vector<std::filesystem::path> right{};
};

/// An earphone, known by a response or by recordings.
struct PlannedEarphone {
    std::string name{};
    ResponseFiles response{};
    /// One for each excerpt, in their order; the same file may hold several.
    std::vector<std::filesystem::path> recordings{};
};

struct PlannedExcerpt {
    std::string name{};
    std::filesystem::path path{};
    std::optional<double> phon{};
};

/// Chon and Sung's test: earphones recorded on an artificial ear, heard over one headphone.
struct EarphonePlan {
    std::string title{};
    PartSettings settings{.method = methods::mushr()};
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
};

/// With three seatings or more, the last becomes the control: that is honest only if the filter was
/// not made from it. An earphone's one take stands for every excerpt.
EarphonePlan withControlAndTakes(EarphonePlan plan);

} // namespace auricle
