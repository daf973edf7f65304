#pragma once

#include "core/experiment/finding.h"
#include "core/experiment/trial_screen.h"
#include "core/handle.h"
#include "core/numbers.h"

#include <span>

namespace auricle {

enum class StimulusId : std::int64_t;
struct AnalysisOptions;
struct GradedTrial;
struct Job;
struct ListenerScreening;
class Panel;
struct PartAnalysis;
struct PartRatings;
struct TablePlaces;
struct PartSettings;
struct Rating;
struct Screening;
struct ScreeningRules;
struct StudyItem;
struct StudyPart;
struct Trial;

enum class ReferenceUse {
    /// It is graded among the conditions, hidden, and listeners are screened by it.
    Hidden,
    /// It is part of every judgement, and has no score of its own.
    Partner,
    /// If there is one, it is a condition like the others.
    Optional
};

struct MaterialNeeds {
    ReferenceUse reference;
    /// A part has a low and a mid anchor, unless it says otherwise.
    bool anchors;
    /// A score is one condition's advantage over another, which can be one baseline for all.
    bool rivals;
    /// That baseline is the reference, unless a part says otherwise.
    bool startsWithBaseline;
};

/// What a part of this method may have.
struct PartOptions {
    /// Its own attributes, and gold and trap trials.
    bool attributes;
    bool checks;
    /// A reference to hear but not to rate.
    bool openReference;
    /// Whether ties are allowed unless a part says otherwise; nothing if it cannot say.
    std::optional<bool> ties;
    /// The attributes that it has by itself, each the key of a preset of its scale.
    std::vector<std::string_view> standardAttributes;
};

/// How an item's versions are dealt into trials.
struct TrialForming {
    /// How many a trial hides; nothing for all of them.
    std::optional<std::size_t> hiddenCount;
    std::size_t (*count)(std::size_t versions, const PartSettings& settings);
    /// What each of those distinct trials hides.
    std::vector<std::vector<StimulusId>> (*sets)(const StudyItem& item,
                                                 const PartSettings& settings);
    /// The sides alternate over items, repeats and listeners, instead of being drawn.
    bool alternatesSides;
};

struct Scoring {
    /// What counts of a submitted trial; nothing if it cannot be a trial of this method.
    std::vector<Rating> (*score)(GradedTrial trial, const PartRatings& part);
    /// For qualification; null where no answer is right or wrong.
    bool (*isRight)(const StudyPart& part, const Trial& trial);
    /// Completes ratings from a table. Throws Error, naming `table`, at one that cannot be.
    void (*admit)(PartRatings& part, const TablePlaces& table, std::vector<std::string>& warnings);
    /// A score is simply the grade that one signal got, which is what a table is taken to hold
    /// unless it, the user or the study says otherwise.
    bool isPlainGrade;
};

struct AnalysisSteps {
    /// Turns the ratings into those that are analysed; null if they are so already.
    void (*arrange)(PartAnalysis& analysis);
    /// Applies the rules, or notes why there are none.
    void (*screen)(Screening& screening, const PartRatings& part, const Panel& panel,
                   const ScreeningRules& rules);
    /// Grades have a distribution. Otherwise a score is 1 or 0, or a half, and a mean is a share.
    bool scoresAreGrades;
    /// What follows the descriptions of conditions and items; null for nothing.
    void (*test)(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                 const Job& job);
    /// The mixed model's figures come first even if the panel is complete.
    bool leadsWithModel = false;
    bool lowerIsBetter = false;
};

struct ScoreAxis {
    std::string title;
    Interval range;
    /// Where a dashed line marks no difference, or guessing.
    std::optional<double> limit;
};

/// How a part's scores are shown, in the present language.
struct ScoreDisplay {
    /// What the figure of the screening shows of each listener's own scores.
    struct ListenerMeasure {
        ScoreAxis axis;
        std::optional<double> (*valueOf)(const ListenerScreening& listener);
    };

    std::string scoreTitle;
    std::string meanHeading;
    ScoreAxis meansAxis;
    /// The grade that lies at a score of zero, for the scale's labels along that axis.
    double gradeAtZero = 0;
    /// Of a condition's own p, if it has one, and a note below the table of conditions.
    std::string testHeading{};
    std::string note{};
    std::optional<ListenerMeasure> listenerMeasure{};
    /// What its scale values are, if it has any.
    std::string scaleCaption{};
};

struct Reporting {
    /// Nothing for one more than the scale has.
    std::optional<int> meanDecimals;
    ScoreDisplay (*display)(const PartAnalysis& part, const AnalysisOptions& options);
    /// Sentences for a paper on what listeners did, and on how that was analysed.
    std::string (*describeTask)(const PartRatings& part);
    std::string (*describeStatistics)(const PartAnalysis& part, const AnalysisOptions& options);
};

struct Checklist {
    /// Every standard also asks for training. Zero listeners are for one that names no number.
    struct Standard {
        Interval excerptSeconds;
        std::size_t listeners;
    };

    std::optional<Standard> standard;
    /// With fewer trials of a condition, a faultless listener cannot be told from one who guesses.
    std::size_t fewestTrials;
    /// The method's own rules, or null. `material` is null for ratings that came without audio.
    void (*check)(const PartRatings& part, const StudyPart* material,
                  std::span<const std::size_t> signalsByItem, std::vector<Finding>& found);
};

/// All that the rest of Auricle knows of a method. Leaving out a member that has no default does
/// not compile.
struct MethodDescription {
    /// In plans, studies and JSON.
    std::string_view key;
    Text title;
    /// What it is for, in one line.
    Text purpose;
    /// The methods of a family share a scale, and take each other's ratings.
    std::string_view family;
    ScaleRules scale;
    MaterialNeeds material;
    PartOptions options;
    TrialForming trials;
    TrialTask (*task)(const Scale& scale);
    Scoring scoring;
    AnalysisSteps analysis;
    Reporting reporting;
    Checklist checklist;
    /// Another spelling of the key.
    std::optional<std::string_view> alias{};
};

using Method = Handle<MethodDescription>;

/// By their keys, in the order in which they are offered. The first is the usual one.
const std::vector<std::pair<std::string_view, Method>>& allMethods();

inline Method usualMethod() {
    return allMethods().front().second;
}

/// Takes the key or the English title, in any case.
std::optional<Method> parseMethod(std::string_view text);

/// "mushra|mushr|…".
std::string methodChoices();

} // namespace auricle
