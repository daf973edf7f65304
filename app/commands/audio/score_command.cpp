#include "app/commands/analysis_json.h"
#include "app/commands/audio/meter_options.h"
#include "app/commands/text_table.h"
#include "app/console.h"
#include "app/workflows/study/import_scores.h"
#include "app/workflows/study/score_study.h"
#include "core/report/objective_tables.h"

namespace auricle {
namespace {

struct ScoreOptions {
    ScoreRequest request;
    ScoreImport import;
    std::string removed;
    unsigned threads = 0;
    bool json = false;
};

Json scoresJson(const ScoredStudy& scored) {
    Json parts = Json::array();
    for (const ObjectiveScores& part : scored.parts) {
        Json stimuli = Json::array();
        for (const auto& [stimulus, scores] : part) {
            Json json{{"item", stimulus.first}, {"condition", stimulus.second}};
            json.update(metricsJson(scores.values));
            json.update({{"meter_spl_db", scores.levels ? Json(scores.levels->meterSplDb) : Json()},
                         {"peaq_spl_db", scores.levels ? Json(scores.levels->peaqSplDb) : Json()},
                         {"warnings", scores.notes.empty()
                                          ? Json::array()
                                          : Json::array({joinLines(textsOf(scores.notes))})}});
            stimuli.push_back(json);
        }
        parts.push_back({{"stimuli", stimuli}});
    }
    return {{"scored", scored.scoredNow}, {"parts", parts}};
}

void runWithOthersScores(ScoreOptions options) {
    const std::filesystem::path& study = options.import.study = options.request.study;
    ImportedScores imported;
    if (options.removed.empty()) {
        imported = importScores(options.import);
    } else {
        removeImportedScore(study, normalName(options.removed));
    }
    if (options.json) {
        Json json = scoresJson({imported.stimuli, readScores(study)});
        json.update({{"imported", imported.keys}, {"warnings", imported.warnings}});
        printJson(json);
    } else {
        printOut("{}\n", options.removed.empty() ? imported.describe()
                                                 : fmt::format("Removed {}.", options.removed));
    }
    printWarnings(imported.warnings);
}

void addImportOptions(CLI::App& command, ScoreOptions& options) {
    ScoreTableOptions& table = options.import.options;
    CLI::Option* const from =
        command
            .add_option("--from", options.import.table,
                        "Store other programs' scores from this table instead")
            ->type_name("SCORES.csv")
            ->excludes("--full-scale-spl");
    const auto addColumns = [&table](const std::vector<std::string>& texts) {
        for (const std::string& text : texts) {
            const std::size_t sign = std::min(text.find('='), text.size());
            table.columns.emplace_back(text.substr(0, sign),
                                       normalName(text.substr(std::min(sign + 1, text.size()))));
        }
    };
    for (CLI::Option* const option :
         {command
              .add_option_function<std::vector<std::string>>(
                  "--column", addColumns,
                  "Take only this score, perhaps under another name; can be repeated")
              ->allow_extra_args(false)
              ->type_name("HEADING[=NAME]"),
          command
              .add_option("--item-column", table.table.itemColumn,
                          "(default: found by the names in it)")
              ->type_name("HEADING"),
          command.add_option("--condition-column", table.table.conditionColumn, "The same")
              ->type_name("HEADING"),
          command.add_option("--sheet", table.table.sheet, "Of a workbook")->type_name("NAME"),
          command.add_option("--encoding", table.table.encoding, "Of the table's text")
              ->type_name("NAME"),
          command.add_option("--part", options.import.part, "The part that the scores are for")
              ->check(CLI::Range(1, 9999).description(""))
              ->type_name("N")}) {
        option->needs(from);
    }
    command.add_option("--remove", options.removed, "Take another program's score out again")
        ->type_name("NAME")
        ->excludes(from);
}

void runScore(const ScoreOptions& options) {
    if (!options.import.table.empty() || !options.removed.empty()) {
        runWithOthersScores(options);
        return;
    }
    ScoredStudy scored;
    try {
        scored = scoreStudy(options.request, ConsoleJob(options.threads).job());
    } catch (const Cancelled&) {
        fail("Stopped. The scores so far are stored; run the same command to go on.");
    }
    if (options.json) {
        printJson(scoresJson(scored));
    } else {
        for (const ObjectiveScores& part : scored.parts) {
            printOut("{}\n", formatTable(stimulusScoreTable(part)));
        }
        printOut("{}\nStimuli scored now: {}.\n", describeObjectiveScores(scored.parts.front()),
                 scored.scoredNow);
    }
    for (const ObjectiveScores& part : scored.parts) {
        printWarnings(objectiveScoreNotes(part));
    }
}

} // namespace

void addScoreCommand(CLI::App& app) {
    const auto [command, options] = addCommand<ScoreOptions>(
        app, "score", "Store objective scores for every stimulus, Auricle's own or other programs'",
        "auricle score codecs.auricle\n  auricle score codecs.auricle --from visqol.csv", runScore);
    addStudyArgument(command, options.request.study);
    addNumberOption(
        command, "--full-scale-spl", options.request.fullScaleSplDb, kFullScaleSplLimitsDb,
        "Level of a full-scale sine (default: the study's, else 100 dB, and 92 dB for PEAQ)")
        ->type_name("DB");
    addImportOptions(command, options);
    addJobsOption(command, options.threads);
    addJsonFlag(command, options.json);
}

} // namespace auricle
