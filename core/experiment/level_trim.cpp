#include "core/experiment/level_trim.h"

#include <algorithm>

namespace auricle {

double highestTrimDb(const Study& study) {
    double highest = kMaxTrimDb;
    for (const StudyStimulus* stimulus : study.stimuli()) {
        highest = unclippedGainDb(highest, stimulus->peak);
    }
    return std::max(0.0, std::floor(highest / kTrimStepDb) * kTrimStepDb);
}

double unclippedGainDb(double wantedDb, double peak) {
    if (peak * gainFromDb(wantedDb) <= 1) {
        return wantedDb;
    }
    return std::floor(-dbFromGain(peak) * 100) / 100;
}

} // namespace auricle
