#include "core/experiment/score_stimuli.h"

#include "core/language.h"
#include "core/metrics/measure.h"
#include "core/metrics/peaq/grade.h"

#include <deque>

namespace auricle {
namespace {

std::optional<double>& valueOf(StimulusScores& scores, MetricIndex metric) {
    return scores.values[static_cast<std::size_t>(metric)];
}

void addNotes(StimulusScores& scores, std::span<const std::string> notes) {
    for (const std::string& note : notes) {
        if (scores.note.find(note) == std::string::npos) {
            scores.note += (scores.note.empty() ? "" : "\n") + note;
        }
    }
}

void addMeters(StimulusScores& scores, const Sound& sound, const Job& job) {
    const auto run = [&](Model model) {
        SoundInMemory source(sound);
        Measurement measurement;
        const std::string error = errorIn([&] {
            measurement =
                measure(source, phrase("The stimulus"), {model, {*scores.meterSplDb}}, job);
        });
        addNotes(scores, error.empty() ? measurement.warnings : std::vector{error});
        return measurement;
    };
    const Measurement loudness = run(Model::Iso532);
    valueOf(scores, MetricIndex::Loudness) = loudness.find("n5_sone");
    valueOf(scores, MetricIndex::Sharpness) = loudness.find("sharpness_acum");
    valueOf(scores, MetricIndex::Roughness) = run(Model::Roughness).find("asper");
}

Sound inBothEars(const Sound& mono) {
    Sound both(mono.rateHz(), 2, mono.frames());
    both.setChannel(0, mono.channel(0));
    both.setChannel(1, mono.channel(0));
    return both;
}

} // namespace

std::vector<StimulusScores> scoreStimuli(const Sound* reference, std::span<const Sound> versions,
                                         double meterSplDb, double peaqSplDb, const Job& job) {
    // Listeners heard mono in both ears, so it can be compared with stereo.
    const bool hasStereo = (reference != nullptr && reference->channels() == 2) ||
                           std::ranges::count(versions, 2, &Sound::channels) > 0;
    std::deque<Sound> doubled;
    const auto asHeard = [&](std::string name, const Sound& sound) {
        return namedSound(std::move(name), hasStereo && sound.channels() == 1
                                               ? doubled.emplace_back(inBothEars(sound))
                                               : sound);
    };
    std::vector<StimulusScores> scores(versions.size(),
                                       {.meterSplDb = meterSplDb, .peaqSplDb = peaqSplDb});
    std::vector<NamedSound> tests;
    for (std::size_t index = 0; index < versions.size(); ++index) {
        addMeters(scores[index], versions[index], job);
        tests.push_back(asHeard(phrase("The stimulus"), versions[index]));
    }
    if (!reference) {
        return scores;
    }
    for (const auto& [metric, version] : {std::pair(MetricIndex::PeaqBasic, peaq::Version::Basic),
                                          {MetricIndex::PeaqAdvanced, peaq::Version::Advanced}}) {
        std::vector<peaq::Grade> grades = peaq::grade(asHeard(phrase("The reference"), *reference),
                                                      tests, {version, peaqSplDb}, job);
        for (std::size_t index = 0; index < versions.size(); ++index) {
            valueOf(scores[index], metric) = grades[index].odg;
            addNotes(scores[index], grades[index].error.empty() ? grades[index].doubts
                                                                : std::vector{grades[index].error});
        }
    }
    return scores;
}

} // namespace auricle
