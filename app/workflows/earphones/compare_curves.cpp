#include "app/workflows/earphones/compare_curves.h"

#include "app/workflows/earphones/load_response.h"
#include "core/text.h"

namespace auricle {
namespace {

void addTarget(ComparedCurves& result, const TargetChoice& choice) {
    EarphoneCurve& target =
        result.set.target.emplace(EarphoneCurve{normalName(choice.file.stem().string())});
    target.add(loadResponse(choice.file, result.sharedWarnings), Ear::Unstated);
    result.set.model = choice.model.value_or(likelyModel(target.name));
    if (!choice.model) {
        result.sharedWarnings.push_back(
            phrase("The preference is predicted by the {} model, as a guess from the target's "
                   "name. State the model if that is wrong.",
                   keyOf(kPreferenceModels, result.set.model)));
    }
}

void checkPrediction(const EarphoneCurve& earphone, const CurveSet& set,
                     const EarphoneCurve& target, std::vector<std::string>& warnings) {
    const Interval bandHz = bandOf(set.model);
    if (const auto predicted = predictPreference(earphone, set); !predicted) {
        const EarphoneCurve& cut = earphone.covers(bandHz) ? target : earphone;
        warnings.push_back(phrase("{} has no predicted preference: the model needs {:.0f} to "
                                  "{:.0f} Hz, and {} covers {:.0f} to {:.0f} Hz.",
                                  earphone.name, bandHz.low, bandHz.high, cut.name, cut.rangeHz.low,
                                  cut.rangeHz.high));
    } else if (!Interval{0, 100}.contains(predicted->score)) {
        warnings.push_back(phrase("The predicted preference of {}, {:.0f}, lies outside the scale "
                                  "from 0 to 100 on which the model was fitted.",
                                  earphone.name, predicted->score));
    }
}

EarphoneCurve loadEarphone(const NamedResponse& named, const RigCorrection& correction,
                           std::vector<std::string>& warnings) {
    EarphoneCurve earphone{named.name};
    const auto add = [&](const std::filesystem::path& file, Ear ear) {
        const Response response = loadResponse(file, warnings);
        if (!response.impulse && !correction.inputSplDb.empty()) {
            fail("{}: it is a curve, whose level a calibrator cannot give. Use the impulse "
                 "response that 'measure' or 'deconvolve' wrote, or no calibrator.",
                 file.string());
        }
        earphone.add(correction.inSpl(response, ear == Ear::Right ? 1 : 0), ear);
    };
    for (const std::filesystem::path& file : named.files.first) {
        add(file, named.files.right.empty() ? earInName(file) : Ear::Left);
    }
    for (const std::filesystem::path& file : named.files.right) {
        add(file, Ear::Right);
    }
    if (std::ranges::count_if(fineGridHz(),
                              [&](double hertz) { return earphone.rangeHz.contains(hertz); }) < 2) {
        fail("{}: its curves share no range between 20 Hz and 20 kHz. Check the unit of the "
             "frequencies.",
             listed(earphone.files));
    }
    return earphone;
}

} // namespace

std::vector<std::string> ComparedCurves::warnings() const {
    std::vector<std::string> all = sharedWarnings;
    for (const std::vector<std::string>& own : ownWarnings) {
        all.insert(all.end(), own.begin(), own.end());
    }
    return all;
}

ComparedCurves compareCurves(const CurveRequest& request) {
    ComparedCurves result;
    const RigCorrection correction = loadCorrection(request.calibration, result.sharedWarnings);
    result.set.isCalibrated = !correction.inputSplDb.empty();
    if (!request.target.file.empty()) {
        addTarget(result, request.target);
    }
    for (const NamedResponse& named : request.earphones) {
        std::vector<std::string>& warnings = result.ownWarnings.emplace_back();
        result.set.earphones.push_back(loadEarphone(named, correction, warnings));
        if (result.set.target) {
            checkPrediction(result.set.earphones.back(), result.set, *result.set.target, warnings);
        }
    }
    return result;
}

CurveRequest curveRequestOf(const EarphonePlan& plan) {
    // The calibrator serves the monitor headphone; the earphones may come as curves.
    CurveRequest request{.target = plan.target, .calibration = {plan.calibration.microphones}};
    for (const PlannedEarphone& earphone : plan.earphones) {
        if (!earphone.response.first.empty()) {
            request.earphones.push_back({earphone.name, earphone.response});
        }
    }
    return request;
}

} // namespace auricle
