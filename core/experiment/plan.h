#pragma once

#include "core/experiment/study.h"
#include "core/stimuli/loudness_match.h"
#include "core/stimuli/widening.h"

#include <filesystem>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace auricle {

struct LowPassRecipe {
    double cutoffHz = 0;
};

/// The filter is the condition's file.
struct FilterRecipe {};

/// How a condition is made from the reference.
using Recipe = std::variant<LowPassRecipe, FilterRecipe, WideningSpec>;

struct PlannedFile {
    std::string condition{};
    /// Relative to the plan's folder, unless the plan gives an absolute path.
    std::filesystem::path path{};
    /// Where the plan names it, as "plan.yaml:7"; empty for a file found in a folder.
    std::string place{};
    std::optional<Recipe> recipe{};
    /// In the revision of a study: what it holds already, in place of a file.
    std::optional<StudyStimulus> stored{};

    bool isGiven() const { return !path.empty() || recipe || stored; }
};

struct PlannedItem {
    std::string name{};
    /// It may be left out if the method needs none.
    PlannedFile reference{};
    std::vector<PlannedFile> conditions{};

    /// The reference first, if there is one.
    std::vector<const PlannedFile*> versions() const;
    const PlannedFile* find(std::string_view condition) const;
};

struct PlannedPart {
    PartSettings settings{};

    Decibels gainDb{};
    std::optional<LoudnessTarget> loudness{};
    std::vector<PlannedItem> items{};
    /// In the revision of a study: on top of whatever gain its audio has had.
    Decibels furtherGainDb{};

    /// Whether it asks for more than the audio that the study holds.
    bool changesAudio() const;

    /// Each once, in the order of first appearance, without the reference.
    std::vector<std::string> conditions() const;
    /// The same of the items that are tested.
    std::vector<std::string> testedConditions() const;
    /// Whether its items are matched with each other too, as they are heard one by one or have no
    /// reference.
    bool isMatchedAcrossItems() const;
};

/// A study as its experimenter describes it, before any audio is read.
struct Plan {
    std::string title{};
    std::filesystem::path folder{};
    std::optional<Seed> seed{};
    Seconds restAfter = kDefaultRestAfter;
    std::vector<PlannedPart> parts{};
    ListenerForms forms{};
    std::optional<Decibels> fullScaleSplDb{};
    ReportDetails details{};
};

/// The plan that would leave the study as it is.
Plan planOf(const Study& study);

/// The study's own settings and those of its parts, without items.
Study outlineOf(const Plan& plan);

/// Throws Error, naming `source`, if the plan is beyond a limit, uses a reserved name or
/// contradicts itself. Returns warnings about what is allowed but probably not meant.
std::vector<std::string> checkPlan(const Plan& plan, std::string_view source);

} // namespace auricle
