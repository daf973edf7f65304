#include "db/study/format_2.h"

#include "core/stimuli/match_versions.h"
#include "core/text.h"
#include "db/study/format_1_sentences.h"
#include "db/study/stored_values.h"

#include <map>

namespace auricle {
namespace {

// quote() keeps every digit of a number, which json_object() by itself does not.
constexpr std::string_view kSettingsByKey = R"sql(
ALTER TABLE part ADD COLUMN settings TEXT NOT NULL DEFAULT '{}';
UPDATE part SET settings = json_object(
    'method', method, 'title', title, 'instructions', instructions,
    'training', json(iif(training, 'true', 'false')),
    'scale', json_object(
        'range', json_array(json(quote(scale_bottom)), json(quote(scale_top)), scale_decimals),
        'labels', labels, 'preset', ''),
    'anchors', json_object('low', low_anchor, 'mid', mid_anchor),
    'baseline', baseline, 'order', trial_order, 'repeats', repeats,
    'trials_per_listener', trials_per_listener,
    'looping', json(iif(looping, 'true', 'false')),
    'restart_on_switch', json(iif(restart_on_switch, 'true', 'false')),
    'pass_percent', json(lower(quote(pass_percent))));
-- Format 1 kept the scale of width as if its words were the user's own.
UPDATE part SET settings = json_set(settings, '$.scale.labels', '', '$.scale.preset', 'width')
WHERE method = 'paired'
  AND replace(labels, char(10), '|') = 'Much wider|Wider|The same|Narrower|Much narrower';
)sql";

constexpr std::string_view kScoresByKey = R"sql(
ALTER TABLE objective_score RENAME TO scoring;
CREATE TABLE objective_score (
    stimulus_id INTEGER NOT NULL REFERENCES scoring ON DELETE CASCADE,
    key TEXT NOT NULL,
    value REAL,
    PRIMARY KEY (stimulus_id, key)
) STRICT, WITHOUT ROWID;
)sql";

constexpr std::string_view kImportedChecks = R"sql(

CREATE TABLE imported_check (
    listener_id TEXT NOT NULL REFERENCES listener,
    part_id INTEGER NOT NULL REFERENCES part,
    trials INTEGER NOT NULL CHECK (trials > 0),
    missed INTEGER NOT NULL,
    PRIMARY KEY (listener_id, part_id)
) STRICT;
)sql";

constexpr std::string_view kEarphoneTest = R"sql(
CREATE TABLE earphone_test (
    key TEXT PRIMARY KEY CHECK (key IN ('setup', 'curves')),
    content TEXT NOT NULL
) STRICT;
)sql";

constexpr std::string_view kBoothChecks = R"sql(
CREATE TABLE booth_check (
    id TEXT PRIMARY KEY DEFAULT (lower(hex(randomblob(16)))),
    at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
    device TEXT NOT NULL,
    input TEXT NOT NULL,
    rate_hz INTEGER NOT NULL,
    estimate_s REAL NOT NULL,
    switches INTEGER NOT NULL,
    median_s REAL NOT NULL,
    longest_s REAL NOT NULL,
    bit_exact INTEGER NOT NULL,
    dropouts INTEGER NOT NULL,
    duration_s REAL NOT NULL
) STRICT;
)sql";

// SQLite cannot drop a constraint, so these three tables are made anew.
constexpr std::string_view kAmendable = R"sql(
PRAGMA defer_foreign_keys = ON;
DROP VIEW main.counted_trial;

CREATE TABLE amendment (
    id TEXT PRIMARY KEY DEFAULT (lower(hex(randomblob(16)))),
    sequence INTEGER NOT NULL,
    at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
    kind TEXT NOT NULL,
    reason TEXT NOT NULL,
    subject TEXT NOT NULL,
    value TEXT NOT NULL,
    listener_id TEXT REFERENCES listener,
    facts TEXT NOT NULL
) STRICT;

CREATE TABLE former_item AS SELECT * FROM main.item;
CREATE TABLE former_stimulus AS SELECT * FROM main.stimulus;
CREATE TABLE former_trial AS SELECT * FROM main.trial ORDER BY rowid;
DROP TABLE main.trial;
DROP TABLE main.stimulus;
DROP TABLE main.item;

CREATE TABLE item (
    id INTEGER PRIMARY KEY,
    part_id INTEGER NOT NULL REFERENCES part,
    name TEXT NOT NULL,
    first_name TEXT NOT NULL,
    amendment_id TEXT REFERENCES amendment,
    revision INTEGER DEFAULT 0
) STRICT;
CREATE INDEX items_by_name ON item (part_id, name);

CREATE TABLE stimulus (
    id INTEGER PRIMARY KEY,
    item_id INTEGER NOT NULL REFERENCES item,
    condition TEXT NOT NULL,
    source TEXT NOT NULL,
    audio_id INTEGER REFERENCES audio,
    first_condition TEXT NOT NULL,
    amendment_id TEXT REFERENCES amendment,
    revision INTEGER DEFAULT 0,
    replaces INTEGER REFERENCES stimulus,
    superseded INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX stimuli_by_item ON stimulus (item_id, condition);
CREATE INDEX stimuli_by_audio ON stimulus (audio_id);

CREATE TABLE trial (
    id TEXT PRIMARY KEY DEFAULT (lower(hex(randomblob(16)))),
    listener_id TEXT NOT NULL REFERENCES listener,
    sequence INTEGER NOT NULL,
    stage TEXT NOT NULL,
    origin TEXT NOT NULL DEFAULT 'session',
    item_id INTEGER NOT NULL REFERENCES item,
    x_stimulus_id INTEGER REFERENCES stimulus,
    repeat INTEGER NOT NULL DEFAULT 1,
    started_at TEXT,
    completed_at TEXT,
    duration_s REAL NOT NULL DEFAULT 0,
    reference_listened_s REAL NOT NULL DEFAULT 0,
    comment TEXT NOT NULL DEFAULT '',
    device TEXT NOT NULL DEFAULT '',
    playback_rate_hz INTEGER NOT NULL DEFAULT 0,
    resampled INTEGER NOT NULL DEFAULT 0,
    trim_db REAL NOT NULL DEFAULT 0,
    gain_db REAL NOT NULL DEFAULT 0,
    dropouts INTEGER NOT NULL DEFAULT 0,
    attribute TEXT NOT NULL DEFAULT '',
    switch_time_s REAL NOT NULL DEFAULT 0,
    device_bits INTEGER NOT NULL DEFAULT 0,
    outputs TEXT NOT NULL DEFAULT '',
    device_losses INTEGER NOT NULL DEFAULT 0,
    reference_id INTEGER REFERENCES stimulus,
    attempt INTEGER NOT NULL DEFAULT 1,
    set_aside TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE INDEX trials_by_listener ON trial (listener_id, sequence);

INSERT INTO item SELECT *, name, NULL, 0 FROM former_item;
INSERT INTO stimulus SELECT *, condition, NULL, 0, NULL, 0 FROM former_stimulus;
INSERT INTO trial SELECT *, '', 0, 0, '', 0, NULL, 1, '' FROM former_trial;
DROP TABLE former_item;
DROP TABLE former_stimulus;
DROP TABLE former_trial;

ALTER TABLE part ADD COLUMN first_settings TEXT;
ALTER TABLE listener ADD COLUMN pilot INTEGER NOT NULL DEFAULT 0;
ALTER TABLE listener ADD COLUMN place INTEGER;
ALTER TABLE listener ADD COLUMN amendments INTEGER NOT NULL DEFAULT 0;

ALTER TABLE study ADD COLUMN details TEXT NOT NULL DEFAULT '{}';

CREATE VIEW usable_trial AS SELECT * FROM trial
WHERE stage = 'test' AND completed_at IS NOT NULL AND set_aside = ''
    AND listener_id NOT IN (SELECT id FROM listener WHERE withdrawn);
CREATE VIEW counted_trial AS SELECT * FROM usable_trial
WHERE listener_id NOT IN (SELECT id FROM listener WHERE pilot);

CREATE TRIGGER stored_audio_is_final BEFORE UPDATE OF audio_id ON stimulus
BEGIN SELECT RAISE(ABORT, 'the audio of a stimulus cannot change'); END;

CREATE TRIGGER scores_go_with_their_reference AFTER INSERT ON stimulus
WHEN NEW.replaces IS NOT NULL AND NEW.condition = 'reference'
BEGIN
    DELETE FROM scoring WHERE stimulus_id IN (SELECT id FROM stimulus WHERE item_id = NEW.item_id);
END;

CREATE TABLE listener_alias (
    id TEXT PRIMARY KEY,
    listener_id TEXT NOT NULL REFERENCES listener
) STRICT;

CREATE TABLE shown_text (
    listener_id TEXT NOT NULL REFERENCES listener,
    part INTEGER NOT NULL,
    text TEXT NOT NULL,
    at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
    PRIMARY KEY (listener_id, part, text)
) STRICT;

CREATE TABLE pilot_grade (
    listener_id TEXT NOT NULL REFERENCES listener,
    trial_id TEXT NOT NULL,
    position INTEGER NOT NULL,
    completed_at TEXT,
    item TEXT NOT NULL,
    condition TEXT NOT NULL,
    audio_hash TEXT,
    grade REAL NOT NULL,
    comment TEXT NOT NULL,
    PRIMARY KEY (trial_id, position)
) STRICT;

CREATE TABLE analysis_option (key TEXT PRIMARY KEY, value REAL NOT NULL) STRICT;
)sql";

/// Format 1 gave every earphone study a level, whether anyone had stated it or not.
bool isUncalibrated(Database& study) {
    study.runScript(R"sql(
        UPDATE study SET full_scale_spl_db = NULL
        WHERE full_scale_spl_db = 100 AND instr(plan, 'full_scale_spl') = 0
            AND EXISTS (SELECT 1 FROM processing_step WHERE kind = 'inverse'))sql");
    return study.integer("SELECT full_scale_spl_db IS NULL AND instr(plan, 'full_scale_spl') = 0 "
                         "FROM study") != 0;
}

void recogniseSteps(Database& study) {
    const bool isAssumed = isUncalibrated(study);
    study.runScript("ALTER TABLE processing_step RENAME COLUMN description TO facts");
    std::vector<std::tuple<std::int64_t, std::int64_t, std::string>> steps;
    for (Statement row =
             study.query("SELECT stimulus_id, sequence, facts, amount FROM processing_step");
         row.step();) {
        const Fact fact = factOfStep(row.text(2), row.real(3));
        steps.emplace_back(row.integer(0), row.integer(1),
                           encodeFacts({isAssumed ? withLevelAssumed(fact) : fact}));
    }
    for (const auto& [stimulus, sequence, facts] : steps) {
        study.run("UPDATE processing_step SET facts = ? WHERE stimulus_id = ? AND sequence = ?",
                  facts, stimulus, sequence);
    }
}

void recogniseNotes(Database& study) {
    study.runScript("ALTER TABLE scoring RENAME COLUMN note TO facts");
    std::map<std::int64_t, std::vector<Fact>> notes;
    for (Statement row = study.query("SELECT stimulus_id, facts FROM scoring"); row.step();) {
        std::ranges::transform(splitLines(row.text(1)), std::back_inserter(notes[row.integer(0)]),
                               factOfSentence);
    }
    for (const auto& [stimulus, facts] : notes) {
        study.run("UPDATE scoring SET facts = ? WHERE stimulus_id = ?", encodeFacts(facts),
                  stimulus);
    }
}

} // namespace

void migrateToFormat2(Database& study) {
    study.runScript(std::string(kSettingsByKey));
    for (const char* column :
         {"title", "method", "training", "instructions", "scale_top", "scale_bottom",
          "scale_decimals", "labels", "low_anchor", "mid_anchor", "baseline", "trial_order",
          "repeats", "trials_per_listener", "looping", "restart_on_switch", "pass_percent"}) {
        study.runScript(fmt::format("ALTER TABLE part DROP COLUMN {}", column));
    }
    study.runScript(std::string(kScoresByKey));
    for (const char* key : {"loudness_sone", "sharpness_acum", "roughness_asper", "peaq_basic_odg",
                            "peaq_advanced_odg"}) {
        study.runScript(fmt::format("INSERT INTO objective_score SELECT stimulus_id, '{0}', {0} "
                                    "FROM scoring; ALTER TABLE scoring DROP COLUMN {0}",
                                    key));
    }
    study.runScript(std::string(kImportedChecks));
    study.runScript(std::string(kBoothChecks));
    study.runScript(std::string(kEarphoneTest));
    study.runScript(std::string(kAmendable));
    recogniseSteps(study);
    recogniseNotes(study);
}

} // namespace auricle
