#include "core/methods/mushra/mushra.h"

#include "core/experiment/trial.h"
#include "core/methods/blocks.h"
#include "core/methods/mushra/rules.h"

namespace auricle {
namespace {

TrialTask mushraTask(const Scale& scale) {
    const std::string top = scale.format(scale.top);
    return {.open = OpenSignal::Reference,
            .letters = {},
            .answer = AnswerKind::Grades,
            .topGradeReminder =
                phrase("One signal is the reference: give at least one of them {}.", top),
            .instructions = {
                phrase("In each trial you hear a reference and several numbered versions of it. "
                       "Grade each version from {} to {} by how close it comes to the reference.",
                       scale.format(scale.bottom), top),
                phrase("One of the versions is the reference itself, so give {} to at least one.",
                       top)}};
}

/// As BS.1534-3 screens: the hidden reference is in the top tenth of the scale and no anchor is
/// above that tenth's start. Giving everything the same grade shows nothing.
bool spotsReferenceAndAnchors(const StudyPart& part, const Trial& trial) {
    const Scale scale = part.settings.forAttribute(trial.attribute).scale();
    const double high = scale.top - (scale.top - scale.bottom) / 10;
    const StudyItem& item = part.itemOf(trial.reference);
    for (const std::string& name : {part.settings.anchors.low, part.settings.anchors.mid}) {
        if (const StudyStimulus* const anchor = item.find(name);
            anchor != nullptr && trial.gradeOf(anchor->id) > high) {
            return false;
        }
    }
    return trial.gradeOf(trial.reference) >= high &&
           trial.lowestGrade() < trial.gradeOf(trial.reference);
}

std::string describeMushra(const PartRatings& part) {
    std::vector<std::string> hidden;
    if (!part.roles.reference.empty()) {
        hidden.push_back(phrase("a hidden reference"));
    }
    for (const std::string& anchor : {part.roles.lowAnchor, part.roles.midAnchor}) {
        if (anchor == kLowAnchor || anchor == kMidAnchor) {
            hidden.push_back(phrase("a {} kHz low-pass anchor", anchor == kLowAnchor ? 3.5 : 7.0));
        } else if (!anchor.empty()) {
            hidden.push_back(phrase("an anchor ('{}')", anchor));
        }
    }
    hidden.insert(hidden.begin(), counted("{} system", part.conditions.size() - hidden.size()));
    return (part.method->material.anchors
                ? phrase("The test was based on MUSHRA (ITU-R BS.1534-3).")
                : phrase("The test was a multi-stimulus comparison without anchors.")) +
           ' ' +
           phrase("Listeners graded {} on a scale from {} to {}.", listed(hidden),
                  part.scale.bottom, part.scale.top);
}

MethodDescription mushraFamily(std::string_view key, Text title, Text purpose, bool hasAnchors) {
    std::vector<ScaleRules::Preset> presets{{"standard", "BS.1534", qualityLabels()}};
    if (!hasAnchors) {
        presets.push_back({"timbre", marked("Timbre"), qualityLabels(),
                           marked("Judge only the timbre: how close is it to the reference's? "
                                  "Leave aside what you like, and the sense of space.")});
    }
    return {.key = key,
            .title = title,
            .purpose = purpose,
            .family = "mushra",
            .scale = {.standard = {0, 100, 0},
                      .presets = presets,
                      .freedom = ScaleRules::Freedom::Range},
            .material = {.reference = ReferenceUse::Hidden,
                         .anchors = hasAnchors,
                         .rivals = false,
                         .startsWithBaseline = false},
            .options = {.attributes = true,
                        .checks = true,
                        .openReference = false,
                        .ties = std::nullopt,
                        .standardAttributes = {}},
            .trials = allVersionsAtOnce(),
            .task = mushraTask,
            .scoring = plainGrades(spotsReferenceAndAnchors),
            .analysis = {.arrange = nullptr,
                         .screen = screenByBs1534,
                         .scoresAreGrades = true,
                         .test = compareConditions},
            .reporting = {.meanDecimals = std::nullopt,
                          .display = displayOfGrades,
                          .describeTask = describeMushra,
                          .describeStatistics = describeMeansAndContrasts},
            .checklist = {.standard = {{.excerptSeconds = {0, 12}, .listeners = 20}},
                          .fewestTrials = 0,
                          .check = checkByBs1534}};
}

} // namespace

Method methods::mushra() {
    static const MethodDescription method =
        mushraFamily("mushra", "MUSHRA",
                     marked("Grade several versions side by side against a reference, with "
                            "anchors. For clear impairments."),
                     true);
    return method;
}

Method methods::mushr() {
    static const MethodDescription method = mushraFamily(
        "mushr", "MUSHR",
        marked("As MUSHRA, but without anchors. For versions that are all close to the reference."),
        false);
    return method;
}

} // namespace auricle
