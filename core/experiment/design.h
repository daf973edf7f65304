#pragma once

#include "core/experiment/roles.h"
#include "core/methods/method.h"
#include "core/units.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace auricle {

constexpr Seconds kDefaultRestAfter = std::chrono::minutes(20);

enum class TrialOrder { Random, Balanced, Fixed };

constexpr std::array<std::pair<std::string_view, TrialOrder>, 3> kTrialOrders{
    {{"random", TrialOrder::Random},
     {"balanced", TrialOrder::Balanced},
     {"fixed", TrialOrder::Fixed}}};

/// Only the grades of Test trials count. Familiarisation has none.
enum class Stage { Familiarisation, Practice, Test };

constexpr std::array<std::pair<std::string_view, Stage>, 3> kStages{
    {{"familiarisation", Stage::Familiarisation},
     {"practice", Stage::Practice},
     {"test", Stage::Test}}};

/// Each is the standard's anchor, one of the part's own conditions, or empty for none.
struct Anchors {
    std::string low{kLowAnchor};
    std::string mid{kMidAnchor};

    bool operator==(const Anchors&) const = default;
};

/// What a listener meets in a part, apart from the audio. Each member has a row in settingKeys().
struct PartSettings {
    std::string title{};
    Method method = usualMethod();
    bool training = true;
    /// Plain text, shown above the method's own instructions.
    std::string instructions{};
    ScaleChoice ownScale{};
    Anchors anchors{};
    /// Where conditions are rivals, each meets only this one. Empty for all pairs.
    std::string baseline{};
    TrialOrder order = TrialOrder::Random;
    /// How often each trial is presented.
    int repeats = 1;
    /// A listener gets so many of the distinct trials, drawn at random; zero for all.
    int trialsPerListener = 0;
    bool looping = true;
    bool restartOnSwitch = false;
    /// If set, only a listener with this share of right trials goes on to the later parts.
    std::optional<double> passPercent{};

    Scale scale() const { return method->scale.scaleFor(ownScale); }
    LabelledScale grading() const { return method->scale.labelled(scale(), ownScale); }
    TrialScreen screen(Stage stage = Stage::Test) const;
    /// The standard anchors that have to be made, by name.
    std::vector<std::string_view> madeAnchors() const;
    /// For an item with so many versions, the reference included.
    std::size_t distinctTrials(std::size_t versions) const {
        return method->trials.count(versions, *this);
    }
    /// Per listener and without training, of a part with so many distinct ones.
    std::size_t presentedTrials(std::size_t distinct) const;
    bool operator==(const PartSettings&) const = default;
};

struct Question {
    enum class Kind { Text, Number, Choice };

    /// The heading of its exported column.
    std::string name{};
    std::string label{};
    Kind kind = Kind::Text;
    bool required = true;
    std::optional<double> least{};
    std::optional<double> most{};
    std::vector<std::string> choices{};

    bool accepts(std::string_view answer) const;
    bool operator==(const Question&) const = default;
};

constexpr std::array<std::pair<std::string_view, Question::Kind>, 3> kQuestionKinds{
    {{"text", Question::Kind::Text},
     {"number", Question::Kind::Number},
     {"choice", Question::Kind::Choice}}};

/// Consent is asked before anything is stored, and the questions after the last trial.
struct ListenerForms {
    std::string consent{};
    std::vector<Question> questions{};

    bool operator==(const ListenerForms&) const = default;
};

} // namespace auricle
