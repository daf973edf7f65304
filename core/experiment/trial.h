#pragma once

#include "core/experiment/answer.h"
#include "core/experiment/study.h"

namespace auricle {

/// Only the grades of Test trials count. Familiarisation has none.
enum class Stage { Familiarisation, Practice, Test };

/// One page of a listener's session, as it is presented.
struct Trial {
    std::size_t part = 0;
    Stage stage = Stage::Test;
    StimulusId reference{};
    /// From left to right.
    std::vector<StimulusId> hidden{};
    Answer answer{};
    bool completed = false;
    /// Globally unique once the trial is stored.
    std::string id{};

    bool operator==(const Trial&) const = default;
};

/// A trial's place among those of its part and stage, counted from 1.
struct TrialNumber {
    int number = 0;
    int of = 0;
};

struct ListenerProgress {
    std::string name;
    /// Training aside.
    int completedTrials = 0;
    int trials = 0;
};

} // namespace auricle
