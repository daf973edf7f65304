#include "core/metrics/peaq/scores.h"

#include "core/facts.h"

#include <algorithm>
#include <cmath>
#include <deque>

namespace auricle::peaq {
namespace {

Sound inBothEars(const Sound& mono) {
    Sound both(mono.rateHz(), 2, mono.frames());
    both.setChannel(0, mono.channel(0));
    both.setChannel(1, mono.channel(0));
    return both;
}

std::vector<StimulusScores> scoreByPeaq(const ScoringTask& task, const Job& job) {
    if (!task.reference) {
        return {};
    }
    // Listeners heard mono in both ears, so it can be compared with stereo.
    const bool hasStereo = task.reference->channels() == 2 ||
                           std::ranges::count(task.versions, 2, &Sound::channels) > 0;
    std::deque<Sound> doubled;
    const auto asHeard = [&](const Fact& name, const Sound& sound) {
        return namedSound(name, hasStereo && sound.channels() == 1
                                    ? doubled.emplace_back(inBothEars(sound))
                                    : sound);
    };
    const NamedSound reference = asHeard(facts().theReference(), *task.reference);
    std::vector<NamedSound> tests;
    for (const Sound& version : task.versions) {
        tests.push_back(asHeard(facts().theStimulus(), version));
    }

    std::vector<StimulusScores> all(tests.size());
    for (const Version version : {Version::Basic, Version::Advanced}) {
        auto scores = all.begin();
        for (const Grade& result : grade(reference, tests, {version, task.levels.peaqSplDb}, job)) {
            for (const GradeMetric& each : gradeMetrics()) {
                if (each.version == version) {
                    scores->values.emplace(each.metric.key, each.valueIn(result));
                }
            }
            std::ranges::copy(result.error ? std::vector{*result.error} : result.doubts,
                              std::back_inserter(scores->notes));
            ++scores;
        }
    }
    return all;
}

} // namespace

std::optional<double> GradeMetric::valueIn(const Grade& grade) const {
    const std::optional<double> value = grade.*member;
    return value && std::isfinite(*value) ? value : std::nullopt;
}

const std::vector<GradeMetric>& gradeMetrics() {
    static const std::vector<GradeMetric> all{
        {{"peaq_basic_odg", marked("PEAQ Basic (ODG)"), true, kFloorOdg},
         Version::Basic,
         &Grade::odg},
        {{"peaq_advanced_odg", marked("PEAQ Advanced (ODG)"), true, kFloorOdg},
         Version::Advanced,
         &Grade::odg},
        {{"mushra_2f", marked("2f-model (MUSHRA)"), true}, Version::Basic, &Grade::twoFactorScore},
        {{"nmr_db", marked("NMR (dB)")}, Version::Basic, &Grade::noiseToMaskDb},
        {{"si_sdr_db", marked("SI-SDR (dB)")}, Version::Basic, &Grade::siSdrDb}};
    return all;
}

Scorer scorer() {
    std::vector<Metric> metrics;
    std::ranges::transform(gradeMetrics(), std::back_inserter(metrics), &GradeMetric::metric);
    return {.metrics = metrics,
            .basis =
                marked("PEAQ is based on ITU-R BS.1387. The noise-to-mask ratio (NMR) and Kastner "
                       "and Herre's 2f-model come from its Basic version, the latter always at 92 "
                       "dB SPL. SI-SDR is over all channels, with the mean left in."),
            .score = scoreByPeaq};
}

} // namespace auricle::peaq
