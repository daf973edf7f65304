#include "app/controllers/session/material_loader.h"

namespace auricle {

void MaterialLoader::loadAhead(const Trial& trial, int rateHz) {
    // A failure here shows again, and is reported, when the trial is fetched.
    m_worker.runAndForget([this, trial, rateHz] { ensureLoaded(trial, rateHz); });
}

void MaterialLoader::fetch(const Trial& trial, int rateHz,
                           const std::function<void(TrialAudio)>& done,
                           const std::function<void(const Failure&)>& failed) {
    m_worker.run(
        [this, trial, rateHz] {
            ensureLoaded(trial, rateHz);
            return std::exchange(m_loaded, std::nullopt)->audio;
        },
        done, failed);
}

void MaterialLoader::ensureLoaded(const Trial& trial, int rateHz) {
    if (m_loaded && m_loaded->trial.soundsLike(trial) && m_loaded->rateHz == rateHz) {
        return;
    }
    m_loaded.reset();
    m_loaded = Loaded{trial, rateHz, loadTrialAudio(m_study, trial, rateHz)};
}

} // namespace auricle
