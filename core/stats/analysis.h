#pragma once

#include "core/job.h"
#include "core/stats/anova.h"
#include "core/stats/mixed/mixed_model.h"
#include "core/stats/multiple_comparisons.h"
#include "core/stats/rank_tests.h"
#include "core/stats/resampling.h"
#include "core/stats/screening.h"

namespace auricle {

enum class ContrastTest { PairedT, Wilcoxon, Permutation, PairedPermutation };

/// Whose figures lead. By itself the model does in MOS tests and incomplete panels.
enum class Headline { Auto, Plain, Mixed };

constexpr std::array<std::pair<std::string_view, Headline>, 3> kHeadlines{
    {{"auto", Headline::Auto}, {"plain", Headline::Plain}, {"mixed", Headline::Mixed}}};

struct AnalysisOptions {
    ScreeningRules screening{};
    double confidence = 0.95;
    /// A condition's figures come from one mean per listener instead of all ratings pooled.
    bool perListener = false;
    /// The test that decides which conditions differ. All of them are computed.
    ContrastTest contrastTest = ContrastTest::PairedT;
    Correction correction = Correction::Hochberg;
    double alpha = 0.05;
    Resampling resampling{};
    /// Items that are named as training count too.
    bool keepsTraining = false;
    Headline headline = Headline::Auto;
    /// The largest difference that counts as none; zero for no test of equivalence.
    double margin = 0;
};

/// A set of scores and all that describes it. What needs more scores than there are is empty.
struct Description {
    /// Rising.
    std::vector<double> scores{};
    /// In ABX the mean is the proportion of right answers, and the interval Clopper and Pearson's.
    Summary summary{};
    std::optional<Quartiles> quartiles{};
    std::optional<BootstrapIntervals> bootstrap{};
    std::optional<double> multimodality{};
    /// ABX: the exact one-sided probability of as many right answers by guessing.
    std::optional<double> guessingP{};
    /// Paired comparison: two-sided, on the listeners' means, and corrected for the number of
    /// pairs.
    std::optional<double> noPreferenceP{};
};

struct ConditionResult {
    std::string condition{};
    Description description{};
    /// Conditions that share a letter were not shown to differ.
    std::string letters{};
    /// Means over the items.
    MetricValues objective{};
};

struct Outlier {
    std::string listener{};
    double score = 0;
};

/// One condition of one item.
struct CellResult {
    std::string item{};
    std::string condition{};
    Description description{};
    /// Flagged only; they count like any other grade.
    std::vector<Outlier> outliers{};
};

/// Condition `a` minus condition `b`, on one mean per listener over the items that have both. All
/// tests are two-sided.
struct Contrast {
    /// Places in PartAnalysis::conditions.
    std::size_t a = 0;
    std::size_t b = 0;
    Summary difference{};
    std::size_t votes = 0;
    /// Nothing if all listeners have the same difference.
    std::optional<double> pairedTP{};
    WilcoxonTest wilcoxon{};
    double signP = 1;
    /// Alone among these, on those votes pooled.
    double permutationP = 1;
    double pairedPermutationP = 1;
    /// Of the chosen test, before and after the correction for the number of contrasts.
    double p = 1;
    double adjustedP = 1;
    bool significant = false;

    /// Cohen's d for paired data.
    std::optional<double> effectSize() const;
};

struct EquivalenceTest {
    Estimate difference{};
    /// At twice the level, as it lies within the margin exactly when the test is passed.
    Interval interval{};
    double p = 1;
    bool isPassed = false;
    std::size_t votes = 0;
};

/// Whether condition `a` lies within the margin of `b`, or without that of zero.
struct Equivalence {
    std::size_t a = 0;
    std::optional<std::size_t> b{};
    /// From the listeners' means, and from the mixed model.
    std::optional<EquivalenceTest> onTheseItems{};
    std::optional<EquivalenceTest> onNewItems{};
};

/// Of one condition in ABX. A d′ is missing where its share is 1.
struct Detectability {
    std::size_t condition = 0;
    /// One-sided, of the share of right answers.
    double upperLimit = 1;
    std::optional<double> dPrime{};
    /// At the ends of the share's interval, and at its upper limit.
    std::optional<double> dPrimeLow{};
    std::optional<double> dPrimeHigh{};
    std::optional<double> dPrimeLimit{};
    /// Nothing without a margin.
    std::optional<bool> isWithinMargin{};
};

/// How well an objective score follows the panel's means, the hidden reference aside.
struct Prediction {
    struct Stimulus {
        /// In PartAnalysis::cells.
        std::size_t cell = 0;
        double score = 0;
        /// The panel's mean minus the least-squares line.
        double residual = 0;
        /// The panel's grades of it or, for a score of whole conditions, of its condition.
        Summary grades{};
    };

    Metric metric;
    /// The largest disagreement first.
    std::vector<Stimulus> stimuli{};
    std::optional<double> pearson{};
    std::optional<double> spearman{};
    /// By Fisher's z, which takes the stimuli as independent. They need four of them.
    std::optional<Interval> pearsonInterval{};
    std::optional<Interval> spearmanInterval{};
    double slope = 0;
    double intercept = 0;
};

/// Where the comparisons of pairs put a condition on one scale.
struct ScaleValue {
    std::string condition{};
    Summary summary{};
    /// Of a fitted value. Otherwise it is a mean over the listeners.
    std::optional<double> standardError{};
};

/// The scale value of `a` minus that of `b`, with Wald's two-sided p.
struct ScaleDifference {
    std::string a{};
    std::string b{};
    double difference = 0;
    double standardError = 0;
    double p = 1;
};

/// How one condition was voted on.
struct Votes {
    /// One for each of the part's categories.
    std::vector<std::size_t> counts{};
    /// Intervals of the mean: from votes clustered by listener and by item, and from
    /// the variances within those.
    std::optional<Interval> clustered{};
    std::optional<Interval> crowdMos{};
};

struct PartAnalysis {
    PartRatings source{};
    double confidence = 0.95;
    Screening screening{};
    std::vector<std::string> items{};
    std::vector<ConditionResult> conditions{};
    /// By item, then condition; only those with a rating.
    std::vector<CellResult> cells{};
    std::vector<AnovaEffect> anova{};
    std::optional<double> residualSkewness{};
    std::optional<FriedmanTest> friedman{};
    /// How many votes those two used.
    std::size_t anovaVotes = 0;
    std::size_t friedmanVotes = 0;
    std::vector<Contrast> contrasts{};
    std::optional<MixedModel> mixed{};
    bool leadsWithModel = false;
    std::vector<Equivalence> equivalence{};
    std::vector<Detectability> detectability{};
    /// One for each metric; empty if the stimuli have not been scored.
    std::vector<Prediction> predictions{};
    /// What could not be given, and what to keep in mind.
    std::vector<std::string> notes{};
    /// Where pairs are analysed as conditions, the two members of each by its name.
    std::map<std::string, std::pair<std::string, std::string>> pairs{};
    /// The highest first.
    std::vector<ScaleValue> scaleValues{};
    std::vector<ScaleDifference> scaleDifferences{};
    /// Where the scale has categories: those from the bottom up, and the votes on each condition.
    std::vector<double> categories{};
    std::vector<Votes> votes{};
    /// In a comparison of two: how far listeners favour the second signal.
    std::optional<Summary> orderEffect{};

    /// Places in `conditions` of those with a mean, the highest first.
    std::vector<std::size_t> conditionsByMean() const;
    const MixedModel* leadingModel() const { return mixed && leadsWithModel ? &*mixed : nullptr; }
    /// As readers see it.
    std::string nameOf(const std::string& condition) const;
    std::string nameOf(std::size_t place) const { return nameOf(conditions[place].condition); }
    /// A sentence, for a part without cells.
    std::string whyNoResults() const;
};

struct Analysis {
    std::string title{};
    bool simulated = false;
    AnalysisOptions options{};
    std::vector<PartAnalysis> parts{};
    /// From reading the ratings.
    std::vector<std::string> warnings{};

    std::vector<Amendment> amendments{};
    std::size_t trialsSetAside = 0;
    ReportDetails details{};

    /// Whether there are any, even if all are excluded.
    bool hasRatings() const;
    /// The entries of the part with this number, if it has attributes.
    std::vector<const PartAnalysis*> attributesOf(int number) const;
};

/// Screens the listeners and describes and tests the grades of those who are kept. The result does
/// not depend on the order of the ratings or on the number of threads, and never holds a NaN.
Analysis analyzeRatings(StudyRatings ratings, const AnalysisOptions& options, const Job& job);

} // namespace auricle
