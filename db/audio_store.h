#pragma once

#include "core/dsp/sound.h"
#include "core/experiment/study.h"
#include "db/sqlite.h"

namespace auricle {

/// Stores the samples without loss, unless the study already holds the same. Returns their row id.
std::int64_t storeAudio(Database& study, const Sound& sound);

/// Checks the samples against their hash, so that damaged audio is never played.
Sound loadAudio(Database& study, StimulusId stimulus);

} // namespace auricle
