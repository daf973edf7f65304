#include "db/study/score_store.h"

namespace auricle {

ObjectiveScores loadScores(Database& file, int partNumber) {
    ObjectiveScores all;
    Statement row = file.query(
        R"(
        SELECT loudness_sone, sharpness_acum, roughness_asper, peaq_basic_odg,
            peaq_advanced_odg, meter_spl_db, peaq_spl_db, note, item.name, condition
        FROM objective_score JOIN stimulus ON stimulus.id = stimulus_id
        JOIN item ON item.id = item_id WHERE part_id = ?)",
        partNumber);
    while (row.step()) {
        all[{row.text(8), row.text(9)}] = {{row.optionalReal(0), row.optionalReal(1),
                                            row.optionalReal(2), row.optionalReal(3),
                                            row.optionalReal(4)},
                                           row.optionalReal(5),
                                           row.optionalReal(6),
                                           row.text(7)};
    }
    return all;
}

void storeScores(Database& file, int partNumber, std::string_view item, std::string_view condition,
                 const StimulusScores& scores) {
    const MetricValues& values = scores.values;
    file.run(R"(
        INSERT OR REPLACE INTO objective_score SELECT stimulus.id, ?, ?, ?, ?, ?, ?, ?, ?
        FROM stimulus JOIN item ON item.id = item_id
        WHERE part_id = ? AND item.name = ? AND condition = ?)",
             values[0], values[1], values[2], values[3], values[4], scores.meterSplDb,
             scores.peaqSplDb, scores.note, partNumber, item, condition);
}

} // namespace auricle
