#pragma once

#include "app/workflows/panel/session.h"
#include "app/workflows/study/create_study.h"
#include "app/workflows/study/inspect_study.h"
#include "db/study/material_store.h"
#include "db/study/study_file.h"
#include "tests/support/checks.h"
#include "tests/support/signals.h"

#include <map>

namespace auricle::test {

/// Two short items, "jazz" and "pop", each with the conditions "good" and "poor".
class SmallStudy : public testing::Test {
protected:
    SmallStudy() {
        for (const auto& [item, seed] : {std::pair("jazz", 1), {"pop", 2}}) {
            const Sound reference = noise(32'000, 2, 8000, seed);
            const std::filesystem::path itemFolder = source / item;
            folder.write(itemFolder / "ref.wav", reference);
            folder.write(itemFolder / "good.wav", delayed(reference, 100));
            folder.write(itemFolder / "poor.wav", mixed(reference, noise(32'000, 2, 8000, 9, 0.1)));
        }
    }

    CreatedStudy create(Method method, Overwrite overwrite = Overwrite::Refuse) const {
        return createStudy({path, source, {method}, overwrite}, {});
    }

    /// Completes the listener's whole session, giving each condition its grade.
    void grade(std::string_view listener, const std::map<std::string, double>& grades) const {
        const Study study = loadOverview(path).study;
        std::map<StimulusId, std::string> conditions;
        for (const StudyStimulus* stimulus : study.stimuli()) {
            conditions[stimulus->id] = stimulus->condition;
        }
        for (Trial& trial : beginSession(path, listener)) {
            for (std::size_t index = 0; index < trial.hidden.size(); ++index) {
                trial.answer.hidden[index] = {grades.at(conditions.at(trial.hidden[index])),
                                              Seconds(1)};
            }
            trial.completed = true;
            saveTrial(path, trial);
        }
    }

    const TempFolder folder;
    const std::filesystem::path source = folder / "audio";
    const std::filesystem::path path = folder / "s.auricle";
};

} // namespace auricle::test
