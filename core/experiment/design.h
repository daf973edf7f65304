#pragma once

#include "core/experiment/method.h"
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

/// A scale with its words, which run from the top down and are in the present language.
struct LabelledScale {
    Scale scale{};
    std::vector<std::string> labels{};
    /// Otherwise each label names the band between two points.
    bool namesPoints = false;

    /// Without labels of its own, only the method's standard scale has any.
    static LabelledScale of(Method method, const Scale& scale,
                            const std::vector<std::string>& ownLabels);
    double valueOfLabel(std::size_t index) const;
};

/// All that a trial's screen needs to know of its part. It names no condition.
struct TrialRules {
    Method method = Method::Mushra;
    LabelledScale grading{};
    bool looping = true;
    bool restartOnSwitch = false;
};

/// What a listener meets in a part, apart from the audio.
struct PartSettings {
    std::string title{};
    Method method = Method::Mushra;
    bool training = true;
    /// Plain text, shown above the method's own instructions.
    std::string instructions{};
    std::optional<Scale> ownScale{};
    /// From the top down. In a paired comparison each is one step.
    std::vector<std::string> labels{};
    /// MUSHRA: the standard's anchor, one of the part's own conditions, or empty for none.
    std::string lowAnchor{kLowAnchor};
    std::string midAnchor{kMidAnchor};
    /// Paired comparison: each condition meets only this one. Empty for all pairs.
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

    Scale scale() const;
    TrialRules rules() const;
    /// The standard anchors that have to be made, by name.
    std::vector<std::string_view> madeAnchors() const;
    /// For an item with so many versions, the reference included.
    std::size_t distinctTrials(std::size_t versions) const;
    /// Per listener and without training, of a part with so many distinct ones.
    std::size_t presentedTrials(std::size_t distinct) const;
    bool operator==(const PartSettings&) const = default;
};

/// The five steps of Oh and others' comparison of stereo width.
std::vector<std::string> widthLabels();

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
