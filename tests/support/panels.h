#pragma once

#include "core/experiment/ratings.h"
#include "core/experiment/study.h"
#include "core/methods/abx/abx.h"
#include "core/methods/bs1116/bs1116.h"
#include "core/methods/mushra/mushra.h"
#include "core/methods/paired/paired.h"

#include <functional>

namespace auricle::test {

/// Takes the listener, the item and the condition, each from 0. Nothing leaves a gap.
using ScoreSource = std::function<std::optional<double>(int, int, int)>;

/// Listeners "L1", "L2", ... on items "i1", "i2", ...; roles follow from the conditions' names.
StudyRatings makePanel(Method method, int listeners, int items,
                       const std::vector<std::string>& conditions, const ScoreSource& score);

/// MUSHRA grades scattered around a quality of each condition's own, the first being the best.
StudyRatings noisyPanel(int listeners, int items, const std::vector<std::string>& conditions);

/// The standard deviations of listener, item, listener × condition, item × condition,
/// listener × item and the residual.
using PanelSpreads = std::array<double, 6>;

/// Normal grades around one mean for each condition "c0", "c1", ..., with a share of them missing.
StudyRatings simulatedPanel(int listeners, int items, const std::vector<double>& means,
                            const PanelSpreads& spreads, double missingShare, Seed seed);

/// Stimulus `s` of item `i` has the id 100 i + s and lasts 10 s. 0 is the reference, and the others
/// are "c<s>".
Study numberedStudy(const PartSettings& settings, int items, int stimuli);

/// The reference, `count - 3` systems and both anchors.
std::vector<std::string> mushraConditions(int count);

} // namespace auricle::test
