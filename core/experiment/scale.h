#pragma once

#include "core/language.h"

#include <optional>
#include <vector>

namespace auricle {

/// The grades that a listener can give.
struct Scale {
    double bottom = 0;
    double top = 0;
    /// Of the steps, which count from the bottom.
    int decimals = 0;

    double step() const;
    double middle() const { return (bottom + top) / 2; }
    /// The nearest grade on the scale.
    double snap(double value) const;
    /// Moved by at least one step. Without a grade yet, it starts from the middle.
    double nudged(std::optional<double> grade, double by) const;
    /// Every grade from the bottom up, if there are few enough to be categories; otherwise none.
    std::vector<double> categories() const;
    /// The grade that lies as far from the top as this one does from the bottom.
    double mirrored(double grade) const { return bottom + top - grade; }
    /// As a listener reads it.
    std::string format(double grade) const;
    bool hasEndsOf(const Scale& other) const { return bottom == other.bottom && top == other.top; }
    bool operator==(const Scale&) const = default;
};

/// A scale known only by its ends. A short one is taken to have tenths.
Scale scaleBetween(double bottom, double top);

/// A scale with its words, which run from the top down and are in the present language.
struct LabelledScale {
    Scale scale{};
    std::vector<std::string> labels{};
    /// Otherwise each label names the band between two points.
    bool namesPoints = false;

    double valueOfLabel(std::size_t index) const;
    /// Empty if no label stands at this very grade.
    std::string labelAt(double grade) const;
};

/// Where a part departs from its method's standard scale.
struct ScaleChoice {
    std::optional<Scale> range{};
    /// The user's own words, from the top down.
    std::vector<std::string> labels{};
    /// In place of those, the key of one of the method's further presets.
    std::string preset{};

    bool hasLabels() const { return !labels.empty() || !preset.empty(); }
    bool operator==(const ScaleChoice&) const = default;
};

/// A method's scale, and what a part may make of it.
struct ScaleRules {
    /// Labels that come with Auricle, and so are translated.
    struct Preset {
        std::string_view key;
        Text title;
        std::vector<Text> labels;
        /// What is asked on it, unless the part has its own question.
        std::optional<Text> question{};
    };

    enum class Freedom {
        None,
        /// Other words for the same points.
        Labels,
        /// Each label is one step, and the steps lie evenly about zero.
        Steps,
        /// Any range. Without one, each label is one step, counted from 1.
        Categories,
        /// Any range and any labels.
        Range
    };

    Scale standard;
    /// The first is the standard's.
    std::vector<Preset> presets;
    Freedom freedom;

    bool takesRange() const { return freedom == Freedom::Categories || freedom == Freedom::Range; }
    /// Null for a method without a scale.
    const Preset* presetFor(const ScaleChoice& choice) const;
    Scale scaleFor(const ScaleChoice& choice) const;
    /// Without a choice of labels, only the standard range has any.
    LabelledScale labelled(const Scale& scale, const ScaleChoice& choice) const;
};

} // namespace auricle
