#pragma once

#include "db/study/sqlite.h"

namespace auricle {

/// Turns a study of format 1 into one of format 2.
void migrateToFormat2(Database& study);

} // namespace auricle
