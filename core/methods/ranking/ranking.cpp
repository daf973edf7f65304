#include "core/methods/ranking/ranking.h"

#include "core/experiment/ratings.h"
#include "core/language.h"
#include "core/methods/blocks.h"
#include "core/report/method_text.h"
#include "core/report/phrases.h"
#include "core/size_limits.h"
#include "core/stats/analysis.h"
#include "core/stats/contrasts.h"
#include "core/stats/omnibus.h"
#include "core/stats/rank_tests.h"
#include "core/stats/votes.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace auricle {
namespace {

TrialTask rankingTask(const Scale& /*scale*/) {
    return {
        .open = OpenSignal::None,
        .letters = {},
        .answer = AnswerKind::Order,
        .topGradeReminder = {},
        .instructions = {
            phrase("In each trial you hear several numbered versions of one excerpt. Put them in "
                   "order, with the best first."),
            phrase("Drag each to its place, or move the one you hear with the Up and Down keys.")}};
}

/// Whatever numbers a table has for the order, they become the ranks from 1, ties sharing their
/// mean.
void admitRanks(PartRatings& part, const TablePlaces& table, std::vector<std::string>& warnings) {
    std::map<std::tuple<std::string_view, std::string_view, int>, std::vector<Rating*>> trials;
    for (Rating& rating : part.ratings) {
        trials[{rating.listener, rating.item, rating.repeat}].push_back(&rating);
    }
    std::size_t renumbered = 0;
    for (const auto& [key, ratings] : trials) {
        std::vector<double> given(ratings.size());
        std::ranges::transform(ratings, given.begin(), &Rating::score);
        const std::vector<double> ranks = ranksOf(given);
        for (std::size_t index = 0; index < ranks.size(); ++index) {
            ratings[index]->score = ranks[index];
        }
        renumbered += ranks == given ? 0 : 1;
    }
    if (renumbered > 0) {
        warnings.push_back(phrase("{}: the scores of {} were turned into ranks from 1, with the "
                                  "lowest as the best and the mean rank for a tie.",
                                  table.name, counted("{} trial", renumbered)));
    }
}

void fitScaleToRanks(PartAnalysis& analysis) {
    double& last = analysis.source.scale.top = 2;
    for (const Rating& rating : analysis.source.ratings) {
        last = std::max(last, std::ceil(rating.score));
    }
}

void testRanks(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
               const Job& job) {
    addVotes(analysis, kept, options.confidence);
    addFriedmanTest(analysis, kept);
    addContrasts(analysis, kept, options, job);
}

ScoreDisplay displayOfRanks(const PartAnalysis& part, const AnalysisOptions& options) {
    return {.scoreTitle = phrase("Rank"),
            .meanHeading = phrase("Mean rank"),
            .meansAxis = {phrase("Mean rank with {} interval; 1 is the best",
                                 formatPercent(options.confidence)),
                          {1, part.source.scale.top},
                          std::nullopt},
            .note = phrase("Rank 1 is the best.")};
}

std::string describeRanking(const PartRatings& part) {
    return phrase("Listeners ranked {}, with rank 1 for the best.",
                  counted("{} condition", part.conditions.size()));
}

std::string describeRankTests(const PartAnalysis& part, const AnalysisOptions& options) {
    return (Paragraph() << describeMeans(options)
                        << (part.friedman
                                ? phrase(
                                      "The listeners' mean ranks were compared by Friedman's test.")
                                : "")
                        << describeComparisons(part, options))
        .text();
}

void checkSizes(const PartRatings& /*part*/, const StudyPart* /*material*/,
                std::span<const std::size_t> signalsByItem, std::vector<Finding>& found) {
    if (std::ranges::adjacent_find(signalsByItem, std::not_equal_to()) != signalsByItem.end()) {
        found.push_back(
            {"signals",
             fact("The items have from {} to {} versions, so their ranks are not alike.",
                  std::ranges::min(signalsByItem), std::ranges::max(signalsByItem)),
             marked("Give every item the same conditions.")});
    }
}

} // namespace

Method methods::ranking() {
    static const MethodDescription method{
        .key = "ranking",
        .title = marked("Ranking"),
        .purpose =
            marked("Put all versions in order. Quicker than all pairs, and needs no reference."),
        .family = "ranking",
        .scale = {.standard = {1, limits::kMaxGradedSignals, 0},
                  .presets = {{"standard",
                               marked("Rank"),
                               {},
                               marked("Put the versions in order, with the best first.")}},
                  .freedom = ScaleRules::Freedom::None},
        .material = {.reference = ReferenceUse::Optional,
                     .anchors = false,
                     .rivals = false,
                     .startsWithBaseline = false},
        .options = {.attributes = true,
                    .checks = true,
                    .openReference = true,
                    .ties = std::nullopt,
                    .standardAttributes = {}},
        .trials = allVersionsAtOnce(),
        .task = rankingTask,
        .scoring = {.score = plainGrades().score,
                    .isRight = nullptr,
                    .admit = admitRanks,
                    .isPlainGrade = false},
        .analysis = {.arrange = fitScaleToRanks,
                     .screen = screenByChecksAlone,
                     .scoresAreGrades = true,
                     .test = testRanks,
                     .lowerIsBetter = true},
        .reporting = {.meanDecimals = 2,
                      .display = displayOfRanks,
                      .describeTask = describeRanking,
                      .describeStatistics = describeRankTests},
        .checklist = {.standard = std::nullopt, .fewestTrials = 0, .check = checkSizes}};
    return method;
}

} // namespace auricle
