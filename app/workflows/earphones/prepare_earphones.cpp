#include "app/workflows/earphones/prepare_earphones.h"

#include "app/workflows/earphones/compare_curves.h"
#include "app/workflows/earphones/load_response.h"
#include "audio/sound_file.h"
#include "core/earphones/earphone_stimuli.h"
#include "core/facts.h"
#include "core/language.h"
#include "core/size_limits.h"
#include "core/stimuli/match_versions.h"
#include "core/stimuli/reconcile.h"
#include "core/text.h"
#include "db/formats/plans/earphone_plan_reader.h"
#include "db/formats/text_file.h"
#include "db/study/earphone_store.h"
#include "db/study/material_store.h"

#include <map>
#include <set>

namespace auricle {
namespace {

std::vector<Stimulus> readExcerpts(const EarphonePlan& plan) {
    std::vector<Stimulus> excerpts;
    for (const PlannedExcerpt& planned : plan.excerpts) {
        Stimulus& excerpt = excerpts.emplace_back(readStimulusFile(planned.path));
        excerpt.condition = kReference;
        if (excerpt.sound.channels() > 2 || excerpt.sound.peak() == 0) {
            fail("{}: it is silent or has more than two channels. Give mono or stereo music.",
                 excerpt.source);
        }
        matchRate(excerpt, excerpts.front().sound.rateHz());
    }
    return excerpts;
}

/// One version for each excerpt.
std::vector<Stimulus> imitate(const PlannedEarphone& earphone, const EarphoneImitator& imitator,
                              std::span<const Stimulus> excerpts,
                              std::vector<std::string>& warnings, const Job& job) {
    if (!earphone.recordings.empty() && earphone.recordings.size() != excerpts.size()) {
        fail("{}: it lacks a recording of some excerpt. Record the excerpts through it again.",
             earphone.name);
    }
    std::map<const Stimulus*, Stimulus> byExcerpt;
    std::map<std::filesystem::path, std::vector<const Stimulus*>> excerptsByTake;
    for (std::size_t index = 0; index < earphone.recordings.size(); ++index) {
        excerptsByTake[earphone.recordings[index]].push_back(&excerpts[index]);
    }
    for (const auto& [take, held] : excerptsByTake) {
        job.throwIfCancelled();
        std::vector<Stimulus> cuts =
            imitator.fromRecording(readSoundFile(take), take.generic_string(), held);
        for (std::size_t index = 0; index < held.size(); ++index) {
            byExcerpt.emplace(held[index], std::move(cuts[index]));
        }
    }
    const Response response =
        byExcerpt.empty() ? loadMeanResponse(earphone.response, warnings) : Response{};
    std::vector<Stimulus> versions;
    for (const Stimulus& excerpt : excerpts) {
        job.throwIfCancelled();
        versions.push_back(byExcerpt.empty() ? imitator.fromResponse(response, excerpt)
                                             : std::move(byExcerpt.at(&excerpt)));
        versions.back().condition = earphone.name;
    }
    return versions;
}

/// Gives the control its data if it has none, and says what it can show.
std::string settleControl(PlannedEarphone& control, const ResponseFiles& monitor) {
    if (!control.recordings.empty()) {
        return phrase("The control is the monitor headphone's own recordings.");
    }
    if (!control.response.first.empty()) {
        return phrase("The control comes from a further measurement of the monitor headphone.");
    }
    control.response = monitor;
    control.response.first.resize(1);
    control.response.right.resize(std::min<std::size_t>(monitor.right.size(), 1));
    return phrase(
        "The control comes from a seating that the filter was made from, which flatters it. For an "
        "honest one, measure three seatings in the window, or give a plan's monitor a 'take' or a "
        "'control' from another seating.");
}

/// With a calibrator, the level at which the monitor headphone plays is measured.
void calibrateLevel(EarphonePlan& plan, const RigCorrection& correction) {
    if (correction.inputSplDb.empty()) {
        return;
    }
    std::vector<Response> seatings;
    std::vector<std::string> saidElsewhere;
    for (const std::filesystem::path& file : plan.monitor.all()) {
        const Response response = loadResponse(file, saidElsewhere);
        if (!response.impulse) {
            fail("{}: it is a curve, whose level a calibrator cannot give. Use the impulse "
                 "response that 'measure' or 'deconvolve' wrote, or no calibrator.",
                 file.string());
        }
        seatings.push_back(
            correction.inSpl(response, std::ranges::count(plan.monitor.right, file)));
    }
    Calibration& calibration = plan.loudness.meter.calibration;
    calibration.state(fullScaleSplOf(seatings, calibration.field));
    if (!kFullScaleSplLimitsDb.contains(calibration.fullScaleSplDb.value())) {
        fail("{}: with this calibrator the headphone would play at {:.0f} dB SPL. Record both at "
             "the same input gain.",
             plan.calibration.calibrators.front().string(), calibration.fullScaleSplDb.value());
    }
}

} // namespace

EarphoneStudy prepareEarphoneStudy(const EarphonePlan& given, std::string_view planText,
                                   const std::filesystem::path& path, Overwrite overwrite,
                                   const Job& job) {
    checkPlan({.forms = given.forms}, path.string());
    EarphonePlan plan = withControlAndTakes(given);
    const ComparedCurves curves = compareCurves(curveRequestOf(plan));
    std::vector<std::string> warnings = curves.warnings();
    const RigCorrection correction = loadCorrection(plan.calibration, warnings);
    calibrateLevel(plan, correction);

    std::optional<EarphoneStudy> result;
    const Study outline{.title = plan.title,
                        .seed = plan.seed.value_or(freshSeed()),
                        .restAfter = plan.restAfter,
                        .parts = {{plan.settings}},
                        .fullScaleSplDb = plan.loudness.meter.calibration.statedSplDb(),
                        .forms = plan.forms,
                        .details = plan.details};
    CreatedStudy created = writeStudy(path, overwrite, outline, planText, [&](Database& file) {
        std::vector<Stimulus> excerpts = readExcerpts(plan);
        InverseSpec spec = plan.inverse;
        spec.rateHz = excerpts.front().sound.rateHz();
        std::vector<PlannedEarphone> earphones = plan.earphones;
        if (plan.playsTarget()) {
            earphones.push_back({std::string(kTargetCondition), {{plan.target.file}}});
        }
        earphones.push_back(plan.control);
        result = {{},
                  designInverse(loadResponses(plan.monitor, warnings, correction), spec),
                  {},
                  settleControl(earphones.back(), plan.monitor)};
        const Fact removal = facts().monitorRemoved(
            facts().seatings(std::ssize(plan.monitor.first)), spec.describe());
        // What was measured holds the microphones' gain, and a target does not.
        const Sound inverseForRig = correction.corrected(result->inverse.taps);
        const EarphoneImitator ofMeasured(inverseForRig, removal);
        const EarphoneImitator ofTarget(result->inverse.taps, removal);

        std::vector<std::vector<Stimulus>> versions(earphones.size());
        std::vector<std::vector<std::string>> notes(earphones.size());
        forEachInParallel(earphones.size(), job, phrase("Filtering"), [&](std::size_t index) {
            const bool isTarget = plan.playsTarget() && index == plan.earphones.size();
            versions[index] = imitate(earphones[index], isTarget ? ofTarget : ofMeasured, excerpts,
                                      notes[index], job);
        });
        notes.push_back(result->inverse.warnings);
        std::ranges::for_each(notes, [&](const auto& own) {
            warnings.insert(warnings.end(), own.begin(), own.end());
        });

        for (std::size_t index = 0; index < excerpts.size(); ++index) {
            job.report(phrase("Matching loudness"), index, excerpts.size());
            std::vector<Stimulus> item{std::move(excerpts[index])};
            std::ranges::for_each(versions, [&](std::vector<Stimulus>& own) {
                item.push_back(std::move(own[index]));
            });
            const double distanceDb =
                spectralDistanceDb(item.front().sound, item.back().sound, spec.bandHz);
            result->controlDistancesDb.push_back(distanceDb);
            item.back().steps.push_back(
                {StepKind::Control, distanceDb, facts().control(distanceDb)});
            matchVersions(item,
                          {plan.loudness.meter, plan.excerpts[index].phon
                                                    ? plan.excerpts[index].phon
                                                    : plan.loudness.level},
                          job.quiet());
            storeItem(file, 0, plan.excerpts[index].name, item);
        }
        storeEarphoneSetup(file, given, path.parent_path());
        storeCurves(file, curves.set);
    });
    // A file is read for its curve and again for its sound.
    std::set<std::string> said;
    std::erase_if(warnings, [&](const std::string& each) { return !said.insert(each).second; });
    created.warnings.insert(created.warnings.begin(), warnings.begin(), warnings.end());
    result->created = std::move(created);
    return std::move(*result);
}

EarphoneStudy prepareEarphoneStudy(const NewStudy& request, const Job& job) {
    const TextFile file = readTextFile(request.source, limits::kMaxPlanBytes);
    EarphoneStudy study = prepareEarphoneStudy(parseEarphonePlan(file.text, request.source),
                                               file.text, request.path, request.overwrite, job);
    study.created.warnings.insert(study.created.warnings.begin(), file.warnings.begin(),
                                  file.warnings.end());
    return study;
}

} // namespace auricle
