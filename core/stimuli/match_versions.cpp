#include "core/stimuli/match_versions.h"

#include "core/language.h"

#include <algorithm>

namespace auricle {
namespace {

std::string describeMeter(const MeterSettings& meter) {
    return meter.model == Model::Bs1770
               ? phrase("loudness by {}", infoOf(meter.model).title)
               : phrase("loudness by {}, where {}", infoOf(meter.model).title,
                        meter.calibration.describe());
}

bool isRecordOfMatching(const ProcessingStep& step) {
    return step.kind.starts_with("loudness") || step.description.starts_with("was matched with");
}

} // namespace

void matchVersions(std::span<Stimulus> versions, LoudnessTarget target, const Job& job) {
    target.meter.monoInBothEars = true;
    std::vector<Stimulus*> audible;
    std::vector<NamedSound> inputs;
    for (Stimulus& version : versions) {
        if (inputs.empty() || version.sound.peak() > 0) {
            audible.push_back(&version);
            inputs.push_back(namedSound(version.source.empty() ? version.condition : version.source,
                                        version.sound));
        }
    }

    const MatchedSet set = matchLoudness(inputs, target, job);
    for (std::size_t index = 0; index < audible.size(); ++index) {
        const MatchedSound& matched = set.sounds[index];
        if (!matched.problem.empty()) {
            throw Error(matched.problem);
        }
        audible[index]->sound.amplify(gainFromDb(matched.gainDb));
        // Matching again replaces the record of the last time.
        std::vector<ProcessingStep>& steps = audible[index]->steps;
        const auto earlier = std::ranges::find(steps, "loudness", &ProcessingStep::kind);
        const double gainDb = matched.gainDb + (earlier == steps.end() ? 0 : earlier->amount);
        std::erase_if(steps, isRecordOfMatching);
        steps.push_back({"loudness", gainDb,
                         phrase("{:+.2f} dB, to {:.1f} {}", gainDb, set.level, target.unit())});
    }
    std::vector<ProcessingStep>& steps = versions.front().steps;

    steps.push_back(
        {"loudness-model", target.meter.calibration.fullScaleSplDb, describeMeter(target.meter)});
    for (const std::string& warning : set.warnings) {
        steps.push_back(warningStep(phrase("was matched with a warning: {}", warning)));
    }
}

MeterSettings meterOfEarlierMatch(std::span<const ProcessingStep> steps) {
    const LanguageScope recordsAreEnglish(nullptr);
    for (const ProcessingStep& step : steps) {
        for (const auto& [modelKey, model] : kLoudnessModels) {
            for (const auto& [fieldKey, field] : kSoundFields) {
                if (const MeterSettings meter{model, {step.amount, field}};
                    step.description == describeMeter(meter)) {
                    return meter;
                }
            }
        }
    }
    return LoudnessTarget().meter;
}

} // namespace auricle
