#include "core/methods/multi/multi.h"

#include "core/methods/blocks.h"

namespace auricle {
namespace {

TrialTask sideBySideTask(const Scale& scale) {
    return {.open = OpenSignal::None,
            .letters = {},
            .answer = AnswerKind::Grades,
            .topGradeReminder = {},
            .instructions = {phrase("In each trial you hear several numbered versions of one "
                                    "excerpt. Grade each of them from {} to {}.",
                                    scale.format(scale.bottom), scale.format(scale.top))}};
}

std::string describeSideBySide(const PartRatings& part) {
    return phrase("The test was a multi-stimulus comparison in which no top grade was demanded.") +
           ' ' +
           phrase("Listeners graded {} on a scale from {} to {}.",
                  counted("{} condition", part.conditions.size()), part.scale.bottom,
                  part.scale.top);
}

} // namespace

Method methods::multi() {
    static const MethodDescription method{
        .key = "multi",
        .title = marked("Multi-stimulus"),
        .purpose = marked(
            "Grade all versions side by side. Needs no reference, and demands no top grade."),
        .family = "mushra",
        .scale = {.standard = {0, 100, 0},
                  .presets = {{"standard", marked("Quality"), qualityLabels(),
                               marked("How good is the quality of each version?")},
                              {"liking",
                               marked("Liking"),
                               {marked("Like a lot"), marked("Like"), marked("Neutral"),
                                marked("Dislike"), marked("Dislike a lot")},
                               marked("How much do you like the sound of each version?")}},
                  .freedom = ScaleRules::Freedom::Range},
        .material = {.reference = ReferenceUse::Optional,
                     .anchors = false,
                     .rivals = false,
                     .startsWithBaseline = false},
        .options = {.attributes = true,
                    .checks = true,
                    .openReference = true,
                    .ties = true,
                    .standardAttributes = {}},
        .trials = allVersionsAtOnce(),
        .task = sideBySideTask,
        .scoring = plainGrades(),
        .analysis = {.arrange = nullptr,
                     .screen = screenByChecksAlone,
                     .scoresAreGrades = true,
                     .test = countVotesAndCompare},
        .reporting = {.meanDecimals = std::nullopt,
                      .display = displayOfGrades,
                      .describeTask = describeSideBySide,
                      .describeStatistics = describeMeansAndContrasts},
        .checklist = {.standard = std::nullopt, .fewestTrials = 0, .check = nullptr}};
    return method;
}

} // namespace auricle
