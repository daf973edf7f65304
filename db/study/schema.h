#pragma once

#include "db/study/sqlite.h"

namespace auricle {

/// Of the studies that this version writes. Format 0 is an empty file.
constexpr int kStudyFormat = 2;

/// Takes a study through each format after `from`, up to `to`. Call it inside a transaction. A step
/// that has been released never changes.
void migrateStudy(Database& study, int from, int to);

} // namespace auricle
