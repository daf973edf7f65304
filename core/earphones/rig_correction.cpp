#include "core/earphones/rig_correction.h"

#include "core/dsp/filter_sound.h"
#include "core/metrics/loudness/moore_tables.h"
#include "core/stats/summary.h"

namespace auricle {

Response RigCorrection::withoutMicrophones(Response response, std::size_t ear) const {
    if (microphoneGains.empty()) {
        return response;
    }
    RigCorrection own = *this;
    if (response.ears.size() == 1) {
        own.microphoneGains = {microphoneGains[ear % microphoneGains.size()]};
    }
    for (std::size_t index = 0; LevelCurve & curve : response.ears) {
        const LevelCurve& gain = own.microphoneGains[index++ % own.microphoneGains.size()];
        for (Point& point : curve) {
            point.y -= levelAt(gain, point.x);
        }
    }
    if (response.impulse) {
        response.impulse = own.corrected(*response.impulse);
    }
    return response;
}

Response RigCorrection::inSpl(Response response, std::size_t ear) const {
    response = withoutMicrophones(std::move(response), ear);
    if (response.impulse && !inputSplDb.empty()) {
        for (std::size_t index = response.ears.size() == 1 ? ear : 0;
             LevelCurve & curve : response.ears) {
            const double offsetDb = inputSplDb[index++ % inputSplDb.size()].value();
            std::ranges::for_each(curve, [offsetDb](Point& point) { point.y += offsetDb; });
        }
    }
    return response;
}

Sound RigCorrection::corrected(const Sound& filter) const {
    if (microphoneGains.empty()) {
        return filter;
    }
    Response undoing{{}, microphoneGains};
    for (LevelCurve& curve : undoing.ears) {
        std::ranges::for_each(curve, [](Point& point) { point.y = -point.y; });
    }
    return convolve(filter, impulseOf(undoing, filter.rateHz()));
}

Decibels fullScaleSplOf(std::span<const Response> seatings, SoundField field) {
    constexpr double kHertz = 1000;
    std::vector<double> levelsDb;
    for (const Response& seating : seatings) {
        for (const LevelCurve& curve : seating.ears) {
            levelsDb.push_back(levelAt(curve, kHertz));
        }
    }
    const moore::EarGain& gain =
        *std::ranges::find(moore::kEarGains, kHertz, &moore::EarGain::hertz);
    const double fieldDb = field == SoundField::Free ? gain.freeFieldDb : gain.diffuseFieldDb;
    return Decibels(meanOf(levelsDb) - (field == SoundField::Eardrum ? 0 : fieldDb));
}

} // namespace auricle
