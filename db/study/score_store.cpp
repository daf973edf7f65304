#include "db/study/score_store.h"

#include "db/study/stored_values.h"

namespace auricle {

ObjectiveScores loadScores(Database& file, int partNumber) {
    ObjectiveScores all;
    Statement row = file.query(R"(
        SELECT stimulus_id, item.name, condition, meter_spl_db, peaq_spl_db, facts
        FROM scoring JOIN stimulus ON stimulus.id = stimulus_id JOIN item ON item.id = item_id
        WHERE part_id = ? AND NOT superseded)",
                               partNumber);
    while (row.step()) {
        StimulusScores& scores = all[{row.text(1), row.text(2)}];
        scores.levels =
            row.isNull(3)
                ? std::nullopt
                : std::optional(ScoringLevels{Decibels(row.real(3)), Decibels(row.real(4))});
        scores.notes = decodeFacts(file, row.text(5));
        for (Statement value = file.query(
                 "SELECT key, value FROM objective_score WHERE stimulus_id = ?", row.integer(0));
             value.step();) {
            scores.values[value.text(0)] = value.optionalReal(1);
        }
    }
    return all;
}

std::vector<ObjectiveScores> loadAllScores(Database& file) {
    std::vector<ObjectiveScores> parts(file.integer("SELECT count(*) FROM part"));
    for (int number = 0; ObjectiveScores & part : parts) {
        part = loadScores(file, ++number);
    }
    return parts;
}

void storeScores(Database& file, int partNumber, std::string_view item, std::string_view condition,
                 const StimulusScores& scores) {
    const std::int64_t stimulus =
        file.integer("SELECT stimulus.id FROM stimulus JOIN item ON item.id = item_id WHERE "
                     "part_id = ? AND item.name = ? AND condition = ? AND NOT superseded",
                     partNumber, item, condition);
    if (stimulus == 0) {
        return;
    }
    file.run("INSERT OR IGNORE INTO scoring (stimulus_id, facts) VALUES (?, ?)", stimulus,
             encodeFacts(scores.notes));
    if (scores.levels) {
        file.run(
            "UPDATE scoring SET meter_spl_db = ?, peaq_spl_db = ?, facts = ? WHERE stimulus_id = ?",
            scores.levels->meterSplDb, scores.levels->peaqSplDb, encodeFacts(scores.notes),
            stimulus);
    }
    for (const auto& [key, value] : scores.values) {
        file.run("INSERT OR REPLACE INTO objective_score VALUES (?, ?, ?)", stimulus, key, value);
    }
}

std::size_t removeScore(Database& file, std::string_view key) {
    const std::int64_t count =
        file.integer("SELECT count(*) FROM objective_score WHERE key = ?", key);
    file.run("DELETE FROM objective_score WHERE key = ?", key);
    file.runScript(
        "DELETE FROM scoring WHERE stimulus_id NOT IN (SELECT stimulus_id FROM objective_score)");
    return count;
}

} // namespace auricle
