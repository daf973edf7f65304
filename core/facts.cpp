#include "core/facts.h"

#include "core/metrics/models.h"
#include "core/text.h"

namespace auricle {
namespace {

/// From a level and the key of a sound field, which are a fact's last arguments.
Calibration calibrationIn(const Fact& fact) {
    const auto last = fact.arguments().rbegin();
    return {Decibels(std::get<double>(last[1])),
            findChoice(kSoundFields, std::get<std::string>(last[0])).value_or(SoundField::Free),
            facts().matchedByAssumed.describes(fact)};
}

} // namespace

std::string Facts::sayCalibration(const Fact& fact) {
    return calibrationIn(fact).describe();
}

std::string Facts::sayMeter(const Fact& fact) {
    const MeterSettings meter = meterIn(fact);
    const std::string title = translated(meter.model->title);
    return meter.model->input == MeterInput::FullScale
               ? phrase("loudness by {}", title)
               : phrase("loudness by {}, where {}", title, meter.calibration.describe());
}

MeterSettings meterIn(const Fact& matchedBy) {
    const auto& key = std::get<std::string>(matchedBy.arguments().front());
    return {findChoice(loudnessModels(), key).value_or(matchingModel()), calibrationIn(matchedBy)};
}

const Facts& facts() {
    static const Facts all;
    return all;
}

} // namespace auricle
