#pragma once

#include "core/experiment/qualification.h"

#include <map>

namespace auricle {

/// By the question's name.
using QuestionnaireAnswers = std::map<std::string, std::string>;

/// Where a listener stands in a study.
struct PanelMember {
    std::string name{};
    /// Training aside.
    int completedTrials = 0;
    int trials = 0;
    Qualification qualification{};
    /// Their grades are kept but count nowhere.
    bool withdrawn = false;
    /// In UTC; empty for what has not happened.
    std::string consentedAt{};
    std::string answeredAt{};
    QuestionnaireAnswers answers{};
};

} // namespace auricle
