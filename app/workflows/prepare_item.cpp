#include "app/workflows/prepare_item.h"

#include "audio/sound_file.h"
#include "core/dsp/filter_sound.h"
#include "core/stimuli/anchors.h"
#include "core/stimuli/match_versions.h"
#include "core/stimuli/reconcile.h"
#include "core/text.h"

namespace auricle {
namespace {

/// Puts the plan's line in front of any error.
template <typename Make>
Stimulus stimulusFor(const PlannedFile& file, Make make) {
    try {
        Stimulus stimulus = make();
        stimulus.condition = file.condition;
        if (stimulus.sound.peak() == 0) {
            stimulus.steps.push_back(warningStep("is silent; check that it is the right file"));
        }
        return stimulus;
    } catch (const Error& error) {
        if (file.place.empty()) {
            throw;
        }
        fail("{}: {}", file.place, error.what());
    }
}

Stimulus readStimulus(const std::filesystem::path& folder, const PlannedFile& file) {
    return stimulusFor(file, [&] { return readStimulusFile(folder / file.path); });
}

Stimulus lowPassStimulus(const Stimulus& reference, double cutoffHz) {
    return {"",
            "",
            lowPassed(reference.sound, cutoffHz, reference.source),
            {{"low-pass", cutoffHz, fmt::format("the reference, low-passed at {} Hz", cutoffHz)}}};
}

Stimulus followRecipe(const std::filesystem::path& folder, const PlannedFile& file,
                      const Stimulus& reference) {
    if (const auto* lowPass = std::get_if<LowPassRecipe>(&*file.recipe)) {
        return lowPassStimulus(reference, lowPass->cutoffHz);
    }
    if (const auto* spec = std::get_if<WideningSpec>(&*file.recipe)) {
        return {
            "",
            "",
            widen(reference.sound, *spec, reference.source).slice({0, reference.sound.frames()}),
            {{"widen", spec->k, "the reference, widened by " + spec->describe()}}};
    }
    const Sound filter = readShortSoundFile(folder / file.path);
    return {"",
            "",
            applyFilter(reference.sound, filter, (folder / file.path).string()),
            {{"filter", static_cast<double>(filter.frames()),
              "the reference, filtered by " + normalName(file.path.filename().string())}}};
}

void addAnchor(std::vector<Stimulus>& stimuli, std::string_view name, double cutoffHz) {
    Stimulus& reference = stimuli.front();
    if (!canMakeAnchor(reference.sound.rateHz(), cutoffHz)) {
        reference.steps.push_back(warningStep(
            fmt::format("has a rate of {} Hz, too low for the {} Hz anchor, which is left out",
                        reference.sound.rateHz(), cutoffHz)));
        return;
    }
    stimuli.push_back(lowPassStimulus(reference, cutoffHz));
    stimuli.back().condition = name;
}

} // namespace

std::vector<Stimulus> prepareItem(const std::filesystem::path& folder, const PlannedPart& part,
                                  const PlannedItem& item, const Job& job) {
    std::vector<Stimulus> stimuli;
    stimuli.push_back(readStimulus(folder, item.reference));
    for (const PlannedFile& file : item.conditions) {
        job.throwIfCancelled();
        if (!file.recipe) {
            stimuli.push_back(readStimulus(folder, file));
        }
    }
    reconcile(stimuli, part.align);

    if (part.gainDb != 0) {
        for (Stimulus& stimulus : stimuli) {
            stimulus.sound.amplify(gainFromDb(part.gainDb));
            stimulus.steps.push_back(
                {"gain", part.gainDb, fmt::format("level changed by {:+} dB", part.gainDb)});
        }
    }
    for (std::ptrdiff_t index = 0; index < std::ssize(item.conditions); ++index) {
        if (const PlannedFile& file = item.conditions[index]; file.recipe) {
            job.throwIfCancelled();
            stimuli.insert(stimuli.begin() + index + 1, stimulusFor(file, [&] {
                               return followRecipe(folder, file, stimuli.front());
                           }));
        }
    }
    if (part.settings.method == Method::Mushra) {
        addAnchor(stimuli, kLowAnchor, kLowAnchorHz);
        addAnchor(stimuli, kMidAnchor, kMidAnchorHz);
    }
    if (part.loudness) {
        matchVersions(stimuli, *part.loudness, job.quiet());
    }
    return stimuli;
}

} // namespace auricle
