#pragma once

#include "core/dsp/tile.h"
#include "core/metrics/models.h"

#include <memory>

namespace auricle {

namespace models {

/// "A model of loudness applicable to time-varying sounds" (2002).
Model glasbergMoore();

} // namespace models

/// The half of the model that is linear in power, kept so that any gain can be tried on it.
/// It takes 0.5 MB per second and channel.
class StoredSpectra {
public:
    StoredSpectra(SoundSource& source, const Calibration& calibration);

    /// With a stride, only one of so many stretches of 16 ms is worked out and stands for the rest.
    Reading readingAt(double gainDb, std::size_t stride = 1) const;

private:
    std::vector<std::vector<Tile>> m_ears;
    std::int64_t m_frames = 0;
};

} // namespace auricle
