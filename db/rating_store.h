#pragma once

#include "core/experiment/ratings.h"
#include "db/sqlite.h"

namespace auricle {

/// The ratings that count: those of submitted trials, training aside. They come by listener, then
/// in the order of presentation.
StudyRatings loadRatings(Database& file);

} // namespace auricle
