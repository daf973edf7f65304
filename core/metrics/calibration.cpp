#include "core/metrics/calibration.h"

#include "core/error.h"

#include <map>
#include <numbers>

namespace auricle {
namespace {

struct ToneStretch {
    double meanSquare = 0;
    double peak = 0;
};

/// Tenths of a second, of whichever channel is the stronger in each.
std::vector<ToneStretch> stretchesOf(SoundSource& recording) {
    const auto [rateHz, channels, expectedFrames, speakers] = recording.shape();
    const FrameIndex length = rateHz / 10;
    std::vector<ToneStretch> stretches;
    std::vector<ToneStretch> current(channels);
    FrameIndex count = 0;
    for (auto block = recording.next(); !block.empty(); block = recording.next()) {
        for (const double sample : block) {
            ToneStretch& stretch = current[count % channels];
            stretch.meanSquare += sample * sample / static_cast<double>(length);
            stretch.peak = std::max(stretch.peak, std::abs(sample));
            if (++count % (length * channels) == 0) {
                stretches.push_back(std::ranges::max(current, {}, &ToneStretch::meanSquare));
                std::ranges::fill(current, ToneStretch{});
            }
        }
    }
    return stretches;
}

} // namespace

double Calibration::pascalsPerUnit() const {
    return std::numbers::sqrt2 * kReferencePascals * gainOf(fullScaleSplDb).value();
}

std::string Calibration::describe() const {
    const std::map<SoundField, Text> places{{SoundField::Free, marked("in a free field")},
                                            {SoundField::Diffuse, marked("in a diffuse field")},
                                            {SoundField::Eardrum, marked("at the eardrum")}};
    if (isAssumed) {
        return phrase(
            "a full-scale sine is assumed to be {:.1f} dB SPL ({:.3g} Pa RMS, {:.3g} Pa peak) {}",
            fullScaleSplDb.value(), pascalsPerUnit() / std::numbers::sqrt2, pascalsPerUnit(),
            translated(places.at(field)));
    }
    return phrase("a full-scale sine is {:.1f} dB SPL ({:.3g} Pa RMS, {:.3g} Pa peak) {}",
                  fullScaleSplDb.value(), pascalsPerUnit() / std::numbers::sqrt2, pascalsPerUnit(),
                  translated(places.at(field)));
}

Decibels fullScaleSplOfPascals() {
    return Decibels(dbFromGain(1 / (std::numbers::sqrt2 * kReferencePascals)));
}

Decibels fullScaleSplFromTone(SoundSource& recording, Decibels toneSplDb, std::string_view name) {
    std::vector<ToneStretch> stretches = stretchesOf(recording);
    // A sine's squared peak is twice its mean square; noise has far more, and a clipped tone less.
    std::erase_if(stretches, [](const ToneStretch& stretch) {
        const double crest = stretch.peak * stretch.peak / stretch.meanSquare;
        return stretch.meanSquare == 0 || crest < 1.8 || crest > 2.6;
    });
    std::ranges::sort(stretches, {}, &ToneStretch::meanSquare);
    const auto quantile = [&](std::size_t quarters) {
        return stretches[stretches.size() * quarters / 4].meanSquare;
    };
    if (stretches.size() < 3 || quantile(3) > 1.12 * quantile(1)) {
        fail("{}: it holds no steady, unclipped tone of 0.3 s or more. Record the calibrator "
             "again, or give --full-scale-spl.",
             name);
    }
    return toneSplDb - Decibels(10 * std::log10(2 * quantile(2)));
}

} // namespace auricle
