#include "app/workflows/session.h"

#include "core/dsp/resample.h"
#include "core/experiment/trial_order.h"
#include "core/text.h"
#include "core/version.h"
#include "db/audio_store.h"
#include "db/material_store.h"
#include "db/session_store.h"
#include "db/study_file.h"

#include <algorithm>

namespace auricle {

StudyOverview loadOverview(const std::filesystem::path& study) {
    Database file = openStudy(study);
    return {loadStudy(file), loadListeners(file)};
}

Study prepareSession(const std::filesystem::path& study, std::string_view listener) {
    if (normalName(listener).empty()) {
        fail("The listener's ID is empty. Give a pseudonym such as L01.");
    }
    Database file = openStudy(study);
    Study loaded = loadStudy(file);
    if (!loaded.hasAudio()) {
        fail("{}: it holds imported ratings and no audio. Make a study to listen to with 'auricle "
             "new'.",
             study.string());
    }
    if (loaded.simulated) {
        fail("{}: its panel is simulated, and real grades must not be mixed with it. Listen to "
             "another study.",
             study.string());
    }
    // Only a write shows whether the folder takes a journal; it is rolled back.
    const Transaction probe(file);
    storeEvent(file, {}, "probe", {});
    return loaded;
}

std::vector<Trial> beginSession(const std::filesystem::path& study, std::string_view listener) {
    const std::string name = normalName(listener);
    Database file = openStudy(study);
    Transaction transaction(file);
    const bool isNew = loadTrials(file, name).empty();
    if (isNew) {
        const Study loaded = loadStudy(file);
        const Seed seed = deriveSeed(loaded.seed, asciiLower(name));
        storeListener(file, name, seed, drawTrials(loaded, seed));
    }
    storeEvent(file, name, isNew ? "session-started" : "session-resumed",
               fmt::format("Auricle {}", programVersion()));
    std::vector<Trial> trials = loadTrials(file, name);
    transaction.commit();
    return trials;
}

void saveTrial(const std::filesystem::path& study, const Trial& trial) {
    Database file = openStudy(study);
    Transaction transaction(file);
    storeAnswer(file, trial);
    transaction.commit();
}

void logEvent(const std::filesystem::path& study, std::string_view listener, std::string_view kind,
              std::string_view detail) {
    Database file = openStudy(study);
    storeEvent(file, normalName(listener), kind, detail);
}

TrialAudio loadTrialAudio(const std::filesystem::path& study, const Trial& trial, int rateHz) {
    Database file = openStudy(study);
    TrialAudio audio;
    const auto load = [&](StimulusId stimulus) {
        Sound sound = loadAudio(file, stimulus);
        if (sound.rateHz() != rateHz) {
            sound = resample(sound, rateHz);
            audio.resampled = true;
        }
        if (!audio.material.empty() && sound.frames() != audio.material.front()->frames()) {
            file.failAsDamaged();
        }
        audio.peak = std::max<double>(audio.peak, sound.peak());
        return std::make_shared<const Sound>(std::move(sound));
    };
    audio.material.push_back(load(trial.reference));
    for (const StimulusId stimulus : trial.hidden) {
        audio.material.push_back(stimulus == trial.reference ? audio.material.front()
                                                             : load(stimulus));
    }
    audio.referenceWaveform = outline(*audio.material.front());
    return audio;
}

} // namespace auricle
