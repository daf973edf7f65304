#include "app/controllers/session/material_loader.h"

namespace auricle {

void MaterialLoader::loadAhead(const Request& request) {
    // A failure here shows again, and is reported, when the trial is fetched.
    m_worker.runAndForget([this, request] { ensureLoaded(request); });
}

void MaterialLoader::fetch(const Request& request, const std::function<void(TrialAudio)>& done,
                           const std::function<void(const Failure&)>& failed) {
    m_worker.run(
        [this, request] {
            ensureLoaded(request);
            return std::exchange(m_loaded, std::nullopt)->audio;
        },
        done, failed);
}

void MaterialLoader::ensureLoaded(const Request& request) {
    if (m_loaded && m_loaded->request.trial.soundsLike(request.trial) &&
        m_loaded->request.rateHz == request.rateHz) {
        return;
    }
    m_loaded.reset();
    m_loaded =
        Loaded{request, loadTrialAudio(m_study, request.trial, request.rateHz, request.inTurnFrom)};
}

} // namespace auricle
