#pragma once

#include "core/experiment/method.h"
#include "core/random.h"
#include "core/stimuli/loudness_match.h"
#include "core/stimuli/widening.h"

#include <filesystem>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace auricle {

constexpr Seconds kDefaultRestAfter = std::chrono::minutes(20);

struct LowPassRecipe {
    double cutoffHz = 0;
};

/// The filter is the condition's file.
struct FilterRecipe {};

/// How a condition is made from the reference.
using Recipe = std::variant<LowPassRecipe, FilterRecipe, WideningSpec>;

struct PlannedFile {
    std::string condition;
    /// Relative to the plan's folder, unless the plan gives an absolute path.
    std::filesystem::path path;
    /// Where the plan names it, as "plan.yaml:7"; empty for a file found in a folder.
    std::string place{};
    std::optional<Recipe> recipe{};
};

struct PlannedItem {
    std::string name;
    PlannedFile reference;
    std::vector<PlannedFile> conditions;
};

/// What a listener meets in a part, apart from the audio.
struct PartSettings {
    std::string title{};
    Method method = Method::Mushra;
    bool training = true;
    /// Plain text, shown above the method's own instructions.
    std::string instructions{};
};

struct PlannedPart {
    PartSettings settings{};
    bool align = true;
    double gainDb = 0;
    std::optional<LoudnessTarget> loudness{};
    std::vector<PlannedItem> items{};
};

/// A study as its experimenter describes it, before any audio is read.
struct Plan {
    std::string title{};
    std::filesystem::path folder{};
    std::optional<Seed> seed{};
    Seconds restAfter = kDefaultRestAfter;
    std::vector<PlannedPart> parts{};
};

/// Throws Error, naming `source`, if the plan is beyond a limit or uses a reserved name.
/// Returns warnings about what is allowed but probably not meant.
std::vector<std::string> checkPlan(const Plan& plan, std::string_view source);

} // namespace auricle
