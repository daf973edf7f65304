#pragma once

#include "core/experiment/study.h"
#include "core/report/method_text.h"
#include "core/report/phrases.h"
#include "core/stats/analysis.h"

namespace auricle {

/// What several methods are composed of.

TrialForming oneAtATime();
TrialForming allVersionsAtOnce();
TrialForming eachWithTheReference();
/// All pairs, or each version with the part's baseline.
TrialForming inPairs();

/// Of a trial's two grades, that of the reference and the other. Null if that is not what it has.
std::pair<const Rating*, const Rating*> referenceAndOther(const GradedTrial& trial);

[[noreturn]] void rejectRating(const Rating& rating, const TablePlaces& table,
                               std::string_view problemAndRemedy);
void checkOnScale(double grade, const Scale& scale, const Rating& rating, const TablePlaces& table,
                  std::string_view remedy = {});
/// Admits any score within the part's scale.
void admitGrades(PartRatings& part, const TablePlaces& table, std::vector<std::string>& warnings);

/// Each signal's grade is its score.
Scoring plainGrades(bool (*isRight)(const StudyPart&, const Trial&) = nullptr);

/// For a method with no rule of its own, so that only the part's checks can exclude anyone.
void screenByChecksAlone(Screening& screening, const PartRatings& part, const Panel& panel,
                         const ScreeningRules& rules);

/// From Excellent to Bad.
std::vector<Text> qualityLabels();

/// The mixed model, the ANOVA, Friedman's test, the contrasts and any tests of equivalence.
void compareConditions(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                       const Job& job);

/// The same, with the distribution of the votes if the scale has categories.
void countVotesAndCompare(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                          const Job& job);

ScoreDisplay displayOfGrades(const PartAnalysis& part, const AnalysisOptions& options);

} // namespace auricle
