#include "core/stimuli/ear_match.h"

#include "core/facts.h"

#include <algorithm>

namespace auricle {
namespace {

/// The paper's room, unless the steps name another.
WideningSpec roomOf(const Stimulus& version) {
    WideningSpec spec;
    for (const ProcessingStep& step : version.steps) {
        if (facts().room.describes(step.fact)) {
            spec.listenerDistanceM = std::get<double>(step.fact.arguments().at(0));
            spec.wallDistanceM = std::get<double>(step.fact.arguments().at(1));
        }
    }
    return spec;
}

void throwIfUnmatched(const MatchedSet& set) {
    for (const MatchedSound& sound : set.sounds) {
        if (!sound.problem.empty()) {
            throw Error(sound.problem);
        }
    }
}

} // namespace

std::vector<Decibels> gainsAtEars(std::span<const SoundInRoom> sounds, Decibels firstGainDb,
                                  MeterSettings meter, const Job& job) {
    // The loudspeakers add up beyond full scale at the ears, where nothing clips. A model in LUFS
    // has a gate, and so gets no more room than two loudspeakers need.
    const Decibels headroomDb(meter.model->input == MeterInput::FullScale ? 7 : 20);
    meter.calibration.fullScaleSplDb = meter.calibration.fullScaleSplDb + headroomDb;
    std::vector<Sound> ears;
    std::vector<NamedSound> inputs;
    ears.reserve(sounds.size());
    inputs.reserve(sounds.size());
    for (const auto& [name, sound, room] : sounds) {
        job.throwIfCancelled();
        ears.push_back(predictEarSignals(*sound, room));
        ears.back().amplify(gainOf(firstGainDb - headroomDb));
        inputs.push_back(namedSound(name, ears.back()));
    }
    const MatchedSet set = matchLoudness(inputs, {meter}, job);
    throwIfUnmatched(set);
    std::vector<Decibels> gainsDb(sounds.size());
    std::ranges::transform(set.sounds, gainsDb.begin(), [&](const MatchedSound& matched) {
        return firstGainDb + matched.gainDb - set.sounds.front().gainDb;
    });
    return gainsDb;
}

bool areForWideningLoudspeakers(std::span<Stimulus* const> versions) {
    const auto isWidened = [](const Stimulus* version) {
        return std::ranges::count(version->steps, StepKind::Widen, &ProcessingStep::kind) > 0;
    };
    return std::ranges::any_of(versions, isWidened) &&
           std::ranges::all_of(versions, [](const Stimulus* version) {
               return version->sound.channels() <= 2 || version->sound.channels() == 4;
           });
}

bool wasMatchedAtEars(std::span<const ProcessingStep> steps) {
    return std::ranges::any_of(steps, [](const ProcessingStep& step) {
        return facts().matchedAtEars.describes(step.fact);
    });
}

MatchedSet matchAtEars(std::span<Stimulus* const> versions, std::span<const NamedSound> inputs,
                       std::span<const std::size_t> atEars, LoudnessTarget target, const Job& job) {
    std::vector<NamedSound> plain;
    std::vector<SoundInRoom> inRoom;
    for (std::size_t place = 0; place < versions.size(); ++place) {
        const bool isAtEars = std::ranges::binary_search(atEars, place);
        if (!isAtEars) {
            plain.push_back(inputs[place]);
        }
        if (isAtEars || place == 0) {
            inRoom.push_back(
                {inputs[place].name, &versions[place]->sound, roomOf(*versions[place])});
        }
    }
    const auto matchAll = [&] {
        MatchedSet set = matchLoudness(plain, target, job);
        throwIfUnmatched(set);
        const std::vector<Decibels> gainsDb =
            gainsAtEars(inRoom, set.sounds.front().gainDb, target.meter, job);
        for (std::size_t index = 1; index < inRoom.size(); ++index) {
            const double peak = inRoom[index].sound->peak() * gainOf(gainsDb[index]).value();
            set.sounds.insert(set.sounds.begin() + static_cast<std::ptrdiff_t>(atEars[index - 1]),
                              {.gainDb = gainsDb[index], .level = set.level, .peak = peak});
        }
        return set;
    };
    MatchedSet set = matchAll();
    const auto highest = [&set] {
        return std::ranges::max_element(set.sounds, {}, &MatchedSound::peak);
    };
    if (highest()->peak <= 1) {
        return set;
    }
    const double asked = target.level.value_or(set.sounds.front().levelBefore.value_or(set.level));
    const Fact& firstToClip = inputs[highest() - set.sounds.begin()].name;
    while (highest()->peak > 1) {
        target.level = set.level + kLoweredSetPeakDb - dbFromGain(highest()->peak);
        set = matchAll();
    }
    set.warnings.insert(
        set.warnings.begin(),
        facts().lowered(asked, target.unit(), firstToClip.text(), set.level, target.unit()));
    return set;
}

} // namespace auricle
