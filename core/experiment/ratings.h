#pragma once

#include "core/experiment/answer.h"
#include "core/experiment/booth_check.h"
#include "core/experiment/design.h"
#include "core/experiment/panel_member.h"
#include "core/experiment/report_details.h"
#include "core/experiment/table_places.h"
#include "core/metrics/objective_scores.h"

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace auricle {

struct CurveSet;

/// The two grades of a BS.1116 trial.
struct GradePair {
    double reference = 0;
    double test = 0;

    /// The subjective difference grade (SDG), free of binary rounding error.
    double difference() const;
};

/// The circumstances of a rating given in Auricle.
struct RatingContext {
    /// Among the part's counted trials, from 1.
    int trial = 0;
    /// From the left, from 1.
    int position = 0;
    std::string startedAt{};
    std::string completedAt{};
    Seconds duration{};
    Seconds listened{};
    PlaybackRecord playback{};
    /// Nothing unless the trial had an open reference and was run in this study.
    std::optional<Seconds> referenceListened{};
};

/// One counted judgement of one stimulus.
struct Rating {
    std::string listener{};
    std::string item{};
    std::string condition{};
    /// The grade; in BS.1116 the difference grade; in ABX 1 for right and 0 for wrong.
    double score = 0;
    std::optional<GradePair> grades{};
    /// Counts this listener's ratings of this stimulus, from 1.
    int repeat = 1;
    std::string comment{};
    /// Null for a rating from another program.
    std::shared_ptr<const RatingContext> context{};
    /// In the table that it was read from, if any.
    int line = 0;
    /// In a paired comparison the score is the condition's advantage over this one.
    std::string versus{};

    /// Turns a comparison so that the same pair always reads the same way: against the baseline,
    /// or else the reference, or else the earlier name.
    void orient(std::string_view baseline, const Scale& scale);
};

/// A submitted trial before it is scored.
struct GradedTrial {
    /// From left to right, each as a rating of its own.
    std::vector<Rating> grades;
    /// The condition that X was, if there was one.
    std::string unknown;
};

/// The names of the conditions with a special task; empty where there is none.
struct ConditionRoles {
    std::string reference{};
    std::string lowAnchor{};
    std::string midAnchor{};

    bool operator==(const ConditionRoles&) const = default;
};

/// The experimenter's decision on a listener, which stands in place of the screening's.
struct Overruling {
    std::string listener{};
    bool excluded = false;
    std::string reason{};
};

/// How often a rule was broken, out of the trials that it applied to.
struct Misses {
    std::size_t missed = 0;
    std::size_t trials = 0;

    double percent() const {
        return 100.0 * static_cast<double>(missed) / static_cast<double>(trials);
    }
    bool exceeds(double limitPercent) const;
};

/// Who did not get as far as the analysis.
struct Attrition {
    std::size_t withdrawn = 0;
    /// Of the first part that qualifies listeners.
    std::optional<double> passPercent{};
    std::size_t admitted = 0;
    std::size_t notAdmitted = 0;
    std::size_t pilots = 0;
};

/// The ratings of one part, or of one of its attributes.
struct PartRatings {
    /// In its study, from 1; 0 for a table that does not say.
    int number = 0;
    std::string title{};
    Method method = usualMethod();
    /// Of the grades.
    Scale scale = method->scale.standard;
    ConditionRoles roles{};
    /// Whether rated yet or not; the reference first and the anchors last.
    std::vector<std::string> conditions{};
    std::vector<Rating> ratings{};
    std::vector<Overruling> overrulings{};
    ObjectiveScores objective{};
    /// As in PartSettings.
    ScaleChoice ownScale{};
    std::string baseline{};
    Attrition attrition{};
    std::string attribute{};
    /// The gold and trap trials of the whole part, by listener.
    std::map<std::string, Misses> checks{};
    /// A table held plain grades, and did not say by which method they were given.
    bool isMethodGuessed = false;
    std::vector<BoothCheck> boothChecks{};
    std::set<std::string> remoteListeners{};
    /// In an earphone test, the responses that were imitated.
    std::shared_ptr<const CurveSet> curves{};
    /// The part's instructions and the consent.
    std::vector<ShownText> shownTexts{};
    /// Empty where conditions go by the names that commands take.
    ConditionDisplay shown{};

    /// Only where the method has a hidden reference: elsewhere any name may be a system's.
    bool isAnchor(std::string_view condition) const {
        return method->material.reference == ReferenceUse::Hidden &&
               (condition == roles.lowAnchor || condition == roles.midAnchor);
    }

    LabelledScale grading() const { return method->scale.labelled(scale, ownScale); }
    bool hasStandardScale() const { return scale.hasEndsOf(method->scale.standard); }
};

struct StudyRatings {
    std::string title{};
    bool simulated = false;
    std::vector<PartRatings> parts{};
    /// What the reader had to assume or leave out.
    std::vector<std::string> warnings{};

    /// Of the ratings' lines, if they were read from a table.
    TablePlaces places{};
    std::vector<Amendment> amendments{};
    /// Answers that are kept, but whose audio was replaced or that were given again.
    std::size_t trialsSetAside = 0;
    ReportDetails details{};

    std::size_t count() const;
};

/// Gives each part the display names and the order of the details, and the reference and the
/// standard anchors names in words. Warns of those that fit no condition.
void nameForReaders(StudyRatings& ratings);

/// One for each trial that has a record of its playback.
std::vector<const PlaybackRecord*> playbackOfTrials(const PartRatings& part);

/// Takes the names that people usually give these conditions.
ConditionRoles guessRoles(const std::vector<std::string>& conditions);

/// Moves the reference to the front and the anchors to the back.
std::vector<std::string> orderedByRole(std::vector<std::string> conditions,
                                       const ConditionRoles& roles);

} // namespace auricle
