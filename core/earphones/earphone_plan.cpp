#include "core/earphones/earphone_plan.h"

#include "core/size_limits.h"

namespace auricle {

PartSettings earphoneSettings(Method method) {
    return {.method = method,
            .ownScale = {.preset = method == methods::mushr() ? "timbre" : "liking"}};
}

std::size_t EarphonePlan::mostEarphones() const {
    // The untouched excerpt and the control are graded too.
    return limits::kMaxGradedSignals - (playsTarget() ? 3 : 2);
}

EarphonePlan withControlAndTakes(EarphonePlan plan) {
    constexpr std::size_t kFewestToSpareOne = 3;
    plan.monitor = sortedByEar(plan.monitor);
    if (plan.sparesLastSeating && plan.monitor.first.size() >= kFewestToSpareOne) {
        for (const auto ear : {&ResponseFiles::first, &ResponseFiles::right}) {
            if (auto& files = plan.monitor.*ear; !files.empty()) {
                plan.control.response.*ear = {files.back()};
                files.pop_back();
            }
        }
    }
    const auto spread = [&](PlannedEarphone& earphone) {
        if (earphone.recordings.size() == 1) {
            earphone.recordings = std::vector(plan.excerpts.size(), earphone.recordings.front());
        }
    };
    std::ranges::for_each(plan.earphones, spread);
    spread(plan.control);
    return plan;
}

} // namespace auricle
