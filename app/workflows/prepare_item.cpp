#include "app/workflows/prepare_item.h"

#include "audio/sound_file.h"
#include "core/stimuli/anchors.h"
#include "core/stimuli/match_versions.h"
#include "core/stimuli/reconcile.h"

namespace auricle {
namespace {

Stimulus readStimulus(const std::filesystem::path& folder, const PlannedFile& file) {
    try {
        Stimulus stimulus = readStimulusFile(folder / file.path);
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

void addAnchor(std::vector<Stimulus>& stimuli, std::string_view name, double cutoffHz) {
    Stimulus& reference = stimuli.front();
    if (!canMakeAnchor(reference.sound.rateHz(), cutoffHz)) {
        reference.steps.push_back(warningStep(
            fmt::format("has a rate of {} Hz, too low for the {} Hz anchor, which is left out",
                        reference.sound.rateHz(), cutoffHz)));
        return;
    }
    stimuli.push_back(
        {std::string(name),
         "",
         makeAnchor(reference.sound, cutoffHz),
         {{"low-pass", cutoffHz, fmt::format("the reference, low-passed at {} Hz", cutoffHz)}}});
}

} // namespace

std::vector<Stimulus> prepareItem(const std::filesystem::path& folder, const PlannedPart& part,
                                  const PlannedItem& item, const Job& job) {
    std::vector<Stimulus> stimuli;
    stimuli.push_back(readStimulus(folder, item.reference));
    for (const PlannedFile& file : item.conditions) {
        job.throwIfCancelled();
        stimuli.push_back(readStimulus(folder, file));
    }
    reconcile(stimuli, part.align);

    if (part.gainDb != 0) {
        for (Stimulus& stimulus : stimuli) {
            stimulus.sound.amplify(gainFromDb(part.gainDb));
            stimulus.steps.push_back(
                {"gain", part.gainDb, fmt::format("level changed by {:+} dB", part.gainDb)});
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
