#include "core/stimuli/match_versions.h"

#include "core/facts.h"
#include "core/language.h"
#include "core/stimuli/ear_match.h"

#include <algorithm>

namespace auricle {
namespace {

bool isRecordOfMatching(const ProcessingStep& step) {
    return step.kind == StepKind::Loudness || step.kind == StepKind::LoudnessModel ||
           facts().matchWarning.describes(step.fact);
}

/// The places of the versions that are to follow the first one's loudness at the ears.
std::vector<std::size_t> versionsForEars(std::span<Stimulus* const> versions,
                                         EarlierMatch earlierMatch) {
    std::vector<std::size_t> places;
    if (!areForWideningLoudspeakers(versions)) {
        return places;
    }
    for (std::size_t place = 1; place < versions.size(); ++place) {
        const std::vector<ProcessingStep>& steps = versions[place]->steps;
        const bool wasMatched =
            std::ranges::count(steps, StepKind::Loudness, &ProcessingStep::kind) > 0;
        if (earlierMatch == EarlierMatch::Redo || !wasMatched || wasMatchedAtEars(steps)) {
            places.push_back(place);
        }
    }
    return places;
}

} // namespace

void matchVersions(std::span<Stimulus> versions, LoudnessTarget target, const Job& job,
                   EarlierMatch earlierMatch) {
    target.meter.monoInBothEars = true;
    std::vector<Stimulus*> audible;
    std::vector<NamedSound> inputs;
    for (Stimulus& version : versions) {
        if (inputs.empty() || version.sound.peak() > 0) {
            audible.push_back(&version);
            inputs.push_back(namedSound(version.source.empty() ? version.condition : version.source,
                                        version.sound, speakersIn(version.steps)));
        }
    }

    const std::vector<std::size_t> atEars = versionsForEars(audible, earlierMatch);
    const MatchedSet set = atEars.empty() ? matchLoudness(inputs, target, job)
                                          : matchAtEars(audible, inputs, atEars, target, job);
    const auto [fullScale, field, isAssumed] = target.meter.calibration;
    const auto worded = [&](const Fact& fact) {
        return target.meter.calibration.isAssumed ? withLevelAssumed(fact) : fact;
    };
    for (std::size_t index = 0; index < audible.size(); ++index) {
        const MatchedSound& matched = set.sounds[index];
        if (!matched.problem.empty()) {
            throw Error(matched.problem);
        }
        audible[index]->sound.amplify(gainOf(matched.gainDb));
        // Matching again replaces the record of the last time.
        std::vector<ProcessingStep>& steps = audible[index]->steps;
        const auto earlier = std::ranges::find(steps, StepKind::Loudness, &ProcessingStep::kind);
        const Decibels gainDb =
            matched.gainDb + Decibels(earlier == steps.end() ? 0 : earlier->amount);
        std::erase_if(steps, isRecordOfMatching);
        steps.push_back({StepKind::Loudness, gainDb.value(),
                         worded(facts().matched(gainDb, set.level, target.unit()))});
        if (std::ranges::binary_search(atEars, index)) {
            steps.push_back({StepKind::Loudness, 0, facts().matchedAtEars()});
        }
    }
    std::vector<ProcessingStep>& steps = versions.front().steps;

    steps.push_back({StepKind::LoudnessModel, fullScale.value(),
                     worded(facts().matchedBy(std::string(target.meter.model->key), fullScale,
                                              std::string(keyOf(kSoundFields, field))))});
    for (const Fact& warning : set.warnings) {
        steps.push_back(warningStep(facts().matchWarning(warning)));
    }
}

Fact withLevelAssumed(const Fact& fact) {
    if (facts().matchedBy.describes(fact)) {
        return facts().matchedByAssumed.inPlaceOf(fact);
    }
    const bool isInPhon = facts().matched.describes(fact) &&
                          std::get<std::string>(fact.arguments().back()) == kPhon.unit;
    return isInPhon ? facts().matchedAssumed.inPlaceOf(fact) : fact;
}

MeterSettings meterOfEarlierMatch(std::span<const ProcessingStep> steps) {
    const auto step = std::ranges::find_if(steps, [](const ProcessingStep& each) {
        return facts().matchedBy.describes(each.fact) ||
               facts().matchedByAssumed.describes(each.fact);
    });
    return step == steps.end() ? LoudnessTarget().meter : meterIn(step->fact);
}

std::optional<double> levelOfMatch(std::span<const ProcessingStep> steps) {
    const auto step = std::ranges::find_if(steps, [](const ProcessingStep& each) {
        return facts().matched.describes(each.fact) || facts().matchedAssumed.describes(each.fact);
    });
    return step == steps.end() ? std::nullopt
                               : std::optional(std::get<double>(step->fact.arguments().at(1)));
}

} // namespace auricle
