#include "db/study/material_store.h"

#include "core/size_limits.h"
#include "core/text.h"
#include "core/version.h"
#include "db/study/audio_store.h"

namespace auricle {
namespace {

std::vector<ProcessingStep> loadSteps(Database& file, StimulusId stimulus) {
    std::vector<ProcessingStep> steps;
    Statement row = file.query("SELECT kind, amount, description FROM processing_step "
                               "WHERE stimulus_id = ? ORDER BY sequence",
                               stimulus);
    while (row.step()) {
        steps.push_back({row.text(0), row.real(1), row.text(2)});
    }
    return steps;
}

std::vector<StudyStimulus> loadStimuli(Database& file, std::int64_t itemId) {
    std::vector<StudyStimulus> stimuli;
    Statement row = file.query(R"(
        SELECT stimulus.id, condition, source, rate_hz, channels, frames, peak, hash, lufs,
            clipped
        FROM stimulus LEFT JOIN audio ON audio.id = audio_id
        WHERE item_id = ? ORDER BY stimulus.id)",
                               itemId);
    while (row.step()) {
        const StimulusId id{row.integer(0)};
        stimuli.push_back({id, row.text(1), row.text(2), row.smallInteger(3), row.smallInteger(4),
                           row.integer(5), row.real(6), loadSteps(file, id), row.text(7),
                           row.optionalReal(8), row.flag(9)});
    }
    if (stimuli.empty()) {
        file.failAsDamaged();
    }
    return stimuli;
}

std::vector<StudyItem> loadItems(Database& file, std::int64_t partId) {
    std::vector<StudyItem> items;
    Statement row = file.query("SELECT id, name FROM item WHERE part_id = ? ORDER BY id", partId);
    while (row.step()) {
        items.push_back({row.text(1), loadStimuli(file, row.integer(0))});
    }
    return items;
}

std::vector<StudyPart> loadParts(Database& file) {
    std::vector<StudyPart> parts;
    Statement row = file.query(
        R"(
        SELECT id, title, method, training, instructions, scale_bottom, scale_top,
            scale_decimals, labels, low_anchor, mid_anchor, baseline, trial_order, repeats,
            trials_per_listener, looping, restart_on_switch, pass_percent
        FROM part ORDER BY id)");
    while (row.step()) {
        const std::optional<Method> method = parseMethod(row.text(2));
        const std::optional<TrialOrder> order = findChoice(kTrialOrders, row.text(12));
        if (!method || !order || row.integer(0) != std::ssize(parts) + 1 || row.integer(13) < 1 ||
            row.integer(13) > limits::kMaxRepeats) {
            file.failAsDamaged();
        }
        PartSettings settings{row.text(1),          *method,
                              row.flag(3),          row.text(4),
                              std::nullopt,         splitLines(row.text(8)),
                              row.text(9),          row.text(10),
                              row.text(11),         *order,
                              row.smallInteger(13), row.smallInteger(14),
                              row.flag(15),         row.flag(16),
                              row.optionalReal(17)};
        if (const Scale scale{row.real(5), row.real(6), row.smallInteger(7)};
            scale != settings.scale()) {
            settings.ownScale = scale;
        }
        parts.push_back({settings, loadItems(file, row.integer(0))});
    }
    return parts;
}

std::vector<Question> loadQuestions(Database& file) {
    std::vector<Question> questions;
    Statement row = file.query(
        "SELECT name, label, kind, required, least, most, choices FROM question ORDER BY id");
    while (row.step()) {
        const std::optional<Question::Kind> kind = findChoice(kQuestionKinds, row.text(2));
        if (!kind) {
            file.failAsDamaged();
        }
        questions.push_back({row.text(0), row.text(1), *kind, row.flag(3), row.optionalReal(4),
                             row.optionalReal(5), splitLines(row.text(6))});
    }
    return questions;
}

} // namespace

void storeOutline(Database& file, const Study& study, std::string_view planText) {
    file.run("INSERT INTO study (seed, simulated, plan, program_version) VALUES (?, ?, ?, ?)",
             study.seed, study.simulated, planText, programVersion());
    for (const StudyPart& part : study.parts) {
        storePart(file, part.settings);
    }
    updateTexts(file, study);
}

void updateTexts(Database& file, const Study& study) {
    file.run("UPDATE study SET title = ?, rest_after_s = ?, full_scale_spl_db = ?, consent = ?",
             study.title, study.restAfter.count(), study.fullScaleSplDb, study.forms.consent);
    int number = 0;
    for (const StudyPart& part : study.parts) {
        file.run("UPDATE part SET title = ?, instructions = ? WHERE id = ?", part.settings.title,
                 part.settings.instructions, ++number);
    }
    file.run("DELETE FROM question");
    for (const Question& question : study.forms.questions) {
        file.run("INSERT INTO question (name, label, kind, required, least, most, choices) VALUES "
                 "(?, ?, ?, ?, ?, ?, ?)",
                 question.name, question.label, keyOf(kQuestionKinds, question.kind),
                 question.required, question.least, question.most, joinLines(question.choices));
    }
}

int storePart(Database& file, const PartSettings& settings, std::string_view reference) {
    const Scale scale = settings.scale();
    return static_cast<int>(file.insert(
        R"(
        INSERT INTO part (title, method, training, instructions, scale_bottom, scale_top,
            scale_decimals, labels, reference, low_anchor, mid_anchor, baseline, trial_order,
            repeats, trials_per_listener, looping, restart_on_switch, pass_percent)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?))",
        settings.title, methodKey(settings.method), settings.training, settings.instructions,
        scale.bottom, scale.top, scale.decimals, joinLines(settings.labels), reference,
        settings.lowAnchor, settings.midAnchor, settings.baseline,
        keyOf(kTrialOrders, settings.order), settings.repeats, settings.trialsPerListener,
        settings.looping, settings.restartOnSwitch, settings.passPercent));
}

void storeItem(Database& file, std::size_t part, std::string_view name,
               std::span<const Stimulus> stimuli) {
    StudyItem item{std::string(name)};
    for (const Stimulus& stimulus : stimuli) {
        item.stimuli.push_back({.condition = stimulus.condition,
                                .source = stimulus.source,
                                .steps = stimulus.steps,
                                .audioHash = storeAudio(file, stimulus.sound)});
    }
    storeItem(file, part, item);
}

void storeItem(Database& file, std::size_t part, const StudyItem& item) {
    const std::int64_t itemId =
        file.insert("INSERT INTO item (part_id, name) VALUES (?, ?)", part + 1, item.name);
    for (const StudyStimulus& stimulus : item.stimuli) {
        const std::int64_t stimulusId = file.insert(
            "INSERT INTO stimulus (item_id, condition, source, audio_id) VALUES (?, ?, ?, ?)",
            itemId, stimulus.condition, stimulus.source, findAudio(file, stimulus.audioHash));
        int sequence = 0;
        for (const ProcessingStep& step : stimulus.steps) {
            file.run("INSERT INTO processing_step (stimulus_id, sequence, kind, amount, "
                     "description) VALUES (?, ?, ?, ?, ?)",
                     stimulusId, ++sequence, step.kind, step.amount, step.description);
        }
    }
}

void clearParts(Database& file) {
    file.runScript(
        "DELETE FROM objective_score; DELETE FROM processing_step; DELETE FROM stimulus; "
        "DELETE FROM item; DELETE FROM part");
}

void markSimulated(Database& file, std::string_view newTitle) {
    file.run("UPDATE study SET simulated = 1, title = ?", newTitle);
}

Study loadStudy(Database& file) {
    Statement row = file.query(
        "SELECT title, seed, rest_after_s, simulated, full_scale_spl_db, consent FROM study");
    if (!row.step()) {
        file.failAsDamaged();
    }
    return {row.text(0),
            row.integer(1),
            Seconds(row.real(2)),
            row.flag(3),
            loadParts(file),
            row.optionalReal(4),
            {row.text(5), loadQuestions(file)}};
}

} // namespace auricle
