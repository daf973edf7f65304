#pragma once

#include "core/dsp/sound_source.h"
#include "core/numbers.h"

#include <array>
#include <string>

namespace auricle {

constexpr double kReferencePascals = 20e-6;
constexpr Decibels kDefaultFullScaleSplDb{100};
constexpr Interval kFullScaleSplLimitsDb{0, 200};
constexpr Interval kCalibratorLimitsDb{40, 140};

enum class SoundField { Free, Diffuse, Eardrum };

constexpr std::array<std::pair<std::string_view, SoundField>, 3> kSoundFields{
    {{"free", SoundField::Free},
     {"diffuse", SoundField::Diffuse},
     {"eardrum", SoundField::Eardrum}}};

/// What the samples of a file are as sound pressure.
struct Calibration {
    /// The level of a sine whose peaks are at full scale.
    Decibels fullScaleSplDb = kDefaultFullScaleSplDb;
    SoundField field = SoundField::Free;

    /// Nobody has stated or measured the level.
    bool isAssumed = true;

    /// Nothing leaves it as it is.
    void state(std::optional<Decibels> splDb) {
        fullScaleSplDb = splDb.value_or(fullScaleSplDb);
        isAssumed = isAssumed && !splDb;
    }
    std::optional<Decibels> statedSplDb() const {
        return isAssumed ? std::nullopt : std::optional(fullScaleSplDb);
    }
    double pascalsPerUnit() const;
    /// In words, with both the peak and the RMS pressure, as the two are easily confused.
    std::string describe() const;
};

/// The level of a full-scale sine if samples are pascals.
Decibels fullScaleSplOfPascals();

/// The same from a recording of a calibrator's tone. Silence and handling noise around the tone do
/// no harm. Throws Error, naming `name`, if the recording is not a clean and steady tone.
Decibels fullScaleSplFromTone(SoundSource& recording, Decibels toneSplDb, std::string_view name);

} // namespace auricle
