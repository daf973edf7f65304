#include "core/stats/option_keys.h"

namespace auricle {
namespace {

template <typename... Members>
AnalysisOptionKey optionAlong(std::string_view key, Interval allowed, Members... members) {
    return {key,
            [=](const AnalysisOptions& options) {
                return static_cast<double>((options.*....*members));
            },
            [=](AnalysisOptions& options, double number) {
                auto& value = (options.*....*members);
                value = static_cast<std::remove_reference_t<decltype(value)>>(number);
            },
            allowed};
}

} // namespace

const std::vector<AnalysisOptionKey>& analysisOptionKeys() {
    using Options = AnalysisOptions;
    static const std::vector<AnalysisOptionKey> all{
        optionAlong("confidence", {0.95, 0.99}, &Options::confidence),
        optionAlong("per-listener", {0, 1}, &Options::perListener),
        optionAlong("contrast", {0, 3}, &Options::contrastTest),
        optionAlong("correction", {0, 1}, &Options::correction),
        optionAlong("no-screening", {0, 1}, &Options::screening, &ScreeningRules::enabled),
        optionAlong("reference-min", {0, 100}, &Options::screening,
                    &ScreeningRules::lowestReference),
        optionAlong("anchor-max", {0, 100}, &Options::screening, &ScreeningRules::highestMidAnchor),
        optionAlong("tolerated", {0, 100}, &Options::screening, &ScreeningRules::toleratedPercent),
        optionAlong("exempt", {0, 100}, &Options::screening, &ScreeningRules::exemptPercent),
        optionAlong("screening-alpha", {0.0001, 0.49}, &Options::screening, &ScreeningRules::alpha),
        optionAlong("variance-min", {0, 100}, &Options::screening, &ScreeningRules::leastVariance),
        optionAlong("agreement-min", {0, 1}, &Options::screening, &ScreeningRules::leastAgreement),
        optionAlong("drop-outliers", {0, 1}, &Options::screening, &ScreeningRules::dropsOutliers),
        optionAlong("headline", {0, 2}, &Options::headline),
        optionAlong("equivalent", {0, 999}, &Options::margin),
        optionAlong("keep-training", {0, 1}, &Options::keepsTraining)};
    return all;
}

std::map<std::string, double> savedFormOf(const AnalysisOptions& options) {
    std::map<std::string, double> saved;
    for (const AnalysisOptionKey& option : analysisOptionKeys()) {
        if (option.get(options) != option.get({})) {
            saved[std::string(option.key)] = option.get(options);
        }
    }
    return saved;
}

AnalysisOptions withSaved(AnalysisOptions options, const std::map<std::string, double>& saved) {
    for (const AnalysisOptionKey& option : analysisOptionKeys()) {
        if (const auto found = saved.find(std::string(option.key));
            found != saved.end() && option.allowed.contains(found->second)) {
            option.set(options, found->second);
        }
    }
    return options;
}

} // namespace auricle
