#pragma once

#include "core/experiment/design.h"

#include <variant>

namespace auricle {

/// One member of PartSettings, as plans spell it and studies keep it. Reading, storing and
/// comparing settings all go by these.
struct SettingKey {
    template <typename... Values>
    using MemberOfType = std::variant<Values PartSettings::*...>;

    std::string_view key;
    MemberOfType<bool, int, std::optional<double>, std::string, Method, TrialOrder, ScaleChoice,
                 Anchors, Lengths, std::optional<bool>, std::vector<std::string>,
                 std::vector<Attribute>, std::vector<Check>>
        member;
    /// Of a number, with a word that a plan may have in place of 0.
    Interval range{};
    std::string_view wordForZero{};
    /// A text that is one line, and is spelt as all names are.
    bool isName = false;
    /// It changes no trial, so it can still change once there are grades.
    bool isWording = false;
    /// The top of a plan cannot set it for all parts.
    bool isOwnToPart = false;
    /// Null if every method has it.
    bool (*appliesTo)(Method method) = nullptr;
};

/// The method comes first, as others depend on it.
std::span<const SettingKey> settingKeys();

/// Drops the settings that the new method has no use for.
void changeMethod(PartSettings& settings, Method method);

/// `settings` with the title and the other wording of `worded`.
PartSettings withWordingOf(const PartSettings& worded, PartSettings settings);

/// Whether they differ at most in their wording.
bool giveSameTrials(PartSettings left, PartSettings right);

} // namespace auricle
