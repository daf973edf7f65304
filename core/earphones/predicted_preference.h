#pragma once

#include "core/earphones/curves.h"

namespace auricle {

enum class PreferenceModel { InEar, OverEar };

constexpr std::array<std::pair<std::string_view, PreferenceModel>, 2> kPreferenceModels{
    {{"in-ear", PreferenceModel::InEar}, {"over-ear", PreferenceModel::OverEar}}};

/// Earphones that were measured on one rig.
struct CurveSet {
    std::vector<EarphoneCurve> earphones{};
    std::optional<EarphoneCurve> target{};
    PreferenceModel model = PreferenceModel::InEar;
    /// The levels are dB SPL at the eardrum for a full-scale sine.
    bool isCalibrated = false;
};

/// By the models of Olive, Welti and Khonsaripour, as AutoEq computes them.
struct PredictedPreference {
    /// Of the error against the target.
    double sdDb = 0;
    double slopeDbPerLnHz = 0;
    /// Meant to lie from 0 to 100, and not limited to that.
    double score = 0;
};

Interval bandOf(PreferenceModel model);

/// Nothing without a target, or if a curve does not cover the model's band.
std::optional<PredictedPreference> predictPreference(const EarphoneCurve& earphone,
                                                     const CurveSet& set);

/// By the words in a target's name.
PreferenceModel likelyModel(std::string_view targetName);

} // namespace auricle
