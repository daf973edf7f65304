#include "core/stimuli/reconcile.h"

#include "core/dsp/alignment.h"
#include "core/dsp/resample.h"
#include "core/error.h"
#include "core/text.h"

#include <algorithm>

namespace auricle {
namespace {

std::string describeFrames(Frames frames, int rateHz) {
    return phrase("{} ({:.2f} ms)", counted("{} sample", std::abs(frames)),
                  1000 * toSeconds(std::abs(frames), rateHz).count());
}

Frames measureDelay(Stimulus& version, const Sound& reference) {
    const std::optional<Alignment> found = findAlignment(reference, version.sound);
    if (!found) {
        version.steps.push_back(warningStep(phrase(
            "does not resemble the reference at any delay up to {} s, so its timing is unchanged; "
            "check that it is the right file",
            kMaxDelay.count())));
        return 0;
    }
    if (found->inverted) {
        version.steps.push_back(
            warningStep(phrase("has inverted polarity, which is left as it is")));
    }
    if (found->delay != 0) {
        const std::string amount = describeFrames(found->delay, reference.rateHz());
        version.steps.push_back({"align", static_cast<double>(found->delay),
                                 found->delay > 0 ? phrase("delay of {} removed", amount)
                                                  : phrase("lead of {} removed", amount)});
    }
    return found->delay;
}

void checkChannels(Stimulus& version, const Sound& reference, Frames delay) {
    if (version.sound.channels() != reference.channels()) {
        version.steps.push_back(warningStep(phrase("has {} where the reference has {}",
                                                   counted("{} channel", version.sound.channels()),
                                                   reference.channels())));
    } else if (const std::optional<int> channel =
                   findMisplacedChannel(reference, version.sound, delay)) {
        version.steps.push_back(warningStep(phrase(
            "has in channel {} what the reference has in another; check the order of its channels",
            *channel + 1)));
    }
}

/// The frames of the reference for which `version` has a counterpart.
FrameRange coverage(Stimulus& version, Frames delay, const Stimulus& reference) {
    const Sound& whole = reference.sound;
    const FrameRange covered{std::max<Frames>(-delay, 0),
                             std::min(version.sound.frames() - delay, whole.frames())};
    const std::string shortfall =
        phrase("covers only {:.2f} s of the reference's {:.2f} s",
               toSeconds(std::max<Frames>(covered.length(), 0), whole.rateHz()).count(),
               whole.duration().count());
    if (2 * covered.length() < whole.frames()) {
        fail("{}: it {} ({}). Export it again in full, or shorten the reference.", version.source,
             shortfall, reference.source);
    }
    if (20 * covered.length() < 19 * whole.frames()) {
        version.steps.push_back(
            warningStep(phrase("{}, so the whole item is cut short", shortfall)));
    }
    return covered;
}

void cutTo(Stimulus& version, FrameRange kept, Frames delay) {
    const int rateHz = version.sound.rateHz();
    const FrameRange own{kept.begin + delay, kept.end + delay};
    const auto record = [&](Frames frames, std::string_view place) {
        if (frames > 0) {
            version.steps.push_back(
                {"cut", static_cast<double>(frames),
                 phrase("{} cut from {} to match lengths", describeFrames(frames, rateHz), place)});
        }
    };
    record(own.begin - std::max<Frames>(delay, 0), phrase("the start"));
    record(version.sound.frames() - own.end, phrase("the end"));
    if (own.length() != version.sound.frames()) {
        version.sound = version.sound.slice(own);
    }
}

} // namespace

void matchRate(Stimulus& version, int rateHz) {
    if (version.sound.rateHz() != rateHz) {
        version.steps.push_back(
            {"resample", static_cast<double>(rateHz),
             phrase("resampled from {} to {} Hz", version.sound.rateHz(), rateHz)});
        version.sound = resample(version.sound, rateHz);
    }
}

void reconcile(std::span<Stimulus> versions, bool align) {
    const Stimulus& reference = versions.front();
    FrameRange shared{0, reference.sound.frames()};
    std::vector<Frames> delays{0};

    for (Stimulus& version : versions.subspan(1)) {
        matchRate(version, reference.sound.rateHz());
        delays.push_back(align && !version.isAligned ? measureDelay(version, reference.sound) : 0);
        if (!version.isAligned) {
            checkChannels(version, reference.sound, delays.back());
        }
        const FrameRange covered = coverage(version, delays.back(), reference);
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
