#include "core/methods/blocks.h"
#include "core/metrics/models.h"

namespace auricle::test {

namespace {

// Compiled once whole and once for each omission, which must fail.

[[maybe_unused]] MethodDescription methodLike(const MethodDescription& other) {
    return {.key = "other",
            .title = "Other",
            .purpose = other.purpose,
            .family = "other",
            .scale = other.scale,
            .material = other.material,
            .options = other.options,
            .trials = other.trials,
            .task = other.task,
            .scoring = {.score = other.scoring.score,
#ifndef OMIT_RULE
                        .isRight = nullptr,
#endif
                        .admit = admitGrades,
                        .isPlainGrade = true},
#ifndef OMIT_PART
            .analysis = other.analysis,
#endif
            .reporting = other.reporting,
            .checklist = other.checklist};
}

[[maybe_unused]] ModelDescription meterLike(const ModelDescription& other) {
    return {.key = "other",
            .title = "Other",
            .values = other.values,
            .curve = {},
            .pattern = {},
            .channelRule = "",
            .basis = "",
#ifndef OMIT_RATE
            .rateHz = std::nullopt,
#endif
            .input = other.input,
            .channels = other.channels,
            .make = other.make};
}

} // namespace
} // namespace auricle::test
