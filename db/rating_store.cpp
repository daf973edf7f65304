#include "db/rating_store.h"

#include "db/score_store.h"

#include <algorithm>

namespace auricle {
namespace {

void loadConditions(Database& file, PartRatings& part) {
    Statement row = file.query("SELECT condition FROM stimulus JOIN item ON item.id = item_id "
                               "WHERE part_id = ? GROUP BY condition ORDER BY min(stimulus.id)",
                               part.number);
    while (row.step()) {
        // In BS.1116 the reference's grade is part of every difference grade.
        if (part.method != Method::Bs1116 || row.text(0) != kReference) {
            part.conditions.push_back(row.text(0));
        }
    }
    for (std::string* role :
         {&part.roles.reference, &part.roles.lowAnchor, &part.roles.midAnchor}) {
        if (std::ranges::find(part.conditions, *role) == part.conditions.end()) {
            role->clear();
        }
    }
    part.conditions = orderedByRole(std::move(part.conditions), part.roles);
}

std::vector<Rating> loadGrades(Database& file, int partNumber) {
    std::vector<Rating> ratings;
    Statement row = file.query(
        "WITH numbered AS ("
        "  SELECT counted_trial.*, item.name AS item, "
        "    row_number() OVER (PARTITION BY listener_id ORDER BY sequence) AS number "
        "  FROM counted_trial JOIN item ON item.id = item_id WHERE part_id = ?) "
        "SELECT listener.name, item, condition, grade, repeat, comment, origin != 'table', number, "
        "  position, started_at, completed_at, duration_s, listened_s, device, playback_rate_hz, "
        "  resampled, trim_db, gain_db, dropouts "
        "FROM numbered JOIN listener ON listener.id = listener_id "
        "JOIN rating ON trial_id = numbered.id JOIN stimulus ON stimulus.id = stimulus_id "
        "ORDER BY listener.name, sequence, position",
        partNumber);
    while (row.step()) {
        if (row.isNull(3)) {
            file.failAsDamaged();
        }
        ratings.push_back({row.text(0), row.text(1), row.text(2), row.real(3), std::nullopt,
                           row.smallInteger(4), row.text(5)});
        if (row.integer(6) != 0) {
            ratings.back().context = std::make_shared<RatingContext>(RatingContext{
                row.smallInteger(7), row.smallInteger(8), row.text(9), row.text(10),
                Seconds(row.real(11)), Seconds(row.real(12)),
                PlaybackRecord{row.text(13), row.smallInteger(14), row.integer(15) != 0,
                               row.real(16), row.real(17), row.smallInteger(18)}});
        }
    }
    return ratings;
}

/// Turns the two grades of each BS.1116 trial into one rating of its system.
std::vector<Rating> toDifferenceGrades(const Database& file, const std::vector<Rating>& grades) {
    std::vector<Rating> differences;
    for (std::size_t first = 0; first + 1 < grades.size(); first += 2) {
        const std::size_t hidden = grades[first].condition == kReference ? first : first + 1;
        Rating rating = grades[hidden == first ? first + 1 : first];
        if (grades[hidden].condition != kReference || rating.condition == kReference) {
            file.failAsDamaged();
        }
        rating.grades = GradePair{grades[hidden].score, rating.score};
        rating.score = rating.grades->difference();
        differences.push_back(std::move(rating));
    }
    return differences;
}

std::vector<Overruling> loadOverrulings(Database& file, int partNumber) {
    std::vector<Overruling> overrulings;
    // Beside max(), SQLite takes the other columns from the row that has the maximum.
    Statement row = file.query(
        "SELECT name, excluded, reason, max(overruling.rowid) FROM overruling "
        "JOIN listener ON listener.id = listener_id WHERE part_id = ? GROUP BY listener_id",
        partNumber);
    while (row.step()) {
        if (!row.isNull(1)) {
            overrulings.push_back({row.text(0), row.integer(1) != 0, row.text(2)});
        }
    }
    return overrulings;
}

} // namespace

StudyRatings loadRatings(Database& file) {
    Statement study = file.query("SELECT title, simulated FROM study");
    if (!study.step()) {
        file.failAsDamaged();
    }
    StudyRatings all{study.text(0), study.integer(1) != 0};
    Statement row = file.query(
        "SELECT id, title, method, scale_bottom, scale_top, reference, low_anchor, mid_anchor "
        "FROM part ORDER BY id");
    while (row.step()) {
        const std::optional<Method> method = parseMethod(row.text(2));
        if (!method) {
            file.failAsDamaged();
        }
        PartRatings part{row.smallInteger(0),
                         row.text(1),
                         *method,
                         scaleBetween(row.real(3), row.real(4)),
                         {row.text(5), row.text(6), row.text(7)}};
        loadConditions(file, part);
        part.ratings = loadGrades(file, part.number);
        if (part.method == Method::Bs1116) {
            part.ratings = toDifferenceGrades(file, part.ratings);
        }
        part.overrulings = loadOverrulings(file, part.number);
        part.objective = loadScores(file, part.number);
        all.parts.push_back(std::move(part));
    }
    return all;
}

void storeOverruling(Database& file, int partNumber, std::string_view listener,
                     std::optional<bool> excluded, std::string_view reason) {
    file.run("INSERT INTO overruling (part_id, listener_id, excluded, reason) "
             "VALUES (?, (SELECT id FROM listener WHERE name = ?), ?, ?)",
             partNumber, listener, excluded, reason);
}

} // namespace auricle
