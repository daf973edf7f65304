#include "app/commands/model_json.h"

namespace auricle {
namespace {

Json withEstimate(Json json, const char* name, const Estimate& estimate, Interval interval) {
    json.update({{name, estimate.value},
                 {"se", estimate.standardError},
                 {"df", estimate.df},
                 {"ci_low", interval.low},
                 {"ci_high", interval.high}});
    return json;
}

Json mixedJson(const MixedModel& model, const PartAnalysis& part) {
    Json variances;
    for (const auto& [term, variance] : model.variances) {
        variances[std::string(keyOf(kRandomTerms, term))] = variance;
    }
    const auto meanJson = [&](const MarginalMean& mean) {
        Json json = withEstimate(
            {{"condition", part.conditions[mean.condition].condition}, {"n", mean.votes}}, "mean",
            mean.estimate, mean.estimate.interval(part.confidence));
        json["letters"] = mean.letters.empty() ? Json() : Json(mean.letters);
        return json;
    };
    const auto pairJson = [&](const MarginalDifference& pair) {
        Json json = withEstimate(
            {{"a", part.conditions[pair.a].condition}, {"b", part.conditions[pair.b].condition}},
            "diff", pair.estimate, pair.estimate.interval(part.confidence));
        json.update({{"t", pair.estimate.value / pair.estimate.standardError},
                     {"p", pair.estimate.p()},
                     {"p_adjusted", pair.adjustedP}});
        return json;
    };
    return {{"n", model.votes},
            {"listeners", model.listeners},
            {"items", model.items},
            {"variances", variances},
            {"reml_criterion", model.remlCriterion},
            {"f", memberOf(model.test, &FTest::f)},
            {"df1", memberOf(model.test, &FTest::df)},
            {"df2", memberOf(model.test, &FTest::errorDf)},
            {"p", memberOf(model.test, &FTest::p)},
            {"means", arrayOf(model.means, meanJson)},
            {"pairs", arrayOf(model.pairs, pairJson)}};
}

Json equivalenceTestJson(const EquivalenceTest& test) {
    Json json = withEstimate({{"votes", test.votes}}, "diff", test.difference, test.interval);
    json.update({{"p", test.p}, {"equivalent", test.isPassed}});
    return json;
}

} // namespace

Json modelJson(const PartAnalysis& part) {
    const auto equivalenceJson = [&](const Equivalence& row) {
        return Json{{"a", part.conditions[row.a].condition},
                    {"b", row.b ? Json(part.conditions[*row.b].condition) : Json()},
                    {"listener_means", memberOf(row.onTheseItems, equivalenceTestJson)},
                    {"mixed", memberOf(row.onNewItems, equivalenceTestJson)}};
    };
    const auto detectabilityJson = [&](const Detectability& row) {
        return Json{{"condition", part.conditions[row.condition].condition},
                    {"upper_limit", row.upperLimit},
                    {"d_prime", orNull(row.dPrime)},
                    {"d_prime_low", orNull(row.dPrimeLow)},
                    {"d_prime_high", orNull(row.dPrimeHigh)},
                    {"d_prime_upper_limit", orNull(row.dPrimeLimit)},
                    {"equivalent", orNull(row.isWithinMargin)}};
    };
    return {
        {"headline", keyOf(kHeadlines, part.leadingModel() ? Headline::Mixed : Headline::Plain)},
        {"mixed", part.mixed ? mixedJson(*part.mixed, part) : Json()},
        {"equivalence", arrayOf(part.equivalence, equivalenceJson)},
        {"detectability", arrayOf(part.detectability, detectabilityJson)}};
}

} // namespace auricle
