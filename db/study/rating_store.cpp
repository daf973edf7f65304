#include "db/study/rating_store.h"

#include "core/experiment/scoring.h"
#include "db/study/earphone_store.h"
#include "db/study/material_store.h"
#include "db/study/panel_store.h"
#include "db/study/score_store.h"
#include "db/study/session_store.h"
#include "db/study/study_file.h"

namespace auricle {
namespace {

void loadGrades(Database& file, std::span<PartRatings> attributes, const PartSettings& settings,
                bool withPilotRuns) {
    const bool opensReference = settings.screen().open == OpenSignal::Reference;
    Statement trial =
        file.query(fmt::format(R"(
        SELECT trial.id, listener.name, item.name, repeat, comment,
               origin IN ('session', 'export'),
               row_number() OVER (PARTITION BY listener_id ORDER BY sequence, completed_at),
               started_at, completed_at, duration_s,
               (SELECT condition FROM stimulus WHERE id = x_stimulus_id), attribute,
               iif(origin = 'session', reference_listened_s, NULL), {}
        FROM {} AS trial JOIN item ON item.id = item_id
             JOIN listener ON listener.id = listener_id
        WHERE part_id = ? ORDER BY listener.name, sequence, completed_at)",
                               kPlaybackColumns, withPilotRuns ? "usable_trial" : "counted_trial"),
                   attributes.front().number);
    while (trial.step()) {
        const Rating common{.listener = trial.text(1),
                            .item = trial.text(2),
                            .repeat = trial.smallInteger(3),
                            .comment = trial.text(4)};
        RatingContext context{.trial = trial.smallInteger(6),
                              .startedAt = trial.text(7),
                              .completedAt = trial.text(8),
                              .duration = Seconds(trial.real(9)),
                              .playback = playbackFrom(trial, 13),
                              .referenceListened = std::optional<Seconds>(
                                  opensReference ? trial.optionalReal(12) : std::nullopt)};
        GradedTrial graded{{}, trial.text(10)};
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
        if (!addTrial(attributes, settings, trial.text(11), std::move(graded))) {
            file.failAsDamaged();
        }
    }
}

std::map<std::string, Misses> loadImportedChecks(Database& file, int partNumber) {
    std::map<std::string, Misses> checks;
    Statement row = file.query("SELECT name, missed, trials FROM imported_check JOIN listener ON "
                               "listener.id = listener_id WHERE part_id = ?",
                               partNumber);
    while (row.step()) {
        checks[row.text(0)] = {static_cast<std::size_t>(row.integer(1)),
                               static_cast<std::size_t>(row.integer(2))};
    }
    return checks;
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

StudyRatings loadRatings(Database& file, const Study& study, bool withPilotRuns) {
    StudyRatings all{.title = study.title, .simulated = study.simulated, .details = study.details};
    all.amendments = study.amendments;
    all.trialsSetAside = countTrialsSetAside(file);
    const std::vector<PanelMember> panel = loadPanel(file, study);
    const Attrition attrition = attritionOf(study, panel);
    const Exclusions excluded = exclusionsAfter(study.amendments);
    const std::vector<ShownText> shown = loadShownTexts(file);
    for (int number = 0; const StudyPart& material : study.parts) {
        ++number;
        std::vector<PartRatings> attributes = unratedParts(
            material, number, file.text("SELECT reference FROM part WHERE id = ?", number));
        for (PartRatings& part : attributes) {
            part.overrulings = loadOverrulings(file, number);
            part.objective = loadScores(file, number);
            addStoredCurves(file, material, part);
            part.checks = loadImportedChecks(file, number);
            part.attrition = attrition;
            std::ranges::copy_if(
                shown, std::back_inserter(part.shownTexts),
                [&](const ShownText& text) { return text.part == 0 || text.part == number; });
            for (const PanelMember& member : panel) {
                if (member.isRemote) {
                    part.remoteListeners.insert(member.name);
                }
            }
            part.boothChecks = study.boothChecks;
        }
        loadGrades(file, attributes, material.settings, withPilotRuns);
        for (PartRatings& part : attributes) {
            // The other grades of a trial that held an excluded condition still count.
            std::erase_if(part.ratings, [&](const Rating& rating) {
                return excluded.conditions.contains(rating.condition);
            });
            listConditions(part, material);
            all.parts.push_back(std::move(part));
        }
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

std::size_t countTrialsSetAside(Database& file) {
    return file.integer(R"(
        SELECT count(*) FROM trial JOIN listener ON listener.id = listener_id
        WHERE stage = 'test' AND completed_at IS NOT NULL AND set_aside NOT IN ('', 'excluded')
            AND NOT (withdrawn OR pilot))");
}

std::map<std::string, double> loadAnalysisOptions(Database& file) {
    std::map<std::string, double> options;
    for (Statement row = file.query("SELECT key, value FROM analysis_option"); row.step();) {
        options[row.text(0)] = row.real(1);
    }
    return options;
}

void storeAnalysisOptions(Database& file, const std::map<std::string, double>& options) {
    file.run("DELETE FROM analysis_option");
    for (const auto& [key, value] : options) {
        file.run("INSERT INTO analysis_option VALUES (?, ?)", key, value);
    }
}

} // namespace auricle
