#include "core/earphones/earphone_stimuli.h"

#include "core/dsp/filter_sound.h"
#include "core/dsp/resample.h"
#include "core/earphones/excerpt_finder.h"
#include "core/earphones/sweep.h"
#include "core/error.h"
#include "core/facts.h"

#include <algorithm>

namespace auricle {

std::vector<Stimulus>
EarphoneImitator::fromRecording(const Sound& recording, const std::string& source,
                                std::span<const Stimulus* const> excerpts) const {
    if (recording.channels() > 2) {
        fail("{}: it has {} channels, and an artificial head has two ears. Export those two.",
             source, recording.channels());
    }
    checkRecording(recording, source);
    const int rateHz = m_inverse.rateHz();
    const ProcessingStep origin{StepKind::Record, static_cast<double>(recording.rateHz()),
                                recording.rateHz() == rateHz
                                    ? facts().recorded()
                                    : facts().recordedAtRate(recording.rateHz())};
    const Sound corrected = convolve(resample(recording, rateHz), m_inverse);
    const FrameIndex recordedFrames = corrected.frames() - m_inverse.frames() + 1;
    const auto lengthOf = [](const Stimulus* excerpt) { return excerpt->sound.frames(); };
    ExcerptFinder finder(corrected, lengthOf(std::ranges::max(excerpts, {}, lengthOf)));
    std::vector<Stimulus> versions;
    versions.reserve(excerpts.size());
    for (const Stimulus* excerpt : excerpts) {
        const std::optional<FrameIndex> start = finder.find(excerpt->sound);
        if (!start) {
            fail("{}: the excerpt {} was not found in it. Check that the two belong together.",
                 source, excerpt->source);
        }
        const FrameIndex delay = *start - bulkDelayOf(m_inverse);
        const FrameIndex slack = rateHz / 200;
        if (delay < -slack || delay + lengthOf(excerpt) > recordedFrames + slack) {
            fail("{}: it holds only part of the excerpt {}. Record it whole, with some silence "
                 "around it.",
                 source, excerpt->source);
        }
        versions.push_back(cut(corrected, *start, *excerpt, source, origin));
    }
    return versions;
}

Stimulus EarphoneImitator::fromResponse(const Response& response, const Stimulus& excerpt) const {
    // The filter's delay is known, whatever the excerpt.
    const Sound filter = convolve(impulseOf(response, m_inverse.rateHz()), m_inverse);
    return cut(
        convolve(excerpt.sound, filter), peakFrameOf(filter), excerpt, response.name,
        {StepKind::Convolve, 0, response.impulse ? facts().convolved() : facts().equalised()});
}

Stimulus EarphoneImitator::cut(const Sound& corrected, FrameIndex start, const Stimulus& excerpt,
                               const std::string& source, const ProcessingStep& origin) const {
    const FrameIndex delay = start - bulkDelayOf(m_inverse);
    return {"",
            source,
            corrected.padded({start, start + excerpt.sound.frames()}),
            {origin,
             {StepKind::Inverse, static_cast<double>(m_inverse.frames()), m_description},
             {StepKind::Align, static_cast<double>(delay),
              facts().foundAt(toSeconds(delay, corrected.rateHz()).count())}}};
}

double spectralDistanceDb(const Sound& reference, const Sound& test, Interval bandHz) {
    const std::size_t size = RealFft::fastSize(reference.frames());
    double distanceDb = 0;
    for (int ear = 0; ear < std::max(reference.channels(), test.channels()); ++ear) {
        const auto levelsOf = [&](const Sound& sound) {
            // The sounds break off at different points of their decay, which would splatter.
            std::vector<double> samples = sound.channel(ear % sound.channels());
            fadeEnds(samples, samples.size() / 20, samples.size() / 20);
            return PowerGrid::of(samples, sound.rateHz(), size).sixthOctaves(bandHz);
        };
        const LevelCurve original = levelsOf(reference);
        const LevelCurve changed = levelsOf(test);
        const double strongestDb = std::ranges::max(original, {}, &Point::y).y;
        LevelCurve differences;
        for (std::size_t band = 0; band < original.size(); ++band) {
            if (original[band].y > strongestDb - 60) {
                differences.push_back({original[band].x, changed[band].y - original[band].y});
            }
        }
        distanceDb = std::max(distanceDb, largestDeviationDb(differences));
    }
    return distanceDb;
}

} // namespace auricle
