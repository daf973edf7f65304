#include "core/metrics/meter_scores.h"

#include "core/facts.h"
#include "core/metrics/loudness/iso532.h"
#include "core/metrics/measure.h"
#include "core/metrics/roughness/roughness_meter.h"

namespace auricle {
namespace {

std::vector<StimulusScores> scoreByMeters(const ScoringTask& task, const Job& job) {
    std::vector<StimulusScores> all;
    for (const Sound& sound : task.versions) {
        StimulusScores& scores = all.emplace_back();
        const auto run = [&](Model model) {
            SoundInMemory source(sound);
            Measurement result;
            if (const auto failure = failureIn([&] {
                    result = measure(source, facts().theStimulus(),
                                     {model, {task.levels.meterSplDb}}, job);
                })) {
                scores.notes.push_back(*failure);
            }
            scores.notes.insert(scores.notes.end(), result.warnings.begin(), result.warnings.end());
            return result;
        };
        const Measurement loudness = run(models::iso532());
        scores.values = {{"loudness_sone", loudness.find("n5_sone")},
                         {"sharpness_acum", loudness.find("sharpness_acum")},
                         {"roughness_asper", run(models::roughness()).find("asper")}};
    }
    return all;
}

} // namespace

Scorer meterScorer() {
    return {.metrics = {{"loudness_sone", marked("Loudness N5 (sone)")},
                        {"sharpness_acum", marked("Sharpness (acum)")},
                        {"roughness_asper", marked("Roughness (asper)")}},
            .basis =
                marked("Loudness follows ISO 532-1, sharpness DIN 45692 and roughness Jeong, Kim "
                       "and Ih, each in a free field and in the louder or rougher channel."),
            .score = scoreByMeters};
}

} // namespace auricle
