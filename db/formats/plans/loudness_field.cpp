#include "db/formats/plans/loudness_field.h"

#include "core/language.h"

namespace auricle {
namespace {

constexpr auto kLoudnessKeys =
    std::to_array<std::string_view>({"phon", "lufs", "model", "full_scale_spl", "field"});

LoudnessTarget readLoudnessMap(const YamlField& field) {
    const YamlRecord record(field, kLoudnessKeys);
    LoudnessTarget target;
    const std::optional<YamlField> phon = record.find("phon");
    const std::optional<YamlField> lufs = record.find("lufs");
    if (const auto model = record.find("model")) {
        target.meter.model = model->choice(loudnessModels());
    } else if (lufs) {
        target.meter.model = matchingModel(MeterInput::FullScale);
    }
    if (const auto& misfit = target.isInLufs() ? phon : lufs) {
        misfit->reject(
            phrase("'lufs' goes with the model bs1770, and 'phon' with the others. Change one."));
    }
    if (phon || lufs) {
        target.level = phon ? phon->number(kPhonTargets) : lufs->number(kLufsTargets);
    }
    if (const auto level = record.find("full_scale_spl")) {
        target.meter.calibration.state(Decibels(level->number(kFullScaleSplLimitsDb)));
    }
    if (const auto soundField = record.find("field")) {
        target.meter.calibration.field = soundField->choice(kSoundFields);
    }
    return target;
}

} // namespace

std::optional<LoudnessTarget> readLoudnessField(const YamlField& field) {
    if (field.isMap()) {
        return readLoudnessMap(field);
    }
    const std::string text = asciiLower(field.text());
    if (text == "none" || text == "false" || text == "no" || text == "off") {
        return std::nullopt;
    }
    const std::optional<LoudnessTarget> target = parseLoudnessTarget(text);
    if (!target) {
        field.reject(phrase("'{}' is not a loudness. Write {}.", field.text(),
                            translated(kLoudnessTargetForms)));
    }
    return target;
}

} // namespace auricle
