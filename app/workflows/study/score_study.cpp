#include "app/workflows/study/score_study.h"

#include "core/language.h"
#include "core/metrics/calibration.h"
#include "core/metrics/objective_scores.h"
#include "core/metrics/peaq/grade.h"
#include "db/study/audio_store.h"
#include "db/study/material_store.h"
#include "db/study/score_store.h"
#include "db/study/study_file.h"

#include <mutex>

namespace auricle {
namespace {

/// A few stimuli of one item, which share the work on its reference.
struct ScoringBatch {
    int partNumber;
    const StudyItem* item;
    std::vector<const StudyStimulus*> stimuli{};
};

ScoringLevels levelsFor(Database& file, const Study& study, const ScoreRequest& request) {
    if (const auto splDb = request.fullScaleSplDb ? request.fullScaleSplDb : study.fullScaleSplDb) {
        return {*splDb, *splDb};
    }
    for (const auto& [stimulus, scores] : loadScores(file, 1)) {
        if (scores.levels) {
            return *scores.levels;
        }
    }
    return {kDefaultFullScaleSplDb, peaq::Settings().fullScaleSplDb};
}

std::vector<ScoringBatch> unscoredBatches(Database& file, const Study& study,
                                          ScoringLevels levels) {
    constexpr std::size_t kBatchSize = 4;
    std::vector<ScoringBatch> batches;
    for (int number = 1; number <= std::ssize(study.parts); ++number) {
        ObjectiveScores stored = loadScores(file, number);
        for (const StudyItem& item : study.parts[number - 1].items) {
            for (const StudyStimulus& stimulus : item.stimuli) {
                const StimulusScores& scores = stored[{item.name, stimulus.condition}];
                if (scores.levels == levels && scores.isComplete()) {
                    continue;
                }
                if (batches.empty() || batches.back().item != &item ||
                    batches.back().stimuli.size() == kBatchSize) {
                    batches.push_back({number, &item});
                }
                batches.back().stimuli.push_back(&stimulus);
            }
        }
    }
    return batches;
}

} // namespace

ScoredStudy scoreStudy(const ScoreRequest& request, const Job& job) {
    Database file = openStudy(request.study);
    const Study study = loadStudy(file);
    if (!study.hasAudio()) {
        fail("{}: it was made from a table of ratings and has no audio to score. Make a study from "
             "the audio, and import the ratings into that.",
             request.study.string());
    }

    const ScoringLevels levels = levelsFor(file, study, request);
    const std::vector<ScoringBatch> batches = unscoredBatches(file, study, levels);

    ScoredStudy result;
    std::mutex fileMutex;
    forEachInParallel(batches.size(), job, phrase("Scoring"), [&](std::size_t index) {
        const auto& [partNumber, item, stimuli] = batches[index];
        std::unique_lock lock(fileMutex);
        const Sound reference = loadAudio(file, item->reference().id);
        std::vector<Sound> versions;
        std::ranges::transform(
            stimuli, std::back_inserter(versions),
            [&](const StudyStimulus* stimulus) { return loadAudio(file, stimulus->id); });
        lock.unlock();
        const auto scores = scoreStimuli(
            {item->hasReference() ? &reference : nullptr, versions, levels}, job.quiet());
        lock.lock();
        Transaction transaction(file);
        for (std::size_t member = 0; member < stimuli.size(); ++member) {
            storeScores(file, partNumber, item->name, stimuli[member]->condition, scores[member]);
        }
        transaction.commit();
        result.scoredNow += stimuli.size();
    });
    for (int number = 1; number <= std::ssize(study.parts); ++number) {
        result.parts.push_back(loadScores(file, number));
    }
    return result;
}

} // namespace auricle
