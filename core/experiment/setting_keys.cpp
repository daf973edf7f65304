#include "core/experiment/setting_keys.h"

#include "core/size_limits.h"

namespace auricle {
namespace {

void copySetting(const SettingKey& key, const PartSettings& from, PartSettings& to) {
    std::visit([&](auto member) { to.*member = from.*member; }, key.member);
}

} // namespace

std::span<const SettingKey> settingKeys() {
    using Part = PartSettings;
    static const std::vector<SettingKey> all{
        {.key = "method", .member = &Part::method},
        {.key = "title", .member = &Part::title, .isName = true, .isWording = true},
        {.key = "instructions", .member = &Part::instructions, .isWording = true},
        {.key = "training", .member = &Part::training},
        {.key = "scale", .member = &Part::ownScale},
        {.key = "anchors",
         .member = &Part::anchors,
         .appliesTo = [](Method method) { return method->material.anchors; }},
        {.key = "baseline",
         .member = &Part::baseline,
         .isName = true,
         .appliesTo = [](Method method) { return method->material.rivals; }},
        {.key = "order", .member = &Part::order},
        {.key = "repeats", .member = &Part::repeats, .range = {1, limits::kMaxRepeats}},
        {.key = "trials_per_listener",
         .member = &Part::trialsPerListener,
         .range = {0, limits::kMaxTrials},
         .wordForZero = "all"},
        {.key = "looping", .member = &Part::looping},
        {.key = "restart_on_switch", .member = &Part::restartOnSwitch},
        {.key = "pass_percent",
         .member = &Part::passPercent,
         .range = {1, 100},
         .isOwnToPart = true}};
    return all;
}

void changeMethod(PartSettings& settings, Method method) {
    if (settings.method->family != method->family) {
        settings.ownScale = {};
    }
    if (!method->scoring.isRight) {
        settings.passPercent.reset();
    }
    for (const SettingKey& key : settingKeys()) {
        if (key.appliesTo && !key.appliesTo(method)) {
            copySetting(key, {}, settings);
        }
    }
    settings.method = method;
}

PartSettings withWordingOf(const PartSettings& worded, PartSettings settings) {
    for (const SettingKey& key : settingKeys()) {
        if (key.isWording) {
            copySetting(key, worded, settings);
        }
    }
    return settings;
}

bool giveSameTrials(PartSettings left, PartSettings right) {
    // A range may be stated, or follow from the method or the labels.
    left.ownScale.range = left.scale();
    right.ownScale.range = right.scale();
    return left == withWordingOf(left, right);
}

} // namespace auricle
