#include "app/workflows/study/import_scores.h"

#include "core/error.h"
#include "core/text.h"
#include "db/study/material_store.h"
#include "db/study/score_store.h"
#include "db/study/study_file.h"

namespace auricle {
namespace {

std::vector<KnownStimulus> knownStimuli(const Study& study, std::optional<int> onlyPart) {
    std::vector<KnownStimulus> all;
    for (int number = 1; number <= std::ssize(study.parts); ++number) {
        for (const StudyItem& item : study.parts[number - 1].items) {
            for (const StudyStimulus& stimulus : item.stimuli) {
                if (onlyPart.value_or(number) == number) {
                    all.push_back({number, item.name, stimulus.condition, stimulus.source});
                }
            }
        }
    }
    return all;
}

} // namespace

std::string ImportedScores::describe() const {
    return phrase("Stored {} for {} of the stimuli.", listed(keys), stimuli);
}

ImportedScores importScores(const ScoreImport& request) {
    Database file = openStudy(request.study);
    const Study study = loadWholeStudy(file);
    if (request.part > std::ssize(study.parts)) {
        fail("{}: it has no part {}. Check --part.", request.study.string(),
             request.part.value_or(0));
    }
    const std::vector<KnownStimulus> stimuli = knownStimuli(study, request.part);
    if (stimuli.empty()) {
        fail("{}: it has no stimuli to give scores to. Add material or ratings first.",
             request.study.string());
    }
    refuseStudy(request.table);
    const ScoreTable table = readScoreTable(request.table, request.options, stimuli);
    ImportedScores result{table.keys, table.values.size(), table.warnings};

    Transaction transaction(file);
    std::map<int, ObjectiveScores> earlier;
    std::size_t replaced = 0;
    for (const auto& [place, values] : table.values) {
        const auto& [part, item, condition, source] = stimuli[place];
        if (!earlier.contains(part)) {
            earlier[part] = loadScores(file, part);
        }
        for (const auto& [key, value] : values) {
            const auto old = valueOf(earlier[part][{item, condition}].values, {key});
            replaced += old && old != value ? 1 : 0;
        }
        storeScores(file, part, item, condition, {values});
    }
    transaction.commit();
    if (replaced > 0) {
        result.warnings.push_back(
            phrase("Earlier scores of the same name were replaced, {} in all.", replaced));
    }
    return result;
}

void removeImportedScore(const std::filesystem::path& study, const std::string& key) {
    Database file = openStudy(study);
    Transaction transaction(file);
    if (std::ranges::count(metrics(), key, &Metric::key) > 0 || removeScore(file, key) == 0) {
        fail("{}: it has no score '{}' from another program. Check the name.", study.string(), key);
    }
    transaction.commit();
}

} // namespace auricle
