#include "core/stimuli/reconcile.h"

#include "core/dsp/alignment.h"
#include "core/dsp/resample.h"
#include "core/error.h"
#include "core/facts.h"
#include "core/text.h"

#include <algorithm>

namespace auricle {
namespace {

Fact describeFrames(FrameIndex frames, int rateHz) {
    return facts().stretch(facts().samples(std::abs(frames)),
                           1000 * toSeconds(std::abs(frames), rateHz).count());
}

FrameIndex measureDelay(Stimulus& version, const Sound& reference) {
    const std::optional<Alignment> found = findAlignment(reference, version.sound);
    if (!found) {
        version.steps.push_back(warningStep(facts().unrelated(kMaxDelay.count())));
        return 0;
    }
    if (found->inverted) {
        version.steps.push_back(warningStep(facts().inverted()));
    }
    if (found->delay != 0) {
        const auto& removed = found->delay > 0 ? facts().delayRemoved : facts().leadRemoved;
        version.steps.push_back({StepKind::Align, static_cast<double>(found->delay),
                                 removed(describeFrames(found->delay, reference.rateHz()))});
    }
    return found->delay;
}

void checkChannels(Stimulus& version, const Sound& reference, FrameIndex delay) {
    if (version.sound.channels() != reference.channels()) {
        version.steps.push_back(warningStep(facts().otherChannels(
            facts().channels(version.sound.channels()), reference.channels())));
    } else if (const std::optional<int> channel =
                   findMisplacedChannel(reference, version.sound, delay)) {
        version.steps.push_back(warningStep(facts().misplacedChannel(*channel + 1)));
    }
}

/// The frames of the reference for which `version` has a counterpart.
IndexRange coverage(Stimulus& version, FrameIndex delay, const Stimulus& reference) {
    const Sound& whole = reference.sound;
    const IndexRange covered{std::max<FrameIndex>(-delay, 0),
                             std::min(version.sound.frames() - delay, whole.frames())};
    const Fact shortfall =
        facts().covers(toSeconds(std::max<FrameIndex>(covered.length(), 0), whole.rateHz()).count(),
                       whole.duration().count());
    if (2 * covered.length() < whole.frames()) {
        fail("{}: it {} ({}). Export it again in full, or shorten the reference.", version.source,
             shortfall.text(), reference.source);
    }
    if (20 * covered.length() < 19 * whole.frames()) {
        version.steps.push_back(warningStep(facts().cutsItem(shortfall)));
    }
    return covered;
}

void cutTo(Stimulus& version, IndexRange kept, FrameIndex delay) {
    const int rateHz = version.sound.rateHz();
    const IndexRange own{kept.begin + delay, kept.end + delay};
    const auto record = [&](FrameIndex frames, const Fact& place) {
        if (frames > 0) {
            version.steps.push_back({StepKind::Cut, static_cast<double>(frames),
                                     facts().cut(describeFrames(frames, rateHz), place)});
        }
    };
    record(own.begin - std::max<FrameIndex>(delay, 0), facts().theStart());
    record(version.sound.frames() - own.end, facts().theEnd());
    if (own.length() != version.sound.frames()) {
        version.sound = version.sound.slice(own);
    }
}

} // namespace

void matchRate(Stimulus& version, int rateHz) {
    if (version.sound.rateHz() != rateHz) {
        version.steps.push_back({StepKind::Resample, static_cast<double>(rateHz),
                                 facts().resampled(version.sound.rateHz(), rateHz)});
        version.sound = resample(version.sound, rateHz);
    }
}

void reconcile(std::span<Stimulus> versions, bool align) {
    const Stimulus& reference = versions.front();
    IndexRange shared{0, reference.sound.frames()};
    std::vector<FrameIndex> delays{0};

    for (Stimulus& version : versions.subspan(1)) {
        matchRate(version, reference.sound.rateHz());
        delays.push_back(align && !version.isAligned ? measureDelay(version, reference.sound) : 0);
        if (!version.isAligned) {
            checkChannels(version, reference.sound, delays.back());
        }
        const IndexRange covered = coverage(version, delays.back(), reference);
        shared = {std::max(shared.begin, covered.begin), std::min(shared.end, covered.end)};
    }
    if (4 * shared.length() < reference.sound.frames()) {
        fail("{}: its versions cover different parts of it. Export each of them in full.",
             reference.source);
    }
    for (std::size_t index = 0; index < versions.size(); ++index) {
        cutTo(versions[index], shared, delays[index]);
    }
}

} // namespace auricle
