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

struct ScoredCell {
    int partNumber;
    const StudyItem* item;
    const StudyStimulus* stimulus;
};

/// Cells with the same audio and the same reference, which are scored once.
using Twins = std::vector<ScoredCell>;

/// A few stimuli of one item, which share the work on its reference.
using ScoringBatch = std::vector<Twins>;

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

std::vector<Twins> unscoredCells(Database& file, const Study& study, ScoringLevels levels) {
    std::vector<Twins> all;
    std::map<std::pair<std::string, std::string>, std::size_t> placeOfAudio;
    for (int number = 1; number <= std::ssize(study.parts); ++number) {
        ObjectiveScores stored = loadScores(file, number);
        for (const StudyItem& item : study.parts[number - 1].items) {
            const std::string reference = item.hasReference() ? item.reference().audioHash : "";
            for (const StudyStimulus& stimulus : item.stimuli) {
                const StimulusScores& scores = stored[{item.name, stimulus.condition}];
                if (scores.levels == levels && scores.isComplete()) {
                    continue;
                }
                const auto [place, isNew] =
                    placeOfAudio.try_emplace({reference, stimulus.audioHash}, all.size());
                (isNew ? all.emplace_back() : all[place->second])
                    .push_back({number, &item, &stimulus});
            }
        }
    }
    return all;
}

std::vector<ScoringBatch> inBatches(const std::vector<Twins>& all) {
    constexpr std::size_t kBatchSize = 4;
    std::vector<ScoringBatch> batches;
    for (const Twins& twins : all) {
        if (batches.empty() || batches.back().front().front().item != twins.front().item ||
            batches.back().size() == kBatchSize) {
            batches.emplace_back();
        }
        batches.back().push_back(twins);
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
    const std::vector<ScoringBatch> batches = inBatches(unscoredCells(file, study, levels));

    ScoredStudy result;
    std::mutex fileMutex;
    forEachInParallel(batches.size(), job, phrase("Scoring"), [&](std::size_t index) {
        const ScoringBatch& batch = batches[index];
        const StudyItem* const item = batch.front().front().item;
        std::unique_lock lock(fileMutex);
        const Sound reference = loadAudio(file, item->reference().id);
        std::vector<Sound> versions;
        std::ranges::transform(batch, std::back_inserter(versions), [&](const Twins& twins) {
            return loadAudio(file, twins.front().stimulus->id);
        });
        lock.unlock();
        const auto scores = scoreStimuli(
            {item->hasReference() ? &reference : nullptr, versions, levels}, job.quiet());
        lock.lock();
        Transaction transaction(file);
        for (std::size_t member = 0; member < batch.size(); ++member) {
            for (const ScoredCell& cell : batch[member]) {
                storeScores(file, cell.partNumber, cell.item->name, cell.stimulus->condition,
                            scores[member]);
                ++result.scoredNow;
            }
        }
        transaction.commit();
    });
    result.parts = loadAllScores(file);
    return result;
}

std::vector<ObjectiveScores> readScores(const std::filesystem::path& study) {
    Database file = readStudy(study);
    return loadAllScores(file);
}

} // namespace auricle
