#include "db/rating_store.h"

#include "db/material_store.h"

#include <algorithm>
#include <set>

namespace auricle {
namespace {

std::vector<std::string> conditionsOf(const StudyPart& part) {
    std::vector<std::string> conditions;
    std::set<std::string_view> seen;
    // In BS.1116 the reference's grade is part of every difference grade.
    if (part.settings.method == Method::Bs1116) {
        seen.insert(kReference);
    }
    for (const StudyItem& item : part.items) {
        for (const StudyStimulus& stimulus : item.stimuli) {
            if (seen.insert(stimulus.condition).second) {
                conditions.push_back(stimulus.condition);
            }
        }
    }
    std::ranges::stable_partition(conditions, [](const std::string& condition) {
        return condition != kLowAnchor && condition != kMidAnchor;
    });
    return conditions;
}

std::vector<Rating> loadGrades(Database& file, std::size_t partId) {
    std::vector<Rating> ratings;
    Statement row = file.query(
        "WITH numbered AS ("
        "  SELECT counted_trial.*, item.name AS item, "
        "    row_number() OVER (PARTITION BY listener_id ORDER BY sequence) AS number "
        "  FROM counted_trial JOIN item ON item.id = item_id WHERE part_id = ?) "
        "SELECT listener.name, item, condition, grade, comment, number, position, started_at, "
        "  completed_at, duration_s, listened_s, device, playback_rate_hz, resampled, trim_db, "
        "  gain_db, dropouts "
        "FROM numbered JOIN listener ON listener.id = listener_id "
        "JOIN rating ON trial_id = numbered.id JOIN stimulus ON stimulus.id = stimulus_id "
        "ORDER BY listener.name, sequence, position",
        partId);
    while (row.step()) {
        if (row.isNull(3)) {
            file.failAsDamaged();
        }
        ratings.push_back({.listener = row.text(0),
                           .item = row.text(1),
                           .condition = row.text(2),
                           .score = row.real(3),
                           .context = {row.smallInteger(5),
                                       row.smallInteger(6),
                                       row.text(7),
                                       row.text(8),
                                       Seconds(row.real(9)),
                                       Seconds(row.real(10)),
                                       {row.text(11), row.smallInteger(12), row.integer(13) != 0,
                                        row.real(14), row.real(15), row.smallInteger(16)}},
                           .comment = row.text(4)});
    }
    return ratings;
}

/// Turns the two grades of each BS.1116 trial into one rating of its system.
std::vector<Rating> toDifferenceGrades(const Database& file, const std::vector<Rating>& grades) {
    std::vector<Rating> differences;
    for (std::size_t first = 0; first + 1 < grades.size(); first += 2) {
        const std::size_t hidden = grades[first].condition == kReference ? first : first + 1;
        if (grades[hidden].condition != kReference) {
            file.failAsDamaged();
        }
        Rating rating = grades[hidden == first ? first + 1 : first];
        rating.grades = GradePair{grades[hidden].score, rating.score};
        rating.score = rating.grades->difference();
        differences.push_back(std::move(rating));
    }
    return differences;
}

} // namespace

StudyRatings loadRatings(Database& file) {
    const Study study = loadStudy(file);
    StudyRatings all{study.title, study.simulated};
    for (const StudyPart& part : study.parts) {
        std::vector<Rating> ratings = loadGrades(file, all.parts.size() + 1);
        if (part.settings.method == Method::Bs1116) {
            ratings = toDifferenceGrades(file, ratings);
        }
        all.parts.push_back(
            {part.settings.title, part.settings.method, conditionsOf(part), std::move(ratings)});
    }
    return all;
}

} // namespace auricle
