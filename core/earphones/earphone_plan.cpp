#include "core/earphones/earphone_plan.h"

namespace auricle {

EarphonePlan withControlAndTakes(EarphonePlan plan) {
    constexpr std::size_t kFewestToSpareOne = 3;
    if (plan.monitor.first.size() >= kFewestToSpareOne) {
        plan.control.response.first = {plan.monitor.first.back()};
        plan.monitor.first.pop_back();
    }
    for (PlannedEarphone& earphone : plan.earphones) {
        if (!earphone.recordings.empty()) {
            earphone.recordings = std::vector(plan.excerpts.size(), earphone.recordings.front());
        }
    }
    return plan;
}

} // namespace auricle
