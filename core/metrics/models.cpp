#include "core/metrics/models.h"

#include "core/metrics/loudness/bs1770.h"
#include "core/metrics/loudness/glasberg_moore.h"
#include "core/metrics/loudness/iso532.h"
#include "core/metrics/loudness/transient47.h"

namespace auricle {

const std::vector<std::pair<std::string_view, Model>>& loudnessModels() {
    static const auto all =
        byKey({models::iso532(), models::iso532Stationary(), models::transient47(),
               models::transient47Bass(), models::glasbergMoore(), models::bs1770()});
    return all;
}

Model matchingModel(MeterInput input) {
    return input == MeterInput::FullScale ? models::bs1770() : models::glasbergMoore();
}

} // namespace auricle
