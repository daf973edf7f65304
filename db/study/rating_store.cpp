#include "db/study/rating_store.h"

#include "db/study/material_store.h"
#include "db/study/panel_store.h"
#include "db/study/score_store.h"
#include "db/study/study_file.h"

#include <algorithm>
#include <set>

namespace auricle {
namespace {

void takeConditions(const StudyPart& material, PartRatings& part) {
    // There the reference is part of every judgement.
    const bool hidesReference =
        part.method == Method::Bs1116 || (part.method == Method::Abx && !material.items.empty() &&
                                          material.items.front().reference().frames > 0);
    std::set<std::string_view> seen;
    for (const StudyItem& item : material.items) {
        for (const StudyStimulus& stimulus : item.stimuli) {
            if (seen.insert(stimulus.condition).second &&
                !(hidesReference && stimulus.condition == kReference)) {
                part.conditions.push_back(stimulus.condition);
            }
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

/// A trial's grades from left to right, each as a rating of its own.
struct GradedTrial {
    std::vector<Rating> grades;
    /// In an ABX session: the condition that X was.
    std::string unknown;
};

/// Makes one rating of a trial's two grades.
Rating judgementOf(const Database& file, GradedTrial trial, const PartRatings& part) {
    if (trial.grades.size() != 2) {
        file.failAsDamaged();
    }
    const std::size_t hidden = trial.grades[0].condition == kReference ? 0 : 1;
    const Rating& other = trial.grades[hidden];
    Rating rating = trial.grades[1 - hidden];
    if (part.method == Method::Paired) {
        rating.versus = other.condition;
        rating.orient(part.baseline);
        // Turning it must not give it the other signal's playing time.
        rating.context = rating.condition == other.condition ? other.context : rating.context;
        return rating;
    }
    if (other.condition != kReference || rating.condition == kReference) {
        file.failAsDamaged();
    }
    if (part.method == Method::Abx) {
        rating.score = trial.unknown == kReference ? other.score : rating.score;
    } else {
        rating.grades = GradePair{other.score, rating.score};
        rating.score = rating.grades->difference();
    }
    return rating;
}

void loadGrades(Database& file, PartRatings& part) {
    Statement trial = file.query(R"(
        SELECT trial.id, listener.name, item.name, repeat, comment, origin != 'table',
            row_number() OVER (PARTITION BY listener_id ORDER BY sequence), started_at,
            completed_at, duration_s, device, playback_rate_hz, resampled, trim_db, gain_db,
            dropouts, (SELECT condition FROM stimulus WHERE id = x_stimulus_id)
        FROM counted_trial AS trial JOIN item ON item.id = item_id
        JOIN listener ON listener.id = listener_id
        WHERE part_id = ? ORDER BY listener.name, sequence)",
                                 part.number);
    while (trial.step()) {
        const Rating common{.listener = trial.text(1),
                            .item = trial.text(2),
                            .repeat = trial.smallInteger(3),
                            .comment = trial.text(4)};
        RatingContext context{trial.smallInteger(6),
                              0,
                              trial.text(7),
                              trial.text(8),
                              Seconds(trial.real(9)),
                              {},
                              PlaybackRecord{trial.text(10), trial.smallInteger(11), trial.flag(12),
                                             trial.real(13), trial.real(14),
                                             trial.smallInteger(15)}};
        GradedTrial graded{{}, trial.text(16)};
        Statement row = file.query(R"(
        SELECT condition, grade, position, listened_s
        FROM rating JOIN stimulus ON stimulus.id = stimulus_id
        WHERE trial_id = ? ORDER BY position)",
                                   trial.text(0));
        while (row.step()) {
            if (row.isNull(1)) {
                file.failAsDamaged();
            }
            Rating& rating = graded.grades.emplace_back(common);
            rating.condition = row.text(0);
            rating.score = row.real(1);
            context.position = row.smallInteger(2);
            context.listened = Seconds(row.real(3));
            rating.context = trial.flag(5) ? std::make_shared<RatingContext>(context) : nullptr;
        }
        // An imported ABX answer is stored as right or wrong.
        if (isMultiStimulus(part.method) ||
            (part.method == Method::Abx && graded.unknown.empty())) {
            std::ranges::move(graded.grades, std::back_inserter(part.ratings));
        } else {
            part.ratings.push_back(judgementOf(file, std::move(graded), part));
        }
    }
}

Attrition attritionOf(const Study& study, std::span<const PanelMember> panel) {
    Attrition attrition;
    for (const StudyPart& part : study.parts) {
        attrition.passPercent =
            attrition.passPercent ? attrition.passPercent : part.settings.passPercent;
    }
    for (const PanelMember& member : panel) {
        const Admission admission =
            member.withdrawn ? Admission::NotNeeded : member.qualification.admission;
        attrition.withdrawn += member.withdrawn ? 1 : 0;
        attrition.admitted += admission == Admission::Passed ? 1 : 0;
        attrition.notAdmitted += admission == Admission::Failed ? 1 : 0;
    }
    return attrition;
}

std::vector<Overruling> loadOverrulings(Database& file, int partNumber) {
    std::vector<Overruling> overrulings;
    // Beside max(), SQLite takes the other columns from the row that has the maximum.
    Statement row = file.query(R"(
        SELECT name, excluded, reason, max(printf('%s %09d %s', at, sequence, overruling.id))
        FROM overruling JOIN listener ON listener.id = listener_id
        WHERE part_id = ? GROUP BY listener_id)",
                               partNumber);
    while (row.step()) {
        if (!row.isNull(1)) {
            overrulings.push_back({row.text(0), row.flag(1), row.text(2)});
        }
    }
    return overrulings;
}

} // namespace

StudyRatings loadRatings(Database& file) {
    const Statement oneMoment = holdForReading(file);
    return loadRatings(file, loadStudy(file));
}

StudyRatings loadRatings(Database& file, const Study& study) {
    StudyRatings all{study.title, study.simulated};
    const Attrition attrition = attritionOf(study, loadPanel(file, study));
    for (const StudyPart& material : study.parts) {
        const PartSettings& settings = material.settings;
        const int number = static_cast<int>(all.parts.size()) + 1;
        PartRatings part{.number = number,
                         .title = settings.title,
                         .method = settings.method,
                         .scale = settings.scale(),
                         .roles = {file.text("SELECT reference FROM part WHERE id = ?", number),
                                   settings.lowAnchor, settings.midAnchor},
                         .overrulings = loadOverrulings(file, number),
                         .objective = loadScores(file, number),
                         .labels = settings.labels,
                         .baseline = settings.baseline,
                         .attrition = attrition};
        takeConditions(material, part);
        loadGrades(file, part);
        all.parts.push_back(std::move(part));
    }
    return all;
}

void storeOverruling(Database& file, int partNumber, std::string_view listener,
                     std::optional<bool> excluded, std::string_view reason) {
    file.run(R"(
        INSERT INTO overruling (sequence, part_id, listener_id, excluded, reason)
        VALUES ((SELECT count(*) FROM overruling), ?, (SELECT id FROM listener WHERE name = ?),
            ?, ?))",
             partNumber, listener, excluded, reason);
}

} // namespace auricle
