#include "db/study/material_store.h"

#include "core/experiment/setting_keys.h"
#include "core/text.h"
#include "core/version.h"
#include "db/study/amendment_store.h"
#include "db/study/audio_store.h"
#include "db/study/booth_store.h"
#include "db/study/stored_values.h"

#include <ranges>

namespace auricle {
namespace {

std::vector<ProcessingStep> loadSteps(Database& file, StimulusId stimulus) {
    std::vector<ProcessingStep> steps;
    Statement row = file.query("SELECT kind, amount, facts FROM processing_step "
                               "WHERE stimulus_id = ? ORDER BY sequence",
                               stimulus);
    while (row.step()) {
        const std::optional<StepKind> kind = findChoice(kStepKinds, row.text(0));
        const std::vector<Fact> facts = decodeFacts(file, row.text(2));
        if (!kind || facts.size() != 1) {
            file.failAsDamaged();
        }
        steps.push_back({*kind, row.real(1), facts.front()});
    }
    return steps;
}

/// A later version takes the place of an earlier one, and a later condition comes before the
/// anchors.
void placeStimulus(StudyItem& item, StudyStimulus stimulus) {
    auto place = std::ranges::find(item.stimuli, stimulus.condition, &StudyStimulus::condition);
    if (place != item.stimuli.end()) {
        stimulus.addedIn = place->addedIn;
        *place = std::move(stimulus);
        return;
    }
    if (stimulus.addedIn > 0 && stimulus.condition == kReference) {
        place = item.stimuli.begin();
    } else if (stimulus.addedIn > 0 && !isReservedCondition(stimulus.condition)) {
        place = std::ranges::find_if(item.stimuli, [](const StudyStimulus& each) {
            return each.condition == kLowAnchor || each.condition == kMidAnchor;
        });
    }
    item.stimuli.insert(place, std::move(stimulus));
}

void loadStimuli(Database& file, Study& study) {
    std::map<std::pair<std::size_t, std::string>, std::size_t> rowOfItem;
    Statement row = file.query(R"(
        SELECT stimulus.id, condition, source, rate_hz, channels, frames, peak, hash, lufs, clipped,
               stimulus.revision, part_id - 1, name
        FROM stimulus JOIN item ON item.id = item_id LEFT JOIN audio ON audio.id = audio_id
        ORDER BY stimulus.revision, item.revision, item.id, stimulus.id)");
    while (row.step()) {
        const StimulusId id{row.integer(0)};
        const StimulusPlace& place = study.places[id] = {static_cast<std::size_t>(row.integer(11)),
                                                         row.text(12), row.text(1), row.text(7)};
        if (place.part >= study.parts.size()) {
            file.failAsDamaged();
        }
        std::vector<StudyItem>& items = study.parts[place.part].items;
        const auto [entry, isNew] = rowOfItem.try_emplace({place.part, place.item}, items.size());
        placeStimulus(isNew ? items.emplace_back(StudyItem{place.item}) : items[entry->second],
                      {.id = id,
                       .condition = place.condition,
                       .source = row.text(2),
                       .rateHz = row.smallInteger(3),
                       .channels = row.smallInteger(4),
                       .frames = Frames(row.integer(5)),
                       .peak = row.real(6),
                       .steps = loadSteps(file, id),
                       .audioHash = place.audioHash,
                       .lufs = row.optionalReal(8),
                       .clipped = row.flag(9),
                       .addedIn = row.smallInteger(10)});
    }
}

void storeStimulus(Database& file, std::int64_t itemId, const StudyStimulus& stimulus,
                   const std::optional<std::string>& amendmentId = {},
                   std::optional<std::int64_t> replaced = {}) {
    const std::int64_t stimulusId =
        file.insert(R"(
        INSERT INTO stimulus (item_id, condition, first_condition, source, audio_id, amendment_id,
                              replaces)
        VALUES (?1, ?2, ?2, ?, ?, ?, ?))",
                    itemId, stimulus.condition, stimulus.source,
                    findAudio(file, stimulus.audioHash), amendmentId, replaced);
    int sequence = 0;
    for (const ProcessingStep& step : stimulus.steps) {
        file.run("INSERT INTO processing_step (stimulus_id, sequence, kind, amount, facts) VALUES "
                 "(?, ?, ?, ?, ?)",
                 stimulusId, ++sequence, keyOf(kStepKinds, step.kind), step.amount,
                 encodeFacts({step.fact}));
    }
}

std::vector<StudyPart> loadParts(Database& file) {
    std::vector<StudyPart> parts;
    for (Statement row = file.query("SELECT id, settings FROM part ORDER BY id"); row.step();) {
        if (row.integer(0) != std::ssize(parts) + 1) {
            file.failAsDamaged();
        }
        parts.push_back({decodeSettings(file, row.text(1))});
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
    file.run("UPDATE study SET title = ?, rest_after_s = ?, full_scale_spl_db = ?, consent = ?, "
             "details = ?",
             study.title, study.restAfter.count(), study.fullScaleSplDb, study.forms.consent,
             encodeDetails(study.details));
    int number = 0;
    for (const StudyPart& part :
         study.parts | std::views::take(file.integer("SELECT count(*) FROM part"))) {
        const PartSettings stored =
            decodeSettings(file, file.text("SELECT settings FROM part WHERE id = ?", ++number));
        file.run("UPDATE part SET settings = ? WHERE id = ?",
                 encodeSettings(withWordingOf(part.settings, stored)), number);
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
    return static_cast<int>(file.insert("INSERT INTO part (reference, settings) VALUES (?, ?)",
                                        reference, encodeSettings(settings)));
}

void storeItem(Database& file, std::size_t part, std::string_view name,
               std::span<const Stimulus> stimuli) {
    StudyItem item{std::string(name)};
    for (const Stimulus& stimulus : stimuli) {
        item.stimuli.push_back(
            {.condition = stimulus.condition,
             .source = stimulus.source,
             .steps = stimulus.steps,
             .audioHash = storeAudio(file, stimulus.sound, speakersIn(stimulus.steps))});
    }
    storeItem(file, part, item);
}

void storeItem(Database& file, std::size_t part, const StudyItem& item) {
    const std::int64_t itemId = file.insert(
        "INSERT INTO item (part_id, name, first_name) VALUES (?1, ?2, ?2)", part + 1, item.name);
    for (const StudyStimulus& stimulus : item.stimuli) {
        storeStimulus(file, itemId, stimulus);
    }
}

void storeAmendedStimulus(Database& file, const std::string& amendmentId, std::size_t part,
                          const std::string& item, const StudyStimulus& stimulus) {
    const std::int64_t replaced =
        file.integer("SELECT stimulus.id FROM stimulus JOIN item ON item.id = item_id WHERE "
                     "part_id = ? AND name = ? AND condition = ? AND NOT superseded",
                     part + 1, item, stimulus.condition);
    storeStimulus(file, ensureItem(file, static_cast<int>(part) + 1, item, amendmentId), stimulus,
                  amendmentId, replaced != 0 ? std::optional(replaced) : std::nullopt);
}

std::int64_t ensureItem(Database& file, int partNumber, std::string_view name,
                        const std::optional<std::string>& amendmentId) {
    const std::int64_t known =
        file.integer("SELECT min(id) FROM item WHERE part_id = ? AND name = ?", partNumber, name);
    return known != 0 ? known
                      : file.insert("INSERT INTO item (part_id, name, first_name, amendment_id) "
                                    "VALUES (?1, ?2, ?2, ?)",
                                    partNumber, name, amendmentId);
}

void clearParts(Database& file) {
    file.runScript(
        "DELETE FROM scoring; DELETE FROM processing_step; DELETE FROM stimulus; "
        "DELETE FROM item; DELETE FROM part; DELETE FROM amendment WHERE listener_id IS NULL");
}

void markSimulated(Database& file, std::string_view newTitle) {
    file.run("UPDATE study SET simulated = 1, title = ?", newTitle);
}

Study loadStudy(Database& file) {
    return withoutExcluded(loadWholeStudy(file));
}

Study loadWholeStudy(Database& file) {
    Statement row = file.query("SELECT title, seed, rest_after_s, simulated, full_scale_spl_db, "
                               "consent, details FROM study");
    if (!row.step()) {
        file.failAsDamaged();
    }
    Study study{.title = row.text(0),
                .seed = row.integer(1),
                .restAfter = Seconds(row.real(2)),
                .simulated = row.flag(3),
                .parts = loadParts(file),
                .fullScaleSplDb = std::optional<Decibels>(row.optionalReal(4)),
                .forms = {row.text(5), loadQuestions(file)},
                .details = decodeDetails(file, row.text(6)),
                .boothChecks = loadBoothChecks(file),
                .amendments = loadAmendments(file)};
    loadStimuli(file, study);
    return study;
}

bool servesAsReference(Database& file, std::string_view condition) {
    return file.integer("SELECT 1 FROM part WHERE reference = ?", condition) != 0;
}

} // namespace auricle
