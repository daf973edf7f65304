#include "core/metrics/peaq/scores.h"

#include "core/facts.h"
#include "core/metrics/peaq/grade.h"

#include <algorithm>
#include <deque>

namespace auricle::peaq {
namespace {

Sound inBothEars(const Sound& mono) {
    Sound both(mono.rateHz(), 2, mono.frames());
    both.setChannel(0, mono.channel(0));
    both.setChannel(1, mono.channel(0));
    return both;
}

std::vector<StimulusScores> scoreByPeaq(const ScoringTask& task, const Job& job) {
    if (!task.reference) {
        return {};
    }
    // Listeners heard mono in both ears, so it can be compared with stereo.
    const bool hasStereo = task.reference->channels() == 2 ||
                           std::ranges::count(task.versions, 2, &Sound::channels) > 0;
    std::deque<Sound> doubled;
    const auto asHeard = [&](const Fact& name, const Sound& sound) {
        return namedSound(name, hasStereo && sound.channels() == 1
                                    ? doubled.emplace_back(inBothEars(sound))
                                    : sound);
    };
    const NamedSound reference = asHeard(facts().theReference(), *task.reference);
    std::vector<NamedSound> tests;
    for (const Sound& version : task.versions) {
        tests.push_back(asHeard(facts().theStimulus(), version));
    }

    std::vector<StimulusScores> all(tests.size());
    for (const auto& [metric, version] : kGrades) {
        auto scores = all.begin();
        for (const Grade& result : grade(reference, tests, {version, task.levels.peaqSplDb}, job)) {
            scores->values.emplace(metric.key, result.odg);
            std::ranges::copy(result.error ? std::vector{*result.error} : result.doubts,
                              std::back_inserter(scores->notes));
            ++scores;
        }
    }
    return all;
}

} // namespace

Scorer scorer() {
    return {.metrics = {kGrades[0].first, kGrades[1].first},
            .basis = marked("PEAQ is based on ITU-R BS.1387."),
            .score = scoreByPeaq};
}

} // namespace auricle::peaq
