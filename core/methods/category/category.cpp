#include "core/methods/category/category.h"

#include "core/experiment/departures.h"
#include "core/methods/blocks.h"
#include "core/methods/category/screening.h"
#include "core/methods/paired/paired.h"
#include "core/methods/paired/pairs.h"
#include "core/stats/votes.h"

namespace auricle {
namespace {

TrialTask votingTask(OpenSignal open, std::vector<std::string> names, std::string instruction) {
    return {.open = open,
            .letters = {},
            .answer = AnswerKind::Vote,
            .topGradeReminder = {},
            .instructions = {std::move(instruction)},
            .names = std::move(names)};
}

TrialTask absoluteTask(const Scale& /*scale*/) {
    return votingTask(
        OpenSignal::None, {phrase("Sample")},
        phrase("In each trial you hear one sample, and answer the question about it."));
}

TrialTask degradationTask(const Scale& /*scale*/) {
    return votingTask(OpenSignal::Reference, {phrase("Reference"), phrase("Sample")},
                      phrase("In each trial you hear a reference and then a sample. Judge the "
                             "sample against the reference."));
}

TrialTask comparisonInTurnTask(const Scale& /*scale*/) {
    return votingTask(OpenSignal::None, {phrase("First"), phrase("Second")},
                      phrase("In each trial you hear two samples, one after the other. Judge the "
                             "second against the first."));
}

void checkByP800(const PartRatings& part, const StudyPart* material,
                 std::span<const std::size_t> /*signalsByItem*/, std::vector<Finding>& found) {
    constexpr std::size_t kVotesPerCondition = 96;
    constexpr double kLongestMinutes = 45;
    std::map<std::string_view, std::size_t> votes;
    for (const Rating& rating : part.ratings) {
        ++votes[rating.condition];
    }
    if (const auto fewest =
            std::ranges::min_element(votes, {}, [](const auto& entry) { return entry.second; });
        fewest != votes.end() && fewest->second < kVotesPerCondition) {
        found.push_back({"votes",
                         fact("'{}' has only {}; P.808 asks for {} for each condition.",
                              std::string(fewest->first), howMany("{} vote", fewest->second),
                              kVotesPerCondition),
                         marked("Run more sessions.")});
    }
    if (const double minutes = material ? estimateDuration(*material).count() / 60 : 0;
        minutes > kLongestMinutes) {
        found.push_back(
            {"duration",
             fact("A session takes about {:.0f} min; P.800 allows {} at a sitting.", minutes,
                  kLongestMinutes),
             marked("Give each listener a share of the trials, or each item only once.")});
    }
}

ScoreDisplay displayOfOpinions(const PartAnalysis& part, const AnalysisOptions& options) {
    ScoreDisplay display = displayOfGrades(part, options);
    display.scoreTitle = phrase("Vote");
    display.meanHeading =
        part.source.method->material.reference == ReferenceUse::Hidden ? "DMOS" : "MOS";
    display.meansAxis.title =
        phrase("{} with {} interval", display.meanHeading, formatPercent(options.confidence));
    return display;
}

std::string describeVoting(const std::string& basis, const PartRatings& part) {
    return basis + ' ' +
           phrase("Listeners voted on {} on a scale from {} to {}.",
                  counted("{} condition", part.conditions.size()), part.scale.bottom,
                  part.scale.top);
}

ScaleRules::Preset overallQuality(std::string_view key, Text question) {
    return {key, marked("Quality"), qualityLabels(), question};
}

/// What sets the methods with one hidden signal apart.
struct CategoryRating {
    std::string_view key;
    Text title;
    Text purpose;
    std::vector<ScaleRules::Preset> presets;
    std::vector<std::string_view> attributes;
    ReferenceUse reference;
    TrialTask (*task)(const Scale&);
    std::string (*describeTask)(const PartRatings&);
    std::size_t listeners;
    std::optional<std::string_view> alias{};
};

MethodDescription categoryRating(const CategoryRating& own) {
    return {.key = own.key,
            .title = own.title,
            .purpose = own.purpose,
            .family = own.key,
            .scale = {.standard = {1, 5, 0},
                      .presets = own.presets,
                      .freedom = ScaleRules::Freedom::Categories},
            .material = {.reference = own.reference,
                         .anchors = false,
                         .rivals = false,
                         .startsWithBaseline = false},
            .options = {.attributes = true,
                        .checks = true,
                        .openReference = false,
                        .ties = std::nullopt,
                        .standardAttributes = own.attributes},
            .trials = oneAtATime(),
            .task = own.task,
            .scoring = plainGrades(),
            .analysis = {.arrange = nullptr,
                         .screen = screenByP808,
                         .scoresAreGrades = true,
                         .test = countVotesAndCompare,
                         .leadsWithModel = true},
            .reporting = {.meanDecimals = 2,
                          .display = displayOfOpinions,
                          .describeTask = own.describeTask,
                          .describeStatistics = describeMeansAndContrasts},
            .checklist = {.standard = {{.excerptSeconds = {0, 20}, .listeners = own.listeners}},
                          .fewestTrials = 0,
                          .check = checkByP800},
            .alias = own.alias};
}

std::string describeComparisonInTurn(const PartRatings& part) {
    return phrase("The test was a comparison category rating (CCR) based on ITU-T P.800.") + ' ' +
           describePairs(part);
}

void countVotesOnPairs(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                       const Job& job) {
    addVotes(analysis, kept, options.confidence);
    methods::paired()->analysis.test(analysis, kept, options, job);
}

ScoreDisplay displayOfCmos(const PartAnalysis& part, const AnalysisOptions& options) {
    ScoreDisplay display = methods::paired()->reporting.display(part, options);
    display.scoreTitle = phrase("Vote");
    display.meanHeading = "CMOS";
    return display;
}

} // namespace

Method methods::acr() {
    static const MethodDescription method = categoryRating(
        {.key = "acr",
         .title = "MOS (ACR)",
         .purpose =
             marked("Vote on one sample at a time, for a mean opinion score. Needs no reference."),
         .presets = {overallQuality("standard", marked("How good is the quality of this sample?"))},
         .attributes = {},
         .reference = ReferenceUse::Optional,
         .task = absoluteTask,
         .describeTask =
             [](const PartRatings& part) {
                 return describeVoting(phrase("The test was a MOS test by absolute category rating "
                                              "(ACR), based on ITU-T P.800."),
                                       part);
             },
         .listeners = 0,
         .alias = "mos"});
    return method;
}

Method methods::p835() {
    static const MethodDescription method = categoryRating(
        {.key = "p835",
         .title = "P.835",
         .purpose =
             marked("Vote on speech, background and overall quality apart. For noise suppression."),
         .presets =
             {overallQuality("ovrl", marked("How good is the quality of this sample as a whole?")),
              {"sig",
               marked("Speech"),
               {marked("Not distorted"), marked("Slightly distorted"), marked("Somewhat distorted"),
                marked("Fairly distorted"), marked("Very distorted")},
               marked("Attend only to the speech. How distorted is it?")},
              {"bak",
               marked("Background"),
               {marked("Not noticeable"), marked("Slightly noticeable"),
                marked("Noticeable but not intrusive"), marked("Somewhat intrusive"),
                marked("Very intrusive")},
               marked("Attend only to the background. How intrusive is it?")}},
         .attributes = {"sig", "bak", "ovrl"},
         .reference = ReferenceUse::Optional,
         .task = absoluteTask,
         .describeTask =
             [](const PartRatings& part) {
                 return describeVoting(phrase("The test was based on ITU-T P.835."), part);
             },
         .listeners = 32});
    return method;
}

Method methods::dcr() {
    static const MethodDescription method = categoryRating(
        {.key = "dcr",
         .title = "DCR",
         .purpose =
             marked("Hear the reference and then a version, and vote on how degraded it is."),
         .presets = {{"standard",
                      marked("Degradation"),
                      {marked("Inaudible"), marked("Audible but not annoying"),
                       marked("Slightly annoying"), marked("Annoying"), marked("Very annoying")},
                      marked(
                          "How is the degradation of the sample, compared with the reference?")}},
         .attributes = {},
         .reference = ReferenceUse::Hidden,
         .task = degradationTask,
         .describeTask =
             [](const PartRatings& part) {
                 return describeVoting(
                     phrase(
                         "The test was a degradation category rating (DCR) based on ITU-T P.800."),
                     part);
             },
         .listeners = 0});
    return method;
}

Method methods::ccr() {
    const MethodDescription& pairs = *paired();
    static const MethodDescription method{
        .key = "ccr",
        .title = "CCR",
        .purpose = marked("Hear a version and the baseline in turn, and vote on which is better "
                          "and by how much."),
        .family = "ccr",
        .scale = {.standard = pairs.scale.standard,
                  .presets = {{"standard",
                               marked("Quality"),
                               {marked("Much better"), marked("Better"), marked("Slightly better"),
                                marked("About the same"), marked("Slightly worse"), marked("Worse"),
                                marked("Much worse")},
                               marked(
                                   "How is the quality of the second, compared with the first?")}},
                  .freedom = ScaleRules::Freedom::Steps},
        .material = {.reference = ReferenceUse::Optional,
                     .anchors = false,
                     .rivals = true,
                     .startsWithBaseline = true},
        .options = {.attributes = true,
                    .checks = true,
                    .openReference = false,
                    .ties = std::nullopt,
                    .standardAttributes = {}},
        .trials = inPairs(),
        .task = comparisonInTurnTask,
        .scoring = pairs.scoring,
        .analysis = {.arrange = pairs.analysis.arrange,
                     .screen = screenByP808,
                     .scoresAreGrades = true,
                     .test = countVotesOnPairs,
                     .leadsWithModel = true},
        .reporting = {.meanDecimals = 2,
                      .display = displayOfCmos,
                      .describeTask = describeComparisonInTurn,
                      .describeStatistics = pairs.reporting.describeStatistics},
        .checklist = acr()->checklist};
    return method;
}

} // namespace auricle
