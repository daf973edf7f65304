#pragma once

#include "app/controllers/worker.h"
#include "app/workflows/panel/session.h"

namespace auricle {

/// Loads trials' audio in the background and keeps at most one that is not yet playing.
class MaterialLoader {
public:
    explicit MaterialLoader(std::filesystem::path study) : m_study(std::move(study)) {}

    /// The arguments of loadTrialAudio.
    struct Request {
        Trial trial;
        int rateHz;
        std::optional<int> inTurnFrom;
    };

    void loadAhead(const Request& request);
    void fetch(const Request& request, const std::function<void(TrialAudio)>& done,
               const std::function<void(const Failure&)>& failed);

private:
    struct Loaded {
        Request request;
        TrialAudio audio;
    };

    void ensureLoaded(const Request& request);

    std::filesystem::path m_study;
    /// Only the worker's thread touches this.
    std::optional<Loaded> m_loaded;
    Worker m_worker;
};

} // namespace auricle
