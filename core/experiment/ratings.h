#pragma once

#include "core/experiment/answer.h"
#include "core/experiment/method.h"

#include <optional>
#include <string>
#include <vector>

namespace auricle {

/// The two grades of a BS.1116 trial.
struct GradePair {
    double reference = 0;
    double test = 0;

    /// The subjective difference grade (SDG), free of binary rounding error.
    double difference() const;
};

/// The circumstances of a rating given in Auricle.
struct RatingContext {
    /// Among the part's counted trials, from 1.
    int trial = 0;
    /// From the left, from 1.
    int position = 0;
    std::string startedAt{};
    std::string completedAt{};
    Seconds duration{};
    Seconds listened{};
    PlaybackRecord playback{};
};

/// One counted judgement of one stimulus.
struct Rating {
    std::string listener{};
    std::string item{};
    std::string condition{};
    /// The grade; in BS.1116 the difference grade.
    double score = 0;
    std::optional<GradePair> grades{};
    RatingContext context{};
    std::string comment{};
};

struct PartRatings {
    std::string title{};
    Method method = Method::Mushra;
    /// In the order of the plan, whether rated yet or not.
    std::vector<std::string> conditions{};
    std::vector<Rating> ratings{};
};

struct StudyRatings {
    std::string title{};
    bool simulated = false;
    std::vector<PartRatings> parts{};
};

} // namespace auricle
