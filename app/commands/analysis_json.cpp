#include "app/commands/analysis_json.h"

#include "app/commands/json_output.h"
#include "app/commands/model_json.h"
#include "core/report/objective_tables.h"
#include "core/text.h"

#include <algorithm>

namespace auricle {
namespace {

Json withSummary(Json json, const Summary& summary) {
    json.update({{"n", summary.n},
                 {"mean", orNull(summary.mean)},
                 {"sd", orNull(summary.sd)},
                 {"ci_low", memberOf(summary.interval, &Interval::low)},
                 {"ci_high", memberOf(summary.interval, &Interval::high)}});
    return json;
}

Json withDescription(Json json, const Description& description) {
    const auto& bootstrap = description.bootstrap;
    json = withSummary(std::move(json), description.summary);
    json.update({{"median", memberOf(description.quartiles, &Quartiles::median)},
                 {"q1", memberOf(description.quartiles, &Quartiles::q1)},
                 {"q3", memberOf(description.quartiles, &Quartiles::q3)},
                 {"bootstrap_mean_low", bootstrap ? Json(bootstrap->mean.low) : Json()},
                 {"bootstrap_mean_high", bootstrap ? Json(bootstrap->mean.high) : Json()},
                 {"bootstrap_median_low", bootstrap ? Json(bootstrap->median.low) : Json()},
                 {"bootstrap_median_high", bootstrap ? Json(bootstrap->median.high) : Json()},
                 {"multimodality_b", orNull(description.multimodality)},
                 {"p_guessing", orNull(description.guessingP)},
                 {"p_no_preference", orNull(description.noPreferenceP)}});
    return json;
}

Json correlationJson(const Prediction& prediction) {
    return {{"metric", prediction.metric.key},
            {"n", prediction.stimuli.size()},
            {"pearson", orNull(prediction.pearson)},
            {"pearson_low", memberOf(prediction.pearsonInterval, &Interval::low)},
            {"pearson_high", memberOf(prediction.pearsonInterval, &Interval::high)},
            {"spearman", orNull(prediction.spearman)},
            {"spearman_low", memberOf(prediction.spearmanInterval, &Interval::low)},
            {"spearman_high", memberOf(prediction.spearmanInterval, &Interval::high)}};
}

Json conditionJson(const ConditionResult& result) {
    Json json = withDescription({{"condition", result.condition}}, result.description);
    json["letters"] = result.letters.empty() ? Json() : Json(result.letters);
    json.update(metricsJson(result.objective));
    return json;
}

Json cellJson(const CellResult& cell, const ObjectiveScores& objective) {
    Json json =
        withDescription({{"item", cell.item}, {"condition", cell.condition}}, cell.description);
    json["outliers"] = arrayOf(cell.outliers, [](const Outlier& outlier) {
        return Json{{"listener", outlier.listener}, {"score", outlier.score}};
    });
    const auto scores = objective.find({cell.item, cell.condition});
    json.update(metricsJson(scores == objective.end() ? MetricValues{} : scores->second.values));
    return json;
}

Json listenerJson(const ListenerScreening& listener) {
    const Summary discrimination = listener.discrimination.value_or(Summary{});
    return {{"listener", listener.listener},
            {"excluded", listener.excluded},
            {"reason", listener.reason.empty() ? Json() : Json(listener.reason)},
            {"overruled", listener.overruled},
            {"items", listener.items},
            {"reference_misses", memberOf(listener.reference, &Misses::missed)},
            {"mid_anchor_misses", memberOf(listener.midAnchor, &Misses::missed)},
            {"checks", memberOf(listener.checks, &Misses::trials)},
            {"check_misses", memberOf(listener.checks, &Misses::missed)},
            {"n", memberOf(listener.discrimination, &Summary::n)},
            {"mean", orNull(discrimination.mean)},
            {"sd", orNull(discrimination.sd)},
            {"t", orNull(discrimination.t())},
            {"p", orNull(listener.p)},
            {"agreement_r", orNull(listener.agreement)},
            {"mean_deviation", orNull(listener.meanDeviation)},
            {"repeat_sd", orNull(listener.repeatSd)},
            {"vote_variance", orNull(listener.voteVariance)},
            {"discrimination", orNull(listener.assessor.discrimination)},
            {"discrimination_p", orNull(listener.assessor.discriminationP)},
            {"reliability", orNull(listener.assessor.reliability)},
            {"agreement", orNull(listener.assessor.agreement)}};
}

Json effectJson(const AnovaEffect& effect, std::size_t votes) {
    const std::optional<FTest> chosen = effect.chosenTest();
    const std::optional<EffectTests>& tests = effect.tests;
    const auto ofMultivariate = [&](double MultivariateTest::* member) {
        return tests ? memberOf(tests->multivariate, member) : Json();
    };
    return {{"effect", effect.name},
            {"f", memberOf(tests, &EffectTests::f)},
            {"p", memberOf(chosen, &FTest::p)},
            {"test", memberOf(tests,
                              [](const EffectTests& t) {
                                  return t.usesMultivariate() ? "multivariate" : "huynh-feldt";
                              })},
            {"test_f", memberOf(chosen, &FTest::f)},
            {"test_df1", memberOf(chosen, &FTest::df)},
            {"test_df2", memberOf(chosen, &FTest::errorDf)},
            {"votes", votes},
            {"df1", effect.df},
            {"df2", effect.errorDf},
            {"ss", effect.sumOfSquares},
            {"ss_error", effect.errorSumOfSquares},
            {"partial_eta2", memberOf(tests, &EffectTests::partialEtaSquared)},
            {"p_uncorrected", memberOf(tests, &EffectTests::uncorrectedP)},
            {"epsilon_gg", memberOf(tests, &EffectTests::epsilonGg)},
            {"p_gg", memberOf(tests, &EffectTests::greenhouseGeisserP)},
            {"epsilon_hf", memberOf(tests, &EffectTests::epsilonHf)},
            {"p_hf", memberOf(tests, &EffectTests::huynhFeldtP)},
            {"multivariate_f", ofMultivariate(&MultivariateTest::f)},
            {"multivariate_df2", ofMultivariate(&MultivariateTest::errorDf)},
            {"multivariate_p", ofMultivariate(&MultivariateTest::p)}};
}

Json friedmanJson(const FriedmanTest& test, std::size_t votes) {
    return {{"n", test.listeners},
            {"k", test.conditions},
            {"chi2", test.chiSquared},
            {"df", test.conditions - 1},
            {"p", test.p},
            {"kendall_w", test.concordance},
            {"votes", votes}};
}

Json contrastJson(const Contrast& contrast, const PartAnalysis& part) {
    return {{"a", part.conditions[contrast.a].condition},
            {"b", part.conditions[contrast.b].condition},
            {"n", contrast.difference.n},
            {"votes", contrast.votes},
            {"mean_diff", orNull(contrast.difference.mean)},
            {"ci_low", memberOf(contrast.difference.interval, &Interval::low)},
            {"ci_high", memberOf(contrast.difference.interval, &Interval::high)},
            {"cohen_d", orNull(contrast.effectSize())},
            {"t", orNull(contrast.difference.t())},
            {"t_p", orNull(contrast.pairedTP)},
            {"wilcoxon_n", contrast.wilcoxon.nonZero},
            {"wilcoxon_v", contrast.wilcoxon.v},
            {"wilcoxon_p", contrast.wilcoxon.p},
            {"wilcoxon_p_exact", orNull(contrast.wilcoxon.exactP)},
            {"sign_p", contrast.signP},
            {"permutation_p", contrast.permutationP},
            {"paired_permutation_p", contrast.pairedPermutationP},
            {"p", contrast.p},
            {"p_adjusted", contrast.adjustedP},
            {"significant", contrast.significant}};
}

Json votesJson(const PartAnalysis& part) {
    Json array = Json::array();
    for (const Votes& votes : part.votes) {
        array.push_back({{"condition", part.conditions[array.size()].condition},
                         {"counts", votes.counts},
                         {"clustered_low", memberOf(votes.clustered, &Interval::low)},
                         {"clustered_high", memberOf(votes.clustered, &Interval::high)},
                         {"crowdmos_low", memberOf(votes.crowdMos, &Interval::low)},
                         {"crowdmos_high", memberOf(votes.crowdMos, &Interval::high)}});
    }
    return array;
}

Json scaleDifferenceJson(const ScaleDifference& pair) {
    return {{"a", pair.a},
            {"b", pair.b},
            {"diff", pair.difference},
            {"se", pair.standardError},
            {"p", pair.p}};
}

Json partJson(const PartAnalysis& part, std::vector<std::string> warnings) {
    const Screening& screening = part.screening;
    Json exempt = Json::array();
    for (const ItemScreening& item : screening.items) {
        if (item.exempt) {
            exempt.push_back(item.item);
        }
    }
    Json easy = Json::array();
    for (const StimulusScreening& stimulus : screening.stimuli) {
        if (stimulus.easy) {
            easy.push_back({{"item", stimulus.item},
                            {"condition", stimulus.condition},
                            {"mean", stimulus.meanDifference}});
        }
    }
    warnings.insert(warnings.end(), part.notes.begin(), part.notes.end());
    std::ranges::move(objectiveScoreNotes(part.source.objective), std::back_inserter(warnings));
    Json json{
        {"title", part.source.title},
        {"part", std::max(part.source.number, 1)},
        {"attribute", part.source.attribute.empty() ? Json() : Json(part.source.attribute)},
        {"method", part.source.method->key},
        {"scale", {part.source.scale.bottom, part.source.scale.top}},
        {"ratings", part.source.ratings.size()},
        {"screening", arrayOf(screening.listeners, listenerJson)},
        {"screening_left_nobody", screening.leftNobody},
        {"dropped_votes", screening.droppedVotes},
        {"exempt_items", exempt},
        {"easy_stimuli", easy},
        {"conditions", arrayOf(part.conditions, conditionJson)},
        {"cells",
         arrayOf(part.cells,
                 [&](const CellResult& cell) { return cellJson(cell, part.source.objective); })},
        {"baseline", part.source.baseline.empty() ? Json() : Json(part.source.baseline)},
        {"scale_values", arrayOf(part.scaleValues,
                                 [](const ScaleValue& value) {
                                     return withSummary({{"condition", value.condition},
                                                         {"se", orNull(value.standardError)}},
                                                        value.summary);
                                 })},
        {"scale_pairs", arrayOf(part.scaleDifferences, scaleDifferenceJson)},
        {"categories", part.categories},
        {"votes", votesJson(part)},
        {"order_effect",
         part.orderEffect ? withSummary(Json::object(), *part.orderEffect) : Json()},
        {"correlations", arrayOf(part.predictions, correlationJson)},
        {"anova",
         arrayOf(part.anova,
                 [&](const AnovaEffect& effect) { return effectJson(effect, part.anovaVotes); })},
        {"residual_skewness", orNull(part.residualSkewness)},
        {"friedman", part.friedman ? friedmanJson(*part.friedman, part.friedmanVotes) : Json()},
        {"contrasts",
         arrayOf(part.contrasts,
                 [&](const Contrast& contrast) { return contrastJson(contrast, part); })},
        {"warnings", warnings}};
    json.update(modelJson(part));
    return json;
}

} // namespace

Json metricsJson(const MetricValues& values) {
    Json json;
    for (const Metric& metric : metrics()) {
        json[metric.key] = nullptr;
    }
    for (const auto& [key, value] : values) {
        json[key] = orNull(value);
    }
    return json;
}

void printAnalysisJson(const Analysis& analysis) {
    const AnalysisOptions& options = analysis.options;
    printJson({{"title", analysis.title},
               {"simulated", analysis.simulated},
               {"confidence", options.confidence},
               {"per_listener", options.perListener},
               {"contrast", keyOf(kContrastTests, options.contrastTest)},
               {"correction", keyOf(kCorrections, options.correction)},
               {"alpha", options.alpha},
               {"margin", options.margin > 0 ? Json(options.margin) : Json()},
               {"resamples", options.resampling.resamples},
               {"seed", options.resampling.seed},
               {"amendments", amendmentsJson(analysis.amendments)},
               {"trials_set_aside", analysis.trialsSetAside},
               {"parts", arrayOf(analysis.parts, [&](const PartAnalysis& part) {
                    return partJson(part, analysis.warnings);
                })}});
}

Json amendmentsJson(const std::vector<Amendment>& amendments) {
    return arrayOf(amendments, [](const Amendment& amendment) {
        return Json{{"at", amendment.at},
                    {"kind", keyOf(kAmendmentKinds, amendment.kind)},
                    {"description", amendment.describe()},
                    {"reason", amendment.reason}};
    });
}

} // namespace auricle
