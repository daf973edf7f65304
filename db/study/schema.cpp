#include "db/study/schema.h"

#include "db/study/format_2.h"

namespace auricle {
namespace {

// docs/study-format.md explains the tables.
constexpr std::string_view kFormat1 = R"sql(
CREATE TABLE study (
    id TEXT PRIMARY KEY DEFAULT (lower(hex(randomblob(16)))),
    title TEXT NOT NULL DEFAULT '',
    seed INTEGER NOT NULL,
    rest_after_s REAL NOT NULL DEFAULT 0,
    consent TEXT NOT NULL DEFAULT '',
    simulated INTEGER NOT NULL,
    full_scale_spl_db REAL,
    plan TEXT NOT NULL,
    program_version TEXT NOT NULL,
    created_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ'))
) STRICT;

CREATE TABLE part (
    id INTEGER PRIMARY KEY,
    title TEXT NOT NULL,
    method TEXT NOT NULL,
    training INTEGER NOT NULL,
    instructions TEXT NOT NULL,
    scale_bottom REAL NOT NULL,
    scale_top REAL NOT NULL CHECK (scale_top > scale_bottom),
    scale_decimals INTEGER NOT NULL,
    labels TEXT NOT NULL,
    reference TEXT NOT NULL,
    low_anchor TEXT NOT NULL,
    mid_anchor TEXT NOT NULL,
    baseline TEXT NOT NULL,
    trial_order TEXT NOT NULL,
    repeats INTEGER NOT NULL,
    trials_per_listener INTEGER NOT NULL,
    looping INTEGER NOT NULL,
    restart_on_switch INTEGER NOT NULL,
    pass_percent REAL
) STRICT;

CREATE TABLE question (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    label TEXT NOT NULL,
    kind TEXT NOT NULL,
    required INTEGER NOT NULL,
    least REAL,
    most REAL,
    choices TEXT NOT NULL
) STRICT;

CREATE TABLE item (
    id INTEGER PRIMARY KEY,
    part_id INTEGER NOT NULL REFERENCES part,
    name TEXT NOT NULL,
    UNIQUE (part_id, name)
) STRICT;

CREATE TABLE audio (
    id INTEGER PRIMARY KEY,
    hash TEXT NOT NULL UNIQUE,
    rate_hz INTEGER NOT NULL CHECK (rate_hz > 0),
    channels INTEGER NOT NULL CHECK (channels > 0),
    frames INTEGER NOT NULL CHECK (frames > 0),
    peak REAL NOT NULL,
    lufs REAL,
    clipped INTEGER NOT NULL
) STRICT;

CREATE TABLE audio_chunk (
    audio_id INTEGER NOT NULL REFERENCES audio,
    sequence INTEGER NOT NULL,
    data BLOB NOT NULL,
    PRIMARY KEY (audio_id, sequence)
) STRICT;

CREATE TABLE stimulus (
    id INTEGER PRIMARY KEY,
    item_id INTEGER NOT NULL REFERENCES item,
    condition TEXT NOT NULL,
    source TEXT NOT NULL,
    audio_id INTEGER REFERENCES audio,
    UNIQUE (item_id, condition)
) STRICT;

CREATE TABLE processing_step (
    stimulus_id INTEGER NOT NULL REFERENCES stimulus,
    sequence INTEGER NOT NULL,
    kind TEXT NOT NULL,
    amount REAL NOT NULL,
    description TEXT NOT NULL,
    PRIMARY KEY (stimulus_id, sequence)
) STRICT, WITHOUT ROWID;

CREATE TABLE objective_score (
    stimulus_id INTEGER PRIMARY KEY REFERENCES stimulus,
    loudness_sone REAL,
    sharpness_acum REAL,
    roughness_asper REAL,
    peaq_basic_odg REAL,
    peaq_advanced_odg REAL,
    meter_spl_db REAL,
    peaq_spl_db REAL,
    note TEXT NOT NULL
) STRICT;

CREATE TABLE listener (
    id TEXT PRIMARY KEY DEFAULT (lower(hex(randomblob(16)))),
    name TEXT NOT NULL UNIQUE COLLATE NOCASE,
    seed INTEGER,
    enrolled_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
    consented_at TEXT,
    answered_at TEXT,
    withdrawn INTEGER NOT NULL DEFAULT 0,
    withdrawal_changed_at TEXT NOT NULL DEFAULT ''
) STRICT;

CREATE TABLE erased_listener (id TEXT PRIMARY KEY) STRICT;

CREATE TABLE response (
    listener_id TEXT NOT NULL REFERENCES listener,
    question TEXT NOT NULL,
    answer TEXT NOT NULL,
    PRIMARY KEY (listener_id, question)
) STRICT;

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
    UNIQUE (listener_id, sequence)
) STRICT;

CREATE TABLE rating (
    trial_id TEXT NOT NULL REFERENCES trial,
    position INTEGER NOT NULL,
    stimulus_id INTEGER NOT NULL REFERENCES stimulus,
    grade REAL,
    listened_s REAL NOT NULL DEFAULT 0,
    PRIMARY KEY (trial_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE overruling (
    id TEXT PRIMARY KEY DEFAULT (lower(hex(randomblob(16)))),
    at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
    sequence INTEGER NOT NULL,
    part_id INTEGER NOT NULL REFERENCES part,
    listener_id TEXT NOT NULL REFERENCES listener,
    excluded INTEGER,
    reason TEXT NOT NULL
) STRICT;

CREATE TABLE event (
    id TEXT PRIMARY KEY DEFAULT (lower(hex(randomblob(16)))),
    at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
    listener_id TEXT REFERENCES listener,
    kind TEXT NOT NULL,
    detail TEXT NOT NULL
) STRICT;

CREATE INDEX events_by_listener ON event (listener_id);
CREATE INDEX stimuli_by_audio ON stimulus (audio_id);

CREATE VIEW counted_trial AS
    SELECT * FROM trial WHERE stage = 'test' AND completed_at IS NOT NULL
        AND listener_id NOT IN (SELECT id FROM listener WHERE withdrawn);

CREATE TRIGGER submitted_grades_are_final BEFORE UPDATE ON rating
WHEN (SELECT completed_at FROM trial WHERE id = OLD.trial_id) IS NOT NULL
BEGIN
    SELECT RAISE(ABORT, 'the grades of a submitted trial cannot change');
END;

CREATE TRIGGER rated_audio_is_frozen BEFORE UPDATE OF audio_id ON stimulus
WHEN EXISTS (SELECT 1 FROM counted_trial JOIN item ON item.id = item_id
             WHERE part_id = (SELECT part_id FROM item WHERE id = OLD.item_id))
BEGIN
    SELECT RAISE(ABORT, 'the audio of a part cannot change once it has been rated');
END;
)sql";

} // namespace

void migrateStudy(Database& study, int from, int to) {
    if (from < 1 && to >= 1) {
        study.runScript(std::string(kFormat1));
    }
    if (from < 2 && to >= 2) {
        migrateToFormat2(study);
    }
}

} // namespace auricle
