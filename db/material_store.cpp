#include "db/material_store.h"

#include "core/version.h"
#include "db/audio_store.h"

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
    Statement row = file.query(
        "SELECT stimulus.id, condition, source, rate_hz, channels, frames, peak FROM stimulus "
        "LEFT JOIN audio ON audio.id = audio_id WHERE item_id = ? ORDER BY stimulus.id",
        itemId);
    while (row.step()) {
        const StimulusId id{row.integer(0)};
        stimuli.push_back({id, row.text(1), row.text(2), row.smallInteger(3), row.smallInteger(4),
                           row.integer(5), row.real(6), loadSteps(file, id)});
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
    Statement row =
        file.query("SELECT id, title, method, training, instructions FROM part ORDER BY id");
    while (row.step()) {
        const std::optional<Method> method = parseMethod(row.text(2));
        if (!method || row.integer(0) != std::ssize(parts) + 1) {
            file.failAsDamaged();
        }
        parts.push_back({{row.text(1), *method, row.integer(3) != 0, row.text(4)},
                         loadItems(file, row.integer(0))});
    }
    return parts;
}

} // namespace

void storeOutline(Database& file, const Study& study, std::string_view planText) {
    file.run("INSERT INTO study (title, seed, rest_after_s, simulated, plan, program_version, "
             "full_scale_spl_db) VALUES (?, ?, ?, ?, ?, ?, ?)",
             study.title, study.seed, study.restAfter.count(), study.simulated, planText,
             programVersion(), study.fullScaleSplDb);
    for (const StudyPart& part : study.parts) {
        storePart(file, part.settings, scaleOf(part.settings.method),
                  {std::string(kReference), std::string(kLowAnchor), std::string(kMidAnchor)});
    }
}

int storePart(Database& file, const PartSettings& settings, const Scale& scale,
              const ConditionRoles& roles) {
    return static_cast<int>(file.insert(
        "INSERT INTO part (title, method, training, instructions, scale_bottom, scale_top, "
        "reference, "
        "low_anchor, mid_anchor) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        settings.title, methodKey(settings.method), settings.training, settings.instructions,
        scale.bottom, scale.top, roles.reference, roles.lowAnchor, roles.midAnchor));
}

void storeItem(Database& file, std::size_t part, std::string_view name,
               std::span<const Stimulus> stimuli) {
    const std::int64_t itemId =
        file.insert("INSERT INTO item (part_id, name) VALUES (?, ?)", part + 1, name);
    for (const Stimulus& stimulus : stimuli) {
        const std::int64_t stimulusId = file.insert(
            "INSERT INTO stimulus (item_id, condition, source, audio_id) VALUES (?, ?, ?, ?)",
            itemId, stimulus.condition, stimulus.source, storeAudio(file, stimulus.sound));
        int sequence = 0;
        for (const ProcessingStep& step : stimulus.steps) {
            file.run("INSERT INTO processing_step (stimulus_id, sequence, kind, amount, "
                     "description) VALUES (?, ?, ?, ?, ?)",
                     stimulusId, ++sequence, step.kind, step.amount, step.description);
        }
    }
}

void markSimulated(Database& file, std::string_view newTitle) {
    file.run("UPDATE study SET simulated = 1, title = ?", newTitle);
}

Study loadStudy(Database& file) {
    Statement row =
        file.query("SELECT title, seed, rest_after_s, simulated, full_scale_spl_db FROM study");
    if (!row.step()) {
        file.failAsDamaged();
    }
    return {row.text(0),         row.integer(1),  Seconds(row.real(2)),
            row.integer(3) != 0, loadParts(file), row.optionalReal(4)};
}

} // namespace auricle
