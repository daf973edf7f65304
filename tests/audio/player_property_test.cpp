#include "tests/audio/player_rig.h"
#include "tests/support/signals.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <numbers>

namespace auricle::test {
namespace {

/// Pairs of an action's number and the frames to render after it.
using Script = std::vector<std::pair<std::size_t, FrameIndex>>;

constexpr int kScriptRateHz = 8000;
constexpr FrameIndex kScriptFade = 40;
constexpr FrameIndex kScriptLength = 600;

Script anyScript() {
    using rc::gen::inRange;
    using rc::gen::resize;
    const auto wait = rc::gen::oneOf(inRange<FrameIndex>(0, 50), inRange<FrameIndex>(0, 700));
    return *rc::gen::container<Script>(
        resize(rc::kNominalSize, rc::gen::pair(inRange<std::size_t>(0, 1'000'000), wait)));
}

/// The left channel is 1, so it shows the gain. The right spells out the signal and the position.
Material selfDescribingMaterial() {
    std::vector<Sound> sounds(3, constant(kScriptRateHz, 2, kScriptLength, 1));
    for (std::size_t signal = 0; signal < sounds.size(); ++signal) {
        for (FrameIndex frame = 0; frame < kScriptLength; ++frame) {
            sounds[signal].at(frame, 1) = static_cast<float>(1000 * signal + frame);
        }
    }
    return materialOf(sounds);
}

Sound perform(const Script& script, FrameIndex blockFrames) {
    const Material material = selfDescribingMaterial();
    Player player(kScriptRateHz, 2);
    player.load(material);
    std::vector<float> samples(2);
    for (const auto& [action, frames] : script) {
        doSomething(player, action, material);
        for (FrameIndex left = frames; left > 0; left -= blockFrames) {
            const Sound block = rendered(player, std::min(left, blockFrames));
            samples.insert(samples.end(), block.samples().begin(), block.samples().end());
        }
    }
    return {kScriptRateHz, 2, samples};
}

} // namespace

RC_GTEST_PROP(PlayerProperty, OutputDoesNotDependOnTheBlockSize, ()) {
    const Script script = anyScript();
    RC_ASSERT(perform(script, *rc::gen::inRange<FrameIndex>(1, 300)) == perform(script, 1000));
}

RC_GTEST_PROP(PlayerProperty, TheGainNeverMovesFasterThanAFade, ()) {
    const std::vector<double> gains = perform(anyScript(), 64).channel(0);
    for (std::size_t frame = 1; frame < gains.size(); ++frame) {
        RC_ASSERT(gains[frame] >= 0 && gains[frame] <= 1);
        RC_ASSERT(std::abs(gains[frame] - gains[frame - 1]) <= std::numbers::pi / 2 / kScriptFade);
    }
}

RC_GTEST_PROP(PlayerProperty, SignalAndPositionJumpOnlyInSilence, ()) {
    const Sound output = perform(anyScript(), 64);
    for (FrameIndex frame = 1; frame < output.frames(); ++frame) {
        if (output.at(frame - 1, 0) > 0 && output.at(frame, 0) > 0) {
            RC_ASSERT(std::lround(output.at(frame, 1) / output.at(frame, 0)) ==
                      std::lround(output.at(frame - 1, 1) / output.at(frame - 1, 0)) + 1);
        }
    }
}

RC_GTEST_PROP(PlayerProperty, TheLastChoiceIsAtFullLevelWithinTwoFades, ()) {
    // Load, then choose signal 2: action numbers as doSomething reads them.
    Script script = anyScript();
    script.insert(script.end(), {{7, 0}, {2 * 16 + 8, 2 * kScriptFade}});
    const Sound output = perform(script, 64);
    RC_ASSERT(output.at(output.frames() - 1, 0) == 1.0F);
    RC_ASSERT(static_cast<int>(output.at(output.frames() - 1, 1)) / 1000 == 2);
}

} // namespace auricle::test
