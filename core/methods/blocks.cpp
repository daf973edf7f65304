#include "core/methods/blocks.h"

#include "core/stats/contrasts.h"
#include "core/stats/equivalence.h"
#include "core/stats/modelling.h"
#include "core/stats/omnibus.h"
#include "core/stats/votes.h"

namespace auricle {
namespace {

using SignalSets = std::vector<std::vector<StimulusId>>;

SignalSets eachWith(const StudyStimulus& hub, const StudyItem& item) {
    SignalSets pairs;
    for (const StudyStimulus& stimulus : item.stimuli) {
        if (stimulus.id != hub.id) {
            pairs.push_back({hub.id, stimulus.id});
        }
    }
    return pairs;
}

SignalSets pairsOf(const StudyItem& item, const PartSettings& settings) {
    if (const StudyStimulus* const baseline = item.find(settings.baseline)) {
        return eachWith(*baseline, item);
    }
    SignalSets pairs;
    for (auto first = item.stimuli.begin(); first != item.stimuli.end(); ++first) {
        for (auto second = first + 1; second != item.stimuli.end(); ++second) {
            pairs.push_back({first->id, second->id});
        }
    }
    return pairs;
}

} // namespace

TrialForming oneAtATime() {
    return {.hiddenCount = 1,
            .count = [](std::size_t versions, const PartSettings&) { return versions; },
            .sets =
                [](const StudyItem& item, const PartSettings&) {
                    SignalSets singles;
                    for (const StimulusId id : item.ids()) {
                        singles.push_back({id});
                    }
                    return singles;
                },
            .alternatesSides = false};
}

TrialForming allVersionsAtOnce() {
    return {
        .hiddenCount = std::nullopt,
        .count = [](std::size_t, const PartSettings&) { return std::size_t{1}; },
        .sets = [](const StudyItem& item, const PartSettings&) { return SignalSets{item.ids()}; },
        .alternatesSides = false};
}

TrialForming eachWithTheReference() {
    return {.hiddenCount = 2,
            .count = [](std::size_t versions, const PartSettings&) { return versions - 1; },
            .sets = [](const StudyItem& item,
                       const PartSettings&) { return eachWith(item.reference(), item); },
            .alternatesSides = false};
}

TrialForming inPairs() {
    return {.hiddenCount = 2,
            .count =
                [](std::size_t versions, const PartSettings& settings) {
                    return settings.baseline.empty() ? versions * (versions - 1) / 2 : versions - 1;
                },
            .sets = pairsOf,
            .alternatesSides = true};
}

std::pair<const Rating*, const Rating*> referenceAndOther(const GradedTrial& trial) {
    const std::vector<Rating>& grades = trial.grades;
    if (grades.size() != 2 || std::ranges::count(grades, kReference, &Rating::condition) != 1) {
        return {};
    }
    const std::size_t reference = grades[0].condition == kReference ? 0 : 1;
    return {&grades[reference], &grades[1 - reference]};
}

void rejectRating(const Rating& rating, const TablePlaces& table,
                  std::string_view problemAndRemedy) {
    fail("{}: {}", table.at(rating.line), problemAndRemedy);
}

void checkOnScale(double grade, const Scale& scale, const Rating& rating, const TablePlaces& table,
                  std::string_view remedy) {
    if (grade < scale.bottom || grade > scale.top) {
        rejectRating(rating, table,
                     phrase("{} is off the scale of {} to {}. Correct it{}.", grade, scale.bottom,
                            scale.top, remedy));
    }
}

void admitGrades(PartRatings& part, const TablePlaces& table,
                 std::vector<std::string>& /*warnings*/) {
    const std::string remedy = phrase(", or state the scale with --scale LOW:HIGH");
    for (const Rating& rating : part.ratings) {
        checkOnScale(rating.score, part.scale, rating, table, remedy);
    }
}

Scoring plainGrades(bool (*isRight)(const StudyPart&, const Trial&)) {
    return {.score = [](GradedTrial trial, const PartRatings&) { return std::move(trial.grades); },
            .isRight = isRight,
            .admit = admitGrades,
            .isPlainGrade = true};
}

void screenByChecksAlone(Screening& screening, const PartRatings& part, const Panel& /*panel*/,
                         const ScreeningRules& /*rules*/) {
    if (part.checks.empty()) {
        screening.notes.push_back(phrase("Screening was skipped: this method screens by gold and "
                                         "trap trials, and there were none."));
    }
}

std::vector<Text> qualityLabels() {
    return {marked("Excellent"), marked("Good"), marked("Fair"), marked("Poor"), marked("Bad")};
}

void compareConditions(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                       const Job& job) {
    addMixedModel(analysis, kept, options, job);
    addOmnibusTests(analysis, kept);
    addContrasts(analysis, kept, options, job);
    addEquivalence(analysis, kept, options, job);
}

void countVotesAndCompare(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                          const Job& job) {
    addVotes(analysis, kept, options.confidence);
    compareConditions(analysis, kept, options, job);
}

ScoreDisplay displayOfGrades(const PartAnalysis& part, const AnalysisOptions& options) {
    return {.scoreTitle = phrase("Grade"),
            .meanHeading = phrase("Mean"),
            .meansAxis = {phrase("Mean grade with {} interval", formatPercent(options.confidence)),
                          {part.source.scale.bottom, part.source.scale.top},
                          std::nullopt}};
}

} // namespace auricle
