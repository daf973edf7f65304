#include "core/methods/abx/abx.h"

#include "core/experiment/trial.h"
#include "core/methods/blocks.h"
#include "core/stats/distributions.h"
#include "core/stats/equivalence.h"

namespace auricle {
namespace {

TrialTask abxTask(const Scale& /*scale*/) {
    return {.open = OpenSignal::Unknown,
            .letters = "XAB",
            .answer = AnswerKind::Match,
            .topGradeReminder = {},
            .instructions = {phrase("In each trial you hear one excerpt as A, B and X. A and B are "
                                    "two versions of it, and X is the same as one of them."),
                             phrase("Decide which one that is. If you cannot tell, guess.")}};
}

/// An imported answer has no X, only one grade for right or wrong.
std::vector<Rating> scoreAsRightOrWrong(GradedTrial trial, const PartRatings& /*part*/) {
    if (trial.unknown.empty()) {
        return std::move(trial.grades);
    }
    const auto [reference, test] = referenceAndOther(trial);
    if (!test) {
        return {};
    }
    Rating rating = *test;
    rating.score = (trial.unknown == kReference ? reference : test)->score;
    return {rating};
}

bool findsX(const StudyPart& /*part*/, const Trial& trial) {
    return (trial.unknown ? trial.gradeOf(*trial.unknown) : trial.answer.hidden.at(0).grade) == 1;
}

void admitAnswers(PartRatings& part, const TablePlaces& table, std::vector<std::string>& warnings) {
    admitGrades(part, table, warnings);
    for (const Rating& rating : part.ratings) {
        if (rating.score != std::round(rating.score)) {
            rejectRating(rating, table,
                         phrase("an ABX answer is 1 for right or 0 for wrong. Correct it."));
        }
    }
}

void describeAbxListeners(Screening& screening, const PartRatings& /*part*/, const Panel& panel,
                          const ScreeningRules& /*rules*/) {
    screening.notes.push_back(phrase("Screening was skipped: ABX has no rule for it."));
    for (std::size_t index = 0; index < screening.listeners.size(); ++index) {
        std::vector<double> answers;
        for (const Judgement& judgement : panel.judgementsOf(index)) {
            answers.insert(answers.end(), judgement.scores.begin(), judgement.scores.end());
        }
        screening.listeners[index].discrimination = Summary{answers.size(), meanOf(answers)};
        screening.listeners[index].p = fairCoinTail(std::ranges::count(answers, 1), answers.size());
    }
}

ScoreDisplay displayOfAnswers(const PartAnalysis& /*part*/, const AnalysisOptions& options) {
    return {.scoreTitle = phrase("Share right"),
            .meanHeading = phrase("Share right"),
            .meansAxis = {phrase("Share of right answers with {} interval",
                                 formatPercent(options.confidence)),
                          {0, 1},
                          0.5},
            .testHeading = phrase("p of guessing"),
            .listenerMeasure = {
                {{phrase("Share of right answers"), {0, 1}, 0.5},
                 [](const ListenerScreening& listener) { return listener.discrimination->mean; }}}};
}

std::string describeAbx(const PartRatings& part) {
    return phrase("The test was an ABX test. Listeners tried to tell the reference from {}.",
                  counted("{} condition", part.conditions.size()));
}

std::string describeShares(const PartAnalysis& /*part*/, const AnalysisOptions& options) {
    return phrase("Answers were pooled over listeners and items, given Clopper-Pearson {} "
                  "intervals, and "
                  "compared with guessing by exact one-sided binomial tests, uncorrected for their "
                  "number.",
                  formatPercent(options.confidence)) +
           ' ' + phrase("d′ is that of an unbiased listener with independent observations.");
}

} // namespace

Method methods::abx() {
    static const MethodDescription method{
        .key = "abx",
        .title = "ABX",
        .purpose = marked("Show whether a version can be told from the reference at all."),
        .family = "abx",
        .scale = {.standard = {0, 1, 0}, .presets = {}, .freedom = ScaleRules::Freedom::None},
        .material = {.reference = ReferenceUse::Partner,
                     .anchors = false,
                     .rivals = false,
                     .startsWithBaseline = false},
        .options = {.attributes = false,
                    .checks = false,
                    .openReference = false,
                    .ties = std::nullopt,
                    .standardAttributes = {}},
        .trials = eachWithTheReference(),
        .task = abxTask,
        .scoring = {.score = scoreAsRightOrWrong,
                    .isRight = findsX,
                    .admit = admitAnswers,
                    .isPlainGrade = false},
        .analysis = {.arrange = nullptr,
                     .screen = describeAbxListeners,
                     .scoresAreGrades = false,
                     .test = addDetectability},
        .reporting = {.meanDecimals = 2,
                      .display = displayOfAnswers,
                      .describeTask = describeAbx,
                      .describeStatistics = describeShares},
        // Guessing gets four right once in 16 times.
        .checklist = {.standard = std::nullopt, .fewestTrials = 5, .check = nullptr}};
    return method;
}

} // namespace auricle
